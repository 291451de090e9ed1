package io.chanfield.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/**
 * Reports how far a task is and how long it has left, a line at a time, which reads well in a terminal and in a log.
 *
 * <p>The time left comes from the pace over the last two lines. It is given only if that pace was steady, since
 * a task that has just sped up or slowed down cannot be forecast.
 */
public final class Progress implements DoubleConsumer {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    /** The factor by which two paces may differ and still count as steady. */
    private static final double STEADY = 1.5;

    private final PrintWriter err;
    private final String task;
    private final long quietNanos;
    private final LongSupplier clock;

    /** The start, and then each line. */
    private final List<Mark> marks = new ArrayList<>();

    private record Mark(long nanos, double share) {
        /** In seconds for the whole task. */
        double paceSince(Mark earlier) {
            return (double) (nanos - earlier.nanos) / SECOND / (share - earlier.share);
        }

        int tenths() {
            return (int) (10 * share);
        }
    }

    Progress(PrintWriter err, String task, long quietNanos, LongSupplier clock) {
        this.err = err;
        this.task = task;
        this.quietNanos = quietNanos;
        this.clock = clock;
        marks.add(new Mark(clock.getAsLong(), 0));
    }

    /** Reports every tenth. */
    public static Progress always(PrintWriter err, String task) {
        return new Progress(err, task, 0, System::nanoTime);
    }

    /** Leaves two seconds between lines, so that a short task prints nothing. */
    public static Progress ifSlow(PrintWriter err, String task) {
        return new Progress(err, task, 2 * SECOND, System::nanoTime);
    }

    /** Takes the share that is done, from 0 to 1, from any thread. */
    @Override
    public synchronized void accept(double share) {
        Mark now = new Mark(clock.getAsLong(), share);
        Mark last = marks.get(marks.size() - 1);
        // Within a tenth the pauses double, so that a long task soon has its forecast.
        long pause = Math.min(Math.max(last.nanos - marks.get(0).nanos, 2 * SECOND), 30 * SECOND);
        if (share > last.share && now.nanos - last.nanos >= (now.tenths() > last.tenths() ? quietNanos : pause)) {
            err.println(task + ": " + (int) (100 * share) + " %" + timeLeft(now, last));
            err.flush();
            marks.add(now);
        }
    }

    private String timeLeft(Mark now, Mark last) {
        // The first seconds of a long task are those of the JIT compiler.
        if (marks.size() < 2 || (now.share < 0.05 && now.nanos - marks.get(0).nanos < 20 * SECOND)) {
            return "";
        }
        Mark before = marks.get(marks.size() - 2);
        double change = now.paceSince(last) / last.paceSince(before);
        long left = Math.round(now.paceSince(before) * (1 - now.share));
        if (left == 0 || change > STEADY || change < 1 / STEADY) {
            return "";
        }
        return ", about " + (left < 120 ? left + " s" : Math.round(left / 60.0) + " min") + " left";
    }
}
