package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.MirrorPaths;
import io.chanfield.demo.propagation.MirrorPaths.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One link under Procedure A (7.6.3.2), for as long as it keeps its state. It starts as a drop. Its clusters then move as
 * {@link MirrorPaths}, their rays turn with them, and each ray's phases advance by the integral of its Doppler shift.
 *
 * <p>The set of clusters, the spreads and the K-factor stay those of the start. The cluster with the direct ray follows the
 * straight line, which the standard's rule for LOS approximates.
 */
final class ProcedureA {
    private static final double C = Geometry.EXACT_SPEED_OF_LIGHT;

    /** The standard's limits on a step: in metres, and as a share of the shortest path. */
    private static final double LONGEST_STEP = 1;

    private static final double STEP_SHARE = 0.1;

    private final LargeScale spreads;
    private final List<Cluster> start;
    private final StandardClusters fields;
    private final double radiansPerMetre;

    /** Of each cluster, ln of its power at the start without what its delay and its shadowing gave it. */
    private final double[] logScales;

    /** Of each ray, cluster by cluster, in radians. */
    private final double[] advances;

    private Vector departure;
    private Vector arrival;
    private List<Path> paths;

    /** The clusters come by rising delay, the first so many seconds after the straight line. Signs go by index from 0. */
    ProcedureA(
            Ends link,
            LargeScale spreads,
            List<Cluster> start,
            double firstDelay,
            IntToDoubleFunction sign,
            StandardClusters fields,
            double wavelength) {
        this.spreads = spreads;
        this.start = start;
        this.fields = fields;
        radiansPerMetre = 2 * Math.PI / wavelength;
        departure = Vector.at(link.departure(), 0);
        arrival = Vector.at(link.arrival(), 0);
        paths = start.stream()
                .map(cluster -> path(
                        link.distance(0) + C * (firstDelay + cluster.delaySeconds()),
                        cluster.angles(),
                        sign.applyAsDouble(cluster.index() - 1)))
                .toList();
        advances = new double[start.size() * start.get(0).rays().size()];
        logScales = logWeights(link);
        Arrays.setAll(logScales, n -> StrictMath.log(start.get(n).power()) - logScales[n]);
    }

    /** Moves both ends along straight lines, in as many steps as the limits ask. */
    void moveTo(Ends link) {
        Vector departureGoal = Vector.at(link.departure(), 0);
        Vector arrivalGoal = Vector.at(link.arrival(), 0);
        while (true) {
            double left = Math.max(
                    departureGoal.minus(departure).length(),
                    arrivalGoal.minus(arrival).length());
            double shortest = Math.min(arrival.minus(departure).length(), shortestPath());
            double limit = Math.min(LONGEST_STEP, Math.max(STEP_SHARE * shortest, MirrorPaths.SHORTEST));
            double steps = Math.ceil(left / limit - 1e-6);
            if (steps <= 1) {
                step(departureGoal, arrivalGoal);
                return;
            }
            step(
                    departure.plus(departureGoal.minus(departure).times(1 / steps)),
                    arrival.plus(arrivalGoal.minus(arrival).times(1 / steps)));
        }
    }

    /** Gives a link at the present ends, with its own losses and shadow fading, the clusters as they are now. Their delays are times of flight. */
    Link complete(Link here, Ends link) {
        double[] powers = logWeights(link);
        Arrays.setAll(powers, n -> powers[n] + logScales[n]);
        ClusterPowers.normalise(powers);
        // The weak clusters that the drop left out keep their share.
        double scale = start.stream().mapToDouble(Cluster::power).reduce(0, Double::sum);
        double direct = spreads.directShare();
        List<Cluster> clusters = new ArrayList<>();
        for (int n = 0; n < start.size(); n++) {
            Cluster turned = turned(n);
            double power = scale * powers[n];
            double delay = paths.get(n).length() / C;
            int firstRay = n * RayBundle.RAYS;
            clusters.add(new Cluster(
                    turned.index(),
                    delay,
                    power,
                    power * (1 - direct) + (n == 0 ? direct : 0),
                    false,
                    turned.angles(),
                    RayBundle.changed(turned, delay, power / turned.power(), m -> advances[firstRay + m])));
        }
        return here.with(spreads.withShadowing(here.largeScale().sfDb()), clusters);
    }

    private void step(Vector nextDeparture, Vector nextArrival) {
        Vector departureMove = nextDeparture.minus(departure);
        Vector arrivalMove = nextArrival.minus(arrival);
        if (advances.length > 0) {
            List<Cluster> now =
                    IntStream.range(0, start.size()).mapToObj(this::turned).toList();
            RayBundle.directions(now, RayBundle.ZOA, RayBundle.AOA)
                    .addProjections(arrivalMove.times(radiansPerMetre), advances);
            if (departureMove.length() > 0) {
                RayBundle.directions(now, RayBundle.ZOD, RayBundle.AOD)
                        .addProjections(departureMove.times(radiansPerMetre), advances);
            }
        }
        departure = nextDeparture;
        arrival = nextArrival;
        paths = new ArrayList<>(MirrorPaths.step(paths, departureMove, arrivalMove));
        if (spreads.kDb().isPresent()) {
            paths.set(0, path(arrival.minus(departure).length(), Angles.between(departure, arrival), 1));
        }
    }

    /** 7.5-5 for each cluster's present path, with its shadowing read at the link's ends. */
    private double[] logWeights(Ends link) {
        double[] shadowing = fields.logShadowing(link)[0];
        double perMetre = fields.decayPerSecond(spreads) / C;
        double first = shortestPath();
        return IntStream.range(0, start.size())
                .mapToDouble(n -> shadowing[start.get(n).index() - 1]
                        - perMetre * (paths.get(n).length() - first))
                .toArray();
    }

    /** A cluster of the start, with its centre and its rays turned to the present directions. */
    private Cluster turned(int n) {
        Path now = paths.get(n);
        Angles was = start.get(n).angles();
        return start.get(n)
                .turned(
                        now.aodDeg() - was.aodDeg(),
                        now.aoaDeg() - was.aoaDeg(),
                        now.zodDeg() - was.zodDeg(),
                        now.zoaDeg() - was.zoaDeg());
    }

    private double shortestPath() {
        return paths.stream().mapToDouble(Path::length).min().orElseThrow();
    }

    private static Path path(double length, Angles angles, double sign) {
        return new Path(length, angles.aodDeg(), angles.aoaDeg(), angles.zodDeg(), angles.zoaDeg(), sign);
    }
}
