package io.chanfield.demo.study.compare;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Series;
import java.util.List;
import java.util.stream.IntStream;

/** A provider's ACF by direction, and its distribution, over many seeds. */
final class Accuracy {
    private static final int SEEDS = 400;
    private static final int ANCHORS_ACROSS = 5;
    private static final int ANCHORS = ANCHORS_ACROSS * ANCHORS_ACROSS;
    private static final double ANCHOR_SPACING = 8;
    private static final int LAGS = 25;
    private static final double LAG_STEP = 0.125;

    /** The standard error of an estimated correlation is at most this. */
    static final double NOISE = 1 / Math.sqrt(SEEDS * ANCHORS);

    private record Direction(String name, double x, double y, double z) {}

    private final Workload workload;
    private final List<Direction> directions;
    private final double[] lags;
    private final double[][] correlations;
    private final double[] values = new double[SEEDS * ANCHORS];

    Accuracy(SpatialConsistencyProvider provider, Workload workload) {
        this.workload = workload;
        directions = List.of(
                        new Direction("along x", 1, 0, 0),
                        new Direction("along y", 0, 1, 0),
                        new Direction("diagonal", Math.sqrt(0.5), Math.sqrt(0.5), 0),
                        new Direction("along z", 0, 0, 1))
                .subList(0, workload.dimensions() + 1);
        lags = IntStream.range(0, LAGS)
                .mapToDouble(i -> i * LAG_STEP * workload.acf().decorrelationDistance())
                .toArray();
        Positions probes = probes();
        double[] products = new double[directions.size() * LAGS];
        double[] squares = new double[products.length];
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] read = provider.source(workload.spec(seed)).normal(probes);
            for (int i = 0; i < read.length; i++) {
                products[i / ANCHORS] += read[i] * read[i % ANCHORS];
                squares[i / ANCHORS] += read[i] * read[i];
            }
            System.arraycopy(read, 0, values, seed * ANCHORS, ANCHORS);
        }
        correlations = new double[directions.size()][LAGS];
        for (int i = 0; i < products.length; i++) {
            correlations[i / LAGS][i % LAGS] = products[i] / Math.sqrt(squares[0] * squares[i]);
        }
    }

    /** Over all directions and lags; {@link #NOISE} is in it. */
    double rmsAcfError() {
        double sum = 0;
        for (double[] direction : correlations) {
            for (int lag = 0; lag < LAGS; lag++) {
                sum += Math.pow(direction[lag] - workload.acf().correlation(lags[lag]), 2);
            }
        }
        return Math.sqrt(sum / correlations.length / LAGS);
    }

    GoodnessOfFit distribution() {
        return GoodnessOfFit.normal(values);
    }

    Series cdf(String label) {
        return Series.cdf(label, values);
    }

    Chart chart(String label) {
        Chart chart = Chart.of("ACF of " + label, "distance (m)", "correlation")
                .add(Series.target("target", 0, lags[LAGS - 1], workload.acf()::correlation));
        for (int i = 0; i < directions.size(); i++) {
            chart.add(Series.line(directions.get(i).name(), lags, correlations[i]));
        }
        return chart;
    }

    /** In the order direction, lag, anchor. */
    private Positions probes() {
        double spacing = ANCHOR_SPACING * workload.acf().decorrelationDistance();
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
