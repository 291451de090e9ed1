package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * How much the error at each lag counts: listed weights for the lags 0, 0.025, ..., plus a skirt, height exp(-r/length),
 * that never ends. A sum over the skirt's lags is taken as an integral, which has a closed form.
 */
final class LagWeights {
    /** After so many of its lengths, the skirt has under 1 % of its height. */
    private static final double SKIRT_LENGTHS = 5;

    private static final double NEGLIGIBLE = 1e-6;

    private final double[] listed;
    private final double height;
    private final double length;

    /** Lists the lags below {@code end}, which is 15 at most. Lengths are in decorrelation distances. */
    LagWeights(double end, DoubleUnaryOperator ofLag, double height, double length) {
        listed = new double[(int) Math.round(end / AcfError.LAG_STEP)];
        Arrays.setAll(listed, s -> ofLag.applyAsDouble(s * AcfError.LAG_STEP));
        this.height = height;
        this.length = length;
    }

    /** The same weight for each lag below {@code end}, and none beyond. */
    static LagWeights even(double end) {
        return new LagWeights(end, lag -> 1, 0, 1);
    }

    double[] listed() {
        return listed.clone();
    }

    /** The whole weight times an ACF, at each lag until one of the two has died out. */
    double[] times(Acf shape) {
        int count = Math.max(listed.length, height == 0 ? 0 : (int) (SKIRT_LENGTHS * length / AcfError.LAG_STEP));
        while (count > listed.length && Math.abs(shape.correlation(count * AcfError.LAG_STEP)) < NEGLIGIBLE) {
            count--;
        }
        double[] products = new double[count];
        for (int s = 0; s < count; s++) {
            double lag = s * AcfError.LAG_STEP;
            double weight = (s < listed.length ? listed[s] : 0) + height * StrictMath.exp(-lag / length);
            products[s] = weight * shape.correlation(lag);
        }
        return products;
    }

    double total() {
        double sum = skirtTotal();
        for (double weight : listed) {
            sum += weight;
        }
        return sum;
    }

    /** The sum of the skirt's weights times B(qr), by the Laplace transform of cos x, J₀(x) or sin(x)/x. */
    double skirt(int dimensions, double q) {
        double x = q * length;
        return skirtTotal()
                * switch (dimensions) {
                    case 1 -> 1 / (1 + x * x);
                    case 2 -> 1 / Math.sqrt(1 + x * x);
                    default -> x == 0 ? 1 : StrictMath.atan(x) / x;
                };
    }

    /** The derivative of {@link #skirt} with respect to q. */
    double skirtSlope(int dimensions, double q) {
        double x = q * length;
        double u = 1 / (1 + x * x);
        return skirtTotal()
                * length
                * switch (dimensions) {
                    case 1 -> -2 * x * u * u;
                    case 2 -> -x * u * Math.sqrt(u);
                    default -> x == 0 ? 0 : (u - StrictMath.atan(x) / x) / x;
                };
    }

    private double skirtTotal() {
        return height * length / AcfError.LAG_STEP;
    }
}
