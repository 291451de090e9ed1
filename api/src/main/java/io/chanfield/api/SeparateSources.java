package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.List;
import java.util.stream.IntStream;

/** The default bank: a source of its own for each variable. */
final class SeparateSources implements SourceBank {
    private final List<CorrelatedRandomSource> sources;

    SeparateSources(SpatialConsistencyProvider provider, FieldSpec spec, int variables) {
        Require.present("spec", spec);
        Require.between("variables", variables, 1, MAX_SIZE);
        sources = IntStream.range(0, variables)
                .mapToObj(v -> provider.source(spec.variable(v)))
                .toList();
    }

    @Override
    public int size() {
        return sources.size();
    }

    @Override
    public void normal(Positions positions, double[][] out) {
        Require.present("positions", positions).checkOutput(out, size());
        for (int v = 0; v < out.length; v++) {
            sources.get(v).normal(positions, out[v]);
        }
    }
}
