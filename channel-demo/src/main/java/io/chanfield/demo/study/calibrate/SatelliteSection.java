package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Capability;
import io.chanfield.api.JointLaw;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.tables.SkyTables;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The satellites' part of the calibration: the cases of TR 38.821, and the drawn spreads against the tables of TR 38.811. */
final class SatelliteSection {
    static final double AIM_DB = 0.3;
    static final int DROPS = 1000;

    private static final int LINKS = 1600;

    /** One column of a scenario's table. */
    record SkyColumn(Scenario scenario, double frequencyGhz, LinkState state, int elevationDeg) {}

    /** A statistic of one column. */
    record Drawn(SkyColumn column, String parameter, double expected, double drawn, double tolerance) {
        boolean agrees() {
            return Math.abs(drawn - expected) <= tolerance;
        }
    }

    private SatelliteSection() {}

    static Consumer<Page> section(WorkPlan plan) throws IOException {
        List<BeamCase> cases = plan.cases(BeamCase.all(), 2);
        int drops = plan.size(DROPS, 20);
        Supplier<List<double[]>> percentiles = plan.each(cases, each -> percentiles(each.draw(plan.provider(), drops)));
        Supplier<List<List<Drawn>>> spreads =
                plan.each(plan.cases(columns(), 2), column -> spreads(column, plan.provider()));
        return page -> {
            page.heading("Satellites (TR 38.821 and TR 38.811)")
                    .paragraph(
                            "One satellite has 61 or 127 beams, and each beam serves one terminal in the rural scenario, in line of sight and without fast fading. The loss includes both antennas. The inner 19 beams count, over "
                                    + drops + " drops. The aim is " + AIM_DB + " dB.");
            addCases(page, cases, percentiles.get());
            addSpreads(page, spreads.get().stream().flatMap(List::stream).toList());
        };
    }

    static ModelBuilder model(Scenario scenario, double frequencyHz, SpatialConsistencyProvider provider) {
        return ChannelModel.builder(scenario, frequencyHz, provider)
                .detail(Detail.LSP)
                .law(provider.capabilities().contains(Capability.PRODUCT_LINKS) ? JointLaw.PRODUCT : JointLaw.SUM);
    }

    /** In the order of {@link BeamCase#published}. */
    static double[] percentiles(List<double[]> metrics) {
        return metrics.stream()
                .flatMapToDouble(
                        values -> BeamCase.PERCENTS.stream().mapToDouble(percent -> Percentiles.of(values, percent)))
                .toArray();
    }

    static double worstDb(BeamCase each, double[] drawn) {
        return IntStream.range(0, drawn.length)
                .mapToDouble(i -> Math.abs(drawn[i] - each.published().get(i)))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }

    static List<SkyColumn> columns() {
        return Stream.of(Scenario.values())
                .filter(Scenario::hasSatellites)
                .flatMap(scenario -> Stream.of(2.0, 20.0)
                        .flatMap(ghz -> Stream.of(LinkState.LOS, LinkState.NLOS)
                                .flatMap(state -> IntStream.rangeClosed(1, SkyTables.COLUMNS)
                                        .mapToObj(tens -> new SkyColumn(scenario, ghz, state, 10 * tens)))))
                .toList();
    }

    /** Before the caps on the angle spreads. Each link has a place and an azimuth of its own, and few share a seed. */
    static List<Drawn> spreads(SkyColumn column, SpatialConsistencyProvider provider) {
        ModelBuilder builder = model(column.scenario, 1e9 * column.frequencyGhz, provider)
                .state(column.state == LinkState.LOS ? StateChoice.LOS : StateChoice.NLOS)
                .override("max_azimuth_spread", 1e6)
                .override("max_zenith_spread", 1e6);
        int each = provider.capabilities().contains(Capability.PRODUCT_LINKS) ? LINKS : 2;
        List<LargeScale> links = IntStream.range(0, Math.min(200, LINKS / each))
                .boxed()
                .flatMap(seed -> builder
                        .seed(1000L * column.elevationDeg + seed)
                        .build()
                        .satellites()
                        .links(
                                Vector.positions(
                                        each, i -> new Vector(400 * (i % 40), 400 * Math.floor(i / 40.0), 1.5)),
                                Vector.positions(
                                        each,
                                        i -> Vector.towards(90 - column.elevationDeg, 180.0 * i + i / 5.0)
                                                .times(1e6)))
                        .stream())
                .map(Link::largeScale)
                .toList();
        ParameterTable table = ParameterTable.standard(
                Edition.V19_2.label(), column.scenario.label(), column.frequencyGhz, column.elevationDeg / 10 - 1);
        List<Drawn> all = new ArrayList<>();
        for (String name : column.state == LinkState.LOS
                ? List.of("SF", "K", "DS", "ASA", "ZSA")
                : List.of("SF", "DS", "ASA", "ZSA")) {
            String key = TableCheck.key(name);
            Estimate mean = Estimate.ofMean(links, link -> TableCheck.value(link, name));
            double sigma = table.get(column.state.label(), "sigma_" + key);
            double tolerance = TableCheck.STANDARD_ERRORS * sigma / Math.sqrt(links.size());
            all.add(new Drawn(
                    column,
                    "mu_" + key,
                    table.find(column.state.label(), "mu_" + key).orElse(0),
                    mean.value(),
                    tolerance));
            all.add(new Drawn(
                    column, "sigma_" + key, sigma, mean.error() * Math.sqrt(links.size()), tolerance / Math.sqrt(2)));
        }
        return all;
    }

    private static void addCases(Page page, List<BeamCase> cases, List<double[]> drawn) {
        Table table = new Table(
                "Satellite cases, as the 5th, 50th and 95th percentile in dB",
                "case",
                "loss",
                "3GPP",
                "SIR",
                "3GPP",
                "SINR",
                "3GPP",
                "worst difference",
                "aim");
        double worst = 0;
        for (int i = 0; i < cases.size(); i++) {
            List<String> row = new ArrayList<>(List.of(cases.get(i).name()));
            for (int from = 0; from < drawn.get(i).length; from += 3) {
                row.add(three(Arrays.stream(drawn.get(i), from, from + 3)));
                row.add(three(cases.get(i).published().subList(from, from + 3).stream()
                        .mapToDouble(db -> db)));
            }
            double off = worstDb(cases.get(i), drawn.get(i));
            worst = Math.max(worst, off);
            row.addAll(List.of(Table.fixed(off, 2), off <= AIM_DB ? "met" : "MISSED"));
            table.row(row);
        }
        page.figure(
                        Table.fixed(worst, 2) + " dB",
                        "largest difference from 3GPP in " + cases.size() + " satellite cases")
                .headline(table);
    }

    private static void addSpreads(Page page, List<Drawn> all) {
        Table table = new Table(
                "Drawn against the tables of TR 38.811",
                "scenario",
                "GHz",
                "state",
                "elevation",
                "parameter",
                "expected",
                "drawn",
                "tolerance",
                "agrees");
        all.forEach(each -> table.row(
                each.column.scenario.label(),
                Decimals.rough(each.column.frequencyGhz),
                each.column.state.label(),
                "" + each.column.elevationDeg,
                each.parameter,
                Table.fixed(each.expected, 3),
                Table.fixed(each.drawn, 3),
                Table.fixed(each.tolerance, 3),
                each.agrees() ? "yes" : "NO"));
        page.headline("Of " + all.size() + " means and deviations of satellites' links, "
                        + all.stream().filter(Drawn::agrees).count()
                        + " are within 5 standard errors of the model's own tables.")
                .folded(table);
    }

    private static String three(DoubleStream values) {
        return values.mapToObj(db -> Double.isNaN(db) ? "-" : Table.fixed(db, 1))
                .collect(Collectors.joining(" / "));
    }
}
