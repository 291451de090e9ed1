package io.chanfield.filter;

import java.util.Arrays;

/**
 * A square of complex numbers whose side is a power of two, with its 2-D FFT.
 *
 * <p>A transform combines whole rows, so that every inner loop runs along a row and HotSpot vectorises it. The spectrum
 * is left transposed and in bit-reversed order, which a product of two spectra does not mind.
 */
final class ComplexGrid {
    final float[][] real;
    private final float[][] imaginary;
    private final int side;
    private final float[] cos;
    private final float[] sin;

    /** Starts at zero. */
    ComplexGrid(int side) {
        this(side, new float[side / 2], new float[side / 2]);
        for (int k = 0; k < side / 2; k++) {
            cos[k] = (float) StrictMath.cos(2 * Math.PI * k / side);
            sin[k] = (float) StrictMath.sin(2 * Math.PI * k / side);
        }
    }

    private ComplexGrid(int side, float[] cos, float[] sin) {
        this.side = side;
        this.cos = cos;
        this.sin = sin;
        // With the array's header, the 12 spare elements make a whole number of cache lines, so rows align alike.
        real = new float[side][side + 12];
        imaginary = new float[side][side + 12];
    }

    /** Another grid of zeros, which shares this one's sines and cosines. */
    ComplexGrid blank() {
        return new ComplexGrid(side, cos, sin);
    }

    void clearImaginary() {
        for (float[] row : imaginary) {
            Arrays.fill(row, 0);
        }
    }

    void forward() {
        decimateInFrequency();
        transpose(real);
        transpose(imaginary);
        decimateInFrequency();
    }

    /** Undoes {@link #forward}, but for a factor of side². */
    void inverse() {
        decimateInTime();
        transpose(real);
        transpose(imaginary);
        decimateInTime();
    }

    /** Multiplies by the real part of another grid: the spectrum of an even kernel has no other. */
    void multiply(ComplexGrid gain) {
        for (int row = 0; row < side; row++) {
            multiply(real[row], imaginary[row], gain.real[row], side);
        }
    }

    private void decimateInFrequency() {
        for (int half = side / 2; half >= 1; half /= 2) {
            for (int pair = 0; pair < side / 2; pair++) {
                int a = pair + (pair & -half);
                int k = (pair & (half - 1)) * (side / 2 / half);
                if (k == 0) {
                    butterfly(real[a], real[a + half], side);
                    butterfly(imaginary[a], imaginary[a + half], side);
                } else {
                    butterflyAndTurn(real[a], imaginary[a], real[a + half], imaginary[a + half], cos[k], -sin[k], side);
                }
            }
        }
    }

    private void decimateInTime() {
        for (int half = 1; half < side; half *= 2) {
            for (int pair = 0; pair < side / 2; pair++) {
                int a = pair + (pair & -half);
                int k = (pair & (half - 1)) * (side / 2 / half);
                if (k == 0) {
                    butterfly(real[a], real[a + half], side);
                    butterfly(imaginary[a], imaginary[a + half], side);
                } else {
                    turnAndButterfly(real[a], imaginary[a], real[a + half], imaginary[a + half], cos[k], sin[k], side);
                }
            }
        }
    }

    private void transpose(float[][] rows) {
        for (int i = 1; i < side; i++) {
            float[] row = rows[i];
            for (int j = 0; j < i; j++) {
                float swapped = row[j];
                row[j] = rows[j][i];
                rows[j][i] = swapped;
            }
        }
    }

    private static void butterfly(float[] a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            float difference = a[i] - b[i];
            a[i] += b[i];
            b[i] = difference;
        }
    }

    /** One loop for both steps and both parts, because a row is so short that starting a vectorised loop costs as much as running it. */
    private static void butterflyAndTurn(
            float[] aRe, float[] aIm, float[] bRe, float[] bIm, float cos, float sin, int count) {
        for (int i = 0; i < count; i++) {
            float ar = aRe[i];
            float ai = aIm[i];
            float br = bRe[i];
            float bi = bIm[i];
            float re = ar - br;
            float im = ai - bi;
            aRe[i] = ar + br;
            aIm[i] = ai + bi;
            bRe[i] = cos * re - sin * im;
            bIm[i] = sin * re + cos * im;
        }
    }

    private static void turnAndButterfly(
            float[] aRe, float[] aIm, float[] bRe, float[] bIm, float cos, float sin, int count) {
        for (int i = 0; i < count; i++) {
            float ar = aRe[i];
            float ai = aIm[i];
            float br = bRe[i];
            float bi = bIm[i];
            float re = cos * br - sin * bi;
            float im = sin * br + cos * bi;
            aRe[i] = ar + re;
            aIm[i] = ai + im;
            bRe[i] = ar - re;
            bIm[i] = ai - im;
        }
    }

    private static void multiply(float[] re, float[] im, float[] gain, int count) {
        for (int i = 0; i < count; i++) {
            re[i] *= gain[i];
            im[i] *= gain[i];
        }
    }
}
