package io.chanfield.demo.fields;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;

/** Fields over the terminal's position alone, as 7.6.3.1 has them. The spec gives the seed and the path. */
public record TerminalFields(SpatialConsistencyProvider provider, FieldSpec name) implements FieldTree {

    public static FieldTree root(SpatialConsistencyProvider provider, long seed, boolean spatial) {
        Acf any = Acf.exponential(1);
        return new TerminalFields(provider, spatial ? FieldSpec.spatial(any, seed) : FieldSpec.planar(any, seed));
    }

    @Override
    public FieldTree named(String step) {
        return new TerminalFields(provider, name.derive(step));
    }

    @Override
    public Field field(Acf acf) {
        CorrelatedRandomSource source = provider.source(name.withAcf(acf));
        return ends -> source.normal(ends.arrival());
    }

    @Override
    public Field oddField(double distance) {
        return field(distance);
    }

    @Override
    public Bank bank(double distance, Layout layout) {
        SourceBank bank = provider.bank(name.withAcf(Acf.exponential(distance)), layout.groups() * layout.width(2));
        return ends -> {
            Positions at = ends.arrival();
            return new Draws(ends, layout, 2, () -> bank.normal(at.x(0), at.y(0), at.z(0)), () -> bank.normal(at));
        };
    }
}
