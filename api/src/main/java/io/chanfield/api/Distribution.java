package io.chanfield.api;

import io.chanfield.internal.Require;

/**
 * A distribution, as a rising function of a standard normal value, for {@link CorrelatedRandomSource#sample}.
 *
 * <p>The ACF of a spec is that of the normal field. Other distributions have a slightly weaker one: a correlation ρ
 * becomes (6/π) asin(ρ/2) in a uniform field. Results have the unit of the parameters.
 */
@FunctionalInterface
public interface Distribution {

    /**
     * Maps a field's value to this distribution.
     *
     * @param normal a standard normal value
     * @return the value at the same quantile of this distribution
     */
    double fromNormal(double normal);

    /**
     * Returns a normal distribution, such as that of shadow fading in dB.
     *
     * @param mean finite
     * @param deviation the standard deviation, not negative
     * @return the distribution
     */
    static Distribution normal(double mean, double deviation) {
        Require.finite("mean", mean);
        Require.notNegative("deviation", deviation);
        return normal -> mean + deviation * normal;
    }

    /**
     * Returns a log-normal distribution to <b>base 10</b>, the way TR 38.901 tabulates delay and angle spreads.
     *
     * @param meanLog10 the mean of log10 of the value
     * @param deviationLog10 the standard deviation of log10 of the value, not negative
     * @return the distribution
     */
    static Distribution logNormal(double meanLog10, double deviationLog10) {
        Require.finite("meanLog10", meanLog10);
        Require.notNegative("deviationLog10", deviationLog10);
        return normal -> StrictMath.pow(10, meanLog10 + deviationLog10 * normal);
    }

    /**
     * Returns a uniform distribution, whose values stay strictly between the bounds.
     *
     * @param low the lower bound, finite
     * @param high the upper bound, finite and above {@code low}
     * @return the distribution
     */
    static Distribution uniform(double low, double high) {
        double first = Math.nextUp(Require.finite("low", low));
        double last = Math.nextDown(Require.finite("high", high));
        if (first > last) {
            throw new IllegalArgumentException("high must be above low (" + low + "), but is " + high);
        }
        return normal -> {
            double share = StandardNormal.toUniform(normal);
            return Math.max(first, Math.min(low * (1 - share) + high * share, last));
        };
    }

    /**
     * Returns equally likely whole numbers, such as the floor of a building. Casting a value to {@code int} is exact.
     *
     * @param first the smallest value
     * @param last the largest value, <b>included</b>, at least {@code first}
     * @return the distribution
     */
    static Distribution integer(int first, int last) {
        Require.between("last", last, first, Integer.MAX_VALUE);
        double count = (double) last - first + 1;
        return normal -> first + Math.floor(count * StandardNormal.toUniform(normal));
    }
}
