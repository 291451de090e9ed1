package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Vector;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The rays that were drawn at one place: at an anchor, or in a drop at the link's own ends. A moving link keeps the same
 * instance for as long as it uses them, so whatever is worked out from the rays can be kept under its identity.
 *
 * @param <R> the model's ray, whose package lies above this one
 */
public interface RaySource<R> {
    int RAYS_IN_A_CLUSTER = 20;

    /** Where the rays have the phases that {@link #rays} gives, in metres. */
    Vector departure();

    Vector arrival();

    int clusters();

    /** All rays, cluster by cluster and each with a power of 1. They may have to be drawn again. */
    List<List<R>> rays();

    /**
     * The rays of one cluster of a link. They are those of a source, with the link's own delay and power, and with their
     * phases advanced as those of plane waves by the way from the source's ends to the link's.
     */
    abstract class Share<R> extends AbstractList<R> implements RandomAccess {
        public abstract RaySource<R> source();

        /** Of the cluster among the source's, from 0. */
        public abstract int place();

        public abstract double rayPower();

        /** Whether the three sub-clusters of Table 7.5-5 have different delays. */
        public abstract boolean isSplit();

        public abstract double delaySeconds(int subCluster);

        /** Whether any phase is advanced by more than the way. */
        public abstract boolean isTurned();

        /** That further advance of ray m, in radians. */
        public abstract double turnRad(int m);
    }
}
