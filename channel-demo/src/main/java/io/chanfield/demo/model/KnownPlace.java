package io.chanfield.demo.model;

import io.chanfield.internal.Require;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Whether one end of a link is known to be indoors.
 *
 * @param depth the horizontal distance that the path runs indoors, in metres
 */
record KnownPlace(Optional<Boolean> inside, OptionalDouble depth) {
    static final KnownPlace ANYWHERE = new KnownPlace(Optional.empty(), OptionalDouble.empty());
    static final KnownPlace OUTDOORS = new KnownPlace(Optional.of(false), OptionalDouble.empty());
    static final KnownPlace INDOORS = new KnownPlace(Optional.of(true), OptionalDouble.empty());

    private static final double MAX_DEPTH = 1000;

    static KnownPlace indoorsBy(double metres) {
        return new KnownPlace(
                Optional.of(true), OptionalDouble.of(Require.between("the indoor distance", metres, 0, MAX_DEPTH)));
    }

    boolean isIndoors() {
        return inside.orElse(false);
    }

    /** With what it leaves open taken from another, as far as the two agree. */
    KnownPlace or(KnownPlace other) {
        return inside.isEmpty() || (equals(INDOORS) && other.isIndoors()) ? other : this;
    }

    @Override
    public String toString() {
        return inside.map(in -> in ? "indoors" : "outdoors").orElse("anywhere")
                + (depth.isPresent() ? " by " + depth.getAsDouble() + " m" : "");
    }
}
