package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.AcfEstimator;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The spatial-consistency calibration of Table 7.8-5, config 1. */
final class ConsistencyCurves {
    static final int DROPS = 100;
    private static final int TERMINALS = 600;
    private static final int BINS = 100;

    enum Metric {
        DELAY("delay of cluster 3", "delaycluster3"),
        AOA("AOA of cluster 3", "aoacluster3"),
        LOS("LOS state", "losstate");

        final String label;
        final String column;

        Metric(String label, String column) {
            this.label = label;
            this.column = column;
        }

        double of(Link link) {
            Cluster third = link.clusters().stream()
                    .filter(cluster -> cluster.index() == 3)
                    .findFirst()
                    .orElseThrow();
            return switch (this) {
                case DELAY -> 1e9 * third.delaySeconds();
                case AOA -> third.angles().aoaDeg();
                case LOS -> link.los() ? 1 : 0;
            };
        }
    }

    private ConsistencyCurves() {}

    /** One drop's terminals, and each metric's values at them. */
    record Drop(Positions terminals, Map<Metric, double[]> values) {}

    static Drop drop(SpatialConsistencyProvider provider, Procedure procedure, int number) {
        Positions terminals = CalibrationDrop.terminals(Scenario.UMI, 0, TERMINALS, number);
        List<Link> links = ChannelModel.builder(Scenario.UMI, 30e9, provider)
                .seed(number)
                .indoorShare(1)
                .procedure(procedure)
                .override("weak_cluster_db", 1000) // Cluster 3 counts however weak it is.
                .build()
                .site(new Site("site", 0, 0, Scenario.UMI.siteHeight()))
                .links(terminals);
        return new Drop(
                terminals,
                Stream.of(Metric.values())
                        .collect(Collectors.toMap(
                                metric -> metric,
                                metric -> links.stream().mapToDouble(metric::of).toArray())));
    }

    /** The correlation of a metric in bins of 1 m. */
    static double[] curve(List<Drop> drops, Metric metric) {
        AcfEstimator estimator = new AcfEstimator(1, BINS);
        drops.forEach(drop -> estimator.add(drop.terminals, drop.values.get(metric)));
        return estimator.bins().stream()
                .mapToDouble(AcfEstimator.Bin::correlation)
                .toArray();
    }

    @SuppressWarnings("deprecation") // The column of continuous is released.
    static Consumer<Page> section(Plan plan) throws IOException {
        int drops = plan.size(DROPS, 4);
        Supplier<List<Drop>> standard =
                plan.agenda().each(drops, number -> drop(plan.provider(), Procedure.DROP, number));
        Supplier<List<Drop>> smooth =
                plan.agenda().each(drops, number -> drop(plan.provider(), Procedure.CONTINUOUS, number));
        Map<Metric, double[]> references = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            references.put(metric, Arrays.copyOf(Reference.consistency(metric.column), BINS));
        }
        return page -> {
            Table table = new Table(
                    "Spatial consistency", "correlation of", "distance (m)", "3GPP mean", "drop", "continuous");
            List<Chart> charts = new ArrayList<>();
            double[] distances = IntStream.range(0, BINS).asDoubleStream().toArray();
            references.forEach((metric, theirs) -> {
                double[] drop = curve(standard.get(), metric);
                double[] continuous = curve(smooth.get(), metric);
                charts.add(Chart.of("Correlation of the " + metric.label, "distance (m)", "correlation")
                        .against(Series.dashed("3GPP mean", distances, theirs))
                        .add(Series.line("drop", distances, drop))
                        .add(Series.line("continuous", distances, continuous)));
                for (int metres : new int[] {5, 10, 20, 50}) {
                    table.row(
                            metric.label,
                            Integer.toString(metres),
                            Table.fixed(theirs[metres], 2),
                            Table.fixed(drop[metres], 2),
                            Table.fixed(continuous[metres], 2));
                }
            });
            page.heading("Spatial consistency (7.8.3)")
                    .paragraph(
                            "UMi at 30 GHz, 600 indoor terminals on the first floor of one cell, " + drops
                                    + " drops; pairs in bins of"
                                    + " 1 m. The companies (R1-1700990) differ widely. The standard as written, which is drop, stays below"
                                    + " all of them in AOA, because each sign flips as a field, and above their mean in the tails.")
                    .charts(charts)
                    .headline(table);
        };
    }
}
