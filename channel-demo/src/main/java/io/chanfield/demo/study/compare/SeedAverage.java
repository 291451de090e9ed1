package io.chanfield.demo.study.compare;

import io.chanfield.api.Acf;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.study.measure.Agenda;
import io.chanfield.demo.study.measure.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A provider's ACF by direction, and its distribution, over many seeds. */
final class SeedAverage {
    private static final int GROUPS = 20;
    private static final int SEEDS_IN_GROUP = 20;
    private static final int ANCHORS_ACROSS = 5;
    private static final int ANCHORS = ANCHORS_ACROSS * ANCHORS_ACROSS;
    private static final int SAMPLES = GROUPS * SEEDS_IN_GROUP * ANCHORS;
    private static final double ANCHOR_SPACING = 8;
    private static final int LAGS = 25;
    private static final double LAG_STEP = 0.125;

    /** The standard error of an estimated correlation is at most this. */
    static final double NOISE = 1 / Math.sqrt(SAMPLES);

    private record Direction(String name, double x, double y, double z) {}

    private final Acf acf;
    private final List<Direction> directions;
    private final double[] lags;

    /** Of each group of seeds: the values of each seed at the probes. */
    private final Supplier<List<List<double[]>>> groups;

    SeedAverage(SpatialConsistencyProvider provider, Workload workload, Agenda agenda) {
        acf = workload.acf();
        directions = List.of(
                        new Direction("along x", 1, 0, 0),
                        new Direction("along y", 0, 1, 0),
                        new Direction("diagonal", Math.sqrt(0.5), Math.sqrt(0.5), 0),
                        new Direction("along z", 0, 0, 1))
                .subList(0, workload.dimensions() + 1);
        lags = IntStream.range(0, LAGS)
                .mapToDouble(i -> i * LAG_STEP * acf.decorrelationDistance())
                .toArray();
        Positions probes = probes();
        groups = agenda.each(
                GROUPS,
                group -> IntStream.range(group * SEEDS_IN_GROUP, (group + 1) * SEEDS_IN_GROUP)
                        .mapToObj(seed -> provider.source(workload.spec(seed)).normal(probes))
                        .toList());
    }

    /** The rms over all directions and lags. {@link #NOISE} is in it. */
    double acfError() {
        return Math.sqrt(squaredErrors().average().orElseThrow());
    }

    /** The rms over the lags of the worst direction. {@link #NOISE} is in it, and can move it by about that much. */
    Deviation worstAcfError() {
        return Deviation.of(new Estimate(Math.sqrt(squaredErrors().max().orElseThrow()), NOISE / 2));
    }

    /** The distance of the variance from 1. */
    Deviation varianceError() {
        double variance = distribution().variance();
        return Deviation.of(new Estimate(variance - 1, variance * Math.sqrt(2) * NOISE));
    }

    GoodnessOfFit distribution() {
        return GoodnessOfFit.normal(values());
    }

    Series cdf(String label) {
        return Series.cdf(label, values());
    }

    Chart chart(String label) {
        Chart chart = Chart.of("ACF of " + label, "distance (m)", "correlation")
                .against(Series.target("target", 0, lags[LAGS - 1], acf::correlation));
        double[][] correlations = correlations();
        for (int i = 0; i < directions.size(); i++) {
            chart.add(Series.line(directions.get(i).name(), lags, correlations[i]));
        }
        return chart;
    }

    /** The mean for each direction. */
    private DoubleStream squaredErrors() {
        return Stream.of(correlations())
                .mapToDouble(direction -> IntStream.range(0, LAGS)
                        .mapToDouble(lag -> Math.pow(direction[lag] - acf.correlation(lags[lag]), 2))
                        .average()
                        .orElseThrow());
    }

    private List<double[]> seeds() {
        return groups.get().stream().flatMap(List::stream).toList();
    }

    /** At the anchors, which are too far apart to be correlated. */
    private double[] values() {
        return seeds().stream()
                .flatMapToDouble(read -> Arrays.stream(read, 0, ANCHORS))
                .toArray();
    }

    /** As [direction][lag]. */
    private double[][] correlations() {
        double[] products = new double[directions.size() * LAGS];
        double[] squares = new double[products.length];
        for (double[] read : seeds()) {
            for (int i = 0; i < read.length; i++) {
                products[i / ANCHORS] += read[i] * read[i % ANCHORS];
                squares[i / ANCHORS] += read[i] * read[i];
            }
        }
        double[][] correlations = new double[directions.size()][LAGS];
        for (int i = 0; i < products.length; i++) {
            correlations[i / LAGS][i % LAGS] = products[i] / Math.sqrt(squares[0] * squares[i]);
        }
        return correlations;
    }

    /** In the order direction, lag, anchor. */
    private Positions probes() {
        double spacing = ANCHOR_SPACING * acf.decorrelationDistance();
        double[][] axes = new double[3][directions.size() * LAGS * ANCHORS];
        for (int i = 0; i < axes[0].length; i++) {
            Direction direction = directions.get(i / ANCHORS / LAGS);
            double lag = lags[i / ANCHORS % LAGS];
            int row = i % ANCHORS / ANCHORS_ACROSS;
            axes[0][i] = spacing * (i % ANCHORS_ACROSS) + lag * direction.x();
            axes[1][i] = spacing * row + lag * direction.y();
            axes[2][i] = lag * direction.z();
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }
}
