package io.chanfield.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Acf;
import io.chanfield.api.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelTest {
    static List<Acf> shapes() {
        Acf sampled = Acf.sampled(new double[] {0, 0.5, 1, 2, 4, 7}, new double[] {1, 0.6, 0.36, 0.15, 0.03, 0});
        return List.of(Acf.exponential(1), Acf.gaussian(1), Acf.combined(1), sampled);
    }

    @Test
    void aProductOfSpectraIsACircularConvolution() {
        int side = 16;
        SplittableRandom random = new SplittableRandom(1);
        float[][] original = new float[side][side];
        ComplexGrid grid = new ComplexGrid(side);
        for (int i = 0; i < side * side; i++) {
            original[i / side][i % side] = random.nextFloat();
            grid.real[i / side][i % side] = original[i / side][i % side];
        }
        ComplexGrid kernel = grid.blank();
        kernel.real[2][3] = 1;
        kernel.real[side - 2][side - 3] = 1;
        kernel.forward();
        grid.forward();
        grid.multiply(kernel);
        grid.inverse();
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double expected = original[(y + 2) % side][(x + 3) % side]
                        + original[(y + side - 2) % side][(x + side - 3) % side];
                assertEquals(expected, grid.real[y][x] / (side * side), 1e-5);
            }
        }
    }

    @Test
    void neighbouringTilesShareTheirEdge() {
        Kernel kernel = new Kernel(Acf.exponential(1), 0.125);
        int nodes = kernel.nodes;
        float[] top = Arrays.copyOfRange(kernel.tile(7, -1, -1), nodes * (nodes - 1), nodes * nodes);
        assertArrayEquals(top, Arrays.copyOf(kernel.tile(7, -1, 0), nodes), 1e-5f);
    }

    /** A tile of 8 d by 8 d has a mean square with deviation sqrt(2 π / 64) at most, which is that of the Gaussian. */
    @ParameterizedTest
    @MethodSource("shapes")
    void theVarianceIsOneAtNodesAndAtCellCentres(Acf shape) {
        Kernel kernel = new Kernel(shape, 0.125);
        int tiles = 1500;
        int cells = kernel.nodes - 1;
        double[] half = new double[cells * cells];
        Arrays.fill(half, 0.5);
        double atNodes = 0;
        double atCentres = 0;
        for (int key = 0; key < tiles; key++) {
            float[] tile = kernel.tile(RandomStream.hash(0, key), 0, 0);
            double[] centres = new double[half.length];
            for (int cell = 0; cell < centres.length; cell++) {
                int low = cell + cell / cells;
                centres[cell] =
                        (tile[low] + tile[low + 1] + tile[low + kernel.nodes] + tile[low + kernel.nodes + 1]) / 4;
                atNodes += tile[low] * tile[low];
            }
            kernel.bilinear.restoreVariance(half, half, centres, centres.length);
            atCentres += Arrays.stream(centres).map(value -> value * value).sum();
        }
        double tolerance = 4 * Math.sqrt(2 * Math.PI / 64 / tiles);
        assertEquals(1, atNodes / tiles / half.length, tolerance);
        assertEquals(1, atCentres / tiles / half.length, tolerance);
    }
}
