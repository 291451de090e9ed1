package io.chanfield.filter;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One field: an endless grid of filtered noise, shifted at random so that no point is always on a node. */
final class NoiseMap implements CorrelatedRandomSource {
    /** Cold points are sorted by tile this many at a time. */
    private static final int RUN_BITS = 20;

    private final Kernel kernel;
    private final TileCache cache;
    private final long key;
    private final int cells;
    private final double tilesPerMetreX;
    private final double tilesPerMetreY;
    private final double shiftX;
    private final double shiftY;

    /** The step is in metres. */
    NoiseMap(FieldSpec spec, Kernel kernel, double step, TileCache cache) {
        this.kernel = kernel;
        this.cache = cache;
        RandomStream random = spec.random("map");
        key = random.nextLong();
        cells = kernel.nodes - 1;
        tilesPerMetreX = 1 / (step * cells);
        tilesPerMetreY = spec.dimensions() == 1 ? 0 : tilesPerMetreX;
        shiftX = random.nextUniform();
        shiftY = random.nextUniform();
    }

    @Override
    public double normal(double x, double y, double z) {
        Positions.check(x, y, z);
        double value = warm(x, y);
        return Double.isNaN(value) ? cold(x, y) : value;
    }

    /** Reads what is in the cache first and the rest tile by tile, so that a batch builds no tile twice. */
    @Override
    public void normal(Positions positions, double[] out) {
        Require.present("positions", positions).checkOutput(out);
        for (int from = 0, to; from < out.length; from = to) {
            to = from + Math.min(1 << RUN_BITS, out.length - from);
            boolean missed = false;
            for (int i = from; i < to; i++) {
                out[i] = warm(positions.x(i), positions.y(i));
                missed |= Double.isNaN(out[i]);
            }
            if (missed) {
                fillCold(positions, out, from, to);
            }
        }
    }

    private void fillCold(Positions positions, double[] out, int from, int to) {
        long[] byTile = IntStream.range(from, to)
                .filter(i -> Double.isNaN(out[i]))
                .mapToLong(i -> (tileHash(positions.x(i), positions.y(i)) << RUN_BITS) | (i - from))
                .toArray();
        Arrays.sort(byTile);
        for (long entry : byTile) {
            int i = from + (int) (entry & ((1 << RUN_BITS) - 1));
            out[i] = cold(positions.x(i), positions.y(i));
        }
    }

    /** NaN if the tile is not in the cache. */
    private double warm(double x, double y) {
        double east = east(x);
        double north = north(y);
        double column = Math.floor(east);
        double row = Math.floor(north);
        float[] tile = cache.find(key, (long) column, (long) row);
        return tile == null ? Double.NaN : interpolate(tile, east - column, north - row);
    }

    private double cold(double x, double y) {
        double column = Math.floor(east(x));
        double row = Math.floor(north(y));
        float[] tile = cache.get(key, (long) column, (long) row, () -> kernel.tile(key, (long) column, (long) row));
        return interpolate(tile, east(x) - column, north(y) - row);
    }

    private long tileHash(double x, double y) {
        return RandomStream.hash(RandomStream.hash(key, (long) Math.floor(east(x))), (long) Math.floor(north(y)));
    }

    /** In tiles. */
    private double east(double x) {
        return x * tilesPerMetreX + shiftX;
    }

    private double north(double y) {
        return y * tilesPerMetreY + shiftY;
    }

    /** At a share of the way across the tile and up it. */
    private double interpolate(float[] tile, double across, double up) {
        int column = Math.min((int) (across * cells), cells - 1);
        int row = Math.min((int) (up * cells), cells - 1);
        double u = across * cells - column;
        double v = up * cells - row;
        int low = row * (cells + 1) + column;
        int high = low + cells + 1;
        double south = tile[low] + u * (tile[low + 1] - tile[low]);
        double north = tile[high] + u * (tile[high + 1] - tile[high]);
        return (south + v * (north - south)) / Math.sqrt(kernel.bilinear.variance(u, v));
    }
}
