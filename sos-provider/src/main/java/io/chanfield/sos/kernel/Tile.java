package io.chanfield.sos.kernel;

import io.chanfield.api.Positions;
import java.util.Arrays;

/** Working rows for a run of positions, small enough to stay in the first-level cache. One thread owns a tile. */
final class Tile {
    private static final int CAPACITY = 512;

    /** Plain arrays, so that a host's pooled threads do not keep this module's classes loaded. */
    private static final ThreadLocal<double[][]> ROWS =
            ThreadLocal.withInitial(() -> new double[8][Loops.alignedLength(CAPACITY, Double.BYTES)]);

    /**
     * The rows that a loop writes come first. Rows lie just over a page apart, and a CPU takes a load for dependent on an
     * earlier store at the same place in another page; in the other order, that can make a thread four times slower.
     */
    private final double[][] rows = ROWS.get();

    final double[] sums = rows[0];
    final double[] folded = rows[1];

    /** x, y and z, and for links the receivers' x, y and z. */
    final double[][] at = Arrays.copyOfRange(rows, 2, 8);

    int count;

    private final boolean links;

    /** Borrows the calling thread's rows. */
    Tile(boolean links) {
        this.links = links;
    }

    /** Takes as many of the positions between two indices as fit. */
    void load(Positions positions, Positions receivers, int from, int to) {
        count = Math.min(CAPACITY, to - from);
        positions.copyTo(from, count, at[0], at[1], at[2]);
        if (links) {
            receivers.copyTo(from, count, at[3], at[4], at[5]);
        }
    }
}
