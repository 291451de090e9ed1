package io.chanfield.api.check;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import java.util.Arrays;
import java.util.function.Function;

/** Providers that are right in one thread, and share state between calls. */
final class Racy {
    private static final State STATIC = new State();

    private Racy() {}

    private static final class State {
        final double[] terms = new double[Waves.COUNT];
        final double[] point = new double[2];
        double sum;
        Waves owner;
        double x;
        double y;
        double value;

        boolean holds(Waves waves, double atX, double atY) {
            return owner == waves && x == atX && y == atY;
        }

        void hold(Waves waves, double atX, double atY) {
            owner = waves;
            x = atX;
            y = atY;
        }
    }

    enum Fault {
        ACCUMULATOR,
        SCRATCH_TERMS,
        SCRATCH_POINT,
        CACHE_KEY_FIRST,
        CACHE_VALUE_FIRST,
        /** Returns its own result after a miss, so only a hit can go wrong. */
        CACHE_WRITTEN_LAST;

        private double read(State state, Waves waves, double x, double y) {
            return switch (this) {
                case ACCUMULATOR -> {
                    state.sum = 0;
                    for (int n = 0; n < Waves.COUNT; n++) {
                        state.sum += waves.term(n, x, y, 0);
                    }
                    yield state.sum;
                }
                case SCRATCH_TERMS -> {
                    Arrays.setAll(state.terms, n -> waves.term(n, x, y, 0));
                    double sum = 0;
                    for (double term : state.terms) {
                        sum += term;
                    }
                    yield sum;
                }
                case SCRATCH_POINT -> {
                    state.point[0] = x;
                    state.point[1] = y;
                    double sum = 0;
                    for (int n = 0; n < Waves.COUNT; n++) {
                        sum += waves.term(n, state.point[0], state.point[1], 0);
                    }
                    yield sum;
                }
                case CACHE_KEY_FIRST -> {
                    if (!state.holds(waves, x, y)) {
                        state.hold(waves, x, y);
                        state.value = waves.normal(x, y, 0);
                    }
                    yield state.value;
                }
                case CACHE_VALUE_FIRST -> {
                    if (!state.holds(waves, x, y)) {
                        state.value = waves.normal(x, y, 0);
                        state.hold(waves, x, y);
                    }
                    yield state.value;
                }
                case CACHE_WRITTEN_LAST -> {
                    if (state.holds(waves, x, y)) {
                        yield state.value;
                    }
                    double value = waves.normal(x, y, 0);
                    state.value = value;
                    state.hold(waves, x, y);
                    yield value;
                }
            };
        }
    }

    /** The calls that have the fault, and the heading of the checks that must find it. */
    enum Place {
        SOURCE("planar"),
        SOURCE_BATCH("planar"),
        BANK("planar, bank"),
        BANK_BATCH("planar, bank"),
        LINK("sum links, directed"),
        LINK_BATCH("sum links, directed"),
        RECIPROCAL_LINK("sum links, reciprocal"),
        LINK_BANK_BATCH("sum links, directed, bank");

        final String subject;

        Place(String subject) {
            this.subject = subject;
        }

        boolean isBatch() {
            return name().endsWith("BATCH");
        }
    }

    static Subject subject(Fault fault, Place place, boolean isStatic) {
        return provider(fault, place, isStatic).subject(place.subject);
    }

    static Fake provider(Fault fault, Place place, boolean isStatic) {
        Function<FieldSpec, CorrelatedRandomSource> racy = spec -> {
            State state = isStatic ? STATIC : new State();
            Waves waves = new Waves(spec);
            return (x, y, z) -> fault.read(state, waves, x, y);
        };
        Fake wrong = new Fake(2, racy);
        Fake right = new Fake(2, Waves::new);
        return place.isBatch() ? new Split(right, wrong) : new Split(wrong, right);
    }

    /** Takes single calls from one provider, and batches from another. */
    private static final class Split extends Fake {
        private final Fake single;
        private final Fake batch;

        Split(Fake single, Fake batch) {
            super(2, single::source);
            this.single = single;
            this.batch = batch;
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            CorrelatedRandomSource one = single.source(spec);
            CorrelatedRandomSource many = batch.source(spec);
            return new CorrelatedRandomSource() {
                @Override
                public double normal(double x, double y, double z) {
                    return one.normal(x, y, z);
                }

                @Override
                public void normal(Positions positions, double[] out) {
                    many.normal(positions, out);
                }
            };
        }

        @Override
        public SourceBank bank(FieldSpec spec, int variables) {
            SourceBank one = single.bank(spec, variables);
            SourceBank many = batch.bank(spec, variables);
            return new SourceBank() {
                @Override
                public int size() {
                    return variables;
                }

                @Override
                public double[] normal(double x, double y, double z) {
                    return one.normal(x, y, z);
                }

                @Override
                public void normal(Positions positions, double[][] out) {
                    many.normal(positions, out);
                }
            };
        }

        @Override
        public LinkSource link(LinkSpec spec) {
            LinkSource one = single.link(spec);
            LinkSource many = batch.link(spec);
            return new LinkSource() {
                @Override
                public double normal(double xt, double yt, double zt, double xr, double yr, double zr) {
                    return one.normal(xt, yt, zt, xr, yr, zr);
                }

                @Override
                public void normal(Positions tx, Positions rx, double[] out) {
                    many.normal(tx, rx, out);
                }
            };
        }

        @Override
        public LinkBank bank(LinkSpec spec, int variables) {
            LinkBank one = single.bank(spec, variables);
            LinkBank many = batch.bank(spec, variables);
            return new LinkBank() {
                @Override
                public int size() {
                    return variables;
                }

                @Override
                public double[] normal(double xt, double yt, double zt, double xr, double yr, double zr) {
                    return one.normal(xt, yt, zt, xr, yr, zr);
                }

                @Override
                public void normal(Positions tx, Positions rx, double[][] out) {
                    many.normal(tx, rx, out);
                }
            };
        }
    }
}
