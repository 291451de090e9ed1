package io.chanfield.demo.study.compare;

import io.chanfield.api.Capability;
import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Measures providers one after another, and lays the results side by side. */
public final class Comparison {
    private static final int STEPS_EACH = 5;

    private final Workload workload;
    private final List<Contender> contenders = new ArrayList<>();
    private final Page page = new Page("Providers compared");

    private Comparison(Workload workload) {
        this.workload = workload;
    }

    public static Page page(Discovery found, List<String> selectors, Workload workload, DoubleConsumer progress) {
        Comparison comparison = new Comparison(workload);
        comparison.page.paragraph("The workload: " + workload.describe() + ", in " + workload.dimensions()
                + "-D, with the ACF " + workload.acf() + ".");
        comparison.measure(found, selectors, progress);
        if (!comparison.contenders.isEmpty()) {
            comparison.addSummary();
            comparison.addFields();
            comparison.addCosts();
            ModelDistributions.addTo(comparison.page, comparison.contenders);
        }
        List<Verdict.Entry> entries = comparison.contenders.stream()
                .map(each -> new Verdict.Entry(
                        each.label,
                        each.seconds(workload),
                        each.accuracy.rmsAcfError(),
                        each.accuracy.distribution().variance()))
                .toList();
        return comparison.page.heading("Which to use").headline(Verdict.sentence(workload.describe(), entries));
    }

    private void measure(Discovery found, List<String> selectors, DoubleConsumer progress) {
        Stream<String> kinds = Stream.of(Capability.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        Table abilities = new Table(
                "What each can build",
                Stream.concat(Stream.of("provider", "this workload"), kinds).toList());
        List<String> refusals = new ArrayList<>();
        AtomicInteger steps = new AtomicInteger();
        for (String selector : selectors) {
            SpatialConsistencyProvider provider = found.provider(selector);
            List<String> row = new ArrayList<>(List.of(selector, "yes"));
            try {
                contenders.add(new Contender(
                        selector,
                        () -> found.provider(provider.selector()),
                        workload,
                        () -> progress.accept(steps.incrementAndGet() / (STEPS_EACH * selectors.size() + 1.0))));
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
    }

    private void addSummary() {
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
                "basis");
        for (Contender each : contenders) {
            table.row(
                    each.label,
                    Table.fixed(each.accuracy.rmsAcfError(), 3),
                    Table.fixed(each.accuracy.distribution().variance(), 3),
                    Table.fixed(each.accuracy.distribution().distance(), 3),
                    Table.rough(each.bytesPerField / 1000),
                    Table.rough(each.setUpNanos / 1000),
                    Table.rough(each.nanosPerValue),
                    Table.rough(each.seconds(workload)),
                    each.costs.get(workload.variables()).isMeasured((double) workload.positions())
                            ? "measured"
                            : "estimated");
        }
        page.headline(table)
                .paragraph(
                        "The ACF error is the rms over lags up to 3 decorrelation distances; sampling noise adds up to "
                                + Accuracy.NOISE + " to it, and a provider matches the target if it is under "
                                + Verdict.ACCURATE
                                + ". Memory is the heap that a field retains after it has been read, caches included. Set-up runs from a"
                                + " spec to its first value, and the time for a value is that in a batch of a field already read. Times"
                                + " are warmed-up medians on one thread of this machine.");
    }

    private void addFields() {
        Grid grid = Grid.about(0, 0, 20 * workload.acf().decorrelationDistance(), 240);
        page.heading("Fields")
                .charts(contenders.stream()
                        .map(each -> Chart.map(
                                "Field of " + each.label,
                                grid,
                                each.provider.source(workload.spec(1)).normal(grid.positions()),
                                "value",
                                -3,
                                3))
                        .toList());
        Chart cdf = Chart.of("CDF of the values", "value (standard deviations)", "probability")
                .add(Series.target("normal", -3, 3, StandardNormal::cdf));
        contenders.forEach(each -> cdf.add(each.accuracy.cdf(each.label)));
        page.heading("Correlation and distribution over seeds")
                .charts(Stream.concat(contenders.stream().map(each -> each.accuracy.chart(each.label)), Stream.of(cdf))
                        .toList());
    }

    private void addCosts() {
        Table breakEven =
                new Table("Break-even", "variables", "faster for few", "faster for many", "from positions", "basis");
        List<Chart> charts = new ArrayList<>();
        for (int variables : contenders.get(0).costs.keySet()) {
            Chart chart = Chart.of(
                    "Total cost of " + variables + (variables == 1 ? " variable" : " variables"),
                    "positions",
                    "time (s)");
            for (int i = 0; i < contenders.size(); i++) {
                chart.add(contenders.get(i).costs.get(variables).series(contenders.get(i).label));
                for (Contender other : contenders.subList(0, i)) {
                    breakEven.row(breakEvenRow(variables, other, contenders.get(i)));
                }
            }
            charts.add(chart.logX().logY());
        }
        page.heading("Total cost")
                .paragraph(
                        "From nothing to the last value. Up to 7 variables take a source each, and more a bank. A curve that is"
                                + " scaled from fewer variables assumes that all of them fit the provider's cache.")
                .charts(charts);
        if (contenders.size() > 1) {
            page.headline(breakEven);
        }
    }

    private static List<String> breakEvenRow(int variables, Contender a, Contender b) {
        CostCurve first = a.costs.get(variables);
        CostCurve second = b.costs.get(variables);
        boolean firstWins = first.secondsAt(1e9) < second.secondsAt(1e9);
        OptionalDouble crossing = first.breakEven(second);
        double basis = crossing.orElse(1e9);
        return List.of(
                Integer.toString(variables),
                firstWins == crossing.isEmpty() ? a.label : b.label,
                firstWins ? a.label : b.label,
                crossing.isPresent() ? Table.rough(crossing.getAsDouble()) : "no crossing",
                first.isMeasured(basis) && second.isMeasured(basis) ? "measured" : "estimated");
    }
}
