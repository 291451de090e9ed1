package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.Directions;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Vector;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The clusters and rays that were drawn at an anchor, which reach a nearby position as plane waves. Immutable. */
final class AnchorPaths {
    /** On the heap: a cluster's objects with its share of the cache's entry, a ray's values, and a direction. */
    private static final int CLUSTER_BYTES = 224;

    private static final int RAY_BYTES = Double.BYTES * RayBundle.VALUES / RayBundle.RAYS;
    private static final int DIRECTION_BYTES = 4 * Double.BYTES;

    private final Vector departure;
    private final Vector arrival;
    private final List<Cluster> clusters;
    private final PathDirections centres;
    private final PathDirections rays;

    /** The clusters are those of a drop at one link of {@code anchors}, by rising delay. */
    AnchorPaths(Ends anchors, int link, List<Cluster> clusters, boolean bothEnds) {
        this(Vector.at(anchors.departure(), link), Vector.at(anchors.arrival(), link), clusters, bothEnds);
    }

    private AnchorPaths(Vector departure, Vector arrival, List<Cluster> clusters, boolean bothEnds) {
        this.departure = departure;
        this.arrival = arrival;
        this.clusters = clusters;
        centres = new PathDirections(
                new Directions(degrees(Angles::zoaDeg), degrees(Angles::aoaDeg)),
                bothEnds
                        ? Optional.of(new Directions(degrees(Angles::zodDeg), degrees(Angles::aodDeg)))
                        : Optional.empty());
        rays = new PathDirections(
                RayBundle.directions(clusters, RayBundle.ZOA, RayBundle.AOA),
                bothEnds
                        ? Optional.of(RayBundle.directions(clusters, RayBundle.ZOD, RayBundle.AOD))
                        : Optional.empty());
    }

    /**
     * The ends of a link, and what an anchor needs to know of it.
     *
     * @param directShare that of the link's own K-factor
     * @param wavelength in metres
     */
    record Target(Vector departure, Vector arrival, double directShare, double wavelength) {}

    /** Gives a moved cluster its rays. */
    @FunctionalInterface
    interface MovedRays {
        List<Ray> of(int place, double delaySeconds);
    }

    /** A site does not move, and needs no directions. */
    private record PathDirections(Directions arrivals, Optional<Directions> departures) {}

    Vector departure() {
        return departure;
    }

    Vector arrival() {
        return arrival;
    }

    List<Cluster> clusters() {
        return clusters;
    }

    AnchorPaths withoutRays() {
        return new AnchorPaths(
                departure,
                arrival,
                clusters.stream().map(cluster -> cluster.withRays(List.of())).toList(),
                centres.departures.isPresent());
    }

    long bytes() {
        long perPath = (rays.departures.isPresent() ? 2L : 1L) * DIRECTION_BYTES;
        return clusters.size() * (CLUSTER_BYTES + perPath) + rays.arrivals.size() * (RAY_BYTES + perPath);
    }

    /** Puts each cluster as the target sees it into {@code byIndex}, and then raises its index by {@code offset}. */
    void moveTo(Target target, double share, int offset, List<Cluster> byIndex) {
        moveTo(target, share, offset, byIndex, raysAt(target, share));
    }

    /** The same with rays from elsewhere. */
    void moveTo(Target target, double share, int offset, List<Cluster> byIndex, MovedRays moved) {
        double directShortening = arrival.minus(departure).length()
                - target.arrival().minus(target.departure()).length();
        double[] shortening = shortening(centres, target);
        for (int n = 0; n < clusters.size(); n++) {
            Cluster cluster = clusters.get(n);
            // Delays count from the direct path, and nothing arrives before that.
            double lag = (directShortening - shortening[n]) / Geometry.EXACT_SPEED_OF_LIGHT;
            double delay = Math.max(0, cluster.delaySeconds() + lag);
            double withDirectRay = cluster.power() * (1 - target.directShare()) + (n == 0 ? target.directShare() : 0);
            byIndex.set(
                    cluster.index() - 1,
                    new Cluster(
                            offset + cluster.index(),
                            delay,
                            share * cluster.power(),
                            share * withDirectRay,
                            false,
                            cluster.angles(),
                            moved.of(n, delay)));
        }
    }

    /** The clusters' rays, which they must have. */
    List<RayBundle> bundles() {
        return clusters.stream().map(cluster -> (RayBundle) cluster.rays()).toList();
    }

    /** The same with the phases that they have at a target. */
    List<RayBundle> bundlesAt(Target target) {
        MovedRays moved = raysAt(target, 1);
        return IntStream.range(0, clusters.size())
                .mapToObj(n -> (RayBundle) moved.of(n, 0))
                .toList();
    }

    private MovedRays raysAt(Target target, double share) {
        double radiansPerMetre = 2 * Math.PI / target.wavelength();
        double[] shortening = shortening(rays, target);
        return (n, delay) -> RayBundle.changed(
                clusters.get(n), delay, share, m -> radiansPerMetre * shortening[n * RayBundle.RAYS + m]);
    }

    /** How much shorter the move to a target makes each path, in metres. */
    private double[] shortening(PathDirections paths, Target target) {
        double[] metres = paths.arrivals.projections(target.arrival().minus(arrival));
        paths.departures.ifPresent(end -> end.addProjections(target.departure().minus(departure), metres));
        return metres;
    }

    private double[] degrees(ToDoubleFunction<Angles> angle) {
        return clusters.stream().map(Cluster::angles).mapToDouble(angle).toArray();
    }
}
