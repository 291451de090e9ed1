package io.chanfield.demo.model;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.PairFields;
import io.chanfield.demo.fields.TerminalFields;
import java.util.List;

/** What the two ends of a link are. */
enum LinkKind {
    /** A fixed site and a terminal. The fields lie over the terminal's position. */
    SITE,
    /** Two ends that are alike, and may both move. The fields lie over both positions, and are reciprocal. */
    PAIR;

    /** The root of the fields of such links. Those aloft have three dimensions. */
    FieldTree fields(SpatialConsistencyProvider provider, Settings settings, boolean aloft) {
        FieldTree root = this == SITE
                ? TerminalFields.root(provider, settings.seed(), aloft)
                : new PairFields(provider, settings.seed(), settings.law(), aloft ? 3 : 2, List.of());
        return root.named(settings.profile().label() + (aloft ? " aloft" : ""));
    }

    boolean bothEndsMove() {
        return this == PAIR;
    }
}
