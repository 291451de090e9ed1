package io.chanfield.demo.model;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.PairFields;
import io.chanfield.demo.fields.TerminalFields;
import io.chanfield.demo.propagation.Regime;
import java.util.List;

/** What the two ends of a link are. */
enum LinkKind {
    /** A fixed site and a terminal. The fields lie over the terminal's position. */
    SITE,
    /** Two ends that are alike, and may both move. The fields lie over both positions, and are reciprocal. */
    PAIR;

    /** The root of the fields of such links. */
    FieldTree fields(SpatialConsistencyProvider provider, Settings settings, Regime regime) {
        FieldTree root = this == SITE
                ? TerminalFields.root(provider, settings.seed(), regime.isSpatial())
                : new PairFields(provider, settings.seed(), settings.law(), regime.isSpatial() ? 3 : 2, List.of());
        return root.named(settings.profile().label() + regime.fieldSuffix);
    }

    /** That of one link, of which so much is known. */
    Regime regime(Settings settings, Ends ends, int link, Known known) {
        boolean flies = settings.flies(ends.arrival().z(link), known.second)
                || (this == PAIR && settings.flies(ends.departure().z(link), known.first));
        return flies ? Regime.ALOFT : Regime.GROUND;
    }

    boolean bothEndsMove() {
        return this == PAIR;
    }
}
