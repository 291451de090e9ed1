package io.chanfield.sos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.LinkSource;
import io.chanfield.api.Positions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinusoidsTest {
    /** The files hold the output of QuaDRiGa 2.8.1's qd_sos.val; the last ten rows are at UTM size. */
    @Test
    void aFieldExportedFromQuadrigaHasItsValues() throws IOException {
        double[][] table = numbers("sinusoids.csv");
        double[][] frequencies =
                Stream.of(table).map(row -> Arrays.copyOf(row, 3)).toArray(double[][]::new);
        CorrelatedRandomSource tx = Sinusoids.of(
                frequencies, Stream.of(table).mapToDouble(row -> row[3]).toArray());
        CorrelatedRandomSource rx = Sinusoids.of(
                frequencies, Stream.of(table).mapToDouble(row -> row[4]).toArray());
        double[][] values = numbers("values.csv");
        assertTrue(values[values.length - 1][1] > 5e6);
        for (double[] row : values) {
            assertEquals(row[6], tx.normal(row[0], row[1], row[2]), 1e-5);
            assertEquals(row[7], tx.uniform(row[0], row[1], row[2]), 1e-5);
            assertEquals(row[8], LinkSource.sum(tx, rx).normal(row[0], row[1], row[2], row[3], row[4], row[5]), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 4098", "13, 207", "207, 513", "256, 127", "300, 128", "4098, 13", "8, 1", "8, 0"})
    void theKernelEqualsAPlainSumAndABatchHasTheBitsOfSingleCalls(int sinusoids, int points) {
        SplittableRandom random = new SplittableRandom(sinusoids);
        double[][] f = Stream.generate(() -> random.doubles(3, -1, 1).toArray())
                .limit(sinusoids)
                .toArray(double[][]::new);
        double[] phases = random.doubles(sinusoids, -7, 7).toArray();
        double[][] at = Stream.generate(() -> random.doubles(points, -1e4, 1e4).toArray())
                .limit(3)
                .toArray(double[][]::new);
        CorrelatedRandomSource source = Sinusoids.of(f, phases);
        double[] batch = source.normal(Positions.of(at[0], at[1], at[2]));
        for (int i = 0; i < points; i++) {
            double sum = 0;
            for (int n = 0; n < sinusoids; n++) {
                sum += Math.cos(
                        2 * Math.PI * (f[n][0] * at[0][i] + f[n][1] * at[1][i] + f[n][2] * at[2][i]) + phases[n]);
            }
            // The polynomial's 5.9e-7 is the standard error of the sum.
            assertEquals(Math.sqrt(2.0 / sinusoids) * sum, batch[i], 5 * 5.9e-7);
            assertEquals(source.normal(at[0][i], at[1][i], at[2][i]), batch[i]);
        }
    }

    @Test
    void badSinusoidsAreNamed() {
        assertTrue(refusal(new double[][] {{1, 2}}, new double[1]).contains("frequencies[0] must have length 3"));
        assertTrue(refusal(new double[][] {{1, 2, Double.NaN}}, new double[1]).contains("frequencies[0][2]"));
        assertTrue(refusal(new double[2][3], new double[1]).contains("phases must have length 2"));
        assertTrue(refusal(new double[0][3], new double[0]).contains("the number of frequencies"));
    }

    private static String refusal(double[][] frequencies, double[] phases) {
        return assertThrows(IllegalArgumentException.class, () -> Sinusoids.of(frequencies, phases))
                .getMessage();
    }

    private static double[][] numbers(String name) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/quadriga", name)).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
