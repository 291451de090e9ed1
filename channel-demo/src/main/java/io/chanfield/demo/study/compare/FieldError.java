package io.chanfield.demo.study.compare;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.study.measure.Agenda;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The error of the ACF that one field has over space, which is what a single drop sees. Averaging over seeds hides it.
 *
 * <p>A field is read along parallel lines in two areas far apart, and each area gives the error at each lag. Both errors
 * hold the field's own, and each its own sampling noise. Their product is therefore an unbiased estimate of the squared
 * error, and an exact Gaussian field scores 0. Lengths here are in decorrelation distances.
 */
final class FieldError {
    static final int FIELDS = 24;
    static final double REACH = 10;

    private static final double STEP = 0.25;
    private static final int LAGS = (int) (REACH / STEP) + 1;
    private static final int DIRECTIONS = 4;
    private static final int LINES = 64;
    private static final int POINTS = 128;

    /** The lines' middles lie in two squares of this side, either side of the origin. */
    private static final double SIDE = 48;

    private static final double CENTRE = 56;

    private final double metres;

    /** Of each field, by lag. */
    private final Supplier<List<double[]>> squaredErrors;

    FieldError(SpatialConsistencyProvider provider, Workload workload, Agenda agenda) {
        metres = workload.acf().decorrelationDistance();
        squaredErrors = agenda.each(FIELDS, seed -> squaredErrors(provider, workload, seed));
    }

    /** The rms over all directions and over the lags up to some decorrelation distances. */
    Deviation upTo(double reach) {
        return Deviation.rootOf(meanSquare(0, (int) (reach / STEP) + 1));
    }

    /** In steps of one decorrelation distance, since single lags are noisy. */
    Series byLag(String label) {
        int lags = (int) (1 / STEP);
        List<Deviation> errors = IntStream.range(0, (int) REACH)
                .mapToObj(bin -> Deviation.rootOf(meanSquare(1 + bin * lags, 1 + (bin + 1) * lags)))
                .toList();
        return Series.bars(
                label,
                IntStream.range(0, errors.size())
                        .mapToDouble(bin -> (bin + 0.5 + STEP / 2) * metres)
                        .toArray(),
                errors.stream().mapToDouble(Deviation::value).toArray(),
                errors.stream().mapToDouble(Deviation::low).toArray(),
                errors.stream().mapToDouble(Deviation::high).toArray());
    }

    private Estimate meanSquare(int fromLag, int toLag) {
        return Estimate.ofMean(squaredErrors.get().stream()
                .mapToDouble(
                        field -> Arrays.stream(field, fromLag, toLag).average().orElseThrow())
                .toArray());
    }

    private double[] squaredErrors(SpatialConsistencyProvider provider, Workload workload, int seed) {
        CorrelatedRandomSource field = provider.source(workload.spec(seed).derive("one drop"));
        RandomStream random = Scatter.stream("lines " + seed);
        double[] squares = new double[LAGS];
        for (int i = 0; i < DIRECTIONS; i++) {
            Vector normal = new Vector(
                    random.nextNormal(), random.nextNormal(), workload.dimensions() == 3 ? random.nextNormal() : 0);
            Vector direction = normal.times(1 / normal.length());
            double[] here = field.normal(lines(CENTRE, direction, random));
            double[] there = field.normal(lines(-CENTRE, direction, random));
            for (int lag = 0; lag < LAGS; lag++) {
                double target = workload.acf().correlation(lag * STEP * metres);
                squares[lag] += (meanProduct(here, lag) - target) * (meanProduct(there, lag) - target) / DIRECTIONS;
            }
        }
        return squares;
    }

    private Positions lines(double centre, Vector direction, RandomStream random) {
        double[][] axes = new double[3][LINES * POINTS];
        for (int line = 0; line < LINES; line++) {
            Vector middle = new Vector(
                    centre + SIDE * (random.nextUniform() - 0.5), centre + SIDE * (random.nextUniform() - 0.5), 0);
            for (int i = 0; i < POINTS; i++) {
                Vector point =
                        middle.plus(direction.times(STEP * (i - POINTS / 2.0))).times(metres);
                axes[0][line * POINTS + i] = point.x();
                axes[1][line * POINTS + i] = point.y();
                axes[2][line * POINTS + i] = point.z();
            }
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }

    private static double meanProduct(double[] lines, int lag) {
        double sum = 0;
        for (int start = 0; start < lines.length; start += POINTS) {
            for (int i = start; i + lag < start + POINTS; i++) {
                sum += lines[i] * lines[i + lag];
            }
        }
        return sum / LINES / (POINTS - lag);
    }
}
