package io.chanfield.demo.study.measure;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Warmed-up medians of time, and the heap that objects retain. Nothing else should run meanwhile. */
public final class Meter {
    private static final long WARM_UP_NANOS = 400_000_000;
    private static final long MEASURING_NANOS = 300_000_000;

    private Meter() {}

    /** The median time of a task in nanoseconds. Each call gets a new number, which it can use as a seed. */
    public static double medianNanos(IntConsumer task) {
        int call = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            task.accept(call++);
        }
        double[] times = new double[1001];
        int taken = 0;
        for (long start = System.nanoTime();
                taken < 3 || (taken < times.length && System.nanoTime() - start < MEASURING_NANOS); ) {
            long before = System.nanoTime();
            task.accept(call++);
            times[taken++] = (double) (System.nanoTime() - before);
        }
        return median(Arrays.copyOf(times, taken));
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

    public static double median(double[] values) {
        return percentile(values, 50);
    }

    /** By the nearest rank. */
    public static double percentile(double[] values, double percent) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.round(percent / 100 * (values.length - 1))];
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
