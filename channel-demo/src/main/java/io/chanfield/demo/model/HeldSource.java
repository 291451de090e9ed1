package io.chanfield.demo.model;

import io.chanfield.demo.propagation.RaySource;
import io.chanfield.demo.propagation.Vector;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What an {@link OwnLink} holds of an anchor or a drop: its clusters, and the way to their rays. Those take ten times the room,
 * and whoever sums them needs them only now and then. Safe to share between threads.
 */
final class HeldSource implements RaySource<Ray> {
    private final AnchorPaths outline;
    private final double[] clusterDsSeconds;
    private final double[] rayPowers;
    private final Supplier<AnchorPaths> draw;

    private volatile WeakReference<AnchorPaths> whole;

    /** Drawing again must give the same bits. */
    HeldSource(Supplier<AnchorPaths> draw) {
        this.draw = draw;
        AnchorPaths paths = draw.get();
        whole = new WeakReference<>(paths);
        outline = paths.withoutRays();
        clusterDsSeconds = paths.bundles().stream()
                .mapToDouble(RayBundle::clusterDsSeconds)
                .toArray();
        rayPowers = paths.bundles().stream().mapToDouble(RayBundle::rayPower).toArray();
    }

    /** The clusters as they were drawn. */
    List<Cluster> inPlace() {
        Supplier<List<RayBundle>> rays = new Once<>(() -> whole().bundles());
        List<Cluster> clusters = new ArrayList<>(clusters());
        for (int n = 0; n < clusters(); n++) {
            Cluster cluster = outline.clusters().get(n);
            clusters.add(cluster.withRays(new HeldRays(this, rays, n, cluster.delaySeconds(), rayPowers[n])));
        }
        return clusters;
    }

    /** See {@link AnchorPaths#moveTo}. */
    void moveTo(AnchorPaths.Target target, double share, int offset, List<Cluster> byIndex) {
        Supplier<List<RayBundle>> rays = new Once<>(() -> whole().bundlesAt(target));
        outline.moveTo(
                target, share, offset, byIndex, (n, delay) -> new HeldRays(this, rays, n, delay, share * rayPowers[n]));
    }

    double clusterDsSeconds(int place) {
        return clusterDsSeconds[place];
    }

    @Override
    public Vector departure() {
        return outline.departure();
    }

    @Override
    public Vector arrival() {
        return outline.arrival();
    }

    @Override
    public int clusters() {
        return rayPowers.length;
    }

    @Override
    public List<Ray> rays() {
        List<Ray> rays = new ArrayList<>(clusters() * RayBundle.RAYS);
        for (RayBundle bundle : whole().bundles()) {
            for (int m = 0; m < RayBundle.RAYS; m++) {
                rays.add(bundle.ray(m, 0, 1, 0));
            }
        }
        return rays;
    }

    private AnchorPaths whole() {
        AnchorPaths paths = whole.get();
        if (paths == null) {
            paths = draw.get();
            whole = new WeakReference<>(paths);
        }
        return paths;
    }
}
