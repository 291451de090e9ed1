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
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Meter;
import io.chanfield.demo.track.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The delay and angle spreads of the full calibration (7.8.2), against the percentiles of Release 19. */
final class ServingSpreads {
    private static final double FREQUENCY_GHZ = 6;
    private static final double AIM_PERCENT = 10;

    private ServingSpreads() {}

    static Consumer<Page> section(Plan plan) throws IOException {
        int drops = plan.size(10, 2);
        Map<Scenario, Supplier<List<List<Map<Spread, Double>>>>> drawn = new EnumMap<>(Scenario.class);
        for (Scenario scenario : CouplingGain.SCENARIOS) {
            drawn.put(
                    scenario,
                    plan.agenda()
                            .each(
                                    drops,
                                    number ->
                                            servingLinks(
                                                            new CalibrationDrop(scenario, FREQUENCY_GHZ, number),
                                                            plan.provider())
                                                    .stream()
                                                    .map(link -> Stream.of(Spread.values())
                                                            .collect(Collectors.toMap(
                                                                    spread -> spread, spread -> spread.realised(link))))
                                                    .toList()));
        }
        List<Reference.Cdf> references = Reference.cdfs("spreads.csv");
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
            Map<Spread, Chart> charts = new EnumMap<>(Spread.class);
            for (Reference.Cdf theirs : references) {
                Spread spread = Spread.valueOf(theirs.metric());
                Drops ours = Drops.of(drawn.get(theirs.scenario()).get(), link -> link.get(spread));
                String label = theirs.scenario().label();
                table.row(row(spread, theirs, ours));
                charts.computeIfAbsent(spread, ServingSpreads::chart)
                        .add(
                                Series.cdf(label, ours.all()),
                                Series.markers("3GPP, " + label, theirs.xs(), theirs.shares()));
            }
            page.heading("Delay and angle spreads (7.8.2)")
                    .paragraph(
                            "V19.2 at 6 GHz, over all rays, in " + drops
                                    + " drops of the same layout. The serving link is chosen by"
                                    + " large-scale gain, with the 4 x 4 port of config 1 on the direct path; 3GPP (R1-2506406, draft) chose it by the power over all rays.")
                    .charts(new ArrayList<>(charts.values()))
                    .headline(table);
        };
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

    private static List<String> row(Spread spread, Reference.Cdf theirs, Drops ours) {
        Estimate off = ours.percentile(50).times(100 / theirs.at(50)).minus(100);
        return List.of(
                theirs.scenario().label(),
                spread + " (" + spread.unit() + ")",
                String.join(" / ", theirs.values().stream().map(Table::rough).toList()),
                String.join(
                        " / ",
                        theirs.percents().stream()
                                .map(percent -> Table.rough(Meter.percentile(ours.all(), percent)))
                                .toList()),
                Table.fixed(off.value(), 1),
                off.against(AIM_PERCENT),
                Table.fixed(off.error(), 1));
    }
}
