package io.chanfield.api.check;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import java.util.Arrays;
import java.util.stream.Stream;

/** The checks that need no statistics: a value is a pure function of its position, and bad arguments are refused. */
record PromiseChecks(SpatialConsistencyProvider provider, int dimensions) {
    private static final int[] AWKWARD_LENGTHS = {1, 13, 207, 1030};

    void determinism(Findings findings) {
        Positions points = Probes.scattered("points", 1030);
        CorrelatedRandomSource source = source();
        double[] singly = singly(source, points, 0, 1);
        findings.sameBits("on a second reading", singly, singly(source, points, 0, 1));
        findings.sameBits("with the order, in a new source", singly, singly(source(), points, points.size() - 1, -1));
        for (int length : AWKWARD_LENGTHS) {
            findings.sameBits(
                    "in a batch of " + length,
                    Arrays.copyOf(singly, length),
                    source().normal(Probes.scattered("points", length)));
        }
        findings.sameBits(
                "from Phi(normal) to uniform",
                Arrays.stream(singly).map(StandardNormal::toUniform).toArray(),
                source.uniform(points));
        if (dimensions < 3) {
            double[] moved = new double[points.size()];
            Arrays.setAll(moved, i -> source.normal(points.x(i), dimensions == 1 ? 77 : points.y(i), 333));
            findings.sameBits("along an axis that the field lacks", singly, moved);
        }
    }

    void badArguments(Findings findings) {
        CorrelatedRandomSource source = source();
        findings.refused(
                "bad coordinates",
                IllegalArgumentException.class,
                Stream.of(Double.NaN, Double.NEGATIVE_INFINITY, 1e300)
                        .flatMap(bad -> Stream.<Runnable>of(
                                () -> source.normal(bad, 0, 0),
                                () -> source.normal(0, bad, 0),
                                () -> source.uniform(0, 0, bad)))
                        .toArray(Runnable[]::new));
        Positions points = Probes.scattered("points", 3);
        double[] tooShort = {7, 7};
        double[][] ragged = {{7, 7, 7}, tooShort};
        findings.refused(
                "bad sizes",
                IllegalArgumentException.class,
                () -> source.normal(points, tooShort),
                () -> provider.bank(spec(), 2).normal(points, ragged),
                () -> provider.bank(spec(), 0),
                () -> provider.bank(spec(), -1));
        findings.none(
                "values written by a refused call",
                Arrays.stream(ragged)
                        .flatMapToDouble(Arrays::stream)
                        .filter(value -> value != 7)
                        .count());
    }

    private FieldSpec spec() {
        return Probes.spec(dimensions, Probes.ACF, 1).derive("promise");
    }

    private CorrelatedRandomSource source() {
        return provider.source(spec());
    }

    /** Visits every point, from a start and in a direction. */
    private static double[] singly(CorrelatedRandomSource source, Positions points, int start, int direction) {
        double[] values = new double[points.size()];
        for (int step = 0; step < values.length; step++) {
            int i = Math.floorMod(start + direction * step, values.length);
            values[i] = source.normal(points.x(i), points.y(i), points.z(i));
        }
        return values;
    }
}
