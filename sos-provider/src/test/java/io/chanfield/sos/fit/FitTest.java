package io.chanfield.sos.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.RandomStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static final Acf EXPONENTIAL = Acf.exponential(1);

    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, 3, 300, -33.8",
        "GAUSSIAN, 3, 300, -44",
        "COMBINED, 3, 300, -40.5",
        "EXPONENTIAL, 2, 100, -30.6",
        "EXPONENTIAL, 2, 500, -39.5"
    })
    void theExactFitReachesItsTargets(Acf.Kind kind, int dimensions, int sinusoids, double targetDb) {
        Acf shape =
                kind == Acf.Kind.GAUSSIAN ? Acf.gaussian(1) : kind == Acf.Kind.COMBINED ? Acf.combined(1) : EXPONENTIAL;
        Score score = Score.of(shape, ClosedFormFit.EXACT.frequencies(shape, dimensions, sinusoids, share -> {}));
        assertTrue(score.aseDb() <= targetDb, score::describe);
        assertTrue(score.worstBias() < (kind == Acf.Kind.COMBINED ? 0.03 : 0.015), score::describe);
    }

    @Tag("slow")
    @Test
    void bothMethodsReachTheirTargetsWith2000Sinusoids() {
        theExactFitReachesItsTargets(Acf.Kind.EXPONENTIAL, 2, 2000, -46.5);
        thePapersMethodComesWithinADecibelOfThePaper(2000, 1, -42.7);
    }

    /** The paper prints -29, -36.8 and -42.7 dB. More starts can only do better, so the slow fits take one. */
    @ParameterizedTest
    @CsvSource({"100, 8, -29", "500, 1, -36.8"})
    void thePapersMethodComesWithinADecibelOfThePaper(int sinusoids, int starts, double printedDb) {
        Score score = Score.of(EXPONENTIAL, PaperFit.frequencies(EXPONENTIAL, 2, sinusoids, starts, 1, share -> {}));
        assertTrue(score.aseDbOn28Directions() <= printedDb + 1, score::describe);
    }

    /** Each independent cosine has variance (1 + ρ(2r)) / 2 - ρ(r)², which averages 0.449 over the lags. */
    @Test
    void monteCarloFrequenciesHaveTheErrorOfIndependentDraws() {
        double[] ase = LongStream.range(0, 16)
                .mapToObj(seed -> MonteCarlo.frequencies(EXPONENTIAL, 3, 100, seed))
                .mapToDouble(frequencies ->
                        Math.pow(10, Score.of(EXPONENTIAL, frequencies).aseDb() / 10))
                .toArray();
        assertMean(0.449 / 100, ase);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theClosedFormEqualsBruteForceOverRandomDirections(int dimensions) {
        double[][] frequencies = ClosedFormFit.EXACT.frequencies(EXPONENTIAL, dimensions, 40, share -> {});
        RandomStream random = FieldSpec.spatial(EXPONENTIAL, 1).random("directions");
        double[] errors = DoubleStream.generate(() -> errorAlong(
                        frequencies,
                        DoubleStream.generate(random::nextNormal)
                                .limit(dimensions)
                                .toArray()))
                .limit(dimensions == 1 ? 2 : 3000)
                .toArray();
        assertMean(Math.pow(10, Score.of(EXPONENTIAL, frequencies).aseDb() / 10), errors);
    }

    @Test
    void theScoreOn28DirectionsEqualsBruteForce() {
        double[][] frequencies = PaperFit.frequencies(EXPONENTIAL, 3, 40, 1, 1, share -> {});
        double ase = Arrays.stream(Directions.equidistributed(3, 28, true, 0))
                .mapToDouble(direction -> errorAlong(frequencies, direction))
                .average()
                .orElseThrow();
        assertEquals(10 * Math.log10(ase), Score.of(EXPONENTIAL, frequencies).aseDbOn28Directions(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theGradientIsTheSlopeOfTheCost(int dimensions) {
        // The tapered fit has every term of the exact one, with weights that vary.
        ClosedFormFit fit = ClosedFormFit.TAPERED;
        AcfError error = new AcfError(EXPONENTIAL, dimensions, 40, fit.errorWeights());
        HumpPenalty hump = new HumpPenalty(EXPONENTIAL, error.planeWave());
        Lbfgs.Cost cost = (k, gradient) -> error.ase(k, gradient)
                + error.tail(k, 4, fit::biasWeight, gradient)
                + AcfError.stillness(k, 1, 20, gradient)
                + hump.at(k, gradient);
        double[] k = new Spectrum(EXPONENTIAL, dimensions, error.planeWave()).stratified(dimensions, 9);
        Arrays.setAll(k, i -> 0.3 * k[i]); // Crowded waves have a hump in every dimension.
        double[] gradient = new double[k.length];
        cost.at(k, gradient);
        assertTrue(hump.at(k, new double[k.length]) > 0);
        for (int i = 0; i < k.length; i++) {
            double[] above = k.clone();
            double[] below = k.clone();
            above[i] += 1e-6;
            below[i] -= 1e-6;
            assertEquals(
                    (cost.at(above, new double[k.length]) - cost.at(below, new double[k.length])) / 2e-6,
                    gradient[i],
                    1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.03", "2, 0.03", "3, 0.03", "1, 0.4", "2, 0.4", "3, 0.4", "3, 0"})
    void theSkirtsClosedFormEqualsASumOverItsLags(int dimensions, double q) {
        Curve wave = PlaneWave.directionAverage(dimensions, 200);
        double sum = IntStream.range(0, 16_000)
                .mapToDouble(s -> (s + 0.5) * AcfError.LAG_STEP)
                .map(lag -> 3 * Math.exp(-lag / 20) * wave.value(q * lag))
                .sum();
        assertEquals(sum, new LagWeights(0, lag -> 0, 3, 20).skirt(dimensions, q), 1e-3);
    }

    /** In a plane the exponential's spectrum has the CDF 1 - 1 / sqrt(1 + k²). */
    @Test
    void theNumericalSpectrumMatchesTheory() {
        Spectrum spectrum = new Spectrum(EXPONENTIAL, 2, PlaneWave.directionAverage(2, Spectrum.REACH));
        for (double share : new double[] {0.02, 0.3, 0.6, 0.95}) {
            double expected = Math.sqrt(1 / Math.pow(1 - share, 2) - 1);
            assertEquals(expected, spectrum.quantile(share), 0.005 * expected);
        }
    }

    @Test
    void anUnevenlySampledExponentialFitsAsWellAsTheFormula() {
        double[] lags = IntStream.range(0, 60).mapToDouble(i -> 0.003 * i * i).toArray();
        Acf sampled = Acf.sampled(
                lags, Arrays.stream(lags).map(EXPONENTIAL::correlation).toArray());
        double formulaDb = Score.of(EXPONENTIAL, ClosedFormFit.EXACT.frequencies(EXPONENTIAL, 2, 100, share -> {}))
                .aseDb();
        assertEquals(
                formulaDb,
                Score.of(EXPONENTIAL, ClosedFormFit.EXACT.frequencies(sampled, 2, 100, share -> {}))
                        .aseDb(),
                0.5);
    }

    /** From mpmath 1.3. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.9384698072408129, 0.2422684576748739",
        "11.0, -0.1711903004071961, -0.17678529895672151",
        "24.9, 0.0832459683530155, -0.13485569953140886",
        "25.1, 0.10827567149994945, -0.11463478413442257",
        "700.0, -0.006288272465068767, 0.029489824084030333"
    })
    void besselFunctionsAreRightOnBothSidesOfTheSwitch(double x, double j0, double j1) {
        assertEquals(j0, PlaneWave.bessel(0, x), 1e-13);
        assertEquals(j1, PlaneWave.bessel(1, x), 1e-13);
    }

    private static double errorAlong(double[][] frequencies, double[] direction) {
        double length = Math.sqrt(Lbfgs.dot(direction, direction));
        double[] residual = IntStream.range(0, 200)
                .mapToDouble(s -> EXPONENTIAL.correlation(0.025 * s))
                .toArray();
        for (int n = 0; n < frequencies[0].length; n++) {
            double along = 0;
            for (int axis = 0; axis < frequencies.length; axis++) {
                along += frequencies[axis][n] * direction[axis] / length;
            }
            for (int s = 0; s < residual.length; s++) {
                residual[s] -= Math.cos(2 * Math.PI * along * 0.025 * s) / frequencies[0].length;
            }
        }
        return Lbfgs.dot(residual, residual) / residual.length;
    }

    /** Within four standard errors, or the 1e-7 to which the closed form's curves are tabulated. */
    private static void assertMean(double expected, double[] samples) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        double variance =
                Arrays.stream(samples).map(sample -> Math.pow(sample - mean, 2)).sum() / (samples.length - 1);
        assertEquals(expected, mean, 1e-7 + 4 * Math.sqrt(variance / samples.length));
    }
}
