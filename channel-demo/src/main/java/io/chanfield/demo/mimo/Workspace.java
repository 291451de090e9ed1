package io.chanfield.demo.mimo;

import java.util.ArrayList;
import java.util.List;

/**
 * A thread's rows of floats for what one sum needs along the way. New arrays would come from memory that is in no cache,
 * which takes longer than the sums do. A row holds whatever its last user left in it.
 */
final class Workspace {
    /** With its header, such a row fills whole cache lines, so that all rows align together. */
    static final int ROW_LENGTH = 524;

    /** A megabyte. Any further rows are not kept. */
    private static final int MOST_ROWS = 500;

    private static final ThreadLocal<Workspace> OF_THREAD = ThreadLocal.withInitial(Workspace::new);

    private final List<float[]> rows = new ArrayList<>();
    private int taken;

    private Workspace() {}

    /** Takes back all rows that the thread was given before. */
    static Workspace cleared() {
        Workspace workspace = OF_THREAD.get();
        workspace.taken = 0;
        return workspace;
    }

    /** At least so long. */
    float[] row(int length) {
        if (length > ROW_LENGTH || taken == MOST_ROWS) {
            return new float[length];
        }
        if (taken == rows.size()) {
            rows.add(new float[ROW_LENGTH]);
        }
        return rows.get(taken++);
    }

    float[][] rows(int count, int length) {
        float[][] some = new float[count][];
        for (int i = 0; i < count; i++) {
            some[i] = row(length);
        }
        return some;
    }

    Lanes lanes(int count) {
        return new Lanes(row(count), row(count), count);
    }
}
