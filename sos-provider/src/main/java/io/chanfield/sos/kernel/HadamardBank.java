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
                for (int v = 0; v < Math.min(blockSize, size - b * blockSize); v++) {
                    Loops.widen(rows[v], blocks[b].negated[v] ? -gain : gain, out[b * blockSize + v], from, count);
                }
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
