package io.chanfield.demo.study.compare;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Agenda;
import io.chanfield.demo.study.measure.Meter;
import io.chanfield.demo.study.measure.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time and memory of each provider. Times are taken in rounds, and in each round the providers take turns. */
final class Costs {
    private static final List<Integer> USUAL_VARIABLES = List.of(1, 7, Accuracy.USUAL_BANK);
    private static final int BATCH = 1000;

    private final List<Contender> contenders;
    private final Workload workload;
    private final Agenda agenda;
    private final IntFunction<List<Double>> setUpNanos;
    private final IntFunction<List<Double>> batchNanos;
    private final double[] bytesPerField;
    private final Map<Integer, IntFunction<List<CostRun>>> runs = new TreeMap<>();

    /** Warms every provider up, and lists the rounds on an agenda that one thread will run. */
    Costs(List<Contender> contenders, Workload workload, Agenda agenda) {
        this.contenders = contenders;
        this.workload = workload;
        this.agenda = agenda;
        Positions one = workload.run(0, 1);
        Positions batch = workload.run(0, BATCH);
        double[] out = new double[BATCH];
        List<Meter> setUps = new ArrayList<>();
        List<Meter> batches = new ArrayList<>();
        double[] secondsForOne = new double[contenders.size()];
        bytesPerField = new double[contenders.size()];
        for (int i = 0; i < contenders.size(); i++) {
            SpatialConsistencyProvider busy = contenders.get(i).fresh().get();
            CorrelatedRandomSource warm = busy.source(workload.spec(0));
            batches.add(new Meter(call -> warm.normal(batch, out)));
            setUps.add(new Meter(
                    seed -> busy.source(workload.spec(seed).derive("set-up")).normal(one)));
            Meter cold = new Meter(
                    seed -> busy.source(workload.spec(seed).derive("cold")).normal(batch, out));
            secondsForOne[i] = cold.round() / 1e9;
            bytesPerField[i] = memory(contenders.get(i), (int) Math.max(1, Math.min(32, 0.2 / secondsForOne[i])));
        }
        setUpNanos = inTurns((contender, round) -> setUps.get(contender).round());
        batchNanos = inTurns((contender, round) -> batches.get(contender).round());
        Stream.concat(USUAL_VARIABLES.stream(), Stream.of(workload.variables()))
                .distinct()
                .forEach(variables -> {
                    Turn<CostRun> run = (contender, round) -> CostRun.of(
                            contenders.get(contender).fresh().get(),
                            workload,
                            variables,
                            secondsForOne[contender],
                            round);
                    if (variables == workload.variables()) {
                        IntStream.range(0, contenders.size()).forEach(contender -> run.take(contender, -1));
                    }
                    runs.put(variables, inTurns(run));
                });
    }

    double bytesPerField(int contender) {
        return bytesPerField[contender];
    }

    double setUpNanos(int contender) {
        return new Timing(setUpNanos.apply(contender)).median();
    }

    double nanosPerValue(int contender) {
        return new Timing(batchNanos.apply(contender)).median() / BATCH;
    }

    Timing workloadSeconds(int contender) {
        return curve(contender, workload.variables()).secondsAt((double) workload.positions());
    }

    boolean isWorkloadMeasured(int contender) {
        return curve(contender, workload.variables()).isMeasured((double) workload.positions());
    }

    void addTo(Page page) {
        Table breakEven = CostCurve.breakEvenTable();
        List<Chart> charts = new ArrayList<>();
        for (int variables : runs.keySet()) {
            Chart chart = Chart.of(
                    "Total cost of " + variables + (variables == 1 ? " variable" : " variables"),
                    "positions",
                    "time (s)");
            for (int i = 0; i < contenders.size(); i++) {
                chart.add(curve(i, variables).series());
                for (int earlier = 0; earlier < i; earlier++) {
                    breakEven.row(curve(earlier, variables).breakEvenRow(curve(i, variables)));
                }
            }
            charts.add(chart.logX().logY());
        }
        page.heading("Total cost")
                .paragraph(
                        "From nothing to the last value. Up to 7 variables take a source each, and more a bank. A curve"
                                + " that is scaled from fewer variables assumes that all of them fit the provider's cache. Few"
                                + " positions are 10, and many a billion.")
                .charts(charts);
        if (contenders.size() > 1) {
            page.headline(breakEven);
        }
    }

    private CostCurve curve(int contender, int variables) {
        return new CostCurve(
                contenders.get(contender).label(), runs.get(variables).apply(contender));
    }

    @FunctionalInterface
    private interface Turn<T> {
        T take(int contender, int round);
    }

    /** Each round starts with the next provider. Returns the way to a provider's results, round by round. */
    private <T> IntFunction<List<T>> inTurns(Turn<T> turn) {
        int count = contenders.size();
        Supplier<List<List<T>>> rounds = agenda.each(Timing.ROUNDS, round -> {
            List<T> results = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                results.add(turn.take((round + i) % count, round));
            }
            Collections.rotate(results, round);
            return results;
        });
        return contender ->
                rounds.get().stream().map(round -> round.get(contender)).toList();
    }

    /** Of a field that has been read at the workload's positions, or at the first 20,000. */
    private double memory(Contender contender, int copies) {
        SpatialConsistencyProvider provider = contender.fresh().get();
        Positions places = workload.run(0, (int) Math.min(workload.positions(), 20_000));
        double[] out = new double[places.size()];
        provider.source(workload.spec(-1));
        return Meter.retainedBytes(copies, seed -> {
            CorrelatedRandomSource field = provider.source(workload.spec(seed).derive("memory"));
            field.normal(places, out);
            return field;
        });
    }
}
