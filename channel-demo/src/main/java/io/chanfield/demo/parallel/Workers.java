package io.chanfield.demo.parallel;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** A pool of threads that hands a task's exception to the caller as it was thrown. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final int threads;

    public Workers(int threads) {
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads);
    }

    /** With a thread for each core. */
    public Workers() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** Starts the tasks in order, and returns their results in order. */
    public <T> List<T> all(List<Callable<T>> tasks) throws IOException {
        List<T> results = new ArrayList<>();
        try {
            for (Future<T> future : tasks.stream().map(pool::submit).toList()) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @FunctionalInterface
    public interface Job<T> {
        void accept(T item) throws IOException;
    }

    /** Does one job on each item, and returns when all are done. */
    public <T> void each(List<T> items, Job<T> job) throws IOException {
        all(items.stream()
                .<Callable<T>>map(item -> () -> {
                    job.accept(item);
                    return item;
                })
                .toList());
    }

    /** Does a job on each number from 0 up to a count, without holding a task for each. */
    public void inOrder(long count, Job<Long> job) throws IOException {
        AtomicLong next = new AtomicLong();
        each(Collections.nCopies(threads, next), counter -> {
            try {
                for (long number = counter.getAndIncrement(); number < count; number = counter.getAndIncrement()) {
                    job.accept(number);
                }
            } finally {
                counter.set(count);
            }
        });
    }

    /** Drops the tasks that have not started, interrupts the others and waits for them, so that what they use can be closed. */
    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
