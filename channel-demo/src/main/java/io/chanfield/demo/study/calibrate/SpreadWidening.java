package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.demo.study.measure.Scatter;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much the mixing of anchors widens the spreads over rays, against a drop at the same positions, at 3.5 GHz. */
record SpreadWidening(Scenario scenario, LinkState state) {
    static final int LINKS = 2000;

    private static final int GROUPS = 20;

    /** Sites in a group. In a small cell the links of one site are much alike. */
    private static final int SITES = 2;

    /** Every state of every scenario. */
    static List<SpreadWidening> all() {
        return Deployment.scenarios()
                .flatMap(scenario ->
                        ParameterTable.standard(Edition.V19_2.label(), scenario.label(), 3.5).states().stream()
                                .map(label -> LinkState.valueOf(label.toUpperCase(Locale.ROOT)))
                                .filter(state -> scenario != Scenario.INF_HH || state == LinkState.LOS)
                                .map(state -> new SpreadWidening(scenario, state)))
                .toList();
    }

    static double aimPercent(Spread spread) {
        return spread == Spread.ZSD || spread == Spread.ZSA ? 15 : 10;
    }

    /** How far the anchored median is above that of the drop, in percent. */
    Map<Spread, Estimate> run(SpatialConsistencyProvider provider, int links) {
        List<Map<Spread, double[]>> drop = spreads(model(provider, Procedure.DROP), links);
        List<Map<Spread, double[]>> anchored = spreads(model(provider, Procedure.ANCHORED), links);
        Map<Spread, Estimate> percents = new EnumMap<>(Spread.class);
        for (Spread spread : Spread.values()) {
            percents.put(
                    spread,
                    Estimate.jackknife(
                            GROUPS,
                            without -> 100 * (median(anchored, spread, without) / median(drop, spread, without) - 1)));
        }
        return percents;
    }

    static Consumer<Page> section(WorkPlan plan) {
        int links = plan.size(LINKS, LINKS / 10);
        Supplier<List<List<String>>> rows = plan.each(plan.cases(all(), 2), each -> each.row(plan.provider(), links));
        return page -> {
            Table table = new Table(
                    "Median spread of anchored above that of drop (%)",
                    Stream.of(
                                    Stream.of("scenario", "state"),
                                    Stream.of(Spread.values()).map(Spread::name),
                                    Stream.of("aim of 10 %, zenith 15 %"))
                            .flatMap(cells -> cells)
                            .toList());
            rows.get().forEach(table::row);
            page.heading("Spreads under the anchored procedure")
                    .paragraph(
                            "At 3.5 GHz, over all rays of " + links
                                    + " links at the same random positions under both procedures. NLOSv has the links of that state among them. The errors are standard errors.")
                    .headline(table);
        };
    }

    private List<String> row(SpatialConsistencyProvider provider, int links) {
        Map<Spread, Estimate> percents = run(provider, links);
        Spread worst = Collections.max(
                percents.keySet(),
                Comparator.comparingDouble(
                        spread -> Math.abs(percents.get(spread).value()) - aimPercent(spread)));
        List<String> row = new ArrayList<>(List.of(scenario.label(), state.label()));
        percents.values().forEach(percent -> row.add(percent.text(1)));
        row.add(percents.get(worst).against(aimPercent(worst)));
        return row;
    }

    private ChannelModel model(SpatialConsistencyProvider provider, Procedure procedure) {
        return TrackKind.builder(scenario, provider)
                .procedure(procedure)
                .indoorShare(state == LinkState.O2I ? 1 : 0)
                .state(
                        state == LinkState.LOS
                                ? StateChoice.LOS
                                : state == LinkState.NLOS ? StateChoice.NLOS : StateChoice.AUTO)
                .build();
    }

    /** Of the links of each group. */
    private List<Map<Spread, double[]>> spreads(ChannelModel model, int count) {
        List<Map<Spread, double[]>> groups = new ArrayList<>();
        for (int group = 0; group < GROUPS; group++) {
            List<Map<Spread, Double>> links = IntStream.range(SITES * group, SITES * (group + 1))
                    .boxed()
                    .flatMap(site -> links(model, site, count / GROUPS / SITES).stream())
                    .filter(link -> link.state() == state)
                    .map(Spread::allRealised)
                    .toList();
            groups.add(Stream.of(Spread.values())
                    .collect(Collectors.toMap(
                            spread -> spread,
                            spread -> links.stream()
                                    .mapToDouble(link -> link.get(spread))
                                    .toArray())));
        }
        return groups;
    }

    /** Uniform in one cell. Two vehicles are as far apart as a terminal and its site, each pair in a place of its own. */
    private List<Link> links(ChannelModel model, int number, int count) {
        Deployment deployment = Deployment.of(scenario);
        Positions cell = deployment.terminals(0, count, number);
        if (!deployment.pairs()) {
            return model.site(new Site("site " + number, 0, 0, scenario.siteHeight()))
                    .links(cell);
        }
        Positions places = Scatter.inBox("widening " + number, count, 1e4, 0);
        List<Point> first = IntStream.range(0, count)
                .mapToObj(i -> new Point("", 0, places.x(i), places.y(i), cell.z(i)))
                .toList();
        List<Point> second = IntStream.range(0, count)
                .mapToObj(i -> new Point("", 0, places.x(i) + cell.x(i), places.y(i) + cell.y(i), cell.z(i)))
                .toList();
        return model.vehicles().links(Point.positions(first), Point.positions(second));
    }

    private static double median(List<Map<Spread, double[]>> groups, Spread spread, int without) {
        return Percentiles.median(IntStream.range(0, groups.size())
                .filter(group -> group != without)
                .boxed()
                .flatMapToDouble(group -> Arrays.stream(groups.get(group).get(spread)))
                .toArray());
    }
}
