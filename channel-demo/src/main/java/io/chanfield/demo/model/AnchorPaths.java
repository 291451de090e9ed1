package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.Directions;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Vector;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The clusters and rays that were drawn at an anchor, which reach a nearby position as plane waves. Immutable. */
final class AnchorPaths {

    private final Vector departure;
    private final Vector arrival;
    private final List<Cluster> clusters;

    /** Of the clusters' centres, and after them of all their rays. A site does not move, and needs none. */
    private final Directions arrivals;

    private final Optional<Directions> departures;

    /** The clusters are those of a drop at one link of {@code anchors}, by rising delay. */
    AnchorPaths(Ends anchors, int link, List<Cluster> clusters, boolean bothEnds) {
        departure = Vector.at(anchors.departure(), link);
        arrival = Vector.at(anchors.arrival(), link);
        this.clusters = clusters;
        arrivals = directions(RayBundle.ZOA, Angles::zoaDeg, RayBundle.AOA, Angles::aoaDeg);
        departures = bothEnds
                ? Optional.of(directions(RayBundle.ZOD, Angles::zodDeg, RayBundle.AOD, Angles::aodDeg))
                : Optional.empty();
    }

    /**
     * The ends of a link, and what an anchor needs to know of it.
     *
     * @param directShare that of the link's own K-factor
     * @param wavelength in metres
     */
    record Target(Vector departure, Vector arrival, double directShare, double wavelength) {}

    /** Puts each cluster as the target sees it into {@code byIndex}, and then raises its index by {@code offset}. */
    void moveTo(Target target, double share, int offset, List<Cluster> byIndex) {
        Vector departureMove = target.departure().minus(departure);
        Vector arrivalMove = target.arrival().minus(arrival);
        double directShortening = arrival.minus(departure).length()
                - target.arrival().minus(target.departure()).length();
        double radiansPerMetre = 2 * Math.PI / target.wavelength();
        double[] shortening = new double[arrivals.size()];
        arrivals.addProjections(arrivalMove, shortening);
        departures.ifPresent(paths -> paths.addProjections(departureMove, shortening));
        for (int n = 0; n < clusters.size(); n++) {
            Cluster cluster = clusters.get(n);
            // Delays count from the direct path, and nothing arrives before that.
            double lag = (directShortening - shortening[n]) / Geometry.EXACT_SPEED_OF_LIGHT;
            double delay = Math.max(0, cluster.delaySeconds() + lag);
            int firstRay = clusters.size() + n * RayBundle.RAYS;
            List<Ray> moved = RayBundle.changed(cluster, delay, share, m -> radiansPerMetre * shortening[firstRay + m]);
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
                            moved));
        }
    }

    private Directions directions(
            int zenith, ToDoubleFunction<Angles> ofZenith, int azimuth, ToDoubleFunction<Angles> ofAzimuth) {
        return new Directions(degrees(zenith, ofZenith), degrees(azimuth, ofAzimuth));
    }

    private double[] degrees(int ofRays, ToDoubleFunction<Angles> ofCentre) {
        double[] all = new double[clusters.size() * (1 + clusters.get(0).rays().size())];
        for (int n = 0; n < clusters.size(); n++) {
            all[n] = ofCentre.applyAsDouble(clusters.get(n).angles());
            if (clusters.get(n).rays() instanceof RayBundle rays) {
                rays.copy(ofRays, all, clusters.size() + n * RayBundle.RAYS);
            }
        }
        return all;
    }
}
