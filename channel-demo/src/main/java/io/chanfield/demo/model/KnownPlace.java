package io.chanfield.demo.model;

import io.chanfield.internal.Require;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Whether one end of a link is known to be indoors.
 *
 * @param depth the distance that the path runs indoors, in metres
 */
record KnownPlace(Optional<Boolean> inside, OptionalDouble depth, Kind kind) {
    enum Kind {
        PLAIN,
        /** All of the path is indoors, and passes no outer wall. */
        WHOLE_PATH,
        /** The end is a site, which ignores a building that it stands in. */
        SITE
    }

    static final KnownPlace SITE = new KnownPlace(Optional.of(false), OptionalDouble.empty(), Kind.SITE);
    static final KnownPlace ANYWHERE = new KnownPlace(Optional.empty(), OptionalDouble.empty(), Kind.PLAIN);
    static final KnownPlace OUTDOORS = new KnownPlace(Optional.of(false), OptionalDouble.empty(), Kind.PLAIN);
    static final KnownPlace INDOORS = new KnownPlace(Optional.of(true), OptionalDouble.empty(), Kind.PLAIN);

    private static final double MAX_DEPTH = 1000;

    static KnownPlace indoorsBy(double metres) {
        return new KnownPlace(
                Optional.of(true),
                OptionalDouble.of(Require.between("the indoor distance", metres, 0, MAX_DEPTH)),
                Kind.PLAIN);
    }

    static KnownPlace indoorsAllOf(double metres) {
        return new KnownPlace(Optional.of(true), indoorsBy(metres).depth, Kind.WHOLE_PATH);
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
                + (depth.isPresent() ? " by " + depth.getAsDouble() + " m" : "")
                + (kind == Kind.WHOLE_PATH ? " in one building" : kind == Kind.SITE ? " at a site" : "");
    }
}
