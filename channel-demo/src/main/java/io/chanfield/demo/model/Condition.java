package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Situation;
import java.util.function.DoubleSupplier;

/**
 * The propagation condition of a link (7.5 step 2). The last components are those of {@link Link}.
 *
 * @param softLos is computed only if it is asked for
 * @param valid the geometry that the formulas take
 */
record Condition(Layer layer, boolean los, DoubleSupplier softLos, Penetration penetration, Geometry valid)
        implements Situation {

    /** Draws the conditions of a batch of links. */
    @FunctionalInterface
    interface Source {
        Condition[] at(Ends ends, Known[] known);
    }

    LinkState state() {
        return layer.state();
    }

    @Override
    public boolean indoors() {
        return state() == LinkState.O2I;
    }

    /** The same state, at another place. */
    Condition movedTo(Geometry there, Propagation propagation) {
        return new Condition(layer, los, softLos, penetration, propagation.nearestValid(there, los));
    }
}
