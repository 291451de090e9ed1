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

    /** A site does not move, and needs no directions. */
    private final End arrivals;

    private final Optional<End> departures;

    /** The clusters are those of a drop at one link of {@code anchors}, by rising delay. */
    AnchorPaths(Ends anchors, int link, List<Cluster> clusters, boolean bothEnds) {
        departure = Vector.at(anchors.departure(), link);
        arrival = Vector.at(anchors.arrival(), link);
        this.clusters = clusters;
        arrivals = end(RayBundle.ZOA, Angles::zoaDeg, RayBundle.AOA, Angles::aoaDeg);
        departures = bothEnds
                ? Optional.of(end(RayBundle.ZOD, Angles::zodDeg, RayBundle.AOD, Angles::aodDeg))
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
        double[] shortening = new double[clusters.size()];
        double[] ofRays = new double[arrivals.rays.size()];
        arrivals.shorten(arrivalMove, shortening, ofRays);
        departures.ifPresent(paths -> paths.shorten(departureMove, shortening, ofRays));
        for (int n = 0; n < clusters.size(); n++) {
            Cluster cluster = clusters.get(n);
            // Delays count from the direct path, and nothing arrives before that.
            double lag = (directShortening - shortening[n]) / Geometry.EXACT_SPEED_OF_LIGHT;
            double delay = Math.max(0, cluster.delaySeconds() + lag);
            int firstRay = n * RayBundle.RAYS;
            List<Ray> moved = RayBundle.changed(cluster, delay, share, m -> radiansPerMetre * ofRays[firstRay + m]);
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

    /** The directions at one end: of the clusters' centres, and of all their rays. */
    private record End(Directions centres, Directions rays) {
        /** Adds how much shorter a move of this end makes each path. */
        void shorten(Vector move, double[] ofCentres, double[] ofRays) {
            centres.addProjections(move, ofCentres);
            rays.addProjections(move, ofRays);
        }
    }

    private End end(int zenith, ToDoubleFunction<Angles> ofZenith, int azimuth, ToDoubleFunction<Angles> ofAzimuth) {
        return new End(
                new Directions(degrees(ofZenith), degrees(ofAzimuth)), RayBundle.directions(clusters, zenith, azimuth));
    }

    private double[] degrees(ToDoubleFunction<Angles> angle) {
        return clusters.stream().map(Cluster::angles).mapToDouble(angle).toArray();
    }
}
