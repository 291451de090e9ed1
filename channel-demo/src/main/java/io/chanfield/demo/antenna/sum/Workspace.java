package io.chanfield.demo.antenna.sum;

import java.util.ArrayList;
import java.util.List;

/**
 * A thread's rows of numbers for what one sum needs along the way. New arrays would come from memory that is in no cache,
 * which takes longer than the sums do. A row holds whatever its last user left in it.
 */
public final class Workspace {
    /** With its header, such a row fills whole cache lines, so that all rows align together. */
    static final int ROW_LENGTH = 524;

    /** A megabyte. Any further rows are not kept. */
    private static final int MOST_ROWS = 500;

    /** Likewise: the matrices of a link's rays, and their products with two polarisations at each end. */
    private static final int MOST_DOUBLE_ROWS = 16;

    private static final int LONGEST_DOUBLE_ROW = 8192;

    private static final ThreadLocal<Workspace> OF_THREAD = ThreadLocal.withInitial(Workspace::new);

    private final List<float[]> rows = new ArrayList<>();
    private final double[][] doubleRows = new double[MOST_DOUBLE_ROWS][0];
    private int taken;
    private int doublesTaken;

    private Workspace() {}

    /** Takes back all rows that the thread was given before. */
    public static Workspace cleared() {
        Workspace workspace = OF_THREAD.get();
        workspace.taken = 0;
        workspace.doublesTaken = 0;
        return workspace;
    }

    /** At least so long. */
    public float[] row(int length) {
        if (length > ROW_LENGTH || taken == MOST_ROWS) {
            return new float[length];
        }
        if (taken == rows.size()) {
            rows.add(new float[ROW_LENGTH]);
        }
        return rows.get(taken++);
    }

    /** Exactly so long. Along a track the number of rays seldom changes. */
    public double[] doubles(int length) {
        if (length == 1 || length > LONGEST_DOUBLE_ROW || doublesTaken == MOST_DOUBLE_ROWS) {
            return new double[length];
        }
        if (doubleRows[doublesTaken].length != length) {
            doubleRows[doublesTaken] = new double[length];
        }
        return doubleRows[doublesTaken++];
    }

    public float[][] rows(int count, int length) {
        float[][] some = new float[count][];
        for (int i = 0; i < count; i++) {
            some[i] = row(length);
        }
        return some;
    }

    public Lanes lanes(int count) {
        return new Lanes(row(count), row(count), count);
    }
}
