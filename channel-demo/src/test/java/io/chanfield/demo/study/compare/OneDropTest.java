package io.chanfield.demo.study.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.study.measure.Agenda;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators of one drop's errors, on fields whose errors theory gives. A range is two standard errors each way. */
class OneDropTest {
    private static final Acf GAUSSIAN = Acf.gaussian(10);
    private static final SpatialConsistencyProvider FILTER = SpatialConsistency.provider("filter:resolution=0.5");

    /** Plain Monte Carlo: the wave vectors of a Gaussian ACF are normal, with a variance of 2 / d². */
    private record RandomWaves(int count) implements SpatialConsistencyProvider {
        @Override
        public String name() {
            return "waves";
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            RandomStream random = spec.random("waves");
            double[] k = DoubleStream.generate(() -> random.nextNormal() * Math.sqrt(2) / 10)
                    .limit(3L * count)
                    .toArray();
            double[] phases = DoubleStream.generate(() -> 2 * Math.PI * random.nextUniform())
                    .limit(count)
                    .toArray();
            return (x, y, z) -> {
                double sum = 0;
                for (int i = 0; i < count; i++) {
                    sum += Math.cos(k[3 * i] * x + k[3 * i + 1] * y + k[3 * i + 2] * z + phases[i]);
                }
                return sum * Math.sqrt(2.0 / count);
            };
        }
    }

    /** Its ACF is right over seeds. That of one field is a mean of N cosines, each with the variance below. */
    @ParameterizedTest
    @CsvSource({"2, 4", "3, 12"})
    void randomSinusoidsHaveTheErrorOfAMeanOfCosines(int dimensions, int sinusoids) throws IOException {
        double variance = IntStream.rangeClosed(0, 40)
                .mapToDouble(
                        lag -> (1 + GAUSSIAN.correlation(5.0 * lag)) / 2 - Math.pow(GAUSSIAN.correlation(2.5 * lag), 2))
                .average()
                .orElseThrow();
        assertEncloses(Math.sqrt(variance / sinusoids), fieldError(new RandomWaves(sinusoids), GAUSSIAN, dimensions));
    }

    /** The error in one area alone is about 0.03 here, all of it noise. */
    @Test
    void theNoiseOfTheEstimateIsNotCountedAgainstAGaussianField() throws IOException {
        Deviation error = fieldError(SpatialConsistency.provider("filter:resolution=0.25"), Acf.exponential(10), 2);
        assertEncloses(0, error);
        assertTrue(error.high() < Comparison.LEAST_TOLERANCE, error::text);
    }

    /** Each variable has this share of its variance in common with all others. That share is their correlation. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.3})
    void aCommonPartOfAllVariablesIsMeasured(double share) {
        BankCorrelation found = measure(values -> {
            double[] common = values[0].clone();
            values[0] = values[values.length - 1];
            for (double[] row : Arrays.copyOf(values, values.length - 1)) {
                Arrays.setAll(row, i -> Math.sqrt(1 - share) * row[i] + Math.sqrt(share) * common[i]);
            }
        });
        assertEncloses(share, found.rms());
        assertTrue(
                share > 0 || (!found.hasCorrelatedPair() && found.rms().high() < Comparison.LEAST_TOLERANCE),
                found::toString);
    }

    @Test
    void oneRepeatedVariableIsFoundThoughItHardlyMovesTheRms() {
        BankCorrelation found = measure(values -> values[171] = values[23]);
        assertTrue(found.rms().high() < Comparison.USUAL_TOLERANCE, found::toString);
        assertTrue(found.hasCorrelatedPair());
        assertEquals(1, found.worstPair(), 1e-12);
    }

    /** Seven variables in 16 that correlate by 0.3 make 21 pairs of 120. */
    @Test
    void aFewCorrelatedVariablesShowInASmallBank() {
        SourceBank independent = FILTER.bank(FieldSpec.planar(GAUSSIAN, 1), 17);
        SourceBank changed = mock(SourceBank.class);
        when(changed.normal(any(Positions.class))).thenAnswer(call -> {
            double[][] values = independent.normal(call.<Positions>getArgument(0));
            for (double[] row : Arrays.copyOf(values, 7)) {
                Arrays.setAll(row, i -> Math.sqrt(0.7) * row[i] + Math.sqrt(0.3) * values[16][i]);
            }
            return Arrays.copyOf(values, 16);
        });
        assertEncloses(
                0.3 * Math.sqrt(21 / 120.0),
                BankCorrelation.ofSmall(changed, GAUSSIAN).rms());
        assertTrue(BankCorrelation.ofSmall(independent, GAUSSIAN).rms().high() < Comparison.LEAST_TOLERANCE);
    }

    /** Of 300 independent variables, after a change to their values. The change has one spare variable, the last. */
    private static BankCorrelation measure(Consumer<double[][]> change) {
        SourceBank independent = FILTER.bank(FieldSpec.planar(GAUSSIAN, 1), 301);
        SourceBank changed = mock(SourceBank.class);
        when(changed.normal(any(Positions.class))).thenAnswer(call -> {
            double[][] values = independent.normal(call.<Positions>getArgument(0));
            change.accept(values);
            return Arrays.copyOf(values, 300);
        });
        return BankCorrelation.ofLarge(changed, GAUSSIAN);
    }

    private static Deviation fieldError(SpatialConsistencyProvider provider, Acf acf, int dimensions)
            throws IOException {
        Agenda agenda = new Agenda();
        FieldError error = new FieldError(provider, new Workload(acf, dimensions, Workload.square(1), 1, 1), agenda);
        try (Workers workers = new Workers(1)) {
            agenda.run(workers, share -> {});
        }
        return error.upTo(FieldError.REACH);
    }

    /** Within the standard errors of {@link Expect}, on the scale of the square, where the estimate is unbiased. */
    private static void assertEncloses(double expected, Deviation found) {
        double square = found.value() * found.value();
        double error = (found.high() * found.high() - square) / 2;
        assertEquals(expected * expected, square, Expect.STANDARD_ERRORS * error, found::text);
    }
}
