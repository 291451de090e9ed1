package io.chanfield.demo.mimo;

import static java.lang.Math.fma;

/**
 * The one hot loop of this package: it adds multiples of four vectors to sums, in single precision. Taps are such sums
 * over rays, and a frequency response is one over taps.
 *
 * <p>Every array is indexed by the loop's counter alone, which is the shape that HotSpot vectorises. Four vectors at a time
 * save loading and storing the sums, and more would make the loop too large to be vectorised. No lane depends on another,
 * so the bits are the same with and without vectors.
 */
final class Mixer {
    static final int VECTORS = 4;

    /** For the caller to fill. */
    final float[][] vectors;

    private final int length;

    Mixer(int length) {
        this.length = length;
        vectors = newVectors(VECTORS);
    }

    /** Their padding makes them lie whole cache lines apart, header included, so that they align together. */
    float[][] newVectors(int count) {
        float[][] rows = new float[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = new float[((length + 4 + 15) & -16) - 4];
        }
        return rows;
    }

    /** Takes the four factors from a place in an array. */
    void addTo(float[] sums, float[] factors, int from) {
        float a = factors[from];
        float b = factors[from + 1];
        float c = factors[from + 2];
        float d = factors[from + 3];
        float[] p = vectors[0];
        float[] q = vectors[1];
        float[] r = vectors[2];
        float[] s = vectors[3];
        for (int i = 0; i < length; i++) {
            sums[i] = fma(a, p[i], fma(b, q[i], fma(c, r[i], fma(d, s[i], sums[i]))));
        }
    }
}
