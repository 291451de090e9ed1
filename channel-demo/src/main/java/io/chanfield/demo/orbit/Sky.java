package io.chanfield.demo.orbit;

import io.chanfield.demo.orbit.elements.Motion;
import io.chanfield.internal.Require;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the satellites that a terminal sees.
 *
 * <pre>{@code
 * Sky sky = Sky.over(Ground.at(48.1, 11.6), Constellation.read(Path.of("starlink.tle")).satellites(), 10);
 * for (Look look : sky.visible(Instant.parse("2026-01-01T22:35:00Z"), 0, 0, 1.5)) {
 *     double db = satellites.gainDb(0, 0, 1.5, look.east(), look.north(), look.up());
 * }
 * }</pre>
 *
 * <p>It remembers how far each satellite was from being visible, and does not propagate it again until it could have come that far.
 * That changes no result, in whatever order it is asked. An instance belongs to one thread.
 *
 * @since 0.4.0
 */
public final class Sky {
    /** In m/s: the speed of escape, and the Earth's turn at 100,000 km. */
    private static final double FASTEST = 20_000;

    /** In metres. A terminal's horizon tilts by less than its way over this. */
    private static final double LEAST_RADIUS = 6e6;

    /** The last time that a satellite was looked at, and how far it then was from the cone of visible directions. */
    private static final class Seen {
        final Satellite satellite;
        double seconds;
        double x;
        double y;
        double z;
        double slackMetres;
        double leverage;

        Seen(Satellite satellite) {
            this.satellite = Require.present("a satellite", satellite);
        }
    }

    private final Ground ground;
    private final Seen[] all;
    private final double minElevationDeg;

    private Sky(Ground ground, List<? extends Satellite> satellites, double minElevationDeg) {
        this.ground = ground;
        all = satellites.stream().map(Seen::new).toArray(Seen[]::new);
        this.minElevationDeg = minElevationDeg;
    }

    /**
     * Returns the sky over some ground.
     *
     * @param ground where the terminals are
     * @param satellites any
     * @param minElevationDeg from which a satellite counts as visible, from 0 to 90 degrees
     * @return the sky
     */
    public static Sky over(Ground ground, List<? extends Satellite> satellites, double minElevationDeg) {
        return new Sky(
                Require.present("ground", ground),
                Require.present("satellites", satellites),
                Require.between("minElevationDeg", minElevationDeg, 0, 90.0));
    }

    /**
     * Returns the satellites above the least elevation. Buildings do not count here.
     *
     * @param time in UTC
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z in metres
     * @return a look at each, in the order of the satellites
     */
    public List<Look> visible(Instant time, double x, double y, double z) {
        double seconds = Motion.secondsBetween(Instant.EPOCH, Require.present("time", time));
        Ground.Spot spot = ground.spot(x, y, z);
        List<Look> visible = new ArrayList<>();
        for (Seen seen : all) {
            double moved = Math.abs(x - seen.x) + Math.abs(y - seen.y) + Math.abs(z - seen.z);
            if (FASTEST * Math.abs(seconds - seen.seconds) + seen.leverage * moved >= seen.slackMetres) {
                seen.satellite
                        .at(time)
                        .map(state -> spot.look(seen.satellite, state))
                        .ifPresent(look -> {
                            double lackDeg = minElevationDeg - look.elevationDeg();
                            if (lackDeg <= 0 && look.up() > 0) {
                                visible.add(look);
                            }
                            seen.seconds = seconds;
                            seen.x = x;
                            seen.y = y;
                            seen.z = z;
                            seen.slackMetres =
                                    look.rangeMetres() * StrictMath.sin(Math.toRadians(Math.min(lackDeg, 90))) - 1;
                            seen.leverage = 2 + 2 * look.rangeMetres() / LEAST_RADIUS;
                        });
            }
        }
        return visible;
    }

    /**
     * Searches for the next time at which any satellite is visible, second by second.
     *
     * @param from the first time to try
     * @param within how long to search
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z in metres
     * @return the time, or nothing if none rises that soon
     */
    public Optional<Instant> nextRise(Instant from, Duration within, double x, double y, double z) {
        for (Instant time = from; !time.isAfter(from.plus(within)); time = time.plusSeconds(1)) {
            if (!visible(time, x, y, z).isEmpty()) {
                return Optional.of(time);
            }
        }
        return Optional.empty();
    }
}
