package io.chanfield.demo.antenna.sum;

import static java.lang.Math.fma;

/**
 * The hot loop of {@code RaySum}: it adds complex multiples of two rays' responses to sums, in single precision.
 *
 * <p>Every array is indexed by the loop's counter alone, which is the shape that HotSpot vectorises. Four vectors at a time
 * save loading and storing the sums, and more would make the loop too large to be vectorised. No lane depends on another,
 * so the bits are the same with and without vectors.
 */
public final class Mixer {
    /** The real and imaginary parts of two weights. */
    public static final int FACTORS = 4;

    private Mixer() {}

    /** Its padding makes such arrays lie whole cache lines apart, header included, so that they align together. */
    public static float[] newVector(int length) {
        return new float[((length + 4 + 15) & -16) - 4];
    }

    /** Takes the factors from a place in an array. */
    public static void add(AtPositions first, AtPositions second, float[] factors, int from, float[] sums, int length) {
        float a = factors[from];
        float b = factors[from + 1];
        float c = factors[from + 2];
        float d = factors[from + 3];
        float[] p = first.values();
        float[] q = first.timesJ();
        float[] r = second.values();
        float[] s = second.timesJ();
        for (int i = 0; i < length; i++) {
            sums[i] = fma(a, p[i], fma(b, q[i], fma(c, r[i], fma(d, s[i], sums[i]))));
        }
    }
}
