package io.chanfield.sos.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HadamardBankTest {
    private static final FieldSpec SPEC = FieldSpec.spatial(Acf.exponential(1), 1);

    /** The blocks are drawn again from the same stream, and each variable is summed as HadamardBlock defines it. A single call has the bits of a batch. */
    @ParameterizedTest
    @CsvSource({
        "8, 8, 8, 1, 1",
        "13, 16, 50, 207, 1",
        "32, 32, 70, 13, 2",
        "256, 256, 600, 1100, 1",
        "300, 512, 513, 3, 2",
        "300, 512, 1100, 70, 2",
        "1000, 1024, 1024, 70, 1"
    })
    void eachVariableIsThePlainSumThatItStandsFor(int sinusoids, int blockSize, int variables, int points, int ends) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] f = Stream.generate(() -> random.doubles(sinusoids, -1, 1).toArray())
                .limit(6)
                .toArray(double[][]::new);
        double[][] at = Stream.generate(() -> random.doubles(points, -1e3, 1e3).toArray())
                .limit(6)
                .toArray(double[][]::new);
        double[] phases = random.doubles(sinusoids).toArray();
        double[][] tx = {f[0], f[1], f[2]};
        Waves waves =
                ends == 1 ? Waves.ofField(tx, phases) : Waves.ofLink(tx, new double[][] {f[3], f[4], f[5]}, phases);
        double[][] out = new double[variables][points];
        HadamardBank bank = new HadamardBank(waves, variables, SPEC.random(""));
        bank.normal(Positions.of(at[0], at[1], at[2]), Positions.of(at[3], at[4], at[5]), out);
        for (int i = 0; i < points; i++) {
            int point = i;
            assertArrayEquals(
                    Stream.of(out).mapToDouble(row -> row[point]).toArray(),
                    bank.at(at[0][i], at[1][i], at[2][i], at[3][i], at[4][i], at[5][i]));
        }

        RandomStream again = SPEC.random("");
        for (int first = 0; first < variables; first += blockSize) {
            HadamardBlock block = new HadamardBlock(blockSize, first > 0, again);
            for (int i = points - 1; i >= 0; i -= 1 + points / 9) {
                double[] rows = new double[blockSize];
                for (int row = 0; row < blockSize; row++) {
                    int n = block.wave[row];
                    if (n < sinusoids) {
                        double turns = phases[n];
                        for (int axis = 0; axis < 3 * ends; axis++) {
                            turns += f[axis][n] * at[axis][i];
                        }
                        rows[row] =
                                Math.cos(2 * Math.PI * turns + Math.atan2(block.sinShift[row], block.cosShift[row]));
                    }
                }
                for (int v = 0; v < Math.min(blockSize, variables - first); v++) {
                    assertEquals(
                            block.signs[v] * Math.sqrt(2.0 / sinusoids) * walshSum(rows, v), out[first + v][i], 5e-6);
                }
            }
        }
    }

    private static double walshSum(double[] rows, int v) {
        double sum = 0;
        for (int row = 0; row < rows.length; row++) {
            sum += Integer.bitCount(v & row) % 2 == 0 ? rows[row] : -rows[row];
        }
        return sum;
    }
}
