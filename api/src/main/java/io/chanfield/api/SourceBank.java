package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Arrays;

/**
 * Many independent fields with one ACF, read together: the cluster and ray variables of a link, say.
 *
 * <p>A variable depends on the spec and on its index alone, so a larger bank begins with the variables of a smaller
 * one. All are independent of the spec's own source and of derived specs. Like a {@link CorrelatedRandomSource}, a bank
 * is a pure function of position, immutable and safe to share between threads.
 */
public interface SourceBank {
    /** The most variables that a bank may have. */
    int MAX_SIZE = 1 << 20;

    /** {@return the number of variables} */
    int size();

    /**
     * Writes every variable's standard normal value at a batch of points.
     *
     * @param positions the points
     * @param out receives the values as [variable][position], and has exactly that shape
     */
    void normal(Positions positions, double[][] out);

    /**
     * Returns every variable's standard normal value at a batch of points.
     *
     * @param positions the points
     * @return a new array, [variable][position]
     */
    default double[][] normal(Positions positions) {
        double[][] out =
                new double[size()][Require.present("positions", positions).size()];
        normal(positions, out);
        return out;
    }

    /**
     * Returns every variable's standard normal value at one point. A batch is faster for each value.
     *
     * @param x in metres
     * @param y in metres
     * @param z in metres
     * @return a new array with one value for each variable
     */
    default double[] normal(double x, double y, double z) {
        Positions.check(x, y, z);
        double[][] values = normal(Positions.of(new double[] {x}, new double[] {y}, new double[] {z}));
        return Arrays.stream(values).mapToDouble(row -> row[0]).toArray();
    }

    /**
     * Writes Φ of every variable at a batch of points: uniform values, strictly between 0 and 1.
     *
     * @param positions the points
     * @param out receives the values as [variable][position], and has exactly that shape
     */
    default void uniform(Positions positions, double[][] out) {
        sample(StandardNormal::toUniform, positions, out);
    }

    /**
     * Returns Φ of every variable at a batch of points: uniform values, strictly between 0 and 1.
     *
     * @param positions the points
     * @return a new array, [variable][position]
     */
    default double[][] uniform(Positions positions) {
        return sample(StandardNormal::toUniform, positions);
    }

    /**
     * Writes every variable at a batch of points in another distribution.
     *
     * @param distribution the distribution wanted
     * @param positions the points
     * @param out receives the values as [variable][position], and has exactly that shape
     */
    default void sample(Distribution distribution, Positions positions, double[][] out) {
        Require.present("distribution", distribution);
        normal(positions, out);
        for (double[] row : out) {
            Arrays.setAll(row, i -> distribution.fromNormal(row[i]));
        }
    }

    /**
     * Returns every variable at a batch of points in another distribution.
     *
     * @param distribution the distribution wanted
     * @param positions the points
     * @return a new array, [variable][position]
     */
    default double[][] sample(Distribution distribution, Positions positions) {
        double[][] out =
                new double[size()][Require.present("positions", positions).size()];
        sample(distribution, positions, out);
        return out;
    }
}
