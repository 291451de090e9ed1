package io.chanfield.filter;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One field: an endless grid of filtered noise, shifted at random so that no point is always on a node.
 *
 * <p>Points go through in runs. The arithmetic before and after the look-up then has loops of its own, which HotSpot
 * vectorises, and the look-ups can wait for memory together.
 */
final class NoiseMap implements CorrelatedRandomSource {
    private static final int RUN = 256;

    /** Points whose tiles are missing are sorted by tile, up to 2^20 at a time. */
    private static final int SORT_BITS = 20;

    /** Plain arrays, so that a host's pooled threads do not keep this module's classes loaded. */
    private static final ThreadLocal<double[][]> ROWS = ThreadLocal.withInitial(() -> new double[10][RUN + 6]);

    private final Kernel kernel;
    private final TileCache cache;
    private final long key;
    private final GridAxis east;
    private final GridAxis north;

    /** The step is in metres. */
    NoiseMap(FieldSpec spec, Kernel kernel, double step, TileCache cache) {
        this.kernel = kernel;
        this.cache = cache;
        RandomStream random = spec.random("map");
        key = random.nextLong();
        int cells = kernel.nodes - 1;
        east = new GridAxis(1 / step, cells * random.nextUniform(), cells);
        north = new GridAxis(spec.dimensions() == 1 ? 0 : 1 / step, cells * random.nextUniform(), cells);
    }

    @Override
    public double normal(double x, double y, double z) {
        Positions.check(x, y, z);
        Run run = new Run();
        run.locate(x, y);
        run.read(1, true);
        return run.values[0];
    }

    /** Reads what is in the cache first and the rest tile by tile, so that a batch builds no tile twice. */
    @Override
    public void normal(Positions positions, double[] out) {
        Require.present("positions", positions).checkOutput(out);
        Run run = new Run();
        for (int from = 0, to; from < out.length; from = to) {
            to = from + Math.min(1 << SORT_BITS, out.length - from);
            boolean complete = true;
            for (int next = from, count; next < to; next += count) {
                count = Math.min(RUN, to - next);
                positions.copyTo(next, count, run.x, run.y, run.z);
                run.locate(count);
                complete &= run.read(count, false);
                System.arraycopy(run.values, 0, out, next, count);
            }
            if (!complete) {
                fillMissing(positions, out, from, to);
            }
        }
    }

    private void fillMissing(Positions positions, double[] out, int from, int to) {
        Run run = new Run();
        long[] byTile = IntStream.range(from, to)
                .filter(i -> Double.isNaN(out[i]))
                .mapToLong(i -> {
                    run.locate(positions.x(i), positions.y(i));
                    long tile = RandomStream.hash(RandomStream.hash(key, (long) run.tileX[0]), (long) run.tileY[0]);
                    return (tile << SORT_BITS) | (i - from);
                })
                .toArray();
        Arrays.sort(byTile);
        for (long entry : byTile) {
            int i = from + (int) (entry & ((1 << SORT_BITS) - 1));
            out[i] = normal(positions.x(i), positions.y(i), 0);
        }
    }

    /** The calling thread's rows for a run of points. Those written lie before those read, which spares false stalls. */
    private final class Run {
        private final double[][] rows = ROWS.get();
        final double[] values = rows[0];
        final double[] tileX = rows[1];
        final double[] tileY = rows[2];
        private final double[] u = rows[3];
        private final double[] v = rows[4];
        private final double[] cellX = rows[5];
        private final double[] cellY = rows[6];
        final double[] x = rows[7];
        final double[] y = rows[8];
        final double[] z = rows[9];

        void locate(double pointX, double pointY) {
            x[0] = pointX;
            y[0] = pointY;
            locate(1);
        }

        void locate(int count) {
            east.locate(x, tileX, cellX, u, count);
            north.locate(y, tileY, cellY, v, count);
        }

        /** Returns whether every tile was there. If tiles are not to be built, a point without one gets NaN. */
        boolean read(int count, boolean build) {
            boolean complete = true;
            for (int i = 0; i < count; i++) {
                long column = (long) tileX[i];
                long row = (long) tileY[i];
                float[] tile = cache.find(key, column, row);
                if (tile == null && build) {
                    tile = cache.get(key, column, row, () -> kernel.tile(key, column, row));
                }
                complete &= tile != null;
                values[i] = tile == null ? Double.NaN : interpolate(tile, i);
            }
            kernel.bilinear.restoreVariance(u, v, values, count);
            return complete;
        }

        private double interpolate(float[] tile, int i) {
            int low = (int) (cellY[i] * kernel.nodes + cellX[i]);
            int high = low + kernel.nodes;
            double below = tile[low] + u[i] * (tile[low + 1] - tile[low]);
            double above = tile[high] + u[i] * (tile[high + 1] - tile[high]);
            return below + v[i] * (above - below);
        }
    }
}
