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
import io.chanfield.demo.study.measure.Meter;
import io.chanfield.demo.track.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The large-scale calibration of 7.8.1. */
final class CouplingGain {
    static final int STEPS = 6;

    static final List<Scenario> SCENARIOS = List.of(Scenario.UMI, Scenario.UMA);
    private static final double AIM_DB = 1;
    private static final int GROUPS = 10;

    private CouplingGain() {}

    /** A drop's terminals share its buildings, so a median needs many drops. Only UMi has a verdict that rests on them. */
    private static int drops(Scenario scenario) {
        return scenario == Scenario.UMI ? 150 : 30;
    }

    /** With the error from groups of drops, which follow each other in the array. */
    private static Estimate excess(double[] gains, double percent, double theirs) {
        int size = gains.length / GROUPS;
        double error = Estimate.ofMean(IntStream.range(0, GROUPS)
                        .mapToDouble(group ->
                                Meter.percentile(Arrays.copyOfRange(gains, group * size, (group + 1) * size), percent))
                        .toArray())
                .error();
        return new Estimate(Meter.percentile(gains, percent) - theirs, error);
    }

    private static double[] gainsDb(Scenario scenario, double frequencyGhz, SpatialConsistencyProvider provider) {
        return IntStream.range(0, drops(scenario))
                .mapToObj(number -> new CalibrationDrop(scenario, frequencyGhz, number))
                .flatMap(drop -> {
                    ChannelModel model =
                            drop.model(provider).edition(Edition.V16_1).build();
                    return drop
                            .network(model, CalibrationDrop.COLUMN)
                            .receive(Point.positions(drop.terminals(model)))
                            .stream();
                })
                .mapToDouble(Reception::couplingGainDb)
                .toArray();
    }

    static Consumer<Page> run(SpatialConsistencyProvider provider, Runnable step) throws IOException {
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
        List<Chart> charts = new ArrayList<>();
        for (Scenario scenario : SCENARIOS) {
            Chart chart = Chart.of("Coupling gain in " + scenario.label(), "coupling gain (dB)", "probability");
            for (Reference.Cdf theirs : Reference.cdfs("coupling-gain.csv")) {
                if (!theirs.scenario().equals(scenario.label())) {
                    continue;
                }
                String ghz = Table.rough(theirs.frequencyGhz());
                double[] gains = gainsDb(scenario, theirs.frequencyGhz(), provider);
                chart.add(Series.cdf(ghz + " GHz", gains))
                        .add(Series.dashed("3GPP, " + ghz + " GHz", theirs.xs(), theirs.shares()));
                for (double percent : new double[] {5, 50, 95}) {
                    Estimate difference = excess(gains, percent, theirs.at(percent));
                    table.row(
                            scenario.label(),
                            ghz,
                            Table.rough(percent),
                            Table.fixed(theirs.at(percent), 1),
                            Table.fixed(theirs.at(percent) + difference.value(), 1),
                            Table.fixed(difference.value(), 1),
                            scenario != Scenario.UMI ? "none" : difference.against(AIM_DB),
                            Table.fixed(difference.error(), 1));
                }
                step.run();
            }
            charts.add(chart);
        }
        return page -> page.heading("Coupling gain (7.8.1)")
                .paragraph("V16.1; 19 wrapped sites, 570 terminals, 80 % indoors, " + drops(Scenario.UMI)
                        + " drops in UMi and " + drops(Scenario.UMA) + " in UMa; a column of ten elements"
                        + " tilted to 102 degrees. 3GPP's curves (R1-165974) are for TR 38.900 V14. UMa's LOS path loss changed"
                        + " after that, so only UMi has an aim.")
                .charts(charts)
                .headline(table);
    }
}
