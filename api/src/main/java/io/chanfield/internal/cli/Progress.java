package io.chanfield.internal.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Reports how far a task is and how long it has left, a line at a time, which reads well in a terminal and in a log. */
public final class Progress implements DoubleConsumer {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter err;
    private final String task;
    private final long quietNanos;
    private final long start = System.nanoTime();
    private long lastLine = start;
    private int tenthsShown;

    private Progress(PrintWriter err, String task, long quietNanos) {
        this.err = err;
        this.task = task;
        this.quietNanos = quietNanos;
    }

    /** Reports every tenth. */
    public static Progress always(PrintWriter err, String task) {
        return new Progress(err, task, 0);
    }

    /** Leaves two seconds between lines, so that a short task prints nothing. */
    public static Progress ifSlow(PrintWriter err, String task) {
        return new Progress(err, task, 2 * SECOND);
    }

    /** Takes the share that is done, from 0 to 1, from any thread. */
    @Override
    public synchronized void accept(double share) {
        long now = System.nanoTime();
        int tenths = (int) (10 * share);
        if (share > 0 && now - lastLine >= (tenths > tenthsShown ? quietNanos : 15 * SECOND)) {
            tenthsShown = tenths;
            lastLine = now;
            long left = Math.round((double) (now - start) / SECOND * (1 - share) / share);
            String time = left < 120 ? left + " s" : left / 60 + " min";
            err.println(task + ": " + (int) (100 * share) + " %" + (left == 0 ? "" : ", about " + time + " left"));
            err.flush();
        }
    }
}
