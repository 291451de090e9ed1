package io.chanfield.filter;

import io.chanfield.api.Acf;
import io.chanfield.api.RandomStream;
import io.chanfield.api.StandardNormal;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The filter for one shape of ACF, and the tiles that it makes. Safe to share between threads.
 *
 * <p>The filter is not the ACF, and is not applied axis by axis: the first is too smooth, and the second depends on
 * direction. It is the 2-D kernel whose spectrum is the square root of the ACF's, cut off and scaled to unit energy.
 */
final class Kernel {
    /** The kernel reaches 4 d, or as far as the ACF has this size. */
    private static final double NEGLIGIBLE = 0.02;

    private static final int MAX_RADIUS = 256;
    private static final int NOISE_BITS = 13;
    private static final float[] NOISE = normalQuantiles();

    /** Along the side of a tile. The last row and column repeat the first of the next tile. */
    final int nodes;

    final Bilinear bilinear;
    private final int radius;
    private final ComplexGrid spectrum;

    /** Working grids, one for each thread that has filtered at the same time. A grid is nine times a tile's size. */
    private final Queue<ComplexGrid> spares = new ConcurrentLinkedQueue<>();

    /** The shape has decorrelation distance 1, and the step is in the same unit. */
    Kernel(Acf shape, double step) {
        radius = (int) Math.ceil(reach(shape, step) / step);
        int side = Integer.highestOneBit(8 * radius - 1);
        nodes = side - 2 * radius;
        float[][] taps = squareRoot(shape, step, 2 * side).real;
        double energy = overlap(taps, 0, 0);
        bilinear = new Bilinear(overlap(taps, 1, 0) / energy, overlap(taps, 1, 1) / energy);
        spectrum = new ComplexGrid(side);
        for (int y = -radius; y <= radius; y++) {
            for (int x = -radius; x <= radius; x++) {
                spectrum.real[y & (side - 1)][x & (side - 1)] =
                        (float) (tap(taps, x, y) / Math.sqrt(energy) / side / side);
            }
        }
        spectrum.forward();
    }

    /** Filters the noise under a tile and its margin (overlap-save), and returns the tile's nodes row by row. */
    float[] tile(long noiseKey, long column, long row) {
        ComplexGrid grid = Objects.requireNonNullElseGet(spares.poll(), spectrum::blank);
        grid.clearImaginary();
        int side = grid.real.length;
        long west = column * (nodes - 1) - radius;
        long south = row * (nodes - 1) - radius;
        for (int y = 0; y < side; y++) {
            long rowKey = RandomStream.hash(noiseKey, south + y);
            float[] noise = grid.real[y];
            for (int x = 0; x < side; x++) {
                noise[x] = NOISE[(int) (RandomStream.hash(rowKey, west + x) >>> (Long.SIZE - NOISE_BITS))];
            }
        }
        grid.forward();
        grid.multiply(spectrum);
        grid.inverse();
        float[] tile = new float[nodes * nodes];
        for (int y = 0; y < nodes; y++) {
            System.arraycopy(grid.real[radius + y], radius, tile, y * nodes, nodes);
        }
        spares.add(grid);
        return tile;
    }

    private static double reach(Acf shape, double step) {
        double[] lags = shape.sampledDistances();
        double[] correlations = shape.sampledCorrelations();
        double reach = 4;
        for (int i = 0; i < lags.length; i++) {
            reach = Math.abs(correlations[i]) > NEGLIGIBLE ? Math.max(reach, lags[i]) : reach;
        }
        if (reach > MAX_RADIUS * step) {
            throw new UnsupportedOperationException("this ACF is still above " + NEGLIGIBLE + " at " + (float) reach
                    + " decorrelation distances, and provider filter reaches " + MAX_RADIUS
                    + " grid steps; use a larger resolution=, fewer samples, or provider sos");
        }
        return reach;
    }

    /** The uncut kernel, about node (0, 0) of a periodic grid. Negative parts of the ACF's spectrum are clipped. */
    private static ComplexGrid squareRoot(Acf shape, double step, int side) {
        double share = Bilinear.correlatedShare(shape, step);
        ComplexGrid power = new ComplexGrid(side);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                int dx = Math.min(x, side - x);
                int dy = Math.min(y, side - y);
                power.real[y][x] = (float) (share * shape.correlation(step * Math.sqrt(dx * dx + dy * dy)));
            }
        }
        power.real[0][0] = 1;
        power.forward();
        ComplexGrid amplitude = power.blank();
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                amplitude.real[y][x] = (float) Math.sqrt(Math.max(0, power.real[y][x]));
            }
        }
        amplitude.inverse();
        return amplitude;
    }

    private double tap(float[][] taps, int x, int y) {
        return x * x + y * y > radius * radius ? 0 : taps[Math.abs(y)][Math.abs(x)];
    }

    /** The cut kernel's autocorrelation, which is the covariance of two nodes. */
    private double overlap(float[][] taps, int dx, int dy) {
        double sum = 0;
        for (int y = -radius; y <= radius; y++) {
            for (int x = -radius; x <= radius; x++) {
                sum += tap(taps, x, y) * tap(taps, x + dx, y + dy);
            }
        }
        return sum;
    }

    /** Evenly spaced quantiles, scaled to variance 1. A node sums thousands of them, which fills in the far tails. */
    private static float[] normalQuantiles() {
        double[] quantiles = new double[1 << NOISE_BITS];
        double variance = 0;
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = StandardNormal.quantile((i + 0.5) / quantiles.length);
            variance += quantiles[i] * quantiles[i] / quantiles.length;
        }
        float[] scaled = new float[quantiles.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (quantiles[i] / Math.sqrt(variance));
        }
        return scaled;
    }
}
