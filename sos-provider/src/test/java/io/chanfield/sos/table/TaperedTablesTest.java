package io.chanfield.sos.table;

import static io.chanfield.sos.fit.ClosedFormFit.EXACT;
import static io.chanfield.sos.fit.ClosedFormFit.TAPERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.sos.MeasuredError;
import io.chanfield.sos.fit.ClosedFormFit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tapered tables, measured by sums of their cosines and not by the closed form that made them. */
class TaperedTablesTest {
    private static final Acf EXPONENTIAL = Acf.exponential(1);
    private static final Acf SAMPLED = Acf.sampled(
                    new double[] {0, 2, 5, 11, 25, 50}, new double[] {1, 0.8, 0.55, 0.3, 0.08, 0})
            .withDecorrelationDistance(1);

    /** In units of 1/sqrt(2N). */
    private static final double NO_HUMP = 1.15;

    static Stream<Tables.Key> shipped() {
        return Tables.shipped().stream().filter(key -> key.fit() == TAPERED);
    }

    /** The ripple is followed to 40 d, because a fit that stops scoring at 30 d has its hump at 31 d. */
    @Test
    void theSpatialExponentialWith300SinusoidsReachesItsTargets() {
        SinusoidTable table = Tables.get(EXPONENTIAL, 3, 300, TAPERED);
        MeasuredError near = new MeasuredError(table, EXPONENTIAL, 1000, 0.025, 10);
        assertAtMost(-33.6, near.aseDb(5));
        assertAtMost(-31.2, near.aseDb(10));
        assertAtMost(NO_HUMP, new MeasuredError(table, EXPONENTIAL, 2000, 0.125, 40).largestRipple());
    }

    @Test
    void theMeasurementSeesTheHumpOfTheExactFit() {
        assertTrue(ripple(Tables.get(EXPONENTIAL, 3, 256, EXACT), EXPONENTIAL) > 1.7);
        assertTrue(ripple(Tables.get(Acf.gaussian(1), 2, 128, EXACT), Acf.gaussian(1)) > 3);
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aShippedTableHasNoHump(Tables.Key key) {
        assertAtMost(NO_HUMP, ripple(table(key, TAPERED), key.shape()));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSampledAcfHasNoHump(int dimensions) {
        assertAtMost(NO_HUMP, ripple(Tables.get(SAMPLED, dimensions, 64, TAPERED), SAMPLED));
    }

    /** A line has one direction, so its ripple scatters too widely for the limit. The exact fit's hump is at 31 d there. */
    @Test
    void aTableOnALineLosesMostOfItsHump() {
        SinusoidTable exact = SinusoidTable.fit(EXACT::frequencies, SAMPLED, 1, 32, share -> {});
        SinusoidTable tapered = SinusoidTable.fit(TAPERED::frequencies, SAMPLED, 1, 32, share -> {});
        assertAtMost(ripple(exact, SAMPLED) / 2, ripple(tapered, SAMPLED));
    }

    /** Both fits leave 0.025 at the corner of the combined ACF, which no field can have. */
    @ParameterizedTest
    @MethodSource("shipped")
    void theBiasOverSeedsIsAsSmallAsThatOfTheExactFit(Tables.Key key) throws IOException {
        assertAtMost(1.05 * statedBias(key, EXACT), statedBias(key, TAPERED));
    }

    /** Neither fit has enough slow waves for the widest square, so each is held against theory, to 2 % of it. */
    @ParameterizedTest
    @MethodSource("shipped")
    void theMeanOfADropVariesAsRightlyAsWithTheExactFit(Tables.Key key) {
        for (double side : new double[] {5, 20, 100}) {
            double theory = deviationOfTheMean(key.shape(), side);
            double exact = deviationOfTheMean(table(key, EXACT), side);
            assertEquals(
                    theory, deviationOfTheMean(table(key, TAPERED), side), Math.abs(exact - theory) + 0.02 * theory);
        }
    }

    /** Over a square, from the ACF and the distribution of the difference of two points. */
    private static double deviationOfTheMean(Acf shape, double side) {
        int steps = 100;
        double step = Math.min(side, 15) / steps;
        double variance = 0;
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                double x = (i + 0.5) * step;
                double y = (j + 0.5) * step;
                variance += (1 - x / side) * (1 - y / side) * shape.correlation(Math.sqrt(x * x + y * y));
            }
        }
        return 2 * step / side * Math.sqrt(variance);
    }

    /**
     * Over a square, a wave keeps a sinc of its amplitude for each side. Each wave takes every direction in turn. In space
     * these crowd about the vertical, where even a fast wave is nearly constant over the square.
     */
    private static double deviationOfTheMean(SinusoidTable table, double side) {
        int directions = 50;
        double variance = 0;
        for (int n = 0; n < table.size(); n++) {
            double square = 0;
            for (int axis = 0; axis < table.dimensions(); axis++) {
                square += table.frequency(axis, n) * table.frequency(axis, n);
            }
            double phase = Math.PI * side * Math.sqrt(square);
            boolean spatial = table.dimensions() == 3;
            for (int i = 0; i < directions && phase < 100; i++) {
                double t = (i + 0.5) / directions;
                double inPlane = spatial ? Math.sin(Math.PI / 2 * t * t) : 1;
                double azimuth = spatial ? 2.399963229728653 * (i + 1) : Math.PI / 4 * t;
                double x = phase * inPlane * Math.cos(azimuth);
                double y = phase * inPlane * Math.sin(azimuth);
                variance += (spatial ? Math.PI * t * inPlane : 1) * Math.pow(Math.sin(x) / x * Math.sin(y) / y, 2);
            }
        }
        return Math.sqrt(variance / directions / table.size());
    }

    /** TablesTest holds each file to what it states. */
    private static double statedBias(Tables.Key key, ClosedFormFit fit) throws IOException {
        String name = new Tables.Key(key.shape(), key.dimensions(), key.sinusoids(), fit).fileName();
        return Files.readAllLines(Path.of("src/main/resources/io/chanfield/sos/table", name)).stream()
                .filter(line -> line.startsWith("# worst_bias:"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(':') + 1)))
                .findFirst()
                .orElseThrow();
    }

    private static SinusoidTable table(Tables.Key key, ClosedFormFit fit) {
        return Tables.get(key.shape(), key.dimensions(), key.sinusoids(), fit);
    }

    /** Up to 35 d. So few directions add a few percent of noise, which tends to raise the largest value. */
    private static double ripple(SinusoidTable table, Acf shape) {
        int directions = table.dimensions() == 3 ? 1200 : table.dimensions() == 2 ? 300 : 1;
        return new MeasuredError(table, shape, directions, table.dimensions() == 1 ? 0.025 : 0.25, 35).largestRipple();
    }

    private static void assertAtMost(double limit, double value) {
        assertTrue(value <= limit, () -> value + " is above " + limit);
    }
}
