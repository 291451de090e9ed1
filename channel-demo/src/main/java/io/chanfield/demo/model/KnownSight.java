package io.chanfield.demo.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known to be in the way of a link.
 *
 * @param clear whether no building is, which between vehicles leaves the state open
 * @param vehicleHeight of the tallest vehicle on the path, in metres; 0 for none
 * @param weight present if the surroundings have judged the buildings: the amplitude of the open channel, beside that of NLOS
 */
record KnownSight(Optional<LinkState> state, boolean clear, OptionalDouble vehicleHeight, OptionalDouble weight) {
    static final KnownSight ANY =
            new KnownSight(Optional.empty(), false, OptionalDouble.empty(), OptionalDouble.empty());

    KnownSight in(LinkState other) {
        return new KnownSight(Optional.of(other), false, vehicleHeight, weight);
    }

    KnownSight cleared() {
        return new KnownSight(Optional.empty(), true, vehicleHeight, weight);
    }

    KnownSight behind(OptionalDouble height) {
        return new KnownSight(state, clear, height, weight);
    }

    KnownSight weighted(double amplitude) {
        return new KnownSight(state, clear, vehicleHeight, OptionalDouble.of(amplitude));
    }

    /** Whether a building of the surroundings cuts the path. */
    boolean isCut() {
        return weight.isPresent() && state.equals(Optional.of(LinkState.NLOS));
    }

    /** The amplitude of LOS in a link whose buildings the surroundings have judged, if what is left open has been drawn to this. */
    double softLos(double drawn) {
        return weight.orElseThrow()
                * state.map(known -> known == LinkState.LOS ? 1.0 : 0.0).orElse(drawn);
    }

    boolean judgesBuildings() {
        return clear || state.isPresent();
    }

    /** With the state that follows from the rest, if it has none. */
    KnownSight settled(Profile profile) {
        if (state.isEmpty() && vehicleHeight.isPresent()) {
            return in(vehicleHeight.getAsDouble() > 0 ? LinkState.NLOSV : LinkState.LOS);
        }
        return clear && !profile.has(LinkState.NLOSV) ? in(LinkState.LOS) : this;
    }

    @Override
    public String toString() {
        return state.map(LinkState::label).orElse(clear ? "clear" : "any sight")
                + (vehicleHeight.isPresent() ? ", behind a vehicle of " + vehicleHeight.getAsDouble() + " m" : "");
    }
}
