package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Surroundings.End;
import io.chanfield.internal.Require;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Before step 2: completes what a link was told by what the surroundings know of it. */
final class SurroundingsStep {
    /** Line of sight fades out over this last part of the first Fresnel zone's radius. Beyond it, a knife edge takes under 2.5 dB. */
    private static final double FADE_RADII = 0.3;

    private final Settings settings;
    private final LinkKind kind;
    private final Map<End, Map<End, Surroundings>> views = new EnumMap<>(End.class);

    SurroundingsStep(Surroundings map, Settings settings, LinkKind kind) {
        this.settings = settings;
        this.kind = kind;
        List<End> terminals = List.of(End.TERMINAL, End.OUTDOORS);
        for (End first : kind == LinkKind.PAIR ? List.of(End.values()) : List.of(End.SITE)) {
            Map<End, Surroundings> row = new EnumMap<>(End.class);
            terminals.forEach(
                    second -> row.put(second, Require.present("what forEnds returns", map.forEnds(first, second))));
            views.put(first, row);
        }
    }

    Known complete(Known told, Ends ends, int link) {
        Vector departure = Vector.at(ends.departure(), link);
        Vector arrival = Vector.at(ends.arrival(), link);
        boolean swap = kind == LinkKind.PAIR && !told.first.equals(KnownPlace.SITE) && comesAfter(departure, arrival);
        Vector a = swap ? arrival : departure;
        Vector b = swap ? departure : arrival;
        Surroundings map = view(swap ? told.swapped() : told);
        Known seen = swap ? ask(map, a, b).swapped() : ask(map, a, b);

        Known known =
                told.with(kind == LinkKind.PAIR ? told.first.or(seen.first) : told.first, told.second.or(seen.second));
        KnownSight sight = seen.sight;
        if (!settings.profile().hasIndoors() && (known.first.isIndoors() || known.second.isIndoors())) {
            known = told;
            sight = sight.in(LinkState.NLOS);
        }
        if (told.sight.judgesBuildings()) {
            sight = told.sight;
        } else if (sight.judgesBuildings()) {
            boolean fades = settings.blends() && settings.profile().has(LinkState.NLOS);
            sight = sight.weighted(
                    sight.state().orElse(LinkState.LOS) == LinkState.NLOS ? 0 : fades ? weight(map, a, b) : 1);
        }
        known = known.with(sight.behind((told.sight.vehicleHeight().isPresent() ? told : seen).sight.vehicleHeight()));
        known.check(settings.profile());
        return known;
    }

    /** Whether the map puts a terminal in a building. It is empty if the map does not say. */
    Optional<Boolean> isIndoors(Vector terminal) {
        return ask(view(Known.NOTHING), terminal, terminal).second.inside();
    }

    private Surroundings view(Known told) {
        return views.get(kind == LinkKind.PAIR && !told.first.equals(KnownPlace.SITE) ? end(told.first) : End.SITE)
                .get(end(told.second));
    }

    private static End end(KnownPlace place) {
        return place.inside().orElse(true) ? End.TERMINAL : End.OUTDOORS;
    }

    private static Known ask(Surroundings map, Vector a, Vector b) {
        return Require.present("what the surroundings return", map.between(a.x(), a.y(), a.z(), b.x(), b.y(), b.z()));
    }

    /** Our own rule. It is level at both ends, so that neither amplitude of the blend has a kink with infinite slope. */
    private double weight(Surroundings map, Vector a, Vector b) {
        double clearance = map.clearance(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), settings.referenceWavelength());
        Require.between("the clearance that the surroundings return", clearance, 0, Double.POSITIVE_INFINITY);
        double c = Math.min(1, clearance / FADE_RADII);
        return c * c * (3 - 2 * c);
    }

    private static boolean comesAfter(Vector a, Vector b) {
        return a.x() != b.x() ? a.x() > b.x() : a.y() != b.y() ? a.y() > b.y() : a.z() > b.z();
    }
}
