package io.chanfield.sos.kernel;

import io.chanfield.api.Positions;

/** Working rows for a run of positions, small enough to stay in the first-level cache. One thread owns a tile. */
final class Tile {
    static final int CAPACITY = 512;

    /** Plain arrays, so that a host's pooled threads do not keep this module's classes loaded. */
    private static final ThreadLocal<double[][]> ROWS =
            ThreadLocal.withInitial(() -> new double[9][Loops.alignedLength(CAPACITY, Double.BYTES)]);

    /** The first rows are x, y and z, and for links the receivers' x, y and z. */
    final double[][] at = ROWS.get();

    final double[] first = at[6];
    final double[] second = at[7];
    final double[] sums = at[8];
    int count;

    private final boolean links;

    /** Borrows the calling thread's rows. */
    Tile(boolean links) {
        this.links = links;
    }

    void load(Positions positions, Positions receivers, int from) {
        count = Math.min(CAPACITY, positions.size() - from);
        positions.copyTo(from, count, at[0], at[1], at[2]);
        if (links) {
            receivers.copyTo(from, count, at[3], at[4], at[5]);
        }
    }
}
