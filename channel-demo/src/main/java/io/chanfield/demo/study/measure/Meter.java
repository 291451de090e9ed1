package io.chanfield.demo.study.measure;

import java.lang.ref.Reference;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures the time of a short task that is called again and again, and the heap that objects retain. */
public final class Meter {
    private static final long WARM_UP_NANOS = 300_000_000;
    private static final long ROUND_NANOS = 20_000_000;

    private final IntConsumer task;
    private int calls;

    /** Warms the task up. Each call gets a new number, which it can use as a seed. */
    public Meter(IntConsumer task) {
        this.task = task;
        meanNanos(WARM_UP_NANOS);
    }

    /** The time of one call in nanoseconds, from a short round of calls. */
    public double round() {
        return meanNanos(ROUND_NANOS);
    }

    /** The median of the rounds of a task that is compared with no other, in nanoseconds. */
    public static double medianNanos(IntConsumer task) {
        return Percentiles.median(DoubleStream.generate(new Meter(task)::round)
                .limit(Timing.ROUNDS)
                .toArray());
    }

    /** The batches grow, so that the clock is seldom read. */
    private double meanNanos(long budgetNanos) {
        int first = calls;
        long nanos = 0;
        while (nanos < budgetNanos) {
            int end = calls + 1 + (calls - first) / 4;
            nanos += Stopwatch.nanos(() -> {
                while (calls < end) {
                    task.accept(calls++);
                }
            });
        }
        return (double) nanos / (calls - first);
    }

    /** The growth of the heap for each of some objects that are kept, with whatever they add to caches. */
    public static <T> double retainedBytes(int copies, IntFunction<T> builder) {
        long before = usedAfterCollecting();
        List<T> kept = IntStream.range(0, copies).mapToObj(builder).toList();
        try {
            return (double) Math.max(0, usedAfterCollecting() - before) / copies;
        } finally {
            Reference.reachabilityFence(kept);
            Reference.reachabilityFence(builder);
        }
    }

    /** A serial collector compacts fully only every fourth time. */
    private static long usedAfterCollecting() {
        long used = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            used = Math.min(
                    used,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return used;
    }
}
