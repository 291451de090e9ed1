package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults met in similar tools, for every provider: those that the conformance kit lacks or checks less closely. */
class FieldStatisticsTest {
    private static final double D = 10;
    private static final Acf ACF = Acf.exponential(D);

    /** What either provider's ACF over seeds may differ from the target by. */
    private static final double BIAS = 0.01;

    @ParameterizedTest
    @ValueSource(strings = {"sos", "filter"})
    void theCorrelationIsTheTargetsAlongAnyDirection(String selector) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        double[] lags = {0, 0.5, 1, 2};
        for (double angle : new double[] {0, Math.PI / 4}) {
            // Four rays start 6 d apart, which leaves them independent and keeps them in few tiles.
            double[] xs = IntStream.range(0, 16)
                    .mapToDouble(i -> D * (6 * (i % 2) + lags[i / 4] * Math.cos(angle)))
                    .toArray();
            double[] ys = IntStream.range(0, 16)
                    .mapToDouble(i -> D * (3 * (i & 2) + lags[i / 4] * Math.sin(angle)))
                    .toArray();
            double[][] samples =
                    overSeeds(5000, 4, seed -> source(provider, seed).normal(Positions.of(xs, ys)));
            for (int lag = 1; lag < lags.length; lag++) {
                Expect.correlation(Math.exp(-lags[lag]), BIAS, samples[0], samples[lag]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"sos, 40000", "filter, 2000"})
    void noRippleSurvivesAveragingAtLongRange(String selector, int seeds) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        double[] xs = IntStream.range(0, 27)
                .mapToDouble(i -> i == 0 ? 0 : D * (4 + i))
                .toArray();
        double[][] samples =
                overSeeds(seeds, 1, seed -> source(provider, seed).normal(Positions.of(xs, new double[xs.length])));
        for (int i = 1; i < xs.length; i++) {
            Expect.correlation(ACF.correlation(xs[i]), 0, samples[0], samples[i]);
        }
    }

    /** The deviations follow from integrating the ACF over the square, and are rounded. */
    @ParameterizedTest
    @CsvSource({
        "sos, 1, 0.78, 2000", "sos, 5, 0.38, 2000", "sos, 20, 0.12, 2000", "sos, 100, 0.04, 2000",
        "filter, 1, 0.78, 1000", "filter, 5, 0.38, 1000", "filter, 20, 0.12, 400", "filter, 100, 0.04, 40"
    })
    void theMeanOfADropVariesAsTheoryHasIt(String selector, double side, double deviation, int seeds) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        Positions drop = Scatter.inBox("drop", 1000, side * D, 0);
        double[] means = IntStream.range(0, seeds)
                .mapToDouble(seed -> Arrays.stream(source(provider, seed).normal(drop))
                        .average()
                        .orElseThrow())
                .toArray();
        Expect.deviation(deviation, 0.005, means);
    }

    /** Two normals with correlation ρ have one sign with probability 1/2 + asin(ρ)/π. */
    @ParameterizedTest
    @CsvSource({"sos, 0", "filter, 0.04"})
    void aThresholdedFieldDoesNotFlicker(String selector, double smoothingWithinACell) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        Positions points = Positions.of(new double[] {0, 1, 10, 50}, new double[4]);
        double[][] u = overSeeds(
                5000,
                1,
                seed -> provider.source(FieldSpec.planar(Acf.exponential(50), seed))
                        .uniform(points));
        double[] expected = {1, 0.937, 0.805, 0.620};
        for (int i = 1; i < expected.length; i++) {
            double[] other = u[i];
            double[] agree = IntStream.range(0, other.length)
                    .mapToDouble(s -> (u[0][s] < 0.5) == (other[s] < 0.5) ? 1 : 0)
                    .toArray();
            Expect.mean(expected[i], 0.0005 + (i == 1 ? smoothingWithinACell : 0), agree);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sos, PRODUCT, 20000, 0.368, 0.135, 0",
        "sos, SUM, 20000, 0.684, 0.368, 0.5",
        "filter, SUM, 1500, 0.684, 0.368, 0.5"
    })
    void aLinkDecorrelatesByItsLaw(
            String selector, JointLaw law, int seeds, double oneEnd, double bothEnds, double oneEndFar) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        Positions tx = Positions.of(new double[] {0, D, D, 50 * D}, new double[4]);
        Positions rx = Positions.of(new double[] {7, 7, 7 + D, 7}, new double[4]);
        double[][] samples = overSeeds(
                seeds,
                1,
                seed -> provider.link(LinkSpec.planar(ACF, ACF, seed).withLaw(law))
                        .normal(tx, rx));
        Expect.correlation(oneEnd, BIAS, samples[0], samples[1]);
        Expect.correlation(bothEnds, BIAS, samples[0], samples[2]);
        Expect.correlation(oneEndFar, BIAS, samples[0], samples[3]);
    }

    @ParameterizedTest
    @CsvSource({"sos, PRODUCT, 20000", "sos, SUM, 20000", "filter, SUM, 1500"})
    void twoCarsInParallelLoseTheirShadowing(String selector, JointLaw law, int seeds) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        double[] xs = {0, 10 * D};
        Positions first = Positions.of(xs, new double[2]);
        Positions second = Positions.of(xs, new double[] {4, 4});
        double[][] samples = overSeeds(
                seeds,
                1,
                seed -> provider.link(
                                LinkSpec.planar(ACF, ACF, seed).withLaw(law).reciprocal())
                        .normal(first, second));
        Expect.correlation(0, 0, samples[0], samples[1]);
        Expect.deviation(1, BIAS, samples[0]);
    }

    @ParameterizedTest
    @CsvSource({"sos, 1100", "sos:sinusoids=13, 40", "filter, 3"})
    void aBankKeepsItsBitsInAnyBatchThreadAndSize(String selector, int variables) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(selector);
        FieldSpec spec = FieldSpec.planar(ACF, 5);
        double[][] whole = provider.bank(spec, variables + 600).normal(Scatter.inBox("points", 4098, 50, 0));
        SourceBank shared = provider.bank(spec, variables);
        List.of(1, 13, 127, 128, 207, 257, 513, 1025).parallelStream().forEach(length -> {
            double[][] part = shared.normal(Scatter.inBox("points", length, 50, 0));
            assertEquals(variables, part.length);
            for (int v = 0; v < variables; v++) {
                assertArrayEquals(Arrays.copyOf(whole[v], length), part[v]);
            }
        });
    }

    private static CorrelatedRandomSource source(SpatialConsistencyProvider provider, int seed) {
        return provider.source(FieldSpec.planar(ACF, seed));
    }

    /** Each seed gives a few independent samples of each point in turn. Returns [point][sample]. */
    private static double[][] overSeeds(int seeds, int samplesEach, IntFunction<double[]> read) {
        List<double[]> values =
                IntStream.range(0, seeds).parallel().mapToObj(read).toList();
        return IntStream.range(0, values.get(0).length / samplesEach)
                .mapToObj(point -> values.stream()
                        .flatMapToDouble(each -> Arrays.stream(each, point * samplesEach, (point + 1) * samplesEach))
                        .toArray())
                .toArray(double[][]::new);
    }
}
