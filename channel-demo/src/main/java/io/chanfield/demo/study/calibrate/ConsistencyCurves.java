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
import java.util.stream.IntStream;

/** The spatial-consistency calibration of Table 7.8-5, config 1. */
final class ConsistencyCurves {
    static final int STEPS = 2;
    private static final int DROPS = 100;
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

    /** The correlation of each metric in bins of 1 m. */
    static Map<Metric, double[]> curves(SpatialConsistencyProvider provider, Procedure procedure) {
        Map<Metric, AcfEstimator> estimators = new EnumMap<>(Metric.class);
        for (int drop = 0; drop < DROPS; drop++) {
            Site site = new Site("site", 0, 0, Scenario.UMI.siteHeight());
            Positions terminals = CalibrationDrop.terminals(Scenario.UMI, 0, TERMINALS, drop);
            ChannelModel model = ChannelModel.builder(Scenario.UMI, 30e9, provider)
                    .seed(drop)
                    .indoorShare(1)
                    .procedure(procedure)
                    .override("weak_cluster_db", 1000) // Cluster 3 counts however weak it is.
                    .build();
            List<Link> links = model.site(site).links(terminals);
            for (Metric metric : Metric.values()) {
                estimators
                        .computeIfAbsent(metric, unused -> new AcfEstimator(1, BINS))
                        .add(terminals, links.stream().mapToDouble(metric::of).toArray());
            }
        }
        Map<Metric, double[]> curves = new EnumMap<>(Metric.class);
        estimators.forEach((metric, estimator) -> curves.put(
                metric,
                estimator.bins().stream()
                        .mapToDouble(AcfEstimator.Bin::correlation)
                        .toArray()));
        return curves;
    }

    @SuppressWarnings("deprecation") // The column of continuous is released.
    static Consumer<Page> run(SpatialConsistencyProvider provider, Runnable step) throws IOException {
        Map<Metric, double[]> drop = curves(provider, Procedure.DROP);
        step.run();
        Map<Metric, double[]> continuous = curves(provider, Procedure.CONTINUOUS);
        step.run();
        Table table =
                new Table("Spatial consistency", "correlation of", "distance (m)", "3GPP mean", "drop", "continuous");
        List<Chart> charts = new ArrayList<>();
        double[] distances = IntStream.range(0, BINS).asDoubleStream().toArray();
        for (Metric metric : Metric.values()) {
            double[] theirs = Arrays.copyOf(Reference.consistency(metric.column), BINS);
            charts.add(Chart.of("Correlation of the " + metric.label, "distance (m)", "correlation")
                    .add(Series.dashed("3GPP mean", distances, theirs))
                    .add(Series.line("drop", distances, drop.get(metric)))
                    .add(Series.line("continuous", distances, continuous.get(metric))));
            for (int metres : new int[] {5, 10, 20, 50}) {
                table.row(
                        metric.label,
                        Integer.toString(metres),
                        Table.fixed(theirs[metres], 2),
                        Table.fixed(drop.get(metric)[metres], 2),
                        Table.fixed(continuous.get(metric)[metres], 2));
            }
        }
        return page -> page.heading("Spatial consistency (7.8.3)")
                .paragraph("UMi at 30 GHz, 600 indoor terminals on the first floor of one cell, " + DROPS
                        + " drops; pairs in bins of"
                        + " 1 m. The companies (R1-1700990) differ widely. The standard as written, which is drop, stays below"
                        + " all of them in AOA, because each sign flips as a field, and above their mean in the tails.")
                .charts(charts)
                .headline(table);
    }
}
