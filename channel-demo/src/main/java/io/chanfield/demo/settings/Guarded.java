package io.chanfield.demo.settings;

import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A provider whose NaN or exception ends a command with the provider's name, and not as a fault of the input or the model. */
public record Guarded(SpatialConsistencyProvider inner) implements SpatialConsistencyProvider {
    /** A provider has not kept its contract. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** Leaves our own providers as they are, since the guard slows a single value down. */
    static SpatialConsistencyProvider ifForeign(SpatialConsistencyProvider provider) {
        return Plugins.isOurs(provider) ? provider : new Guarded(provider);
    }

    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public String selector() {
        return inner.selector();
    }

    @Override
    public Set<Capability> capabilities() {
        return inner.capabilities();
    }

    @Override
    public CorrelatedRandomSource source(FieldSpec spec) {
        CorrelatedRandomSource source = build(() -> inner.source(spec));
        return new CorrelatedRandomSource() {
            @Override
            public double normal(double x, double y, double z) {
                return read(() -> new double[] {source.normal(x, y, z)})[0];
            }

            @Override
            public void normal(Positions positions, double[] out) {
                fill(() -> source.normal(positions, out), out);
            }
        };
    }

    @Override
    public SourceBank bank(FieldSpec spec, int variables) {
        SourceBank bank = build(() -> inner.bank(spec, variables));
        return new SourceBank() {
            @Override
            public int size() {
                return variables;
            }

            @Override
            public double[] normal(double x, double y, double z) {
                return read(() -> bank.normal(x, y, z));
            }

            @Override
            public void normal(Positions positions, double[][] out) {
                fill(() -> bank.normal(positions, out), out);
            }
        };
    }

    @Override
    public LinkSource link(LinkSpec spec) {
        LinkSource link = build(() -> inner.link(spec));
        return new LinkSource() {
            @Override
            public double normal(double xt, double yt, double zt, double xr, double yr, double zr) {
                return read(() -> new double[] {link.normal(xt, yt, zt, xr, yr, zr)})[0];
            }

            @Override
            public void normal(Positions tx, Positions rx, double[] out) {
                fill(() -> link.normal(tx, rx, out), out);
            }
        };
    }

    @Override
    public LinkBank bank(LinkSpec spec, int variables) {
        LinkBank bank = build(() -> inner.bank(spec, variables));
        return new LinkBank() {
            @Override
            public int size() {
                return variables;
            }

            @Override
            public double[] normal(double xt, double yt, double zt, double xr, double yr, double zr) {
                return read(() -> bank.normal(xt, yt, zt, xr, yr, zr));
            }

            @Override
            public void normal(Positions tx, Positions rx, double[][] out) {
                fill(() -> bank.normal(tx, rx, out), out);
            }
        };
    }

    /** A provider may refuse a spec, which is the user's to mend. */
    private <T> T build(Supplier<T> step) {
        try {
            return Objects.requireNonNull(step.get(), "it returned null for a field");
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).contains(name())
                            ? e.getMessage()
                            : "provider " + name() + ": " + e.getMessage(),
                    e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(e);
        }
    }

    private double[] read(Supplier<double[]> step) {
        double[][] values = new double[1][];
        fill(() -> values[0] = step.get(), values);
        return values[0];
    }

    private void fill(Runnable step, double[]... rows) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(e);
        }
        for (double[] row : rows) {
            for (double value : row) {
                if (!Double.isFinite(value)) {
                    throw new Failure(
                            "provider " + selector() + " gave " + value
                                    + " for a standard normal value; chanfield verify tests a provider",
                            null);
                }
            }
        }
    }

    private Failure failure(Throwable cause) {
        return new Failure(
                "provider " + selector() + " failed: " + cause
                        + Stream.of(cause.getStackTrace())
                                .findFirst()
                                .map(frame -> ", in " + frame)
                                .orElse(""),
                cause);
    }
}
