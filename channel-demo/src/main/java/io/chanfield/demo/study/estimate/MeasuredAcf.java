package io.chanfield.demo.study.estimate;

import io.chanfield.api.Acf;
import io.chanfield.demo.output.CsvRows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The correlation of a state's residuals against their distance apart, and a smooth curve through it for the shadowing alone. That curve
 * is a sum of exponential and Gaussian ACFs with positive weights, so a field can have it.
 */
final class MeasuredAcf {
    /** Each bin of lags is so many times as wide as the one before. */
    private static final double GROWTH = 1.3;

    private static final int LEAST_PAIRS = 20;
    private static final int SAMPLES = 200;

    /** The correlation is 1 less half the mean squared difference over the variance, with the noise in it. */
    record Bin(double metres, double correlation) {}

    final List<Bin> bins;

    /** Of the residuals' variance: what is not noise. */
    final double shadowingShare;

    private final double metres;
    private final List<Acf> parts;
    private final double[] weights;

    MeasuredAcf(StateFit fit) {
        metres = fit.scattering.metres();
        shadowingShare = 1 / fit.scattering.variance();
        bins = measure(
                fit, Math.min(5 * metres, DriveTest.extent(fit.test.points()).longerSide() / 2));
        parts = Stream.concat(
                        DoubleStream.of(1, 0.25, 0.5, 2, 4).mapToObj(times -> Acf.exponential(times * metres)),
                        DoubleStream.of(0.25, 0.5, 1, 2, 4).mapToObj(times -> Acf.gaussian(times * metres)))
                .toList();
        weights = new double[parts.size()];
        weights[0] = 1;
        for (int round = 0; round < 200; round++) {
            for (int a = 0; a < weights.length; a++) {
                for (int b = 0; b < a; b++) {
                    shift(a, b);
                }
            }
        }
    }

    double smooth(double lag) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * parts.get(i).correlation(lag))
                .sum();
    }

    /** For {@code --shadowing-acf}. */
    String csv() {
        CsvRows rows = new CsvRows();
        rows.text("distance").text("correlation").end();
        for (int i = 0; i <= SAMPLES; i++) {
            double lag = 24 * metres * (i + 0.05 * i * i) / (SAMPLES + 0.05 * SAMPLES * SAMPLES);
            rows.fixed(lag, 4).fixed(smooth(lag), 4).end();
        }
        return rows.toString();
    }

    /** Moves weight from one part to another, as far as that brings the curve nearer to the bins. */
    private void shift(int to, int from) {
        double gain = 0;
        double norm = 1e-12;
        for (Bin bin : bins) {
            double change =
                    parts.get(to).correlation(bin.metres) - parts.get(from).correlation(bin.metres);
            gain += change * (bin.correlation / shadowingShare - smooth(bin.metres));
            norm += change * change;
        }
        double amount = Math.max(-weights[to], Math.min(weights[from], gain / norm));
        weights[to] += amount;
        weights[from] -= amount;
    }

    private static List<Bin> measure(StateFit fit, double reach) {
        double first = fit.test.squareMetres();
        double[] edges = DoubleStream.iterate(
                        first, edge -> edge <= Math.max(first, reach * GROWTH), edge -> edge * GROWTH)
                .toArray();
        double[] pairs = new double[edges.length];
        double[] lags = new double[edges.length];
        double[] squares = new double[edges.length];
        for (List<Measurement> points : DriveTest.grouped(fit.test.points(), Measurement::id)) {
            double[] residuals = DriveTest.values(points, fit::residualDb);
            for (int i = 0; i < residuals.length; i++) {
                for (int j = 0; j < i; j++) {
                    double lag = points.get(i).distanceTo(points.get(j));
                    if (lag < edges[edges.length - 1]) {
                        int bin = Math.abs(Arrays.binarySearch(edges, lag) + 1);
                        pairs[bin]++;
                        lags[bin] += lag;
                        squares[bin] += (residuals[i] - residuals[j]) * (residuals[i] - residuals[j]);
                    }
                }
            }
        }
        double variance = fit.line.variance() * fit.scattering.variance();
        return IntStream.range(0, edges.length)
                .filter(bin -> pairs[bin] >= LEAST_PAIRS)
                .mapToObj(bin -> new Bin(lags[bin] / pairs[bin], 1 - squares[bin] / pairs[bin] / (2 * variance)))
                .toList();
    }
}
