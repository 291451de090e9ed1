package io.chanfield.demo.study.measure;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.LongSupplier;

/**
 * Times work by the CPU time of its thread, which other programs do not lengthen by taking the cores. Where that clock is
 * missing or too coarse, as on Windows, it falls back on the time that passes.
 */
public final class Stopwatch {
    private static final long COARSE_NANOS = 100_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final boolean CPU_TIME = THREADS.isCurrentThreadCpuTimeSupported()
            && THREADS.isThreadCpuTimeEnabled()
            && tick(THREADS::getCurrentThreadCpuTime, 5) < COARSE_NANOS;
    private static final long TICK_NANOS = tick(Stopwatch::now, 1000);

    private Stopwatch() {}

    /** What is measured, for a report. */
    public static String clock() {
        return CPU_TIME ? "the CPU time of one thread" : "elapsed time, since this system has no fine CPU clock";
    }

    /** The time of a task in nanoseconds, less that of reading the clock. */
    public static long nanos(Runnable task) {
        long start = now();
        task.run();
        return Math.max(1, now() - start - TICK_NANOS);
    }

    private static long now() {
        return CPU_TIME ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }

    /** The smallest of some steps of a clock. */
    private static long tick(LongSupplier clock, int steps) {
        long least = Long.MAX_VALUE;
        for (int step = 0; step < steps; step++) {
            long before = clock.getAsLong();
            long after = before;
            while (after == before) {
                after = clock.getAsLong();
            }
            least = Math.min(least, after - before);
        }
        return least;
    }
}
