package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.AnchorOutline.MovedRays;
import io.chanfield.demo.model.AnchorOutline.Target;
import io.chanfield.demo.propagation.Directions;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The clusters and rays that were drawn at an anchor, which reach a nearby position as plane waves. Immutable. */
final class AnchorPaths {
    /** On the heap: a cluster's objects with its share of the cache's entry, a ray's values, and a direction. */
    private static final int CLUSTER_BYTES = 320;

    private static final int RAY_BYTES = Double.BYTES * RayBundle.VALUES / RayBundle.RAYS;
    private static final int DIRECTION_BYTES = 4 * Double.BYTES;

    final List<Cluster> clusters;
    final AnchorOutline outline;

    /** Of all rays. */
    private final Directions arrivals;

    private final Optional<Directions> departures;

    /** The clusters are those of a drop at one link of {@code anchors}. */
    AnchorPaths(Ends anchors, int link, List<Cluster> clusters, boolean bothEnds) {
        this.clusters = clusters;
        outline = new AnchorOutline(
                Vector.at(anchors.departure(), link), Vector.at(anchors.arrival(), link), clusters, bothEnds);
        arrivals = RayBundle.directions(clusters, RayBundle.ZOA, RayBundle.AOA);
        departures =
                bothEnds ? Optional.of(RayBundle.directions(clusters, RayBundle.ZOD, RayBundle.AOD)) : Optional.empty();
    }

    long bytes() {
        long perRay = RAY_BYTES + (departures.isPresent() ? 2L : 1L) * DIRECTION_BYTES;
        return (long) clusters.size() * CLUSTER_BYTES + arrivals.size() * perRay;
    }

    /** The rays as a target sees them, with a share of their power. */
    MovedRays raysAt(Target target, double share) {
        double radiansPerMetre = 2 * Math.PI / target.wavelength();
        double[] shortening = arrivals.projections(target.arrival().minus(outline.arrival));
        departures.ifPresent(rays -> rays.addProjections(target.departure().minus(outline.departure), shortening));
        return (n, delay) -> RayBundle.changed(
                clusters.get(n), delay, share, m -> radiansPerMetre * shortening[n * RayBundle.RAYS + m]);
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
}
