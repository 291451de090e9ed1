package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Arrays;

/**
 * One random field: a standard normal value at every position, correlated by distance.
 *
 * <p>A value is a pure function of the position: single calls and batches give the same bits, in any order. Sources are
 * immutable to their users and safe to share between threads.
 *
 * <p>A provider implements {@link #normal(double, double, double)}, and overrides {@link #normal(Positions, double[])}
 * if it can do a batch faster. All else is built on those two.
 */
@FunctionalInterface
public interface CorrelatedRandomSource {

    /**
     * Returns the field's value at a point.
     *
     * @param x in metres
     * @param y in metres; a linear field ignores it
     * @param z in metres; linear and planar fields ignore it
     * @return a value with mean 0 and variance 1
     * @throws IllegalArgumentException if {@link Positions#check} refuses the point
     */
    double normal(double x, double y, double z);

    /**
     * Writes the field's values at a batch of points.
     *
     * @param positions the points
     * @param out receives one value for each point, and has exactly that length
     */
    default void normal(Positions positions, double[] out) {
        Require.present("positions", positions).checkOutput(out);
        Arrays.setAll(out, i -> normal(positions.x(i), positions.y(i), positions.z(i)));
    }

    /**
     * Returns the field's values at a batch of points.
     *
     * @param positions the points
     * @return a new array with one value for each point
     */
    default double[] normal(Positions positions) {
        double[] out = new double[Require.present("positions", positions).size()];
        normal(positions, out);
        return out;
    }

    /**
     * Returns Φ of the field's value at a point.
     *
     * @param x in metres
     * @param y in metres
     * @param z in metres
     * @return a uniform value, strictly between 0 and 1
     */
    default double uniform(double x, double y, double z) {
        return StandardNormal.toUniform(normal(x, y, z));
    }

    /**
     * Writes Φ of the field's values at a batch of points.
     *
     * @param positions the points
     * @param out receives one uniform value for each point, and has exactly that length
     */
    default void uniform(Positions positions, double[] out) {
        sample(StandardNormal::toUniform, positions, out);
    }

    /**
     * Returns Φ of the field's values at a batch of points.
     *
     * @param positions the points
     * @return a new array with one uniform value for each point
     */
    default double[] uniform(Positions positions) {
        return sample(StandardNormal::toUniform, positions);
    }

    /**
     * Returns the field's value at a point in another distribution: {@code sample(Distribution.normal(0, 6), x, y, z)}.
     *
     * @param distribution the distribution wanted
     * @param x in metres
     * @param y in metres
     * @param z in metres
     * @return the value, in the distribution's unit
     */
    default double sample(Distribution distribution, double x, double y, double z) {
        return Require.present("distribution", distribution).fromNormal(normal(x, y, z));
    }

    /**
     * Writes the field's values at a batch of points in another distribution.
     *
     * @param distribution the distribution wanted
     * @param positions the points
     * @param out receives one value for each point, and has exactly that length
     */
    default void sample(Distribution distribution, Positions positions, double[] out) {
        Require.present("distribution", distribution);
        normal(positions, out);
        Arrays.setAll(out, i -> distribution.fromNormal(out[i]));
    }

    /**
     * Returns the field's values at a batch of points in another distribution.
     *
     * @param distribution the distribution wanted
     * @param positions the points
     * @return a new array with one value for each point
     */
    default double[] sample(Distribution distribution, Positions positions) {
        double[] out = new double[Require.present("positions", positions).size()];
        sample(distribution, positions, out);
        return out;
    }
}
