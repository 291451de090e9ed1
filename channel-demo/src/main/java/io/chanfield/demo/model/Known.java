package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Orientation;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a simulator knows of a link from its own map. Whatever it leaves open is drawn. Immutable.
 *
 * <pre>{@code
 * Link link = site.link(120, 35, 4.5, Known.NOTHING.sight(LinkState.NLOS).indoors(7.5));
 * }</pre>
 *
 * <p>A link that is told what it would have drawn keeps its bits, unless it would have been a blend. What it is told goes before the builder's
 * {@link ModelBuilder#state} and {@link ModelBuilder#indoorShare}, and a link whose sight is known is not blended by
 * {@link ModelBuilder#softLos}.
 */
public final class Known {
    /** Leaves everything to be drawn. */
    public static final Known NOTHING =
            new Known(Optional.empty(), Optional.empty(), OptionalDouble.empty(), Orientation.LEVEL, 0);

    private static final double MAX_INDOOR_DISTANCE = 1000;

    final Optional<LinkState> sight;
    final Optional<Boolean> isIndoors;
    final OptionalDouble indoorDistance;
    final Orientation orientation;
    final double seconds;

    private Known(
            Optional<LinkState> sight,
            Optional<Boolean> isIndoors,
            OptionalDouble indoorDistance,
            Orientation orientation,
            double seconds) {
        this.sight = sight;
        this.isIndoors = isIndoors;
        this.indoorDistance = indoorDistance;
        this.orientation = orientation;
        this.seconds = seconds;
    }

    /**
     * Adds whether the path is clear. For an indoor terminal this is about the outdoor part of the path.
     *
     * @param state LOS or NLOS, or between vehicles NLOSv
     * @return this knowledge, with that
     */
    public Known sight(LinkState state) {
        if (Require.present("state", state) == LinkState.O2I) {
            throw new IllegalArgumentException("the sight of a link is LOS, NLOS or NLOSv; for O2I, call indoors()");
        }
        return new Known(Optional.of(state), isIndoors, indoorDistance, orientation, seconds);
    }

    /** {@return this knowledge, and that the terminal is not behind a building's wall} */
    public Known outdoors() {
        return new Known(sight, Optional.of(false), OptionalDouble.empty(), orientation, seconds);
    }

    /** {@return this knowledge, and that the terminal of an outdoor site is in a building, at a depth that is drawn} */
    public Known indoors() {
        return new Known(sight, Optional.of(true), OptionalDouble.empty(), orientation, seconds);
    }

    /**
     * Adds that the terminal of an outdoor site is in a building, and how deep. Its floor follows from its height.
     *
     * @param distanceMetres the horizontal distance that the path runs indoors, from 0 to 1,000 m
     * @return this knowledge, with that
     */
    public Known indoors(double distanceMetres) {
        return new Known(
                sight,
                Optional.of(true),
                OptionalDouble.of(Require.between("the indoor distance", distanceMetres, 0, MAX_INDOOR_DISTANCE)),
                orientation,
                seconds);
    }

    /**
     * Adds how the terminal is held, which places its user's body under {@link Blockage}. Otherwise it is upright and faces
     * +x. The angles are those of clause 7.1, as for the terminal's antenna array.
     *
     * @param bearingDeg from +x towards +y, in degrees
     * @param downtiltDeg in degrees; positive points down
     * @param slantDeg about the direction that it faces, in degrees
     * @return this knowledge, and the orientation
     */
    public Known oriented(double bearingDeg, double downtiltDeg, double slantDeg) {
        Orientation axes = Orientation.of(
                Require.finite("bearingDeg", bearingDeg),
                Require.finite("downtiltDeg", downtiltDeg),
                Require.finite("slantDeg", slantDeg));
        return new Known(sight, isIndoors, indoorDistance, axes, seconds);
    }

    /**
     * Adds the time, with which the blockers of {@link Blockage} move. Otherwise it is 0.
     *
     * @param timeSeconds from any origin, in seconds
     * @return this knowledge, and the time
     */
    public Known at(double timeSeconds) {
        return new Known(
                sight,
                isIndoors,
                indoorDistance,
                orientation,
                Require.between("timeSeconds", timeSeconds, -1e300, 1e300));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Known known
                && sight.equals(known.sight)
                && isIndoors.equals(known.isIndoors)
                && indoorDistance.equals(known.indoorDistance)
                && orientation.equals(known.orientation)
                && Double.compare(seconds, known.seconds) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(sight, isIndoors, indoorDistance, orientation, seconds);
    }

    @Override
    public String toString() {
        return "Known[" + sight.map(LinkState::label).orElse("any sight") + ", "
                + isIndoors.map(inside -> inside ? "indoors" : "outdoors").orElse("anywhere")
                + (indoorDistance.isPresent() ? " by " + indoorDistance.getAsDouble() + " m" : "")
                + (orientation.equals(Orientation.LEVEL) ? "" : ", " + orientation)
                + (seconds == 0 ? "" : ", at " + seconds + " s") + "]";
    }

    /** With this sight, unless it has one. */
    Known orSight(LinkState state) {
        return sight.isPresent() ? this : sight(state);
    }

    /** Checks that there is one for each position, and that the scenario has such links. */
    static Known[] checked(List<Known> known, int count, Scenario scenario) {
        Require.length("known", Require.present("known", known).size(), count, "position");
        Known[] all = known.toArray(Known[]::new);
        for (Known each : all) {
            if (Require.present("an element of known", each).isIndoors.orElse(false)
                    && !scenario.profile.has(LinkState.O2I)) {
                throw new IllegalArgumentException(scenario.label()
                        + " has no outdoor-to-indoor links, so no terminal can be told that it is indoors");
            }
            if (each.sight.isPresent() && !scenario.profile.has(each.sight.get())) {
                throw new IllegalArgumentException(
                        scenario.label() + " has no " + each.sight.get().label() + " state");
            }
        }
        return all;
    }
}
