package io.chanfield.demo.parallel;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Builds a value when it is first asked for. Two threads may both build, and get the same. */
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> builder;
    private final AtomicReference<T> built = new AtomicReference<>();

    public Once(Supplier<T> builder) {
        this.builder = builder;
    }

    /** Once the value is there this only reads, so threads that share it do not pass its cache line back and forth. */
    @Override
    public T get() {
        if (built.get() == null) {
            built.compareAndSet(null, builder.get());
        }
        return built.get();
    }
}
