package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The delay and angle spreads of the full calibration (7.8.2), against the percentiles of Release 19. */
final class ServingSpreads {
    private static final double AIM_PERCENT = 10;

    private ServingSpreads() {}

    static Consumer<Page> section(WorkPlan plan) throws IOException {
        // UMa's ASD ranges over more than a decade, so its median needs many links.
        int drops = plan.size(200, 2);
        List<CompanyResults.Cdf> references = CompanyResults.release19(CalibrationSetup.FULL_1.setup);
        Map<Scenario, Function<CompanyResults.Cdf, DropValues>> drawn = new EnumMap<>(Scenario.class);
        for (Scenario scenario : CouplingGain.SCENARIOS) {
            List<CompanyResults.Cdf> own = references.stream()
                    .filter(cdf -> cdf.scenario() == scenario)
                    .toList();
            drawn.put(scenario, ServingMetric.plan(plan, CalibrationSetup.FULL_1, Edition.V19_2, own, drops));
        }
        return page -> {
            Table table = new Table(
                    "Spreads on the serving link",
                    "scenario",
                    "spread",
                    "3GPP 5/50/95 %",
                    "drawn 5/50/95 %",
                    "median off by (%)",
                    "aim of 10 %",
                    "standard error (%)");
            Map<ServingMetric, Chart> charts = new EnumMap<>(ServingMetric.class);
            for (CompanyResults.Cdf companies : references) {
                ServingMetric spread = ServingMetric.of(companies);
                DropValues ours = drawn.get(companies.scenario()).apply(companies);
                String label = companies.scenario().label();
                Estimate off = ours.percentile(50).times(100 / companies.at(50)).minus(100);
                table.row(
                        label,
                        spread.withUnit(),
                        DropValues.summary(companies::at, Decimals::rough),
                        ours.summary(Decimals::rough),
                        Table.fixed(off.value(), 1),
                        off.against(AIM_PERCENT),
                        Table.fixed(off.error(), 1));
                charts.computeIfAbsent(
                                spread,
                                each -> Chart.of("CDF of " + each.label, each.withUnit(), "probability")
                                        .logX())
                        .add(Series.cdf(label, ours.all()), companies.series("3GPP, " + label));
            }
            page.heading("Delay and angle spreads (7.8.2)")
                    .paragraph("V19.2 at 6 GHz with the antennas of config 1, over all rays, in " + drops
                            + " drops. 3GPP's" + " figures are from the draft workbook for R1-2506406.")
                    .charts(new ArrayList<>(charts.values()))
                    .headline(table);
        };
    }
}
