package io.chanfield.demo.study.measure;

import io.chanfield.demo.parallel.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The tasks of a study. They are listed first, and then run in an order that spreads each kind evenly over the whole run.
 * The share of the tasks that is done is then about the share of the time, whatever a provider makes each kind cost.
 */
public final class Agenda {
    /** Its multiples, less their whole part, lie as evenly as numbers can. So do those of any run of neighbours. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private final List<Callable<?>> tasks = new ArrayList<>();

    /** Returns the way to the task's result, which is there once the agenda has {@link #run}. */
    public <T> Supplier<T> add(Callable<T> task) {
        AtomicReference<T> result = new AtomicReference<>();
        tasks.add(() -> result.getAndSet(task.call()));
        return () -> Objects.requireNonNull(result.get(), "the agenda has not run");
    }

    /** Adds a task for each number from 0. */
    public <T> Supplier<List<T>> each(int count, IntFunction<T> task) {
        List<Supplier<T>> results = IntStream.range(0, count)
                .mapToObj(i -> add(() -> task.apply(i)))
                .toList();
        return () -> results.stream().map(Supplier::get).toList();
    }

    public void run(Workers workers, DoubleConsumer progress) throws IOException {
        AtomicInteger done = new AtomicInteger();
        workers.all(IntStream.range(0, tasks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> i * GOLDEN_RATIO % 1))
                .<Callable<Integer>>map(i -> () -> {
                    tasks.get(i).call();
                    progress.accept((double) done.incrementAndGet() / tasks.size());
                    return i;
                })
                .toList());
    }
}
