package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.AcfEstimator;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Metrics 3 to 6 of the spatial-consistency calibration (Table 7.8-5, Config1): correlations against distance. */
final class ConsistencyCurves {
    private static final int TERMINALS = 600;
    private static final int BINS = 100;
    private static final double FREQUENCY_HZ = 30e9;

    enum Metric {
        DELAY("delay of cluster 3", "delay_cluster3", 5, 10, 20, 50),
        AOA("AOA of cluster 3", "aoa_cluster3", 5, 10, 20, 50),
        LOS("LOS state", "los_state", 5, 10, 20, 50),
        RESPONSE("channel response", "channel_response", 0, 1, 2, 5, 10, 20);

        final String label;
        final String column;

        @SuppressWarnings("ImmutableEnumChecker") // The list is.
        final List<Integer> tabulatedMetres;

        Metric(String label, String column, Integer... tabulatedMetres) {
            this.label = label;
            this.column = column;
            this.tabulatedMetres = List.of(tabulatedMetres);
        }
    }

    /** The correlations of one group of drops, in bins of 1 m. */
    record Curves(Map<Metric, double[]> byMetric) {}

    private ConsistencyCurves() {}

    /** The first {@code withRays} of its drops count towards the channel response. */
    static Curves group(SpatialConsistencyProvider provider, Procedure procedure, int group, int drops, int withRays) {
        Map<Metric, AcfEstimator> estimators = new EnumMap<>(Metric.class);
        Stream.of(Metric.values()).forEach(metric -> estimators.put(metric, new AcfEstimator(1, BINS)));
        for (int drop = 0; drop < drops; drop++) {
            int seed = group * drops + drop;
            Positions terminals = Deployment.of(Scenario.UMI).terminals(0, TERMINALS, seed);
            List<Link> links = ChannelModel.builder(Scenario.UMI, FREQUENCY_HZ, provider)
                    .seed(seed)
                    .indoorShare(1)
                    .procedure(procedure)
                    .detail(drop < withRays ? Detail.RAYS : Detail.CLUSTERS)
                    .override("weak_cluster_db", 1000) // Cluster 3 counts however weak it is.
                    .build()
                    .site(new Site("site", 0, 0, Scenario.UMI.siteHeight()))
                    .links(terminals);
            BiConsumer<Metric, ToDoubleFunction<Link>> add = (metric, value) -> estimators
                    .get(metric)
                    .add(terminals, links.stream().mapToDouble(value).toArray());
            add.accept(Metric.DELAY, link -> 1e9 * third(link).delaySeconds());
            add.accept(Metric.AOA, link -> third(link).angles().aoaDeg());
            add.accept(Metric.LOS, link -> link.los() ? 1 : 0);
            if (drop < withRays) {
                addResponses(links, terminals, estimators.get(Metric.RESPONSE));
            }
        }
        Map<Metric, double[]> curves = new EnumMap<>(Metric.class);
        estimators.forEach((metric, estimator) -> curves.put(
                metric,
                estimator.bins().stream()
                        .mapToDouble(AcfEstimator.Bin::correlation)
                        .toArray()));
        return new Curves(curves);
    }

    static Estimate at(List<Curves> groups, Metric metric, int metres) {
        return Estimate.ofMean(groups.stream()
                .mapToDouble(group -> group.byMetric.get(metric)[metres])
                .toArray());
    }

    @SuppressWarnings("deprecation") // The column of continuous is released.
    static Consumer<Page> section(WorkPlan plan) throws IOException {
        // A drop has only about 16 pairs within 1 m, so the response needs many drops for a standard error under 0.03.
        int groups = plan.size(20, 2);
        int drops = plan.size(10, 1);
        Function<Procedure, Supplier<List<Curves>>> curves = procedure ->
                plan.agenda().each(groups, group -> group(plan.provider(), procedure, group, drops, drops));
        Supplier<List<Curves>> drop = curves.apply(Procedure.DROP);
        Supplier<List<Curves>> continuous = curves.apply(Procedure.CONTINUOUS);
        List<CompanyCurve> references = new ArrayList<>();
        for (Metric metric : Metric.values()) {
            references.add(new CompanyCurve(
                    metric,
                    Arrays.stream(CompanyResults.consistency(metric.column), 0, BINS)
                            .boxed()
                            .toList(),
                    CompanyResults.ranges(metric.column)));
        }
        return page -> page.heading("Spatial consistency, metrics 3 to 6 (7.8.3)")
                .paragraph(
                        "UMi at 30 GHz, " + TERMINALS + " indoor terminals on the first floor of one cell, "
                                + groups * drops
                                + " drops; pairs in bins of 1 m. The companies (R1-1700990) differ widely, so their range is a better guide"
                                + " than their mean. The standard as written, which is drop, stays low in AOA, because each sign flips as"
                                + " a field, and because the angle is wrapped to 180 degrees either way and then taken as a plain number.")
                .paragraph(
                        "The channel response is that from port 0 of config 1 to the first element of upright terminals, 15 kHz"
                                + " from the carrier and without path loss."
                                + " It measures the phase fields of step 10, and is taken about the centre of the port's own panel. About a point further off, each ray's phase also turns with its direction, and the correlation is lower. A real channel, like that of the anchored procedure, loses"
                                + " its correlation within a few wavelengths.")
                .charts(references.stream()
                        .map(companies -> companies.chart(drop.get(), continuous.get()))
                        .toList())
                .headline(table(references, drop.get(), continuous.get()));
    }

    private static Table table(List<CompanyCurve> references, List<Curves> drop, List<Curves> continuous) {
        Table table = new Table(
                "Spatial consistency",
                "correlation of",
                "distance (m)",
                "3GPP mean",
                "drop",
                "continuous",
                "standard error of drop",
                "companies",
                "drop lies");
        for (CompanyCurve companies : references) {
            for (int metres : companies.metric.tabulatedMetres) {
                Estimate ours = at(drop, companies.metric, metres);
                Optional<CompanyResults.Range> range = Optional.ofNullable(companies.ranges.get(metres));
                table.row(
                        companies.metric.label,
                        Integer.toString(metres),
                        Table.fixed(companies.mean.get(metres), 2),
                        Table.fixed(ours.value(), 2),
                        Table.fixed(at(continuous, companies.metric, metres).value(), 2),
                        Table.fixed(ours.error(), 2),
                        range.map(CompanyResults.Range::text).orElse(""),
                        range.map(band -> band.place(ours)).orElse(""));
            }
        }
        return table;
    }

    private static Cluster third(Link link) {
        return link.clusters().stream()
                .filter(cluster -> cluster.index() == 3)
                .findFirst()
                .orElseThrow();
    }

    /** Pairs count in both orders, so their complex correlation is real, and is that of the two parts taken together. */
    private static void addResponses(List<Link> links, Positions terminals, AcfEstimator estimator) {
        AntennaArray sector = CalibrationSetup.PANEL.turned(30);
        double[][] parts = new double[2][links.size()];
        for (int i = 0; i < links.size(); i++) {
            // An indoor link has no direct ray, which alone would need the distance.
            FrequencyResponse h = Taps.of(links.get(i), 0, FREQUENCY_HZ, sector, CalibrationSetup.TERMINAL)
                    .response(45e3, 3);
            double amplitude = Math.pow(10, links.get(i).gainDb() / 20);
            parts[0][i] = h.real(0, 0, 2) / amplitude;
            parts[1][i] = h.imaginary(0, 0, 2) / amplitude;
        }
        estimator.add(terminals, parts[0]).add(terminals, parts[1]);
    }

    /** 3GPP's curve of one metric, and the companies' range at some distances. */
    private record CompanyCurve(Metric metric, List<Double> mean, SortedMap<Integer, CompanyResults.Range> ranges) {
        Chart chart(List<Curves> drop, List<Curves> continuous) {
            double[] metres = IntStream.range(0, BINS).asDoubleStream().toArray();
            return Chart.of("Correlation of the " + metric.label, "distance (m)", "correlation")
                    .against(Series.dashed("3GPP mean", metres, curve(mean::get)))
                    .against(Series.ranges(
                            "the companies' range",
                            ranges.keySet().stream()
                                    .mapToDouble(Integer::doubleValue)
                                    .toArray(),
                            ranges.values().stream()
                                    .mapToDouble(CompanyResults.Range::low)
                                    .toArray(),
                            ranges.values().stream()
                                    .mapToDouble(CompanyResults.Range::high)
                                    .toArray()))
                    .add(Series.line(
                            "drop", metres, curve(bin -> at(drop, metric, bin).value())))
                    .add(Series.line(
                            "continuous",
                            metres,
                            curve(bin -> at(continuous, metric, bin).value())));
        }

        private static double[] curve(IntToDoubleFunction atMetres) {
            return IntStream.range(0, BINS).mapToDouble(atMetres).toArray();
        }
    }
}
