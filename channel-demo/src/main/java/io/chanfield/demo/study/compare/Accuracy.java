package io.chanfield.demo.study.compare;

import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Agenda;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sections on how well each provider's fields match the workload's ACF: within one drop, and over seeds. */
final class Accuracy {
    /** The variables of a UMa link with rays. */
    static final int USUAL_BANK = 2288;

    /** The work grows with the square of this. */
    private static final int LARGEST_BANK = 4096;

    /** A bank's first variables are those that every workload uses, and would be lost among millions of pairs. */
    private static final int FIRST = 16;

    private record Figures(
            String label,
            SpatialConsistencyProvider provider,
            SeedAverage seeds,
            FieldError field,
            Supplier<BankCorrelation> bank,
            Supplier<BankCorrelation> firstOfBank) {}

    private final Workload workload;
    private final int bankSize;
    private final List<Figures> all;

    Accuracy(List<Contender> contenders, Workload workload, Agenda agenda) {
        this.workload = workload;
        bankSize = Math.max(USUAL_BANK, Math.min(workload.variables(), LARGEST_BANK));
        FieldSpec spec = workload.spec(0).derive("one drop");
        all = contenders.stream()
                .map(each -> {
                    SpatialConsistencyProvider provider = each.fresh().get();
                    return new Figures(
                            each.label(),
                            provider,
                            new SeedAverage(provider, workload, agenda),
                            new FieldError(provider, workload, agenda),
                            agenda.add(() -> BankCorrelation.ofLarge(provider.bank(spec, bankSize), workload.acf())),
                            agenda.add(() -> BankCorrelation.ofSmall(provider.bank(spec, FIRST), workload.acf())));
                })
                .toList();
    }

    SeedAverage overSeeds(int contender) {
        return all.get(contender).seeds;
    }

    /** What the verdict weighs. A workload of one variable has no use for a bank. */
    List<Verdict.Finding> findings(int contender, double tolerance) {
        Figures figures = all.get(contender);
        List<Verdict.Finding> findings = new ArrayList<>(List.of(
                new Verdict.Finding("one field's ACF is off by", figures.field.upTo(FieldError.REACH), tolerance),
                new Verdict.Finding(
                        "the ACF over seeds is off in its worst direction by",
                        figures.seeds.worstAcfError(),
                        tolerance),
                new Verdict.Finding("the variance is off by", figures.seeds.varianceError(), 2 * tolerance)));
        if (workload.variables() > 1) {
            BankCorrelation bank = figures.bank.get();
            findings.add(new Verdict.Finding("a bank's variables correlate by", bank.rms(), tolerance));
            findings.add(new Verdict.Finding(
                    "a bank's first " + FIRST + " variables correlate by",
                    figures.firstOfBank.get().rms(),
                    tolerance));
            if (bank.hasCorrelatedPair()) {
                findings.add(new Verdict.Finding("two variables of a bank correlate by", bank.worst(), tolerance));
            }
        }
        return findings;
    }

    void addOneDropTo(Page page) {
        Table table = new Table(
                "Within one drop",
                "provider",
                "ACF error, 0 to 5 d",
                "ACF error, 0 to 10 d",
                "between a bank's variables",
                "worst pair",
                "between its first " + FIRST);
        Chart errors = Chart.of("Error of the ACF of one field", "distance (m)", "rms error of the correlation");
        for (Figures each : all) {
            BankCorrelation bank = each.bank.get();
            table.row(
                    each.label,
                    each.field.upTo(5).text(),
                    each.field.upTo(FieldError.REACH).text(),
                    bank.rms().text(),
                    bank.hasCorrelatedPair() ? bank.worst().text() : "within noise",
                    each.firstOfBank.get().rms().text());
            errors.add(each.field.byLag(each.label));
        }
        Grid grid = Grid.about(0, 0, 20 * workload.acf().decorrelationDistance(), 240);
        Stream<Chart> maps = all.stream()
                .map(each -> Chart.map(
                        "Field of " + each.label,
                        grid,
                        each.provider.source(workload.spec(1)).normal(grid.positions()),
                        "value",
                        -3,
                        3));
        page.heading("Within one drop")
                .headline(table)
                .paragraph("A simulation has one field for each variable, and these errors do not average out over its"
                        + " area. They are rms values: of one field's ACF over all directions and the lags up to 5 or 10"
                        + " decorrelation distances d, for " + FieldError.FIELDS
                        + " fields, and of the correlation over"
                        + " all pairs in a bank of " + bankSize
                        + ". Each error is measured in two areas far apart, and the"
                        + " two are multiplied. That takes out the sampling noise, so exact Gaussian fields score 0."
                        + " Ranges and bars are two standard errors each way. The worst pair of the bank is picked in one"
                        + " area and measured in the other, which shows a correlation of about 0.5 or more.")
                .charts(Stream.concat(Stream.of(errors), maps).toList());
    }

    void addOverSeedsTo(Page page) {
        Chart cdf = Chart.of("CDF of the values", "value (standard deviations)", "probability")
                .against(Series.target("normal", -3, 3, StandardNormal::cdf));
        all.forEach(each -> cdf.add(each.seeds.cdf(each.label)));
        page.heading("Correlation and distribution over seeds")
                .charts(Stream.concat(all.stream().map(each -> each.seeds.chart(each.label)), Stream.of(cdf))
                        .toList());
    }
}
