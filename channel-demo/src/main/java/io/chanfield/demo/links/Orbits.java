package io.chanfield.demo.links;

import io.chanfield.demo.orbit.Constellation;
import io.chanfield.demo.orbit.Ground;
import io.chanfield.demo.orbit.Sky;
import io.chanfield.internal.Require;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The satellites of a run or a host, and its clock.
 *
 * @param zero the moment of time 0
 */
public record Orbits(Constellation constellation, Ground ground, Instant zero, double minElevationDeg) {
    /** In seconds: about three centuries. */
    private static final double LONGEST = 1e10;

    public Sky newSky() {
        return Sky.over(ground, constellation.satellites(), minElevationDeg);
    }

    /** A position without a time is at time 0. */
    public Instant at(double seconds) {
        double time = Double.isNaN(seconds) ? 0 : Require.between("a time in seconds", seconds, -LONGEST, LONGEST);
        return zero.plusSeconds((long) Math.floor(time)).plusNanos(Math.round(1e9 * (time - Math.floor(time))));
    }

    /** Says when a terminal that sees no satellite will see one. */
    public String nextRise(double seconds, double x, double y, double z) {
        return newSky().nextRise(at(seconds), Duration.ofDays(2), x, y, z)
                .map(time -> "the next one rises at " + time.truncatedTo(ChronoUnit.SECONDS))
                .orElse("none rises within two days");
    }
}
