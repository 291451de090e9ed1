package io.chanfield.internal;

import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Lets the command show the progress of work that a provider starts by itself. In a library, no one listens. */
public final class LongTasks {
    private static volatile Function<String, DoubleConsumer> listener = task -> share -> {};

    private LongTasks() {}

    /** The listener takes a task's name, and returns what receives the share of it that is done. */
    public static void reportTo(Function<String, DoubleConsumer> newListener) {
        listener = newListener;
    }

    public static DoubleConsumer start(String task) {
        return listener.apply(task);
    }
}
