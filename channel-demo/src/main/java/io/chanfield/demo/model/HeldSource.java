package io.chanfield.demo.model;

import io.chanfield.demo.math.Vector;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.propagation.RaySource;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * What an {@link OwnLink} holds of an anchor or a drop: its outline, and the way to its rays. Those take twenty times the room,
 * and whoever sums them needs them only now and then. Safe to share between threads.
 */
final class HeldSource implements RaySource<Ray> {
    final AnchorOutline outline;

    private final Supplier<AnchorPaths> draw;
    private final Supplier<List<Cluster>> inPlace = new Once<>(this::newInPlace);
    private volatile WeakReference<AnchorPaths> whole;

    /** Drawing again must give the same bits. */
    HeldSource(Supplier<AnchorPaths> draw) {
        this.draw = draw;
        AnchorPaths paths = draw.get();
        whole = new WeakReference<>(paths);
        outline = paths.outline;
    }

    /** The clusters as they were drawn. */
    List<Cluster> inPlace() {
        return inPlace.get();
    }

    /** The rays as a target sees them, with a share of their power. */
    AnchorOutline.MovedRays raysAt(AnchorOutline.Target target, double share) {
        Supplier<List<RayBundle>> all = new Once<>(() -> whole().bundlesAt(target));
        IntFunction<RayBundle> rays = place -> all.get().get(place);
        return (n, delay) -> new HeldRays(this, rays, n, delay, share * outline.rayPower(n));
    }

    @Override
    public Vector departure() {
        return outline.departure;
    }

    @Override
    public Vector arrival() {
        return outline.arrival;
    }

    @Override
    public int clusters() {
        return outline.size();
    }

    @Override
    public List<List<Ray>> rays() {
        return whole().bundles().stream()
                .<List<Ray>>map(RayBundle::withUnitPower)
                .toList();
    }

    private List<Cluster> newInPlace() {
        IntFunction<RayBundle> rays =
                place -> (RayBundle) whole().clusters.get(place).rays();
        List<Cluster> clusters = new ArrayList<>();
        for (Cluster cluster : whole().clusters) {
            int n = clusters.size();
            clusters.add(cluster.withRays(new HeldRays(this, rays, n, cluster.delaySeconds(), outline.rayPower(n))));
        }
        return List.copyOf(clusters);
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
