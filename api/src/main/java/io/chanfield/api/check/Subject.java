package io.chanfield.api.check;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One kind of thing that a provider builds. Each may have code of its own, and so faults of its own.
 *
 * @param law empty for a field over one position
 */
record Subject(
        SpatialConsistencyProvider provider, int dimensions, Optional<JointLaw> law, boolean reciprocal, boolean bank) {
    static final List<Capability> BY_DIMENSIONS = List.of(Capability.LINEAR, Capability.PLANAR, Capability.SPATIAL);

    private static final int BANK_SIZE = 2;

    /** Everything that a provider declares. Links have the highest of its dimensions. */
    static List<Subject> all(SpatialConsistencyProvider provider) {
        Set<Capability> offered = provider.capabilities();
        List<Subject> all = new ArrayList<>();
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            if (offered.contains(BY_DIMENSIONS.get(dimensions - 1))) {
                all.add(source(provider, dimensions));
                all.add(new Subject(provider, dimensions, Optional.empty(), false, true));
            }
        }
        int linked = offered.contains(Capability.SPATIAL) ? 3 : 2;
        for (JointLaw law : JointLaw.values()) {
            if (offered.contains(capability(law))) {
                for (boolean reciprocal : List.of(false, true)) {
                    all.add(new Subject(provider, linked, Optional.of(law), reciprocal, false));
                    all.add(new Subject(provider, linked, Optional.of(law), reciprocal, true));
                }
            }
        }
        return all;
    }

    static Subject source(SpatialConsistencyProvider provider, int dimensions) {
        return new Subject(provider, dimensions, Optional.empty(), false, false);
    }

    static Capability capability(JointLaw law) {
        return law == JointLaw.SUM ? Capability.SUM_LINKS : Capability.PRODUCT_LINKS;
    }

    /** The heading of its checks. */
    String name() {
        String kind = law.map(each -> each + " links, " + (reciprocal ? "reciprocal" : "directed"))
                .orElseGet(() -> BY_DIMENSIONS.get(dimensions - 1).name());
        return kind.toLowerCase(Locale.ROOT) + (bank ? ", bank" : "");
    }

    boolean isSource() {
        return law.isEmpty() && !bank;
    }

    Reader build(Acf acf, long seed) {
        return build(acf, acf, seed);
    }

    Reader build(Acf txAcf, Acf rxAcf, long seed) {
        if (law.isEmpty()) {
            FieldSpec spec = Probes.spec(dimensions, txAcf, seed);
            return bank ? Reader.of(provider.bank(spec, BANK_SIZE)) : Reader.of(provider.source(spec));
        }
        LinkSpec directed = Probes.link(dimensions, txAcf, rxAcf, seed).withLaw(law.get());
        LinkSpec spec = reciprocal ? directed.reciprocal() : directed;
        return bank ? Reader.of(provider.bank(spec, BANK_SIZE)) : Reader.of(provider.link(spec));
    }

    /**
     * Whether this is what the API composes by default from the provider's other subjects, whose checks then cover it: the
     * same class with the same bits, for every ACF that the kit uses, and with no shared state of its own.
     */
    boolean isComposed(SharedState state) {
        if (isSource() || law.equals(Optional.of(JointLaw.PRODUCT))) {
            return false;
        }
        Subject twin = new Subject(new Defaults(provider, law.isPresent()), dimensions, law, reciprocal, bank);
        try {
            return build(Probes.ACF, 1).type() == twin.build(Probes.ACF, 1).type()
                    && Stream.concat(DistanceChecks.acfs(), ShapeChecks.acfs())
                            .allMatch(acf -> digest(acf).equals(twin.digest(acf)))
                    && (!new ThreadChecks(this).writes(state) || new ThreadChecks(twin).writes(state));
        } catch (RuntimeException | LinkageError e) {
            return false; // Its own checks then report the exception.
        }
    }

    /** Of a few values, or empty if the provider refuses the ACF. They lie beyond any period of 100 d, on both sides of 0. */
    Optional<Long> digest(Acf acf) {
        double far = Math.min(131.7 * acf.decorrelationDistance(), Positions.MAX_COORDINATE);
        double[] one = {far, -far};
        double[] other = {-0.9 * far, 0.9 * far};
        Positions tx = Positions.of(one, other, one);
        Positions rx = Positions.of(other, one, other);
        try {
            Reader reader = build(acf, 1);
            return Optional.of(31 * reader.batch(tx, rx) + reader.single().at(tx, rx, 0));
        } catch (UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** A provider's sources, with or without its banks, and the API's defaults for the rest. */
    private record Defaults(SpatialConsistencyProvider provider, boolean ownBanks)
            implements SpatialConsistencyProvider {
        @Override
        public String name() {
            return provider.name();
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            return provider.source(spec);
        }

        @Override
        public SourceBank bank(FieldSpec spec, int variables) {
            return ownBanks ? provider.bank(spec, variables) : SpatialConsistencyProvider.super.bank(spec, variables);
        }
    }
}
