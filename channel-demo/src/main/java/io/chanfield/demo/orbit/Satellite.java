package io.chanfield.demo.orbit;

import java.time.Instant;
import java.util.Optional;

/**
 * A satellite with its orbit. Implement it to bring another propagator. It must be a pure function of time, and stay below 20 km/s.
 *
 * @since 0.4.0
 */
public interface Satellite {
    /** {@return its name, on which no channel depends} */
    String name();

    /**
     * Returns where it is.
     *
     * @param time in UTC
     * @return its state, or nothing if it is not in orbit then
     */
    Optional<OrbitState> at(Instant time);
}
