package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Scatter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether links keep their bits and favour no direction: over the terminals of a site, and between two vehicles. */
final class Symmetry {
    private static final int SITES = 40;
    private static final int TERMINALS = 200;

    private Symmetry() {}

    /**
     * For each site, the mean over its terminals of the power-weighted AOA, from the direct path, in degrees.
     * The terminals are too far apart to be correlated.
     */
    static List<Estimate> siteBiases(SpatialConsistencyProvider provider, Procedure procedure) {
        ChannelModel model = FadingSection.STREET
                .builder(provider, procedure)
                .detail(Detail.CLUSTERS)
                .build();
        return IntStream.range(0, SITES)
                .mapToObj(site -> Estimate.ofMean(model
                        .site(new Site("site " + site, 1000, 1000, 10))
                        .links(Scatter.inBox("bias " + site, TERMINALS, 2000, 2))
                        .stream()
                        .mapToDouble(link -> link.clusters().stream()
                                .mapToDouble(cluster -> cluster.power()
                                        * Math.IEEEremainder(
                                                cluster.angles().aoaDeg()
                                                        - link.direct().aoaDeg(),
                                                360))
                                .sum())
                        .toArray()))
                .toList();
    }

    /** For each pair of vehicles, how far its clusters leave and arrive on the same side of the direct path: from -1 to 1. */
    static double[] sameSide(SpatialConsistencyProvider provider, Procedure procedure) {
        return road(provider, procedure, Detail.CLUSTERS)
                .links(Scatter.inBox("first", 1000, 3000, 2), Scatter.inBox("second", 1000, 3000, 2))
                .stream()
                .mapToDouble(link -> link.clusters().stream()
                        .mapToDouble(cluster -> side(cluster.angles().aodDeg()
                                        - link.direct().aodDeg())
                                * side(cluster.angles().aoaDeg() - link.direct().aoaDeg()))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** Whether a track's links are the same in a batch, and one by one on the way back from another model in two threads. */
    static boolean revisitsKeepTheirBits(SpatialConsistencyProvider provider, Procedure procedure) throws IOException {
        ModelBuilder builder = FadingSection.STREET.builder(provider, procedure);
        TrackKind.Track there = FadingSection.STREET.track(builder.build(), 0);
        TrackKind.Track back = FadingSection.STREET.track(builder.build(), 0);
        List<Link> batch = there.model()
                .apply(there.at(
                        IntStream.range(0, 40).mapToDouble(i -> 0.25 * i).toArray()));
        try (Workers workers = new Workers(2)) {
            return !workers.all(IntStream.range(0, 40)
                            .map(i -> 39 - i)
                            .<Callable<Boolean>>mapToObj(i -> () ->
                                    back.model().apply(back.at(0.25 * i)).get(0).equals(batch.get(i)))
                            .toList())
                    .contains(false);
        }
    }

    /** Whether swapping two vehicles exchanges departure with arrival in every ray, and keeps all else. */
    static boolean isReciprocal(SpatialConsistencyProvider provider, Procedure procedure) {
        VehicleModel road = road(provider, procedure, Detail.RAYS);
        Positions first = Scatter.inBox("first", 10, 50, 2);
        Positions second = Scatter.inBox("second", 10, 50, 2);
        return rays(road.links(first, second))
                .map(Symmetry::reversed)
                .toList()
                .equals(rays(road.links(second, first)).toList());
    }

    @SuppressWarnings("deprecation") // The table shows its faults.
    static Consumer<Page> section(WorkPlan plan) {
        List<Supplier<List<String>>> rows =
                plan.cases(List.of(Procedure.DROP, Procedure.CONTINUOUS, Procedure.ANCHORED), 1).stream()
                        .map(procedure -> plan.agenda().add(() -> row(plan.provider(), procedure)))
                        .toList();
        return page -> {
            Table table = new Table(
                    "Bias, revisits and reciprocity",
                    "procedure",
                    "a site's mean AOA (degrees rms)",
                    "from sampling alone",
                    "V2V: same side at both ends",
                    "revisits",
                    "V2V swap");
            rows.forEach(row -> table.row(row.get()));
            page.heading("Bias, revisits and reciprocity")
                    .paragraph(
                            "In UMi NLOS, the mean AOA of " + TERMINALS
                                    + " terminals about their direct paths should differ from 0 by sampling alone; the table has its rms over "
                                    + SITES
                                    + " sites. In V2V-Urban NLOS, the side on which a cluster leaves should say nothing about the side on which it arrives, which is 0 here; always the same side is 1. A revisit is the way back along a track, one link a call and in two threads.")
                    .headline(table);
        };
    }

    private static List<String> row(SpatialConsistencyProvider provider, Procedure procedure) throws IOException {
        List<Estimate> biases = siteBiases(provider, procedure);
        return List.of(
                procedure.name().toLowerCase(Locale.ROOT),
                Table.fixed(rms(biases, Estimate::value), 2),
                Table.fixed(rms(biases, Estimate::error), 2),
                Estimate.ofMean(sameSide(provider, procedure)).text(3),
                revisitsKeepTheirBits(provider, procedure) ? "same bits" : "DIFFER",
                isReciprocal(provider, procedure) ? "same bits" : "DIFFERS");
    }

    private static VehicleModel road(SpatialConsistencyProvider provider, Procedure procedure, Detail detail) {
        return new TrackKind(Scenario.V2V_URBAN, StateChoice.NLOS, 0, 0)
                .builder(provider, procedure)
                .detail(detail)
                .build()
                .vehicles();
    }

    private static Stream<Ray> rays(List<Link> links) {
        return links.stream().flatMap(link -> link.clusters().stream()).flatMap(cluster -> cluster.rays().stream());
    }

    private static Ray reversed(Ray ray) {
        Angles angles = ray.angles();
        return new Ray(
                ray.index(),
                ray.delaySeconds(),
                ray.power(),
                new Angles(angles.aoaDeg(), angles.aodDeg(), angles.zoaDeg(), angles.zodDeg()),
                ray.xprDb(),
                ray.phaseThetaThetaRad(),
                ray.phasePhiThetaRad(),
                ray.phaseThetaPhiRad(),
                ray.phasePhiPhiRad());
    }

    private static double side(double degrees) {
        return Math.signum(Math.IEEEremainder(degrees, 360));
    }

    private static double rms(List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
        return Math.sqrt(estimates.stream()
                .mapToDouble(part)
                .map(value -> value * value)
                .average()
                .orElseThrow());
    }
}
