package io.chanfield.demo.model;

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
    public static final Known NOTHING = new Known(Optional.empty(), Optional.empty(), OptionalDouble.empty());

    private static final double MAX_INDOOR_DISTANCE = 1000;

    final Optional<LinkState> sight;
    final Optional<Boolean> isIndoors;
    final OptionalDouble indoorDistance;

    private Known(Optional<LinkState> sight, Optional<Boolean> isIndoors, OptionalDouble indoorDistance) {
        this.sight = sight;
        this.isIndoors = isIndoors;
        this.indoorDistance = indoorDistance;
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
        return new Known(Optional.of(state), isIndoors, indoorDistance);
    }

    /** {@return this knowledge, and that the terminal is not behind a building's wall} */
    public Known outdoors() {
        return new Known(sight, Optional.of(false), OptionalDouble.empty());
    }

    /** {@return this knowledge, and that the terminal of an outdoor site is in a building, at a depth that is drawn} */
    public Known indoors() {
        return new Known(sight, Optional.of(true), OptionalDouble.empty());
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
                OptionalDouble.of(Require.between("the indoor distance", distanceMetres, 0, MAX_INDOOR_DISTANCE)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Known known
                && sight.equals(known.sight)
                && isIndoors.equals(known.isIndoors)
                && indoorDistance.equals(known.indoorDistance);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sight, isIndoors, indoorDistance);
    }

    @Override
    public String toString() {
        return "Known[" + sight.map(LinkState::label).orElse("any sight") + ", "
                + isIndoors.map(inside -> inside ? "indoors" : "outdoors").orElse("anywhere")
                + (indoorDistance.isPresent() ? " by " + indoorDistance.getAsDouble() + " m]" : "]");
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
            if (Require.present("an element of known", each).isIndoors.orElse(false) && !scenario.hasBuildings()) {
                throw new IllegalArgumentException(scenario.label()
                        + " has no outdoor-to-indoor links, so no terminal can be told that it is indoors");
            }
            if (each.sight.isPresent() && !scenario.has(each.sight.get())) {
                throw new IllegalArgumentException(
                        scenario.label() + " has no " + each.sight.get().label() + " state");
            }
        }
        return all;
    }
}
