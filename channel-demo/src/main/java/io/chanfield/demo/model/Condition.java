package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Situation;

/**
 * The propagation condition of a link (7.5 step 2). The components are those of {@link Link}.
 *
 * @param valid the geometry that the formulas take
 */
record Condition(LinkState state, boolean los, double softLos, Penetration penetration, Geometry valid)
        implements Situation {

    /** Draws the conditions of a batch of links. */
    @FunctionalInterface
    interface Source {
        Condition[] at(Ends ends, Known[] known);
    }

    @Override
    public boolean indoors() {
        return state == LinkState.O2I;
    }

    /** The same state, at another place. */
    Condition movedTo(Geometry there, Propagation propagation) {
        return new Condition(state, los, softLos, penetration, propagation.nearestValid(there, los));
    }

    /** The true geometry of a link, which may be out of the formulas' range. */
    static Geometry geometry(Ends ends, int link) {
        return Geometry.of(
                ends.horizontalDistance(link),
                ends.departure().z(link),
                ends.arrival().z(link));
    }
}
