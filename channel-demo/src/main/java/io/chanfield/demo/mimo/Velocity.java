package io.chanfield.demo.mimo;

import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;

/**
 * The velocity of one end of a link, in the global axes.
 *
 * @param x in m/s
 * @param y in m/s
 * @param z in m/s, upwards
 */
public record Velocity(double x, double y, double z) {
    /** That of a site, or of a parked terminal. */
    public static final Velocity ZERO = new Velocity(0, 0, 0);

    /**
     * Checks that the components are finite.
     *
     * @param x in m/s
     * @param y in m/s
     * @param z in m/s
     */
    public Velocity {
        Require.finite("the velocity's x", x);
        Require.finite("the velocity's y", y);
        Require.finite("the velocity's z", z);
    }

    Vector over(double seconds) {
        return new Vector(x, y, z).times(seconds);
    }
}
