package io.chanfield.demo.study.calibrate;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Meter;
import io.chanfield.demo.track.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** The delay and angle spreads of the full calibration (7.8.2), against the percentiles of Release 19. */
final class ServingSpreads {
    private static final int DROPS = 10;
    static final int STEPS = 2 * DROPS;
    private static final double FREQUENCY_GHZ = 6;
    private static final double AIM_PERCENT = 10;

    private ServingSpreads() {}

    static Consumer<Page> run(SpatialConsistencyProvider provider, Runnable step) throws IOException {
        Table table = new Table(
                "Spreads on the serving link",
                "scenario",
                "spread",
                "3GPP 5/50/95 %",
                "drawn 5/50/95 %",
                "median off by (%)",
                "aim of 10 %");
        Map<Spread, Chart> charts = new EnumMap<>(Spread.class);
        for (Scenario scenario : CouplingGain.SCENARIOS) {
            Map<Spread, DoubleStream.Builder> realised = new EnumMap<>(Spread.class);
            for (int drop = 0; drop < DROPS; drop++) {
                for (Link link : servingLinks(new CalibrationDrop(scenario, FREQUENCY_GHZ, drop), provider)) {
                    for (Spread spread : Spread.values()) {
                        realised.computeIfAbsent(spread, unused -> DoubleStream.builder())
                                .add(spread.realised(link));
                    }
                }
                step.run();
            }
            for (Reference.Cdf theirs : Reference.cdfs("spreads.csv")) {
                if (theirs.scenario().equals(scenario.label())) {
                    Spread spread = Spread.valueOf(theirs.metric());
                    double[] ours = realised.get(spread).build().toArray();
                    table.row(row(scenario, spread, theirs, ours));
                    charts.computeIfAbsent(spread, ServingSpreads::chart)
                            .add(Series.cdf(scenario.label(), ours))
                            .add(Series.markers("3GPP, " + scenario.label(), theirs.xs(), theirs.shares()));
                }
            }
        }
        return page -> page.heading("Delay and angle spreads (7.8.2)")
                .paragraph(
                        "V19.2 at 6 GHz, over all rays, in " + DROPS
                                + " drops of the same layout. The serving link is chosen by"
                                + " large-scale gain, with the 4 x 4 port of config 1 on the direct path; 3GPP (R1-2506406, draft) chose it by the power over all rays.")
                .charts(new ArrayList<>(charts.values()))
                .headline(table);
    }

    /** Chosen without rays, and then drawn with them. */
    private static List<Link> servingLinks(CalibrationDrop drop, SpatialConsistencyProvider provider) {
        ChannelModel largeScale = drop.model(provider).build();
        Network withRays = drop.network(drop.model(provider).detail(Detail.RAYS).build(), CalibrationDrop.PANEL);
        List<Point> terminals = drop.terminals(largeScale);
        List<Reception> receptions =
                drop.network(largeScale, CalibrationDrop.PANEL).receive(Point.positions(terminals));
        Map<Site, List<Point>> served = new LinkedHashMap<>();
        for (int i = 0; i < terminals.size(); i++) {
            served.computeIfAbsent(
                            withRays.sectors().get(receptions.get(i).serving()).site(), unused -> new ArrayList<>())
                    .add(terminals.get(i));
        }
        return served.entrySet().stream()
                .flatMap(cell -> withRays.links(cell.getKey(), Point.positions(cell.getValue())).stream())
                .toList();
    }

    private static Chart chart(Spread spread) {
        return Chart.of("CDF of " + spread, spread + " (" + spread.unit() + ")", "probability")
                .logX();
    }

    private static List<String> row(Scenario scenario, Spread spread, Reference.Cdf theirs, double[] ours) {
        double off = 100 * (Meter.median(ours) / theirs.at(50) - 1);
        return List.of(
                scenario.label(),
                spread + " (" + spread.unit() + ")",
                String.join(" / ", theirs.values().stream().map(Table::rough).toList()),
                String.join(
                        " / ",
                        theirs.percents().stream()
                                .map(percent -> Table.rough(Meter.percentile(ours, percent)))
                                .toList()),
                Table.fixed(off, 1),
                Math.abs(off) <= AIM_PERCENT ? "met" : "MISSED");
    }
}
