package io.chanfield.demo.antenna.sum;

import static java.lang.Math.fma;

import io.chanfield.demo.antenna.sum.TapWaves.Precision;
import java.util.Arrays;

/**
 * Sums taps into a frequency response.
 *
 * <p>Subcarriers lie evenly about the carrier, and those at +f and -f have the same cosine and sine of 2π f delay. With C
 * and S the sums of the taps times those, H(±f) = C ∓ jS, which halves the work. What remains is a product of two real
 * matrices with a row for each tap: one has the tap's cosines and then its sines, and the other its real and imaginary
 * part for each pair of elements. The lanes run along the longer rows, because a short loop is mostly its scalar first and
 * last iterations. The bits are the same either way.
 */
public final class TapSum {
    /** Offsets from the carrier at a time, and pairs of elements at a time. Twice that fits a workspace's row. */
    private static final int BLOCK = 256;

    /** Rows of sums at a time: so few that they stay in the CPU's first cache. */
    private static final int SUMS = 16;

    /** Taps in one pass, which saves loading and storing the sums. More would make the loop too large to be vectorised. */
    private static final int PASS = 4;

    private final Coefficients taps;
    private final double[] delays;
    private final double spacingHz;
    private final Precision precision;
    private final Coefficients response;

    /** The subcarrier at the carrier. */
    private final int centre;

    private final int passes;
    private final float[] factors = new float[PASS];

    // The block that is being summed: offsets count subcarriers from the centre.
    private int firstOffset;
    private int offsets;
    private int firstPair;
    private int pairs;

    public TapSum(Coefficients taps, double[] delays, double spacingHz, Precision precision, Coefficients response) {
        this.taps = taps;
        this.delays = delays;
        this.spacingHz = spacingHz;
        this.precision = precision;
        this.response = response;
        centre = response.length / 2;
        passes = (delays.length + PASS - 1) / PASS;
    }

    /** Fills the response. */
    public void sum() {
        int allPairs = taps.terminalElements * taps.siteElements;
        for (firstOffset = 0; firstOffset <= centre; firstOffset += BLOCK) {
            offsets = Math.min(BLOCK, centre + 1 - firstOffset);
            for (firstPair = 0; firstPair < allPairs; firstPair += BLOCK) {
                pairs = Math.min(BLOCK, allPairs - firstPair);
                Workspace workspace = Workspace.cleared();
                TapWaves waves = precision.at(firstOffset, offsets, spacingHz, workspace);
                if (offsets >= pairs) {
                    sumAlongOffsets(waves, workspace);
                } else {
                    sumAlongPairs(waves, workspace);
                }
            }
        }
    }

    /**
     * Each pair has two rows of sums, for the real and the imaginary parts of its taps. If all sums fit at once, a tap's waves
     * are needed only once, and the next pass writes over them while they are still in the cache.
     */
    private void sumAlongOffsets(TapWaves waves, Workspace workspace) {
        boolean again = 2 * pairs > SUMS;
        float[][] rows = workspace.rows(again ? passes * PASS : PASS, 2 * offsets);
        float[][] sums = workspace.rows(Math.min(SUMS, 2 * pairs), 2 * offsets);
        for (int from = 0; from < 2 * pairs; from += SUMS) {
            int count = Math.min(SUMS, 2 * pairs - from);
            clear(sums, 2 * offsets);
            for (int tap = 0; tap < delays.length; tap += PASS) {
                int first = again ? tap : 0;
                for (int i = 0; i < PASS && from == 0; i++) {
                    write(waves, tap + i, rows[first + i]);
                }
                for (int row = 0; row < count; row++) {
                    for (int i = 0; i < PASS; i++) {
                        factors[i] = part(tap + i, from + row);
                    }
                    addPass(rows, first, sums[row], 2 * offsets);
                }
            }
            for (int row = 0; row < count; row += 2) {
                combineOffsets((from + row) / 2, sums[row], sums[row + 1]);
            }
        }
    }

    /** Each offset has two rows of sums, for its cosines and its sines. */
    private void sumAlongPairs(TapWaves waves, Workspace workspace) {
        float[][] ofOffsets = workspace.rows(passes * PASS, 2 * offsets);
        float[][] ofPairs = workspace.rows(passes * PASS, 2 * pairs);
        float[][] sums = workspace.rows(SUMS, 2 * pairs);
        for (int tap = 0; tap < ofPairs.length; tap++) {
            write(waves, tap, ofOffsets[tap]);
            writeParts(tap, ofPairs[tap]);
        }
        for (int from = 0; from < offsets; from += SUMS / 2) {
            int count = Math.min(SUMS / 2, offsets - from);
            clear(sums, 2 * pairs);
            for (int tap = 0; tap < delays.length; tap += PASS) {
                for (int row = 0; row < 2 * count; row++) {
                    for (int i = 0; i < PASS; i++) {
                        factors[i] = ofOffsets[tap + i][row % 2 * offsets + from + row / 2];
                    }
                    addPass(ofPairs, tap, sums[row], 2 * pairs);
                }
            }
            for (int k = 0; k < count; k++) {
                combinePairs(from + k, sums[2 * k], sums[2 * k + 1]);
            }
        }
    }

    /** Taps of nothing fill the last pass. */
    private void write(TapWaves waves, int tap, float[] row) {
        waves.write(tap < delays.length ? delays[tap] : 0, row);
    }

    /** The block's pairs have two columns each, for the real and the imaginary part. */
    private float part(int tap, int column) {
        return tap < delays.length
                ? taps.values[2 * ((firstPair + (column >> 1)) * delays.length + tap) + (column & 1)]
                : 0;
    }

    private void writeParts(int tap, float[] row) {
        for (int pair = 0; pair < pairs; pair++) {
            row[2 * pair] = part(tap, 2 * pair);
            row[2 * pair + 1] = part(tap, 2 * pair + 1);
        }
    }

    private static void clear(float[][] sums, int length) {
        for (float[] row : sums) {
            Arrays.fill(row, 0, length, 0);
        }
    }

    /** The loop of the {@link Mixer}, once more: HotSpot unrolls a loop for the lengths that it has seen, and these are longer. */
    private void addPass(float[][] vectors, int first, float[] sums, int length) {
        float a = factors[0];
        float b = factors[1];
        float c = factors[2];
        float d = factors[3];
        float[] p = vectors[first];
        float[] q = vectors[first + 1];
        float[] r = vectors[first + 2];
        float[] s = vectors[first + 3];
        for (int i = 0; i < length; i++) {
            sums[i] = fma(a, p[i], fma(b, q[i], fma(c, r[i], fma(d, s[i], sums[i]))));
        }
    }

    private void combineOffsets(int pair, float[] real, float[] imaginary) {
        for (int k = 0; k < offsets; k++) {
            combine(pair, k, real[k], imaginary[k], real[offsets + k], imaginary[offsets + k]);
        }
    }

    private void combinePairs(int k, float[] cos, float[] sin) {
        for (int pair = 0; pair < pairs; pair++) {
            combine(pair, k, cos[2 * pair], cos[2 * pair + 1], sin[2 * pair], sin[2 * pair + 1]);
        }
    }

    /** An even number of subcarriers has one fewer above the centre than below it. */
    private void combine(int pair, int k, float cosReal, float cosImaginary, float sinReal, float sinImaginary) {
        float[] out = response.values;
        int middle = (firstPair + pair) * response.length + centre;
        int offset = firstOffset + k;
        out[2 * (middle - offset)] = cosReal - sinImaginary;
        out[2 * (middle - offset) + 1] = cosImaginary + sinReal;
        if (centre + offset < response.length) {
            out[2 * (middle + offset)] = cosReal + sinImaginary;
            out[2 * (middle + offset) + 1] = cosImaginary - sinReal;
        }
    }
}
