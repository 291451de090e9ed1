package io.chanfield.sos.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sos:fit=tapered} as a user meets it: by the values of its fields alone. */
class TaperedFieldTest {
    private static final double D = 10;
    private static final Acf ACF = Acf.exponential(D);
    private static final SpatialConsistencyProvider TAPERED = SpatialConsistency.provider("sos:fit=tapered");

    /** A mean of independent samples, with four standard errors. */
    private record Estimate(double mean, double margin) {
        static Estimate of(DoubleStream values) {
            double[] samples = values.toArray();
            double mean = Arrays.stream(samples).average().orElseThrow();
            double squares = Arrays.stream(samples)
                    .map(each -> (each - mean) * (each - mean))
                    .sum();
            return new Estimate(mean, 4 * Math.sqrt(squares / (samples.length - 1) / samples.length));
        }
    }

    @Test
    void oneFieldLosesTheHumpThatTheExactFitHasBeyondItsLags() {
        Estimate exact = squaredRipple("exact", 6, 7);
        Estimate tapered = squaredRipple("tapered", 6, 7);
        assertTrue(exact.mean() - exact.margin() > 1.15 * 1.15, exact::toString);
        assertTrue(tapered.mean() + tapered.margin() < 1, tapered::toString);
    }

    @Test
    void beyondThirtyDistancesOneFieldHasTheRippleOfUnfittedFrequencies() {
        Estimate ripple = squaredRipple("tapered", 30, 32);
        assertEquals(1, ripple.mean(), ripple.margin());
    }

    @Test
    void overSeedsTheCorrelationIsTheTargets() {
        double[] lags = {0, 0.5 * D, D, 2 * D, 6.5 * D, 31 * D};
        Positions points = Positions.of(new double[lags.length], new double[lags.length], lags);
        List<double[]> values = IntStream.range(0, 5000)
                .mapToObj(seed -> TAPERED.source(FieldSpec.spatial(ACF, seed)).normal(points))
                .toList();
        for (int i = 0; i < lags.length; i++) {
            int lag = i;
            Estimate product = Estimate.of(values.stream().mapToDouble(each -> each[0] * each[lag]));
            assertEquals(ACF.correlation(lags[i]), product.mean(), product.margin());
        }
    }

    /** The deviations follow from integrating the ACF over the square, for 1,000 points, and are rounded. */
    @ParameterizedTest
    @CsvSource({"5, 0.38", "20, 0.12", "100, 0.04"})
    void theMeanOfADropVariesAsTheoryHasIt(double side, double deviation) {
        SplittableRandom random = new SplittableRandom(1);
        Positions drop = Positions.of(
                random.doubles(1000, 0, side * D).toArray(),
                random.doubles(1000, 0, side * D).toArray());
        Estimate variance = Estimate.of(IntStream.range(0, 200)
                .mapToObj(seed -> TAPERED.source(FieldSpec.planar(ACF, seed)).normal(drop))
                .mapToDouble(values -> Math.pow(Arrays.stream(values).average().orElseThrow(), 2)));
        assertEquals(deviation, Math.sqrt(variance.mean()), 0.005 + variance.margin() / (2 * deviation));
    }

    /** These are our own output, not theory. They pin the stream, and never change. */
    @Test
    void theStreamKeepsItsPinnedBits() {
        Acf sampled = Acf.sampled(new double[] {0, 3, 7, 30}, new double[] {1, 0.7, 0.3, 0});
        SpatialConsistencyProvider onFirstUse = SpatialConsistency.provider("sos:sinusoids=9,fit=tapered");
        assertEquals(
                List.of(
                        "0x1.4d4518e9f7243p-1",
                        "-0x1.238e69d7e7314p0",
                        "0x1.355819a730a58p-4",
                        "-0x1.6b507720ff178p-4",
                        "-0x1.10a5510ede3b4p-4"),
                DoubleStream.of(
                                TAPERED.source(FieldSpec.spatial(ACF, 42)).normal(120, 35, 1.5),
                                TAPERED.source(FieldSpec.linear(Acf.combined(5), -1))
                                        .normal(120, 35, 1.5),
                                TAPERED.bank(FieldSpec.planar(Acf.gaussian(7), 42), 600)
                                        .normal(120, 35, 1.5)[599],
                                TAPERED.link(LinkSpec.spatial(ACF, ACF, 42)).normal(0, 0, 25, 120, 35, 1.5),
                                onFirstUse
                                        .source(FieldSpec.spatial(sampled, 42))
                                        .normal(120, 35, 1.5))
                        .mapToObj(Double::toHexString)
                        .toList());
    }

    /**
     * The mean squared error of one field's ACF at lags between two multiples of d, times 2N. For each lag, two sets of
     * pairs of points estimate the error apart from each other, so their product is free of their sampling noise.
     */
    private static Estimate squaredRipple(String fit, double from, double to) {
        int sinusoids = 256;
        int pairs = 800;
        CorrelatedRandomSource field = SpatialConsistency.provider("sos:sinusoids=" + sinusoids + ",fit=" + fit)
                .source(FieldSpec.spatial(ACF, 1));
        SplittableRandom random = new SplittableRandom(1);
        return Estimate.of(IntStream.range(0, 400).mapToDouble(unused -> {
            double distance = D * random.nextDouble(from, to);
            double[] direction =
                    DoubleStream.generate(random::nextGaussian).limit(3).toArray();
            double length =
                    Math.sqrt(Arrays.stream(direction).map(each -> each * each).sum());
            double[][] here = new double[3][2 * pairs];
            double[][] there = new double[3][2 * pairs];
            for (int axis = 0; axis < 3; axis++) {
                for (int i = 0; i < 2 * pairs; i++) {
                    here[axis][i] = 1e4 * D * random.nextDouble();
                    there[axis][i] = here[axis][i] + distance * direction[axis] / length;
                }
            }
            double[] a = field.normal(Positions.of(here[0], here[1], here[2]));
            double[] b = field.normal(Positions.of(there[0], there[1], there[2]));
            double[] errors = {-ACF.correlation(distance), -ACF.correlation(distance)};
            for (int i = 0; i < 2 * pairs; i++) {
                errors[i % 2] += a[i] * b[i] / pairs;
            }
            return 2 * sinusoids * errors[0] * errors[1];
        }));
    }
}
