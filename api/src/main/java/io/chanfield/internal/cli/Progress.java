package io.chanfield.internal.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/** Reports each further tenth of a task on a line of its own, which reads well in a terminal and in a log. */
public final class Progress implements DoubleConsumer {
    private final PrintWriter err;
    private final String task;
    private int tenthsShown;

    public Progress(PrintWriter err, String task) {
        this.err = err;
        this.task = task;
    }

    /** Takes the share that is done, from 0 to 1. */
    @Override
    public void accept(double share) {
        int tenths = (int) (10 * share);
        if (tenths > tenthsShown) {
            tenthsShown = tenths;
            err.println(task + ": " + 10 * tenths + " %");
            err.flush();
        }
    }
}
