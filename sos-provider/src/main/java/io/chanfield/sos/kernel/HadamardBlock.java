package io.chanfield.sos.kernel;

import io.chanfield.api.RandomStream;
import java.util.Arrays;

/**
 * M variables of a bank, M being the number of waves N rounded up to a power of two.
 *
 * <p>Each of M rows holds one wave with a phase shift ψ, in random order, or zeros. The Walsh-Hadamard transform of the
 * rows, with a random sign for each output, gives variable v as
 *
 * <pre>sign[v] sqrt(2/N) Σ (-1)^bitCount(v &amp; row) cos(θ[wave[row]] + ψ[row])</pre>
 *
 * <p>That is a sum of sinusoids with independent uniform phases, for log2 M additions instead of N. Without the signs,
 * the variables of a block would add up to a single sinusoid.
 */
final class HadamardBlock {
    /** The wave in each row; N and above stand for zeros. */
    final int[] wave;

    final float[] cosShift;
    final float[] sinShift;

    /** Of each variable, as 1 or -1. */
    final byte[] signs;

    /** The first block of a bank needs no shifts, because the waves' own phases are random. */
    HadamardBlock(int size, boolean shifted, RandomStream random) {
        wave = random.nextPermutation(size);
        cosShift = new float[size];
        sinShift = new float[size];
        signs = new byte[size];
        for (int row = 0; row < size; row++) {
            double shift = shifted ? 2 * Math.PI * random.nextUniform() : 0;
            cosShift[row] = (float) StrictMath.cos(shift);
            sinShift[row] = (float) StrictMath.sin(shift);
            signs[row] = (byte) (random.nextLong() < 0 ? -1 : 1);
        }
    }

    /** Leaves the transform in {@code rows}, from cos θ and sin θ as [wave][position]. */
    void transform(float[][] cos, float[][] sin, float[][] rows, int positions) {
        transform(cos, sin, rows, positions, 0, rows.length);
    }

    /** The same at one position, stage by stage from the shortest stride. There are zeros after the last wave. */
    void transform(float[] cos, float[] sin, float[] rows) {
        for (int row = 0; row < rows.length; row++) {
            rows[row] = cosShift[row] * cos[wave[row]] - sinShift[row] * sin[wave[row]];
        }
        int stride = 1;
        for (; 8 * stride <= rows.length; stride *= 8) {
            Loops.threeStages(rows, stride);
        }
        for (; stride < rows.length; stride *= 2) {
            Loops.stage(rows, stride);
        }
    }

    /** Writes a run of positions into the output's rows from {@code first} on, as far as there are any. */
    void widen(float[][] rows, double gain, double[][] out, int first, int offset, int positions) {
        int count = Math.min(rows.length, out.length - first);
        int v = 0;
        for (; v + 3 < count; v += 4) {
            Loops.widenFour(rows, v, signs, gain, out, first + v, offset, positions);
        }
        for (; v < count; v++) {
            Loops.widen(rows[v], signs[v] * gain, out[first + v], offset, positions);
        }
    }

    /** Writes the variables of one position from a place on, as far as there is room. */
    void widen(float[] rows, double gain, double[] values, int from) {
        int count = Math.min(rows.length, values.length - from);
        for (int v = 0; v < count; v++) {
            values[from + v] = signs[v] * gain * rows[v];
        }
    }

    /** Depth first, so that most stages find their rows still in the cache. */
    private void transform(float[][] cos, float[][] sin, float[][] rows, int positions, int first, int size) {
        if (size == 1) {
            int n = wave[first];
            if (n < cos.length) {
                Loops.shift(cos[n], sin[n], cosShift[first], sinShift[first], rows[first], positions);
            } else {
                Arrays.fill(rows[first], 0);
            }
            return;
        }
        int part = Math.max(1, size / 4);
        for (int start = first; start < first + size; start += part) {
            transform(cos, sin, rows, positions, start, part);
        }
        for (int r = first; r < first + part; r++) {
            if (size == 2) {
                Loops.butterfly(rows[r], rows[r + 1], positions);
            } else {
                Loops.butterfly(rows[r], rows[r + part], rows[r + 2 * part], rows[r + 3 * part], positions);
            }
        }
    }
}
