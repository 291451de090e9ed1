package io.chanfield.api;

import io.chanfield.internal.Require;

/**
 * The standard normal CDF Φ and its inverse, with the same bits on every JVM.
 *
 * <p>Within 8 deviations Φ is a Taylor polynomial about the nearest of a row of nodes, so a call costs a few
 * multiplications. The nodes and the far tails come from the power series and Laplace's continued fraction (Abramowitz
 * and Stegun 26.2.11 and 26.2.14).
 */
public final class StandardNormal {
    private static final double SQRT_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final int REACH = 8;
    private static final int NODES_PER_UNIT = 32;
    private static final int LAST_NODE = REACH * NODES_PER_UNIT;
    private static final int TERMS = 10;
    private static final double[] TAYLOR = taylorCoefficients();

    private StandardNormal() {}

    /**
     * Returns Φ(x), with a relative error under 1e-14 for x above -37.
     *
     * @param x any number but NaN
     * @return the probability that a standard normal variable is at most x
     */
    public static double cdf(double x) {
        if (Math.abs(x) <= REACH) {
            return nearNode(x);
        }
        double a = Math.abs(Require.number("x", x));
        double tail = a > 39 ? 0 : density(a) * millsRatio(a, 20);
        return x > 0 ? 1 - tail : tail;
    }

    /**
     * Returns Φ(x), kept strictly between 0 and 1 so that its logarithm and that of its complement are finite.
     *
     * @param x a standard normal value
     * @return the uniform value that belongs to it
     */
    public static double toUniform(double x) {
        return Math.abs(x) <= REACH ? nearNode(x) : Math.max(Double.MIN_NORMAL, Math.min(cdf(x), 1 - 0x1p-53));
    }

    /**
     * Returns the inverse of Φ, with an error under 1e-14 times max(1, |x|) for probabilities above 1e-300.
     *
     * @param probability from 0 to 1
     * @return the x with Φ(x) = probability, infinite at 0 and 1
     */
    public static double quantile(double probability) {
        Require.between("probability", probability, 0.0, 1.0);
        if (probability == 0.5) {
            return 0;
        }
        return probability < 0.5 ? lowerQuantile(probability) : -lowerQuantile(1 - probability);
    }

    /** Halley's iteration, from Hastings' approximation (Abramowitz and Stegun 26.2.22, within 0.003). */
    private static double lowerQuantile(double probability) {
        if (probability == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double t = Math.sqrt(-2 * StrictMath.log(probability));
        double x = (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t)) - t;
        for (int i = 0; i < 3; i++) {
            double newton = (cdf(x) - probability) / density(x);
            x -= newton / (1 + 0.5 * x * newton);
        }
        return x;
    }

    /** With no branch on the sign, and the terms in pairs (Estrin's scheme) so that the CPU can overlap them. */
    private static double nearNode(double x) {
        double nearest = Math.rint(x * NODES_PER_UNIT);
        int at = ((int) nearest + LAST_NODE) * TERMS;
        double[] c = TAYLOR;
        double h = x - nearest / NODES_PER_UNIT;
        double h2 = h * h;
        double h4 = h2 * h2;
        double low = (c[at + 1] + h * c[at + 2]) + h2 * (c[at + 3] + h * c[at + 4]);
        double high = (c[at + 5] + h * c[at + 6]) + h2 * (c[at + 7] + h * c[at + 8]) + h4 * c[at + 9];
        return c[at] + h * (low + h4 * high);
    }

    /** The k-th derivative of Φ(-a) with respect to x = -a is He(k-1, a) φ(a), with the Hermite polynomials He. */
    private static double[] taylorCoefficients() {
        double[] coefficients = new double[(2 * LAST_NODE + 1) * TERMS];
        for (int node = 0; node <= 2 * LAST_NODE; node++) {
            double a = (double) (LAST_NODE - node) / NODES_PER_UNIT;
            if (a < 0) {
                coefficients[node * TERMS] = 1 - coefficients[(2 * LAST_NODE - node) * TERMS];
            } else {
                coefficients[node * TERMS] = a < 1 ? 0.5 - density(a) * series(a) : density(a) * millsRatio(a, 500);
            }
            double factor = density(a);
            double hermite = 1;
            double hermiteBefore = 0;
            for (int k = 1; k < TERMS; k++) {
                factor /= k;
                coefficients[node * TERMS + k] = factor * hermite;
                double next = a * hermite - (k - 1) * hermiteBefore;
                hermiteBefore = hermite;
                hermite = next;
            }
        }
        return coefficients;
    }

    /** (Φ(a) - 1/2) / φ(a) = a + a³/3 + a⁵/15 + ..., for a below 1. */
    private static double series(double a) {
        double sum = 0;
        for (int odd = 41; odd >= 3; odd -= 2) {
            sum = (sum + 1) * a * a / odd;
        }
        return a * (1 + sum);
    }

    /** Φ(-a) / φ(a) = 1 / (a + 1 / (a + 2 / (a + ...))). */
    private static double millsRatio(double a, int depth) {
        double denominator = a;
        for (int k = depth; k >= 1; k--) {
            denominator = a + k / denominator;
        }
        return 1 / denominator;
    }

    /** φ(x). The square is taken in two parts, the first exact, because exp magnifies its rounding in the tails. */
    private static double density(double x) {
        double coarse = Math.rint(x * NODES_PER_UNIT) / NODES_PER_UNIT;
        return StrictMath.exp(-0.5 * coarse * coarse)
                * StrictMath.exp(-0.5 * (x - coarse) * (x + coarse))
                / SQRT_TWO_PI;
    }
}
