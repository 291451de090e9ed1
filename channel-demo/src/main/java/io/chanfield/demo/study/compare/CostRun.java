package io.chanfield.demo.study.compare;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.study.measure.Stopwatch;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One run from nothing to ever more positions, for a number of variables. A run that is out of time stops, and is taken to go
 * on at its last rate. A provider that needs long for each variable runs fewer of them, and its time is scaled up.
 */
final class CostRun {
    static final double[] POSITIONS = {10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6};

    private static final int ALWAYS_MEASURED = 7;
    private static final double BUDGET_SECONDS = 0.1;
    private static final int BATCH = 2048;

    /** Up to this many variables take a source each, as the large-scale parameters do. More take a bank. */
    private static final int MOST_SOURCES = 7;

    final int variables;

    /** How many of the variables were run. */
    final int variablesRun;

    /** Up to each number of {@link #POSITIONS} that was reached. */
    private final double[] seconds;

    CostRun(int variables, int variablesRun, double... seconds) {
        this.variables = variables;
        this.variablesRun = variablesRun;
        this.seconds = seconds;
    }

    /** The provider has empty caches. One variable at 1,000 positions takes it {@code secondsForOne}. */
    static CostRun of(
            SpatialConsistencyProvider provider, Workload workload, int variables, double secondsForOne, int seed) {
        int run = (int) Math.min(Math.min(variables, 8192), Math.max(MOST_SOURCES + 1, 0.4 / secondsForOne));
        provider.source(workload.spec(-1)); // Tables and kernels are made once for a process, and are not counted.
        FieldSpec spec = workload.spec(seed).derive("cost").derive(run);
        AtomicReference<BiConsumer<Positions, double[][]>> fields = new AtomicReference<>();
        long nanos = Stopwatch.nanos(() -> fields.set(build(provider, spec, run)));
        DoubleStream.Builder seconds = DoubleStream.builder();
        double[][] full = new double[run][BATCH];
        long done = 0;
        for (int point = 0;
                point < POSITIONS.length && (point < ALWAYS_MEASURED || nanos < BUDGET_SECONDS * 1e9);
                point++) {
            while (done < (long) POSITIONS[point]) {
                Positions batch = workload.run(done, (int) Math.min(BATCH, (long) POSITIONS[point] - done));
                double[][] out = batch.size() == BATCH ? full : new double[run][batch.size()];
                nanos += Stopwatch.nanos(() -> fields.get().accept(batch, out));
                done += batch.size();
            }
            seconds.add((double) nanos / 1e9);
        }
        return new CostRun(variables, run, seconds.build().toArray());
    }

    /** Builds the fields of a workload, and returns the way to read them into [variable][position]. */
    private static BiConsumer<Positions, double[][]> build(
            SpatialConsistencyProvider provider, FieldSpec spec, int variables) {
        if (variables > MOST_SOURCES) {
            SourceBank bank = provider.bank(spec, variables);
            return bank::normal;
        }
        List<CorrelatedRandomSource> sources = IntStream.range(0, variables)
                .mapToObj(v -> provider.source(spec.derive(v)))
                .toList();
        return (positions, out) ->
                IntStream.range(0, variables).forEach(v -> sources.get(v).normal(positions, out[v]));
    }

    /** By straight lines between the measurements, and on from the last two. */
    double secondsAt(double positions) {
        int above = 1;
        while (above < seconds.length - 1 && POSITIONS[above] < positions) {
            above++;
        }
        double rate = (seconds[above] - seconds[above - 1]) / (POSITIONS[above] - POSITIONS[above - 1]);
        return (seconds[above - 1] + rate * Math.max(0, positions - POSITIONS[above - 1])) * variables / variablesRun;
    }

    double positionsReached() {
        return POSITIONS[seconds.length - 1];
    }
}
