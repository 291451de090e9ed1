package io.chanfield.sos;

import io.chanfield.api.Acf;
import io.chanfield.sos.table.SinusoidTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A table's error at each lag, by summing its cosines along many directions. It shares no code with the fits. */
public final class MeasuredError {
    /** Directions are taken so many at a time, so that the inner loop runs over them and is vectorised. */
    private static final int BLOCK = 400;

    private final int sinusoids;
    private final double step;
    private final double[] meanSquares;

    /** The shape has decorrelation distance 1, and the lags are 0, step, ... below the end. */
    public MeasuredError(SinusoidTable table, Acf shape, int directions, double step, double end) {
        sinusoids = table.size();
        this.step = step;
        meanSquares = new double[(int) Math.round(end / step)];
        for (int first = 0; first < directions; first += BLOCK) {
            double[][] block = IntStream.range(first, Math.min(first + BLOCK, directions))
                    .mapToObj(i -> direction(table.dimensions(), i, directions))
                    .toArray(double[][]::new);
            double[][] sums = sumsOfCosines(table, block);
            for (int s = 0; s < sums.length; s++) {
                double target = shape.correlation(s * step);
                for (double sum : sums[s]) {
                    meanSquares[s] += (sum / sinusoids - target) * (sum / sinusoids - target) / directions;
                }
            }
        }
    }

    public double aseDb(double end) {
        return 10 * Math.log10(mean(0, (int) Math.round(end / step)));
    }

    /** The largest rms error over any half a decorrelation distance, in units of 1/sqrt(2N). */
    public double largestRipple() {
        int window = (int) Math.round(0.5 / step);
        return IntStream.rangeClosed(0, meanSquares.length - window)
                .mapToDouble(s -> Math.sqrt(2 * sinusoids * mean(s, s + window)))
                .max()
                .orElseThrow();
    }

    private double mean(int from, int to) {
        return Arrays.stream(meanSquares, from, to).average().orElseThrow();
    }

    /** As [lag][direction]. */
    private double[][] sumsOfCosines(SinusoidTable table, double[][] directions) {
        double[][] sums = new double[meanSquares.length][directions.length];
        double[] factor = new double[directions.length];
        double[] before = new double[directions.length];
        double[] now = new double[directions.length];
        for (int n = 0; n < sinusoids; n++) {
            for (int i = 0; i < directions.length; i++) {
                double along = 0;
                for (int axis = 0; axis < table.dimensions(); axis++) {
                    along += table.frequency(axis, n) * directions[i][axis];
                }
                before[i] = Math.cos(2 * Math.PI * along * step);
                factor[i] = 2 * before[i];
                now[i] = 1;
            }
            for (double[] sum : sums) {
                advance(sum, factor, before, now);
            }
        }
        return sums;
    }

    /** Adds the cosines to their sums, and takes each a step on by cos(a + b) = 2 cos a cos b - cos(a - b). */
    private static void advance(double[] sum, double[] factor, double[] before, double[] now) {
        for (int i = 0; i < now.length; i++) {
            double cosine = now[i];
            sum[i] += cosine;
            now[i] = factor[i] * cosine - before[i];
            before[i] = cosine;
        }
    }

    /** Evenly over half a circle, or along a spiral over half a sphere. */
    private static double[] direction(int dimensions, int index, int count) {
        double share = (index + 0.5) / count;
        double z = dimensions == 3 ? share : 0;
        double azimuth = dimensions == 3 ? 2.399963229728653 * index : dimensions == 2 ? Math.PI * share : 0;
        return new double[] {Math.sqrt(1 - z * z) * Math.cos(azimuth), Math.sqrt(1 - z * z) * Math.sin(azimuth), z};
    }
}
