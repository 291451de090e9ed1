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
        int length = Loops.alignedLength(Math.min(positions.size(), Tile.CAPACITY), Float.BYTES);
        float[][] rows = new float[blockSize][length];
        float[][] cos = new float[waves.count()][length];
        float[][] sin = blocks.length > 1 ? new float[waves.count()][length] : cos; // One block has no shifts.
        Tile tile = new Tile(waves.isLink());
        for (int from = 0; from < positions.size(); from += tile.count) {
            tile.load(positions, receivers, from);
            evaluateWaves(tile, 0, cos);
            if (blocks.length > 1) {
                evaluateWaves(tile, -0.25, sin);
            }
            for (int b = 0; b < blocks.length; b++) {
                blocks[b].transform(cos, sin, rows, tile.count);
                for (int v = 0; v < Math.min(blockSize, size - b * blockSize); v++) {
                    double gain = blocks[b].negated[v] ? -waves.gain() : waves.gain();
                    Loops.widen(rows[v], gain, out[b * blockSize + v], from, tile.count);
                }
            }
        }
    }

    private void evaluateWaves(Tile tile, double advance, float[][] values) {
        for (int n = 0; n < waves.count(); n++) {
            waves.fold(n, advance, tile, tile.first);
            Loops.cosines(tile.first, tile.count);
            Loops.narrow(tile.first, values[n], tile.count);
        }
    }
}
