package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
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

    static Consumer<Page> section(Plan plan) throws IOException {
        // UMa's ASD ranges over more than a decade, so its median needs many links.
        int drops = plan.size(200, 2);
        List<Reference.Cdf> references = Reference.release19(Config.FULL_1.setup);
        Map<Scenario, Function<Reference.Cdf, Drops>> drawn = new EnumMap<>(Scenario.class);
        for (Scenario scenario : CouplingGain.SCENARIOS) {
            List<Reference.Cdf> own = references.stream()
                    .filter(cdf -> cdf.scenario() == scenario)
                    .toList();
            drawn.put(scenario, Quantity.plan(plan, Config.FULL_1, Edition.V19_2, own, drops));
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
            Map<Quantity, Chart> charts = new EnumMap<>(Quantity.class);
            for (Reference.Cdf theirs : references) {
                Quantity spread = Quantity.of(theirs);
                Drops ours = drawn.get(theirs.scenario()).apply(theirs);
                String label = theirs.scenario().label();
                Estimate off = ours.percentile(50).times(100 / theirs.at(50)).minus(100);
                table.row(
                        label,
                        spread.withUnit(),
                        Drops.summary(theirs::at, Table::rough),
                        ours.summary(Table::rough),
                        Table.fixed(off.value(), 1),
                        off.against(AIM_PERCENT),
                        Table.fixed(off.error(), 1));
                charts.computeIfAbsent(
                                spread,
                                each -> Chart.of("CDF of " + each.label, each.withUnit(), "probability")
                                        .logX())
                        .add(Series.cdf(label, ours.all()), theirs.series("3GPP, " + label));
            }
            page.heading("Delay and angle spreads (7.8.2)")
                    .paragraph("V19.2 at 6 GHz with the antennas of config 1, over all rays, in " + drops
                            + " drops. 3GPP's" + " figures are from the draft workbook for R1-2506406.")
                    .charts(new ArrayList<>(charts.values()))
                    .headline(table);
        };
    }
}
