package io.chanfield.api.check;

import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.Set;
import java.util.function.Function;

/** A provider of fields in one number of dimensions, with the API's default banks and sum-law links. */
class Fake implements SpatialConsistencyProvider {
    private final int dimensions;
    private final Function<FieldSpec, CorrelatedRandomSource> method;

    Fake(int dimensions, Function<FieldSpec, CorrelatedRandomSource> method) {
        this.dimensions = dimensions;
        this.method = method;
    }

    @Override
    public String name() {
        return "fake";
    }

    @Override
    public Set<Capability> capabilities() {
        Capability fields = Subject.BY_DIMENSIONS.get(dimensions - 1);
        return dimensions == 1 ? Set.of(fields) : Set.of(fields, Capability.SUM_LINKS);
    }

    @Override
    public CorrelatedRandomSource source(FieldSpec spec) {
        if (spec.dimensions() != dimensions) {
            throw new UnsupportedOperationException(dimensions + "-D fields only");
        }
        return method.apply(spec);
    }

    /** The subject whose checks have this heading. */
    Subject subject(String name) {
        return Subject.all(this).stream()
                .filter(subject -> subject.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Slice field() {
        return new Slice(Subject.source(this, dimensions), false);
    }
}
