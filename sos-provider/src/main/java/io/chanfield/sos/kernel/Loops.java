package io.chanfield.sos.kernel;

import static java.lang.Math.fma;

/**
 * The hot loops, in the shapes that HotSpot vectorises on JDK 17 and later without flags.
 *
 * <p>Each is a small method with one counted loop, in which every array is indexed by the counter alone: an offset, or a
 * larger body, makes the loop scalar. A cosine takes two loops, {@code fold} and then {@code addCosines}, because one long chain
 * of dependent operations fills the CPU's scheduler and runs slower than two short ones.
 *
 * <p>Phases are in turns and in double precision, so that taking off the whole turns is exact at any distance from the
 * origin. With s = |t - rint(t)| - 1/4, cos(2πt) = -sin(2πs), and s is small enough for a polynomial of degree 7.
 */
final class Loops {
    /** cos(2πt) = SCALE s (s⁶ + C5 s⁴ + C3 s² + C1), within 5.9e-7: a minimax fit, with the leading factor taken out. */
    static final double SCALE = 70.99343327207518;

    private static final double C5 = -1.1457506016920433;
    private static final double C3 = 0.5822671262098238;
    private static final double C1 = -0.08850345383667921;

    /**
     * Adding this rounds a term to a multiple of 2^-40. Sums of such terms are exact, so their order does not matter, and
     * a batch (lanes over positions) has the bits of a single call (lanes over sinusoids).
     */
    private static final double GRID = 0x1.8p12;

    private Loops() {}

    /** The folded phases a x + b y + phase: one sinusoid at many points of a plane. */
    static void fold(double[] x, double[] y, double a, double b, double phase, double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = fold(fma(a, x[i], fma(b, y[i], phase)));
        }
    }

    /** One sinusoid at many points of space. */
    static void fold(
            double[] x, double[] y, double[] z, double a, double b, double c, double phase, double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = fold(fma(a, x[i], fma(b, y[i], fma(c, z[i], phase))));
        }
    }

    /** With a phase for each lane: many sinusoids, with frequencies x and y, at the one point (a, b). */
    static void fold(double[] x, double[] y, double a, double b, double[] phase, double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = fold(fma(a, x[i], fma(b, y[i], phase[i])));
        }
    }

    /** The same in space. It also adds the transmitters of many links to what {@link #turns} has left. */
    static void fold(
            double[] x, double[] y, double[] z, double a, double b, double c, double[] phase, double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = fold(fma(a, x[i], fma(b, y[i], fma(c, z[i], phase[i]))));
        }
    }

    /** The receiver's part of a link's phase, not yet folded. All six axes in one loop are slower under AVX2. */
    static void turns(
            double[] x, double[] y, double[] z, double a, double b, double c, double phase, double[] t, int count) {
        for (int i = 0; i < count; i++) {
            t[i] = fma(a, x[i], fma(b, y[i], fma(c, z[i], phase)));
        }
    }

    /** The same for many sinusoids at one link. */
    static void turns(
            double[] x, double[] y, double[] z, double a, double b, double c, double[] phase, double[] t, int count) {
        for (int i = 0; i < count; i++) {
            t[i] = fma(a, x[i], fma(b, y[i], fma(c, z[i], phase[i])));
        }
    }

    static void add(double[] from, double term, double[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from[i] + term;
        }
    }

    /** Replaces folded phases by their cosines over SCALE, on the grid. */
    static void cosines(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = cosine(s[i]) - GRID;
        }
    }

    /** Adds those cosines to the sums. */
    static void addCosines(double[] s, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += cosine(s[i]) - GRID;
        }
    }

    /** HotSpot keeps a sum in order, which would make it one slow chain; here short chains overlap. */
    static double sum(double[] terms, int count) {
        double low = 0;
        double high = 0;
        int i = 0;
        for (; i < count - 7; i += 8) {
            low += (terms[i] + terms[i + 1]) + (terms[i + 2] + terms[i + 3]);
            high += (terms[i + 4] + terms[i + 5]) + (terms[i + 6] + terms[i + 7]);
        }
        for (; i < count; i++) {
            low += terms[i];
        }
        return low + high;
    }

    /** JDK 17 vectorises no conversion, so this loop and {@link #widen} may as well have an offset. */
    static void narrow(double[] from, float[] to, int offset, int count) {
        for (int i = 0; i < count; i++) {
            to[offset + i] = (float) from[i];
        }
    }

    /** cos(θ + ψ), from cos θ and sin θ at many points. */
    static void shift(float[] cos, float[] sin, float cosShift, float sinShift, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = cosShift * cos[i] - sinShift * sin[i];
        }
    }

    /** One stage of the Walsh-Hadamard transform. */
    static void butterfly(float[] a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            float sum = a[i] + b[i];
            b[i] = a[i] - b[i];
            a[i] = sum;
        }
    }

    /** Two stages, for half the trips to memory. */
    static void butterfly(float[] a, float[] b, float[] c, float[] d, int count) {
        for (int i = 0; i < count; i++) {
            float sumAb = a[i] + b[i];
            float differenceAb = a[i] - b[i];
            float sumCd = c[i] + d[i];
            float differenceCd = c[i] - d[i];
            a[i] = sumAb + sumCd;
            b[i] = differenceAb + differenceCd;
            c[i] = sumAb - sumCd;
            d[i] = differenceAb - differenceCd;
        }
    }

    /** One stage within one array, between values that lie a stride apart. It is scalar, as is {@link #threeStages}. */
    static void stage(float[] v, int stride) {
        for (int pair = 0; pair < v.length / 2; pair++) {
            int i = 2 * pair - (pair & (stride - 1));
            float sum = v[i] + v[i + stride];
            v[i + stride] = v[i] - v[i + stride];
            v[i] = sum;
        }
    }

    /** The stages of that stride, of twice and of four times it, in registers. */
    static void threeStages(float[] v, int stride) {
        for (int group = 0; group < v.length / 8; group++) {
            int i = 8 * group - 7 * (group & (stride - 1));
            float a = v[i] + v[i + stride];
            float b = v[i] - v[i + stride];
            float c = v[i + 2 * stride] + v[i + 3 * stride];
            float d = v[i + 2 * stride] - v[i + 3 * stride];
            float e = v[i + 4 * stride] + v[i + 5 * stride];
            float f = v[i + 4 * stride] - v[i + 5 * stride];
            float g = v[i + 6 * stride] + v[i + 7 * stride];
            float h = v[i + 6 * stride] - v[i + 7 * stride];
            v[i] = (a + c) + (e + g);
            v[i + stride] = (b + d) + (f + h);
            v[i + 2 * stride] = (a - c) + (e - g);
            v[i + 3 * stride] = (b - d) + (f - h);
            v[i + 4 * stride] = (a + c) - (e + g);
            v[i + 5 * stride] = (b + d) - (f + h);
            v[i + 6 * stride] = (a - c) - (e - g);
            v[i + 7 * stride] = (b - d) - (f - h);
        }
    }

    /** On JDK 17 this is scalar and waits for memory, which four streams at a time do less than one. */
    static void widenFour(
            float[][] from, int row, byte[] signs, double gain, double[][] out, int outRow, int offset, int count) {
        float[] a = from[row], b = from[row + 1], c = from[row + 2], d = from[row + 3];
        double[] toA = out[outRow], toB = out[outRow + 1], toC = out[outRow + 2], toD = out[outRow + 3];
        double gainA = signs[row] * gain, gainB = signs[row + 1] * gain;
        double gainC = signs[row + 2] * gain, gainD = signs[row + 3] * gain;
        for (int i = 0; i < count; i++) {
            toA[offset + i] = gainA * a[i];
            toB[offset + i] = gainB * b[i];
            toC[offset + i] = gainC * c[i];
            toD[offset + i] = gainD * d[i];
        }
    }

    static void widen(float[] from, double gain, double[] out, int offset, int count) {
        for (int i = 0; i < count; i++) {
            out[offset + i] = gain * from[i];
        }
    }

    /** The length of arrays that lie a whole number of cache lines apart, header included, and so align together. */
    static int alignedLength(int count, int bytesEach) {
        return (((count * bytesEach + 16 + 63) & -64) - 16) / bytesEach;
    }

    private static double fold(double turns) {
        return Math.abs(turns - Math.rint(turns)) - 0.25;
    }

    private static double cosine(double s) {
        double square = s * s;
        return fma(fma(fma(square + C5, square, C3), square, C1), s, GRID);
    }
}
