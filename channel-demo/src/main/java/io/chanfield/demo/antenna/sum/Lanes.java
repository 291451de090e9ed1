package io.chanfield.demo.antenna.sum;

import static java.lang.Math.fma;

/**
 * A complex number for each ray, in single precision, with the loops that a {@code LinkChannel} runs in every slot.
 *
 * <p>Each loop is a small method that indexes its arrays by the counter alone, which is the shape that HotSpot vectorises.
 * No lane depends on another, so the bits are the same with and without vectors. The arrays may be longer than the count.
 */
@SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
public record Lanes(float[] real, float[] imaginary, int count) {
    /** Adding this and taking it off again rounds to a whole number. Floats have no {@code rint} that is vectorised. */
    private static final float ROUNDER = 0x1.8p23f;

    public Lanes(int count) {
        this(new float[count], new float[count], count);
    }

    /** What is left of a phase without its whole turns: from -1/2 to 1/2. */
    static float fraction(float turns) {
        return turns - ((turns + ROUNDER) - ROUNDER);
    }

    /** cos(2π fraction), by a minimax polynomial that is within 8e-7. */
    private static float cos(float fraction) {
        float q = fraction * fraction;
        return fma(
                fma(fma(fma(fma(-21.076782f, q, 58.79404f), q, -85.2724f), q, 64.92873f), q, -19.738983f),
                q,
                0.9999992f);
    }

    /** sin(2π fraction), within 1e-7 before rounding. */
    private static float sin(float fraction) {
        float q = fraction * fraction;
        return fraction
                * fma(
                        fma(fma(fma(fma(-12.271261f, q, 41.205395f), q, -76.5801f), q, 81.59618f), q, -41.341423f),
                        q,
                        6.2831826f);
    }

    /** Becomes exp(j 2π (scale x + shift)). */
    public Lanes setPhasors(float[] x, float scale, float shift) {
        for (int i = 0; i < count; i++) {
            float fraction = fraction(fma(x[i], scale, shift));
            real[i] = cos(fraction);
            imaginary[i] = sin(fraction);
        }
        return this;
    }

    /** Becomes a times b, either of which may be this. */
    public Lanes setProduct(Lanes a, Lanes b) {
        float[] aReal = a.real;
        float[] aImaginary = a.imaginary;
        float[] bReal = b.real;
        float[] bImaginary = b.imaginary;
        for (int i = 0; i < count; i++) {
            float re = aReal[i] * bReal[i] - aImaginary[i] * bImaginary[i];
            imaginary[i] = aReal[i] * bImaginary[i] + aImaginary[i] * bReal[i];
            real[i] = re;
        }
        return this;
    }

    /** A step of Horner's rule: becomes this times z, plus a constant. */
    public void timesPlus(Lanes z, float termReal, float termImaginary) {
        float[] cos = z.real;
        float[] sin = z.imaginary;
        for (int i = 0; i < count; i++) {
            float re = real[i];
            float im = imaginary[i];
            real[i] = fma(re, cos[i], termReal) - im * sin[i];
            imaginary[i] = fma(re, sin[i], fma(im, cos[i], termImaginary));
        }
    }

    /** Two such steps, for half the trips to memory. */
    public void timesPlusTwice(
            Lanes z, float firstReal, float firstImaginary, float secondReal, float secondImaginary) {
        float[] cos = z.real;
        float[] sin = z.imaginary;
        for (int i = 0; i < count; i++) {
            float c = cos[i];
            float s = sin[i];
            float re = fma(real[i], c, firstReal) - imaginary[i] * s;
            float im = fma(real[i], s, fma(imaginary[i], c, firstImaginary));
            real[i] = fma(re, c, secondReal) - im * s;
            imaginary[i] = fma(re, s, fma(im, c, secondImaginary));
        }
    }

    /** Becomes this times z, plus a term for each lane. */
    public void timesPlus(Lanes z, Lanes terms) {
        float[] cos = z.real;
        float[] sin = z.imaginary;
        float[] termReal = terms.real;
        float[] termImaginary = terms.imaginary;
        for (int i = 0; i < count; i++) {
            float re = real[i];
            float im = imaginary[i];
            float newReal = fma(re, cos[i], termReal[i]) - im * sin[i];
            imaginary[i] = fma(re, sin[i], fma(im, cos[i], termImaginary[i]));
            real[i] = newReal;
        }
    }

    public Lanes fill(float valueReal, float valueImaginary) {
        for (int i = 0; i < count; i++) {
            real[i] = valueReal;
            imaginary[i] = valueImaginary;
        }
        return this;
    }

    public Lanes set(Lanes other) {
        System.arraycopy(other.real, 0, real, 0, count);
        System.arraycopy(other.imaginary, 0, imaginary, 0, count);
        return this;
    }
}
