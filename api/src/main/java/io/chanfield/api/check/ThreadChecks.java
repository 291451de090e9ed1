package io.chanfield.api.check;

import io.chanfield.api.Positions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether threads can share a subject. Each pattern of calls opens another kind of shared state as wide as it goes. All
 * use two fields at once, because a lock on one does not guard what is static.
 *
 * <p>A right provider never fails. If a share p of the interruptions hit a race, n of them miss it with a chance of
 * exp(-np). A scratch array has p above 10 %, but an accumulator or a cache may be open for a few instructions, with p under
 * 1 %. So the race is long where calls are seen to write {@link SharedState}: 6,000 interruptions miss p = 0.25 % with a
 * chance of 3e-7. Free cores make far more calls overlap than that.
 */
record ThreadChecks(Subject subject) {
    static final String NAME = "values that change across threads";

    private static final String CAUTION =
            "no race was found, but calls write state that threads share, so review how it is guarded";

    private static final int LONG_RACE = 6000;
    private static final int FEW = 3;
    private static final int MANY = 300;
    private static final int REPEATS = 1000;

    /**
     * A way to call.
     *
     * @param usual the number of calls to interrupt
     * @param suspect that number, if the calls write shared state
     * @param calls those of the field with a seed; the first two differ in their positions
     */
    private record Pattern(String name, int repeats, int usual, int suspect, LongFunction<List<LongSupplier>> calls) {
        List<LongSupplier> ofTwoFields() {
            return Stream.concat(calls.apply(1).stream(), calls.apply(2).stream())
                    .toList();
        }
    }

    private List<Pattern> patterns() {
        return List.of(
                // A cache that is hit spends its time between comparing the key and reading the value.
                new Pattern("a single call that is repeated", REPEATS, 60, LONG_RACE, seed -> singles(seed, FEW)),
                new Pattern("a batch that is repeated", REPEATS, 40, LONG_RACE, this::parked),
                // An accumulator or scratch array, and a cache whose key is written before its value.
                new Pattern("a single call", 1, 60, LONG_RACE / 2, seed -> singles(seed, FEW)),
                new Pattern("a short batch", 1, 40, LONG_RACE / 4, seed -> batches(seed, 13, 1)),
                new Pattern(
                        "a long batch",
                        1,
                        6,
                        300,
                        seed -> batches(seed, subject.isSource() ? 1030 : 300).subList(0, 2)),
                // A cache with many slots.
                new Pattern("a single call among many", 1, 30, LONG_RACE / 4, seed -> singles(seed, MANY)),
                // State that building shares, or that the first call fills in.
                new Pattern("a call of a field that was just built", 1, 60, LONG_RACE / 4, this::renewed));
    }

    void run(Findings findings) {
        SharedState state = new SharedState(subject.provider().getClass());
        boolean written = false;
        try {
            for (Pattern pattern : patterns()) {
                List<LongSupplier> calls = pattern.ofTwoFields();
                boolean writes = writes(state, calls);
                written |= writes;
                Race.Result result = Race.run(calls, pattern.repeats(), writes ? pattern.suspect() : pattern.usual());
                if (result.fault().isPresent()) {
                    findings.failingWith("not thread-safe: among four threads, " + pattern.name() + " "
                                    + result.fault().get()
                                    + "; look for an accumulator, a scratch array or a cache that calls share")
                            .none(NAME, 1);
                    return;
                }
                if (!result.enough()) {
                    findings.notChecked(
                            NAME,
                            "too few calls overlapped to tell: " + result.interrupted() + " for " + pattern.name());
                    return;
                }
            }
            findings.noneFound(NAME, written ? CAUTION : "");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            findings.notChecked(NAME, "the kit's thread was interrupted");
        }
    }

    /** Whether single calls or short batches are seen to write shared state. */
    boolean writes(SharedState state) {
        return patterns().stream()
                .filter(pattern -> pattern.repeats() == REPEATS)
                .anyMatch(pattern -> writes(state, pattern.ofTwoFields()));
    }

    private static boolean writes(SharedState state, List<LongSupplier> calls) {
        return state.isWrittenBy(calls.get(0), calls.get(1), calls.get(calls.size() - 1));
    }

    private List<LongSupplier> singles(long seed, int count) {
        Reader.Single single = subject.build(Probes.ACF, seed).single();
        Positions tx = Probes.scattered("tx", count);
        Positions rx = Probes.scattered("rx", count);
        return IntStream.range(0, count)
                .<LongSupplier>mapToObj(i -> () -> single.at(tx, rx, i))
                .toList();
    }

    private List<LongSupplier> batches(long seed, int... lengths) {
        Reader reader = subject.build(Probes.ACF, seed);
        List<LongSupplier> calls = new ArrayList<>();
        for (int length : lengths) {
            Positions a = Probes.scattered("a" + length, length);
            Positions b = Probes.scattered("b" + length, length);
            calls.add(() -> reader.batch(a, b));
            calls.add(() -> reader.batch(b, a));
            calls.add(() -> Reader.digest(reader.uniform().apply(a, b)));
        }
        return calls;
    }

    /** Batches that have one position throughout, and so hit a cache of the last value. */
    private List<LongSupplier> parked(long seed) {
        Reader reader = subject.build(Probes.ACF, seed);
        Positions a = Positions.of(new double[] {17, 17, 17, 17}, new double[] {-5, -5, -5, -5});
        Positions b = Positions.of(new double[] {-41, -41, -41, -41}, new double[] {23, 23, 23, 23});
        return List.of(() -> reader.batch(a, b), () -> reader.batch(b, a));
    }

    private List<LongSupplier> renewed(long seed) {
        AtomicReference<Reader> newest = new AtomicReference<>(subject.build(Probes.ACF, seed));
        Positions tx = Probes.scattered("tx", 2);
        Positions rx = Probes.scattered("rx", 2);
        return List.of(
                () -> {
                    newest.set(subject.build(Probes.ACF, seed));
                    return newest.get().single().at(tx, rx, 0);
                },
                () -> newest.get().single().at(tx, rx, 1),
                () -> newest.get().batch(tx, rx));
    }
}
