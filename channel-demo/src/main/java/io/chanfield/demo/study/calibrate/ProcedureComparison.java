package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the procedures do along a track and to the spreads, in UMa at 3.5 GHz. */
final class ProcedureComparison {
    private static final double TRACK_METRES = 20;

    /** The largest change of any cluster between neighbouring points. A cluster that comes or goes changes by its power. */
    record Steps(double delayNs, double power, double angleDeg) {}

    private ProcedureComparison() {}

    static Steps largestSteps(ChannelModel model, double stepMetres) {
        double[] xs = IntStream.rangeClosed(0, (int) Math.round(TRACK_METRES / stepMetres))
                .mapToDouble(i -> 100 + i * stepMetres)
                .toArray();
        List<Link> links = model.site(new Site("site", 0, 50, 25)).links(atStreetLevel(xs, new double[xs.length]));
        double delay = 0;
        double power = 0;
        double angle = 0;
        for (int i = 1; i < links.size(); i++) {
            Map<Integer, Cluster> earlier = new HashMap<>();
            links.get(i - 1).clusters().forEach(cluster -> earlier.put(cluster.index(), cluster));
            for (Cluster now : links.get(i).clusters()) {
                Cluster before = Optional.ofNullable(earlier.remove(now.index()))
                        .orElse(new Cluster(now.index(), now.delaySeconds(), 0, 0, true, now.angles(), List.of()));
                delay = Math.max(delay, 1e9 * Math.abs(now.delaySeconds() - before.delaySeconds()));
                power = Math.max(power, Math.abs(now.powerWithDirectRay() - before.powerWithDirectRay()));
                for (double turn : new double[] {
                    now.angles().aodDeg() - before.angles().aodDeg(),
                            now.angles().aoaDeg() - before.angles().aoaDeg(),
                    now.angles().zodDeg() - before.angles().zodDeg(),
                            now.angles().zoaDeg() - before.angles().zoaDeg()
                }) {
                    angle = Math.max(angle, Math.abs(Math.IEEEremainder(turn, 360)));
                }
            }
            for (Cluster gone : earlier.values()) {
                power = Math.max(power, gone.powerWithDirectRay());
            }
        }
        return new Steps(delay, power, angle);
    }

    /** One link for each of many sites, so that even the frozen signs are independent. */
    static List<Link> independentLinks(ChannelModel model, int sites) {
        return IntStream.range(0, sites)
                .mapToObj(i -> model.site(new Site("site " + i, 0, 0, 25)).link(200, 0, 1.5))
                .toList();
    }

    static ChannelModel model(SpatialConsistencyProvider provider, Procedure procedure, StateChoice state) {
        return ChannelModel.builder(Scenario.UMA, 3.5e9, provider)
                .procedure(procedure)
                .state(state)
                .build();
    }

    static Consumer<Page> section(WorkPlan plan) {
        int sites = plan.size(400, 40);
        List<Supplier<List<String>>> stepRows = new ArrayList<>();
        List<Supplier<List<String>>> spreadRows = new ArrayList<>();
        for (Procedure procedure : Procedure.values()) {
            for (StateChoice state : List.of(StateChoice.LOS, StateChoice.NLOS)) {
                List<String> names = List.of(procedure.name().toLowerCase(Locale.ROOT), state.name());
                ChannelModel model = model(plan.provider(), procedure, state);
                for (double metres : plan.cases(List.of(1.0, 0.1, 0.01, 0.001), 2)) {
                    stepRows.add(plan.agenda().add(() -> stepRow(names, largestSteps(model, metres), metres)));
                }
                spreadRows.add(plan.agenda().add(() -> spreadRow(names, independentLinks(model, sites))));
            }
        }
        return page -> {
            Table steps = new Table(
                    "Largest step of a cluster",
                    "procedure",
                    "state",
                    "step (m)",
                    "delay (ns)",
                    "power",
                    "angle (degrees)",
                    "delay (m of path a metre)");
            Table spreads = new Table(
                    "Median of realised over drawn spread",
                    Stream.concat(
                                    Stream.of("procedure", "state"),
                                    Stream.of(Spread.values()).map(Spread::name))
                            .toList());
            stepRows.forEach(row -> steps.row(row.get()));
            spreadRows.forEach(row -> spreads.row(row.get()));
            page.heading("Motion")
                    .paragraph(
                            "UMa at 3.5 GHz. Along a 20 m track, the delay of a real path can change by at most 2 m of path for each metre, counted from the direct path. Steps of power and angle"
                                    + " that do not shrink with the step of the track are jumps. The spreads are those of the clusters, without rays, over "
                                    + sites + " sites.")
                    .headline(steps)
                    .headline(spreads);
        };
    }

    private static List<String> stepRow(List<String> names, Steps largest, double metres) {
        double pathPerMetre = 1e-9 * largest.delayNs() * Geometry.EXACT_SPEED_OF_LIGHT / metres;
        return Stream.concat(
                        names.stream(),
                        Stream.of(metres, largest.delayNs(), largest.power(), largest.angleDeg(), pathPerMetre)
                                .map(Decimals::rough))
                .toList();
    }

    private static List<String> spreadRow(List<String> names, List<Link> links) {
        Stream<String> medians = Stream.of(Spread.values())
                .map(spread -> links.stream()
                        .mapToDouble(link -> spread.realised(link) / spread.drawn(link))
                        .toArray())
                .map(ratios -> Table.fixed(Percentiles.median(ratios), 2));
        return Stream.concat(names.stream(), medians).toList();
    }

    private static Positions atStreetLevel(double[] xs, double[] ys) {
        double[] zs = new double[xs.length];
        Arrays.fill(zs, 1.5);
        return Positions.of(xs, ys, zs);
    }
}
