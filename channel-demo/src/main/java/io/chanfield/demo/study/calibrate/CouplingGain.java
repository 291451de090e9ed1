package io.chanfield.demo.study.calibrate;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The large-scale calibration of 7.8.1. */
final class CouplingGain {
    static final List<Scenario> SCENARIOS = List.of(Scenario.UMI, Scenario.UMA);
    private static final double AIM_DB = 1;

    private record Case(Scenario scenario, CompanyResults.Cdf companies, Supplier<List<double[]>> gainsDb) {}

    private CouplingGain() {}

    static Consumer<Page> section(WorkPlan plan) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (CompanyResults.Cdf companies : CompanyResults.original("large_scale")) {
            Scenario scenario = companies.scenario();
            cases.add(new Case(
                    scenario,
                    companies,
                    plan.agenda()
                            .each(
                                    drops(plan, scenario),
                                    number -> gainsDb(
                                            new CalibrationDrop(scenario, companies.frequencyGhz(), number),
                                            plan.provider()))));
        }
        List<CompanyResults.Cdf> rerun = CompanyResults.release19("large_scale");
        return page -> page.figure(
                        Table.fixed(worstMedianDb(cases), 1) + " dB",
                        "largest difference from 3GPP's median coupling gain in UMi")
                .lead(chart(Scenario.UMI, cases, rerun))
                .heading("Coupling gain (7.8.1)")
                .paragraph("V16.1; 19 wrapped sites, 570 terminals, 80 % indoors, " + drops(plan, Scenario.UMI)
                        + " drops in UMi and " + drops(plan, Scenario.UMA) + " in UMa; a column of ten elements"
                        + " tilted to 102 degrees. The least distance from a site holds for the outdoor part of a path."
                        + " 3GPP's curves are those of R1-165974. UMa's LOS path loss changed after they were made, so only UMi has an aim."
                        + " The markers are from the rerun for Release 19.")
                .charts(List.of(chart(Scenario.UMA, cases, rerun)))
                .headline(table(cases));
    }

    /** A median needs many drops. Only UMi has a verdict that rests on them. */
    private static double worstMedianDb(List<Case> cases) {
        return cases.stream()
                .filter(each -> each.scenario == Scenario.UMI)
                .mapToDouble(each -> Math.abs(
                        new DropValues(each.gainsDb.get()).percentile(50).value() - each.companies.at(50)))
                .max()
                .orElseThrow();
    }

    private static int drops(WorkPlan plan, Scenario scenario) {
        return plan.size(scenario == Scenario.UMI ? 150 : 30, 3);
    }

    private static double[] gainsDb(CalibrationDrop drop, SpatialConsistencyProvider provider) {
        ChannelModel model = drop.model(provider).edition(Edition.V16_1).build();
        return drop
                .network(model, CalibrationDrop.COLUMN)
                .receive(Point.positions(drop.terminals(model, 570, true)))
                .stream()
                .mapToDouble(Reception::couplingGainDb)
                .toArray();
    }

    private static Chart chart(Scenario scenario, List<Case> cases, List<CompanyResults.Cdf> rerun) {
        Chart chart = Chart.of("Coupling gain in " + scenario.label(), "coupling gain (dB)", "probability");
        cases.stream().filter(each -> each.scenario == scenario).forEach(each -> {
            String ghz = Decimals.rough(each.companies.frequencyGhz()) + " GHz";
            Stream<Series> later = rerun.stream()
                    .filter(cdf -> cdf.scenario() == scenario && cdf.frequencyGhz() == each.companies.frequencyGhz())
                    .map(cdf -> cdf.series("Release 19, " + ghz));
            chart.add(
                    Series.cdf(ghz, new DropValues(each.gainsDb.get()).all()),
                    Stream.concat(Stream.of(each.companies.series("3GPP, " + ghz)), later)
                            .toArray(Series[]::new));
        });
        return chart;
    }

    private static Table table(List<Case> cases) {
        Table table = new Table(
                "Coupling gain",
                "scenario",
                "GHz",
                "percentile",
                "3GPP (dB)",
                "drawn (dB)",
                "difference (dB)",
                "aim of 1 dB",
                "standard error (dB)");
        for (Case each : cases) {
            for (double percent : new double[] {5, 50, 95}) {
                Estimate drawn = new DropValues(each.gainsDb.get()).percentile(percent);
                Estimate difference = drawn.minus(each.companies.at(percent));
                table.row(
                        each.scenario.label(),
                        Decimals.rough(each.companies.frequencyGhz()),
                        Decimals.rough(percent),
                        Table.fixed(each.companies.at(percent), 1),
                        Table.fixed(drawn.value(), 1),
                        Table.fixed(difference.value(), 1),
                        each.scenario != Scenario.UMI ? "none" : difference.against(AIM_DB),
                        Table.fixed(difference.error(), 1));
            }
        }
        return table;
    }
}
