package io.chanfield.demo.model;

import io.chanfield.api.Acf;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.Departure;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.PairFields;
import io.chanfield.demo.fields.SkyFields;
import io.chanfield.demo.fields.TerminalFields;
import io.chanfield.demo.propagation.Elevation;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Regime;
import java.util.List;

/** What the two ends of a link are. */
enum LinkKind {
    /** A fixed site and a terminal. The fields lie over the terminal's position. */
    SITE(Departure.FIXED),
    /** Two ends that are alike, and may both move. The fields lie over both positions, and are reciprocal. */
    PAIR(Departure.MOVING),
    /** A satellite and a terminal. The fields lie over the terminal's position and the direction to the satellite. */
    SATELLITE(Departure.IN_THE_SKY);

    final Departure departure;

    LinkKind(Departure departure) {
        this.departure = departure;
    }

    /** The root of the fields of such links. */
    FieldTree fields(SpatialConsistencyProvider provider, Setup setup) {
        Settings settings = setup.settings();
        boolean spatial = setup.regime().isSpatial();
        FieldTree root = switch (this) {
            case SITE -> TerminalFields.root(provider, settings.seed(), spatial);
            case PAIR -> new PairFields(provider, settings.seed(), settings.law(), spatial ? 3 : 2, List.of());
            case SATELLITE ->
                new SkyFields(
                        provider,
                        settings.seed(),
                        settings.law(),
                        Acf.gaussian(setup.table().get("dcor_sky")),
                        List.of());
        };
        return root.named(settings.profile().label() + setup.regime().fieldSuffix);
    }

    /** That of one link, of which so much is known. */
    Regime regime(Settings settings, Ends ends, int link, Known known) {
        if (this == SATELLITE) {
            return band(ends, link);
        }
        boolean flies = settings.flies(ends.arrival().z(link), known.second)
                || (this == PAIR && settings.flies(ends.departure().z(link), known.first));
        return flies ? Regime.ALOFT : Regime.GROUND;
    }

    /** An anchor has the regime of the link that uses it, but in the sky its own band. */
    Regime regimeOfAnchor(Regime ofLink, Ends anchors, int anchor) {
        return this == SATELLITE ? band(anchors, anchor) : ofLink;
    }

    boolean bothEndsMove() {
        return this == PAIR;
    }

    private static Regime band(Ends ends, int link) {
        return Regime.SKY.get(Elevation.of(Geometry.of(
                        ends.horizontalDistance(link),
                        ends.departure().z(link),
                        ends.arrival().z(link)))
                .nearest());
    }
}
