package io.chanfield.sos.kernel;

import io.chanfield.api.Positions;

/** Working rows for a run of positions, small enough to stay in the first-level cache. One thread owns a tile. */
final class Tile {
    static final int CAPACITY = 512;

    /** Plain arrays, so that a host's pooled threads do not keep this module's classes loaded. */
    private static final ThreadLocal<double[][]> ROWS =
            ThreadLocal.withInitial(() -> new double[6][Loops.alignedLength(CAPACITY, Double.BYTES)]);

    final double[] x;
    final double[] y;
    final double[] z;
    final double[] first;
    final double[] second;
    final double[] sums;
    int count;

    /** Borrows the calling thread's rows. */
    Tile() {
        double[][] rows = ROWS.get();
        x = rows[0];
        y = rows[1];
        z = rows[2];
        first = rows[3];
        second = rows[4];
        sums = rows[5];
    }

    void load(Positions positions, int from) {
        count = Math.min(CAPACITY, positions.size() - from);
        positions.copyTo(from, count, x, y, z);
    }
}
