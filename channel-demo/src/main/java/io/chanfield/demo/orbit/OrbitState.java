package io.chanfield.demo.orbit;

import io.chanfield.demo.math.Vector;
import io.chanfield.demo.orbit.elements.Motion;
import io.chanfield.internal.Require;

/**
 * A satellite's position and velocity in the Earth-fixed axes of WGS 84: x towards latitude 0 and longitude 0, and z towards the north pole.
 *
 * @param x in metres
 * @param y in metres
 * @param z in metres
 * @param vx in m/s, over the turning Earth
 * @param vy likewise
 * @param vz likewise
 * @since 0.4.0
 */
public record OrbitState(double x, double y, double z, double vx, double vy, double vz) {
    /**
     * Checks that the components are finite.
     *
     * @param x in metres
     * @param y in metres
     * @param z in metres
     * @param vx in m/s
     * @param vy in m/s
     * @param vz in m/s
     */
    public OrbitState {
        Require.finite("each component of an orbit's state", x + y + z + vx + vy + vz);
    }

    static OrbitState of(Motion motion) {
        Vector at = motion.position();
        Vector speed = motion.velocity();
        return new OrbitState(at.x(), at.y(), at.z(), speed.x(), speed.y(), speed.z());
    }
}
