package io.chanfield.demo.study.paper;

import io.chanfield.api.Acf;
import java.util.List;

/** An ACF and a number of dimensions for which the paper fits tables. */
enum FitTarget {
    COMBINED("combined ACF, 3-D", Acf.combined(10), 3),
    PLANAR("exponential ACF, 2-D", Acf.exponential(10), 2),
    SPATIAL("exponential ACF, 3-D", Acf.exponential(10), 3);

    final String title;
    final int dimensions;

    @SuppressWarnings("ImmutableEnumChecker") // An Acf is immutable.
    final Acf acf;

    FitTarget(String title, Acf acf, int dimensions) {
        this.title = title;
        this.acf = acf;
        this.dimensions = dimensions;
    }

    List<Integer> sinusoids(Effort effort) {
        return this == COMBINED ? effort.combined() : effort.exponential();
    }
}
