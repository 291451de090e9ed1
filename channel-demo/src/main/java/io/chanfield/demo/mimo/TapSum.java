package io.chanfield.demo.mimo;

import static java.lang.Math.fma;

import io.chanfield.demo.propagation.Phasors;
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
final class TapSum {
    /** How the cosines and sines are worked out. */
    enum Precision {
        /** Then rounded. */
        DOUBLE,
        /** Within 1e-4, and many times as fast. */
        SINGLE
    }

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

    // The block that is being summed: offsets count subcarriers from the centre.
    private int firstOffset;
    private int offsets;
    private int firstPair;
    private int pairs;

    TapSum(Coefficients taps, double[] delays, double spacingHz, Precision precision, Coefficients response) {
        this.taps = taps;
        this.delays = delays;
        this.spacingHz = spacingHz;
        this.precision = precision;
        this.response = response;
        centre = response.length / 2;
    }

    /** Fills the response. */
    void sum() {
        Workspace workspace = Workspace.cleared();
        int allPairs = taps.terminalElements * taps.siteElements;
        int mostOffsets = Math.min(BLOCK, centre + 1);
        int mostPairs = Math.min(BLOCK, allPairs);
        float[][] waves = tapRows(2 * mostOffsets, workspace);
        float[][] parts = tapRows(2 * mostPairs, workspace);
        float[][] sums = new float[SUMS][];
        Arrays.setAll(sums, row -> workspace.row(2 * Math.max(mostOffsets, mostPairs)));
        float[] ramp = workspace.row(2 * mostOffsets);
        float[] shifts = workspace.row(2 * mostOffsets);
        for (firstOffset = 0; firstOffset <= centre; firstOffset += BLOCK) {
            offsets = Math.min(BLOCK, centre + 1 - firstOffset);
            if (precision == Precision.DOUBLE) {
                writeExactWaves(waves);
            } else {
                writeWaves(waves, ramp, shifts);
            }
            for (firstPair = 0; firstPair < allPairs; firstPair += BLOCK) {
                pairs = Math.min(BLOCK, allPairs - firstPair);
                writeParts(parts);
                if (offsets >= pairs) {
                    sumAlongOffsets(waves, parts, sums);
                } else {
                    sumAlongPairs(waves, parts, sums);
                }
            }
        }
    }

    /** A row for each tap, and rows of zeros to fill the last pass. */
    private float[][] tapRows(int length, Workspace workspace) {
        float[][] rows = new float[(delays.length + PASS - 1) / PASS * PASS][];
        for (int tap = 0; tap < rows.length; tap++) {
            rows[tap] = workspace.row(length);
            if (tap >= delays.length) {
                Arrays.fill(rows[tap], 0, length, 0);
            }
        }
        return rows;
    }

    private void writeExactWaves(float[][] waves) {
        double[] offsetsHz = new double[offsets];
        Arrays.setAll(offsetsHz, k -> (firstOffset + k) * spacingHz);
        for (int tap = 0; tap < delays.length; tap++) {
            Phasors phasors = new Phasors(offsetsHz, delays[tap]);
            float[] row = waves[tap];
            for (int k = 0; k < offsets; k++) {
                row[k] = (float) phasors.cos[k];
                row[offsets + k] = (float) phasors.sin[k];
            }
        }
    }

    /** A sine is the cosine of a quarter turn less, so one loop gives both. Whole turns go before the rounding to floats. */
    private void writeWaves(float[][] waves, float[] ramp, float[] shifts) {
        for (int k = 0; k < offsets; k++) {
            ramp[k] = k;
            ramp[offsets + k] = k;
            shifts[k] = 0;
            shifts[offsets + k] = -0.25f;
        }
        for (int tap = 0; tap < delays.length; tap++) {
            double step = spacingHz * delays[tap];
            cosines(ramp, fraction(step), shifts, fraction(step * firstOffset), waves[tap], 2 * offsets);
        }
    }

    private static float fraction(double turns) {
        return (float) (turns - Math.rint(turns));
    }

    /** The polynomial is a minimax fit within 4e-5, which is enough here, where no error is raised to a power. */
    private static void cosines(float[] ramp, float step, float[] shifts, float start, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            float fraction = Lanes.fraction(fma(ramp[i], step, shifts[i] + start));
            float q = fraction * fraction;
            out[i] = fma(fma(fma(fma(45.646557f, q, -82.40355f), q, 64.67343f), q, -19.731041f), q, 0.99995977f);
        }
    }

    private void writeParts(float[][] parts) {
        float[] values = taps.values;
        for (int tap = 0; tap < delays.length; tap++) {
            float[] row = parts[tap];
            for (int i = 0, at = 2 * (firstPair * taps.length + tap); i < 2 * pairs; i += 2, at += 2 * taps.length) {
                row[i] = values[at];
                row[i + 1] = values[at + 1];
            }
        }
    }

    /** Each pair has two rows of sums, for the real and the imaginary parts of its taps. */
    private void sumAlongOffsets(float[][] waves, float[][] parts, float[][] sums) {
        for (int from = 0; from < pairs; from += SUMS / 2) {
            int count = Math.min(SUMS / 2, pairs - from);
            multiply(waves, 2 * offsets, parts, 2 * from, sums, 0, 2 * count);
            for (int i = 0; i < count; i++) {
                float[] real = sums[2 * i];
                float[] imaginary = sums[2 * i + 1];
                for (int k = 0; k < offsets; k++) {
                    combine(from + i, k, real[k], imaginary[k], real[offsets + k], imaginary[offsets + k]);
                }
            }
        }
    }

    /** Each offset has two rows of sums, for its cosines and its sines. */
    private void sumAlongPairs(float[][] waves, float[][] parts, float[][] sums) {
        for (int from = 0; from < offsets; from += SUMS / 2) {
            int count = Math.min(SUMS / 2, offsets - from);
            multiply(parts, 2 * pairs, waves, from, sums, 0, count);
            multiply(parts, 2 * pairs, waves, offsets + from, sums, count, count);
            for (int pair = 0; pair < pairs; pair++) {
                for (int k = 0; k < count; k++) {
                    float[] cos = sums[k];
                    float[] sin = sums[count + k];
                    combine(pair, from + k, cos[2 * pair], cos[2 * pair + 1], sin[2 * pair], sin[2 * pair + 1]);
                }
            }
        }
    }

    /** Sets some rows of sums to the sum over the taps of their vectors, each row with the factors of one column. */
    private static void multiply(
            float[][] vectors, int length, float[][] factors, int firstColumn, float[][] sums, int firstRow, int rows) {
        for (int row = 0; row < rows; row++) {
            Arrays.fill(sums[firstRow + row], 0, length, 0);
        }
        for (int tap = 0; tap < vectors.length; tap += PASS) {
            for (int row = 0; row < rows; row++) {
                addPass(vectors, length, factors, firstColumn + row, tap, sums[firstRow + row]);
            }
        }
    }

    /** The loop of the {@link Mixer}, once more: HotSpot unrolls a loop for the lengths that it has seen, and these are longer. */
    private static void addPass(float[][] vectors, int length, float[][] factors, int column, int tap, float[] sums) {
        float a = factors[tap][column];
        float b = factors[tap + 1][column];
        float c = factors[tap + 2][column];
        float d = factors[tap + 3][column];
        float[] p = vectors[tap];
        float[] q = vectors[tap + 1];
        float[] r = vectors[tap + 2];
        float[] s = vectors[tap + 3];
        for (int i = 0; i < length; i++) {
            sums[i] = fma(a, p[i], fma(b, q[i], fma(c, r[i], fma(d, s[i], sums[i]))));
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
