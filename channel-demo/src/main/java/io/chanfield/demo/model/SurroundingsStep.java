package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;

/** Before step 2: completes what a link was told by what the surroundings know of it. */
record SurroundingsStep(Surroundings map, Settings settings, LinkKind kind) {
    Known complete(Known told, Ends ends, int link) {
        Vector departure = Vector.at(ends.departure(), link);
        Vector arrival = Vector.at(ends.arrival(), link);
        boolean swap = kind == LinkKind.PAIR && comesAfter(departure, arrival);
        Vector a = swap ? arrival : departure;
        Vector b = swap ? departure : arrival;
        Known answer =
                Require.present("what the surroundings return", map.between(a.x(), a.y(), a.z(), b.x(), b.y(), b.z()));
        Known seen = swap ? answer.swapped() : answer;

        Known known = told.with(
                kind == LinkKind.PAIR ? told.first.or(seen.first) : KnownPlace.ANYWHERE, told.second.or(seen.second));
        KnownSight sight = seen.sight;
        if (!settings.profile().has(LinkState.O2I) && (known.first.isIndoors() || known.second.isIndoors())) {
            known = told;
            sight = sight.in(LinkState.NLOS);
        }
        if (told.sight.judgesBuildings()) {
            sight = told.sight;
        } else if (sight.judgesBuildings()) {
            sight = sight.weighted(
                    sight.state().orElse(LinkState.LOS) == LinkState.NLOS ? 0 : settings.blends() ? weight(a, b) : 1);
        }
        known = known.with(sight.behind((told.sight.vehicleHeight().isPresent() ? told : seen).sight.vehicleHeight()));
        known.check(settings.profile());
        return known;
    }

    /** Our own rule. It is level at both ends, so that neither amplitude of the blend has a kink with infinite slope. */
    private double weight(Vector a, Vector b) {
        double clearance = map.clearance(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), settings.referenceWavelength());
        double c = Math.min(
                1,
                Require.between("the clearance that the surroundings return", clearance, 0, Double.POSITIVE_INFINITY));
        return c * c * (3 - 2 * c);
    }

    private static boolean comesAfter(Vector a, Vector b) {
        return a.x() != b.x() ? a.x() > b.x() : a.y() != b.y() ? a.y() > b.y() : a.z() > b.z();
    }
}
