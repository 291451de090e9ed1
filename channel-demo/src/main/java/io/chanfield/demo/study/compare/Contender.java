package io.chanfield.demo.study.compare;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.study.measure.Meter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** The measurements of a provider that can do the workload. */
final class Contender {
    static final List<Integer> USUAL_VARIABLES = List.of(1, 7, 2288);

    final String label;
    final SpatialConsistencyProvider provider;
    final Accuracy accuracy;
    final double setUpNanos;
    final double nanosPerValue;
    final double bytesPerField;
    final Map<Integer, CostCurve> costs = new TreeMap<>();

    /** The supplier gives a provider with empty caches. The last argument is called after each of five steps. */
    Contender(String label, Supplier<SpatialConsistencyProvider> fresh, Workload workload, Runnable stepDone) {
        this.label = label;
        provider = fresh.get();
        SpatialConsistencyProvider busy = fresh.get();
        accuracy = new Accuracy(busy, workload);
        stepDone.run();

        Positions one = workload.run(0, 1);
        setUpNanos = Meter.medianNanos(
                seed -> busy.source(workload.spec(seed).derive("set-up")).normal(one));
        Positions batch = workload.run(0, 1000);
        double[] out = new double[batch.size()];
        CorrelatedRandomSource warm = busy.source(workload.spec(0));
        nanosPerValue = Meter.medianNanos(call -> warm.normal(batch, out)) / batch.size();
        double secondsForOne = Meter.medianNanos(
                        seed -> busy.source(workload.spec(seed).derive("cold")).normal(batch, out))
                / 1e9;
        bytesPerField = memory(fresh.get(), workload, (int) Math.max(1, Math.min(32, 0.2 / secondsForOne)));
        stepDone.run();

        for (int variables : USUAL_VARIABLES) {
            costs.put(variables, new CostCurve(fresh, workload, variables, secondsForOne));
            stepDone.run();
        }
        costs.computeIfAbsent(
                workload.variables(), variables -> new CostCurve(fresh, workload, variables, secondsForOne));
    }

    double seconds(Workload workload) {
        return costs.get(workload.variables()).secondsAt((double) workload.positions());
    }

    /** Of a field that has been read at the workload's positions, or at the first 20,000. */
    private static double memory(SpatialConsistencyProvider provider, Workload workload, int copies) {
        Positions places = workload.run(0, (int) Math.min(workload.positions(), 20_000));
        double[][] out = new double[1][places.size()];
        provider.source(workload.spec(-1));
        return Meter.retainedBytes(copies, seed -> {
            BiConsumer<Positions, double[][]> field =
                    CostCurve.build(provider, workload.spec(seed).derive("memory"), 1);
            field.accept(places, out);
            return field;
        });
    }
}
