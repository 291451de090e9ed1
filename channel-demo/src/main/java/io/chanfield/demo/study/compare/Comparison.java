package io.chanfield.demo.study.compare;

import io.chanfield.api.Capability;
import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Agenda;
import io.chanfield.demo.study.measure.Stopwatch;
import io.chanfield.demo.study.measure.Timing;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures providers on a workload, lays the results side by side, and heads the page with its advice. */
public final class Comparison {
    /** Exact exponential fields correlate by this much by chance, over a square of 36 decorrelation distances. */
    public static final double USUAL_TOLERANCE = 0.035;

    /** A smaller one would be lost in the sampling noise of the variance. */
    public static final double LEAST_TOLERANCE = 0.02;

    private Comparison() {}

    /** The tolerance is the largest rms error of a correlation; twice it is the largest error of the variance. */
    public static Page page(
            Discovery found, List<String> selectors, Workload workload, double tolerance, DoubleConsumer progress)
            throws IOException {
        Page page = new Page("Providers compared")
                .paragraph("The workload: " + workload.describe() + ", in " + workload.dimensions()
                        + "-D, with the ACF " + workload.acf() + ". A provider meets the tolerance if, with sampling"
                        + " noise allowed for, three errors are at most " + Decimals.rough(tolerance) + ": that of one"
                        + " field's ACF out to 10 decorrelation distances, that of the ACF over seeds, and, if the"
                        + " workload has several variables, the correlation between a bank's variables. Its variance"
                        + " must be within twice that of 1. The fastest of those providers is recommended.");
        List<Contender> contenders = contenders(found, selectors, workload, page);
        List<Verdict.Entry> entries =
                contenders.isEmpty() ? List.of() : measure(contenders, workload, tolerance, page, progress);
        return page.verdict(Verdict.text(workload.describe(), tolerance, entries));
    }

    /** Those that can build the workload's fields. */
    private static List<Contender> contenders(Discovery found, List<String> selectors, Workload workload, Page page) {
        Stream<String> kinds = Stream.of(Capability.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        Table abilities = new Table(
                "What each can build",
                Stream.concat(Stream.of("provider", "this workload"), kinds).toList());
        List<Contender> contenders = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (String selector : selectors) {
            SpatialConsistencyProvider provider = found.provider(selector);
            List<String> row = new ArrayList<>(List.of(selector, "yes"));
            try {
                provider.source(workload.spec(0));
                provider.bank(workload.spec(0), Accuracy.USUAL_BANK);
                contenders.add(new Contender(selector, () -> found.provider(provider.selector())));
            } catch (UnsupportedOperationException e) {
                row.set(1, "no");
                refusals.add(selector + " cannot do this workload: " + e.getMessage());
            }
            Stream.of(Capability.values())
                    .forEach(kind -> row.add(provider.capabilities().contains(kind) ? "yes" : "no"));
            abilities.row(row);
        }
        page.headline(abilities);
        refusals.forEach(page::headline);
        return contenders;
    }

    private static List<Verdict.Entry> measure(
            List<Contender> contenders, Workload workload, double tolerance, Page page, DoubleConsumer progress)
            throws IOException {
        Agenda agenda = new Agenda();
        Costs costs = new Costs(contenders, workload, agenda);
        Accuracy accuracy = new Accuracy(contenders, workload, agenda);
        ModelDistributions model = new ModelDistributions(contenders, agenda);
        try (Workers alone = new Workers(1)) {
            agenda.run(alone, progress);
        }
        addAnswer(page, contenders, accuracy, costs, tolerance);
        addSummary(page, contenders, accuracy, costs);
        accuracy.addOneDropTo(page);
        accuracy.addOverSeedsTo(page);
        costs.addTo(page);
        model.addTo(page);
        return IntStream.range(0, contenders.size())
                .mapToObj(i -> new Verdict.Entry(
                        contenders.get(i).label(),
                        costs.workloadSeconds(i),
                        costs.isWorkloadMeasured(i),
                        accuracy.findings(i, tolerance)))
                .toList();
    }

    /** The headline figures of the first two providers, and a picture of all. */
    private static void addAnswer(
            Page page, List<Contender> contenders, Accuracy accuracy, Costs costs, double tolerance) {
        Chart chart = Chart.of(
                        "Accuracy against time: lower and further left is better",
                        "time for the workload (s)",
                        "error of one field's ACF")
                .logX();
        for (int i = 0; i < contenders.size(); i++) {
            String label = contenders.get(i).label();
            double seconds = costs.workloadSeconds(i).median();
            Deviation error = accuracy.findings(i, tolerance).get(0).error();
            chart.add(Series.bars(
                            label,
                            new double[] {seconds},
                            new double[] {error.value()},
                            new double[] {error.low()},
                            new double[] {error.high()})
                    .named(List.of(label)));
            if (i < 2) {
                page.figure(Decimals.rough(seconds) + " s", "for the workload with " + label)
                        .figure(Table.fixed(error.value(), 3), "error of one field's ACF with " + label);
            }
        }
        if (contenders.size() == 1) {
            page.figure(Decimals.rough(costs.nanosPerValue(0)) + " ns", "a value");
        }
        double[] times = IntStream.range(0, contenders.size())
                .mapToDouble(i -> costs.workloadSeconds(i).median())
                .sorted()
                .toArray();
        page.lead(chart.against(
                Series.target("the tolerance", times[0] / 2, 2 * times[times.length - 1], seconds -> tolerance)));
    }

    private static void addSummary(Page page, List<Contender> contenders, Accuracy accuracy, Costs costs) {
        Table table = new Table(
                "Comparison",
                "provider",
                "ACF error",
                "variance",
                "CDF gap",
                "kB a field",
                "set-up (us)",
                "ns a value",
                "workload (s)",
                "basis",
                "low (s)",
                "high (s)");
        for (int i = 0; i < contenders.size(); i++) {
            GoodnessOfFit distribution = accuracy.overSeeds(i).distribution();
            Timing seconds = costs.workloadSeconds(i);
            table.row(
                    contenders.get(i).label(),
                    Table.fixed(accuracy.overSeeds(i).acfError(), 3),
                    Table.fixed(distribution.variance(), 3),
                    Table.fixed(distribution.distance(), 3),
                    Decimals.rough(costs.bytesPerField(i) / 1000),
                    Decimals.rough(costs.setUpNanos(i) / 1000),
                    Decimals.rough(costs.nanosPerValue(i)),
                    Decimals.rough(seconds.median()),
                    costs.isWorkloadMeasured(i) ? "measured" : "estimated",
                    Decimals.rough(seconds.low()),
                    Decimals.rough(seconds.high()));
        }
        page.headline(table)
                .paragraph(
                        "The ACF error here is that over seeds, as the rms over lags up to 3 decorrelation distances;"
                                + " sampling noise adds up to " + SeedAverage.NOISE
                                + " to it. Memory is the heap that a field"
                                + " retains after it has been read, caches included. Set-up runs from a spec to its first value,"
                                + " and the time for a value is that in a batch of a field already read.")
                .paragraph("Times are " + Stopwatch.clock() + ", and are the medians of " + Timing.ROUNDS + " rounds in"
                        + " which the providers took turns. Low and high, like the bars of the cost curves, are the second"
                        + " shortest and second longest round. One provider counts as faster than another if it was so in"
                        + " all rounds or all but one, and by a fifth or more in the median.");
    }
}
