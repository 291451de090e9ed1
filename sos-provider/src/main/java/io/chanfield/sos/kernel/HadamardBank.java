package io.chanfield.sos.kernel;

import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;

/**
 * Thousands of fields on one set of waves. The cosine and sine of each wave are computed once for a position, and every
 * {@link HadamardBlock} mixes them into variables of its own.
 *
 * <p>The mixing is in single precision, which doubles the lanes and rounds less than the cosine's polynomial errs.
 */
final class HadamardBank {
    /** Values in a block's rows. Long rows pay: single precision fills few vectors, and the output is written in runs. */
    private static final int WORKING_SET = 1 << 17;

    /** For fewer positions than this, one at a time is faster than lanes over positions. */
    private static final int SHORTEST_BATCH = 24;

    private final Waves waves;
    private final int size;
    private final int blockSize;
    private final HadamardBlock[] blocks;

    /** Draws the blocks one after another, so that a larger bank begins with a smaller one. */
    HadamardBank(Waves waves, int size, RandomStream random) {
        this.waves = waves;
        this.size = size;
        blockSize = Integer.highestOneBit(2 * waves.count() - 1);
        blocks = new HadamardBlock[(size + blockSize - 1) / blockSize];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = new HadamardBlock(blockSize, b > 0, random);
        }
    }

    /** The receivers count only if the waves are those of a link. */
    void normal(Positions positions, Positions receivers, double[][] out) {
        positions.checkOutput(out, size);
        if (positions.size() >= SHORTEST_BATCH) {
            inLanes(positions, receivers, out);
            return;
        }
        for (int i = 0; i < positions.size(); i++) {
            double[] values =
                    at(positions.x(i), positions.y(i), positions.z(i), receivers.x(i), receivers.y(i), receivers.z(i));
            for (int v = 0; v < size; v++) {
                out[v][i] = values[v];
            }
        }
    }

    /** At one point, with lanes over the waves. The additions are those of a batch, and so are the bits. */
    double[] at(double x, double y, double z, double xr, double yr, double zr) {
        double[] folded = new double[waves.count()];
        float[][] cosAndSin = new float[2][];
        for (int part = 0; part < 2; part++) {
            cosAndSin[part] = new float[blockSize];
            if (part == 0 || blocks.length > 1) {
                waves.fold(x, y, z, xr, yr, zr, -0.25 * part, folded);
                Loops.cosines(folded, folded.length);
                Loops.narrow(folded, cosAndSin[part], 0, folded.length);
            }
        }
        double[] values = new double[size];
        float[] rows = new float[blockSize];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b].transform(cosAndSin[0], cosAndSin[1], rows);
            blocks[b].widen(rows, waves.gain(), values, b * blockSize);
        }
        return values;
    }

    private void inLanes(Positions positions, Positions receivers, double[][] out) {
        int span = Math.min(positions.size(), Math.max(128, WORKING_SET / blockSize));
        int length = Loops.alignedLength(span, Float.BYTES);
        float[][] rows = new float[blockSize][length];
        float[][] cos = new float[waves.count()][length];
        float[][] sin = blocks.length > 1 ? new float[waves.count()][length] : cos; // One block has no shifts.
        double gain = waves.gain();

        Tile tile = new Tile(waves.isLink());
        for (int from = 0, count; from < positions.size(); from += count) {
            count = Math.min(span, positions.size() - from);
            for (int offset = 0; offset < count; offset += tile.count) {
                tile.load(positions, receivers, from + offset, from + count);
                evaluateWaves(tile, 0, cos, offset);
                if (blocks.length > 1) {
                    evaluateWaves(tile, -0.25, sin, offset);
                }
            }
            for (int b = 0; b < blocks.length; b++) {
                blocks[b].transform(cos, sin, rows, count);
                blocks[b].widen(rows, gain, out, b * blockSize, from, count);
            }
        }
    }

    private void evaluateWaves(Tile tile, double advance, float[][] values, int offset) {
        for (int n = 0; n < waves.count(); n++) {
            waves.fold(n, advance, tile);
            Loops.cosines(tile.folded, tile.count);
            Loops.narrow(tile.folded, values[n], offset, tile.count);
        }
    }
}
