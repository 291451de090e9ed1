package io.chanfield.demo.math;

/** The Bessel function of a circular aperture's pattern, within 1e-10 and with the same bits on every JVM. */
public final class Bessel {
    /** Below this the power series loses little to cancellation, and above it Hankel's expansion is as good. */
    private static final double SERIES_LIMIT = 13;

    private Bessel() {}

    /** 2 J1(x) / x, which is 1 at 0, for x from 0. */
    public static double jinc(double x) {
        return x < SERIES_LIMIT ? series(x) : 2 * hankel(x) / x;
    }

    private static double series(double x) {
        double sum = 0;
        double term = 1;
        for (int k = 1; Math.abs(term) > 1e-17; k++) {
            sum += term;
            term *= -x * x / (4 * k * (k + 1));
        }
        return sum;
    }

    /** J1 is sqrt(2 / πx) (P cos χ - Q sin χ) with χ = x - 3π/4. The terms go to Q and P in turn. */
    private static double hankel(double x) {
        double p = 1;
        double q = 0;
        double term = 1;
        for (int k = 1; k < 2 * SERIES_LIMIT && Math.abs(term) > 1e-13; k += 2) {
            term *= (4 - (2.0 * k - 1) * (2 * k - 1)) / (8 * k * x);
            q += term;
            term *= -(4 - (2.0 * k + 1) * (2 * k + 1)) / (8 * (k + 1) * x);
            p += term;
        }
        double chi = x - 0.75 * Math.PI;
        return Math.sqrt(2 / (Math.PI * x)) * (p * StrictMath.cos(chi) - q * StrictMath.sin(chi));
    }
}
