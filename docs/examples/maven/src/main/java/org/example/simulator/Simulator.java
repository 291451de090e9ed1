package org.example.simulator;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;

/** Names no provider's class: whichever jars are on the path are found. */
public final class Simulator {
    private Simulator() {}

    public static void main(String[] args) {
        SpatialConsistencyProvider provider = SpatialConsistency.provider(args.length > 0 ? args[0] : "sos");
        FieldSpec spec = FieldSpec.planar(Acf.exponential(50), 42);
        System.out.println(
                provider.selector() + " gives " + provider.source(spec).normal(120, 35, 1.5));
    }
}
