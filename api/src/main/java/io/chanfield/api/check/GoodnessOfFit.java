package io.chanfield.api.check;

import io.chanfield.api.StandardNormal;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The Kolmogorov-Smirnov test of values against a distribution. The p-value holds for independent values: take them from
 * different seeds, or from points that are five decorrelation distances apart or more.
 *
 * @param count the number of values
 * @param mean their mean
 * @param variance their variance
 * @param distance the largest gap between their CDF and the distribution's
 * @param probability the p-value: the chance of a gap this large if the distribution is right
 */
public record GoodnessOfFit(int count, double mean, double variance, double distance, double probability) {

    /**
     * Tests against the standard normal distribution.
     *
     * @param values two or more, finite
     * @return the outcome
     */
    public static GoodnessOfFit normal(double[] values) {
        return against(StandardNormal::cdf, values);
    }

    /**
     * Tests against any continuous distribution.
     *
     * @param cdf its CDF; {@code u -> u} for uniform values
     * @param values two or more, finite
     * @return the outcome
     */
    public static GoodnessOfFit against(DoubleUnaryOperator cdf, double[] values) {
        Require.present("cdf", cdf);
        int count =
                Require.between("the number of values", Require.present("values", values).length, 2, Integer.MAX_VALUE);
        double[] sorted = Arrays.stream(values)
                .map(value -> Require.finite("values", value))
                .sorted()
                .toArray();
        double distance = 0;
        for (int i = 0; i < count; i++) {
            double share = cdf.applyAsDouble(sorted[i]);
            distance = Math.max(distance, Math.max(share - (double) i / count, (i + 1.0) / count - share));
        }
        Moments moments = Moments.of(sorted, sorted);
        // Stephens' (1970) correction for a finite count.
        double scaled = distance * (Math.sqrt(count) + 0.12 + 0.11 / Math.sqrt(count));
        return new GoodnessOfFit(count, moments.mean(), moments.variance(), distance, kolmogorovTail(scaled));
    }

    private static double kolmogorovTail(double x) {
        if (x < 0.2) {
            return 1;
        }
        double sum = 0;
        for (int k = 50; k >= 1; k--) {
            sum = 2 * StrictMath.exp(-2.0 * k * k * x * x) - sum;
        }
        return Math.min(sum, 1);
    }
}
