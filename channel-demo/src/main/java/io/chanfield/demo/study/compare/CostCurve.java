package io.chanfield.demo.study.compare;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.study.measure.Meter;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The time from nothing to a number of positions, for a number of variables: the median of three runs.
 *
 * <p>What would take too long is estimated, and marked so. A run that is out of time goes on at its last rate. A provider
 * that needs long for each variable runs fewer of them, and its time is scaled up.
 */
final class CostCurve {
    private static final double[] POSITIONS = {10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6};
    private static final int ALWAYS_MEASURED = 7;
    private static final double BUDGET_SECONDS = 0.4;
    private static final int RUNS = 3;
    private static final int BATCH = 2048;

    /** Up to this many variables take a source each, as the large-scale parameters do. More take a bank. */
    private static final int MOST_SOURCES = 7;

    final int variables;

    /** How many of the variables were run. */
    final int variablesRun;

    private final double[] seconds;

    /** The supplier gives a provider with empty caches. One variable at 1,000 positions takes {@code secondsForOne}. */
    CostCurve(Supplier<SpatialConsistencyProvider> fresh, Workload workload, int variables, double secondsForOne) {
        this.variables = variables;
        variablesRun = (int) Math.max(1, Math.min(Math.min(variables, 8192), 2.5 * BUDGET_SECONDS / secondsForOne));
        List<double[]> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> run(fresh.get(), workload, variablesRun, run))
                .toList();
        seconds = new double[runs.stream().mapToInt(run -> run.length).min().orElseThrow()];
        Arrays.setAll(
                seconds,
                i -> Meter.median(runs.stream().mapToDouble(run -> run[i]).toArray()) * variables / variablesRun);
    }

    /** Builds the fields of a workload, and returns the way to read them into [variable][position]. */
    static BiConsumer<Positions, double[][]> build(SpatialConsistencyProvider provider, FieldSpec spec, int variables) {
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
        return seconds[above - 1] + rate * Math.max(0, positions - POSITIONS[above - 1]);
    }

    boolean isMeasured(double positions) {
        return variablesRun == variables && positions <= POSITIONS[seconds.length - 1];
    }

    /** The number of positions up to a billion beyond which the order of two curves no longer changes, if it ever does. */
    OptionalDouble breakEven(CostCurve other) {
        boolean cheaperAtLast = secondsAt(1e9) < other.secondsAt(1e9);
        for (double positions = 1e9; positions >= POSITIONS[0]; positions /= 1.02) {
            if ((secondsAt(positions) < other.secondsAt(positions)) != cheaperAtLast) {
                return OptionalDouble.of(positions);
            }
        }
        return OptionalDouble.empty();
    }

    Series series(String label) {
        double[] ys = Arrays.stream(POSITIONS).map(this::secondsAt).toArray();
        if (variablesRun < variables) {
            return Series.dashed(label + ", scaled from " + variablesRun + " variables", POSITIONS, ys);
        }
        String beyond =
                seconds.length < POSITIONS.length ? ", estimated beyond " + (long) POSITIONS[seconds.length - 1] : "";
        return Series.line(label + beyond, POSITIONS, ys);
    }

    private static double[] run(SpatialConsistencyProvider provider, Workload workload, int variables, int seed) {
        provider.source(workload.spec(-1)); // Tables and kernels are made once for a process, and are not counted.
        long start = System.nanoTime();
        BiConsumer<Positions, double[][]> fields =
                build(provider, workload.spec(seed).derive("cost").derive(variables), variables);
        long nanos = System.nanoTime() - start;
        double[] seconds = new double[POSITIONS.length];
        double[][] out = new double[variables][0];
        int point = 0;
        for (long done = 0;
                point < POSITIONS.length && (point < ALWAYS_MEASURED || nanos < BUDGET_SECONDS * 1e9);
                point++) {
            while (done < (long) POSITIONS[point]) {
                Positions batch = workload.run(done, (int) Math.min(BATCH, (long) POSITIONS[point] - done));
                out = out[0].length == batch.size() ? out : new double[variables][batch.size()];
                start = System.nanoTime();
                fields.accept(batch, out);
                nanos += System.nanoTime() - start;
                done += batch.size();
            }
            seconds[point] = (double) nanos / 1e9;
        }
        return Arrays.copyOf(seconds, point);
    }
}
