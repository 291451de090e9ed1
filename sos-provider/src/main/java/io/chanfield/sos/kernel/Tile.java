package io.chanfield.sos.kernel;

import io.chanfield.api.Positions;

/** Working rows for a run of positions, small enough to stay in the first-level cache. One thread owns a tile. */
final class Tile {
    private static final int CAPACITY = 512;

    /** A link has three more rows to keep in the cache. */
    private static final int LINK_CAPACITY = 352;

    /** Plain arrays, so that a host's pooled threads do not keep this module's classes loaded. */
    private static final ThreadLocal<double[][]> ROWS =
            ThreadLocal.withInitial(() -> new double[8][Loops.alignedLength(CAPACITY, Double.BYTES)]);

    /** The first rows are x, y and z, and for links the receivers' x, y and z. */
    final double[][] at = ROWS.get();

    final double[] folded = at[6];
    final double[] sums = at[7];
    int count;

    private final boolean links;

    /** Borrows the calling thread's rows. */
    Tile(boolean links) {
        this.links = links;
    }

    /** Takes as many of the positions between two indices as fit. */
    void load(Positions positions, Positions receivers, int from, int to) {
        count = Math.min(links ? LINK_CAPACITY : CAPACITY, to - from);
        positions.copyTo(from, count, at[0], at[1], at[2]);
        if (links) {
            receivers.copyTo(from, count, at[3], at[4], at[5]);
        }
    }
}
