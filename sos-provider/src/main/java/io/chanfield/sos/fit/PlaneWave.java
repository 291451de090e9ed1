package io.chanfield.sos.fit;

/** B(x), the average of cos(x u₁) over unit vectors u: cos x on a line, J₀(x) in a plane, sin(x)/x in space. */
final class PlaneWave {
    private static final double HANKEL_FROM = 25;

    private PlaneWave() {}

    /** B from 0 to {@code end}, within 2e-8. */
    static Curve directionAverage(int dimensions, double end) {
        double step = 0.05;
        return switch (dimensions) {
            case 1 -> new Curve(step, end, StrictMath::cos, x -> -StrictMath.sin(x));
            case 2 -> new Curve(step, end, x -> bessel(0, x), x -> -bessel(1, x));
            default -> new Curve(step, end, PlaneWave::sinc, x -> x == 0 ? 0 : (StrictMath.cos(x) - sinc(x)) / x);
        };
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : StrictMath.sin(x) / x;
    }

    /** J₀ or J₁. */
    static double bessel(int order, double x) {
        return x < HANKEL_FROM ? besselIntegral(order, x) : hankelExpansion(order, x);
    }

    /** The mean of cos(nθ - x sin θ). The midpoint rule is exact to rounding once its nodes outnumber x. */
    private static double besselIntegral(int order, double x) {
        int nodes = 40;
        double sum = 0;
        for (int i = 0; i < nodes; i++) {
            double angle = Math.PI * (i + 0.5) / nodes;
            sum += StrictMath.cos(order * angle - x * StrictMath.sin(angle));
        }
        return sum / nodes;
    }

    /** Abramowitz and Stegun 9.2.5, 9.2.9 and 9.2.10. */
    private static double hankelExpansion(int order, double x) {
        double[] evenAndOdd = {1, 0};
        double term = 1;
        for (int k = 1; k <= 12; k++) {
            term *= (4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
            evenAndOdd[k % 2] += k % 4 < 2 ? term : -term;
        }
        double angle = x - (2 * order + 1) * Math.PI / 4;
        return Math.sqrt(2 / (Math.PI * x))
                * (evenAndOdd[0] * StrictMath.cos(angle) - evenAndOdd[1] * StrictMath.sin(angle));
    }
}
