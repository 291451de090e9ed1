package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each wrong provider is the right one with a single fault. */
class ConformanceKitTest {
    private static final int WAVES = 24;

    private static class Planar implements SpatialConsistencyProvider {
        private final Function<FieldSpec, CorrelatedRandomSource> method;

        Planar(Function<FieldSpec, CorrelatedRandomSource> method) {
            this.method = method;
        }

        @Override
        public String name() {
            return "test";
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.PLANAR, Capability.SUM_LINKS);
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            if (spec.dimensions() != 2 || spec.acf().kind() != Acf.Kind.EXPONENTIAL) {
                throw new UnsupportedOperationException("planar exponential fields only");
            }
            return method.apply(spec);
        }
    }

    @Test
    void aRightProviderPasses() {
        List<CheckResult> results = ConformanceKit.run(new Planar(ConformanceKitTest::right));
        assertEquals(List.of(), results.stream().filter(CheckResult::failed).toList());
        assertTrue(results.stream()
                        .filter(result -> result.outcome() == CheckResult.Outcome.PASSED)
                        .count()
                > 50);
    }

    @Test
    void whiteNoiseIsCaught() {
        assertCaught("correlation at 1.0 d along x", spec -> {
            long key = spec.random("").nextLong();
            return (x, y, z) -> {
                long bits = RandomStream.hash(
                        RandomStream.hash(key, Double.doubleToLongBits(x)), Double.doubleToLongBits(y));
                return StandardNormal.quantile(((double) (bits >>> 12) + 0.5) * 0x1p-52);
            };
        });
    }

    @Test
    void aConstantIsCaught() {
        assertCaught("exponential: variance", spec -> (x, y, z) -> 0.5);
        assertCaught("correlation at 11 d", spec -> {
            double level = spec.random("").nextNormal();
            return (x, y, z) -> level;
        });
    }

    @Test
    void aVarianceOfPointEightIsCaught() {
        assertCaught("exponential: variance", spec -> {
            CorrelatedRandomSource source = right(spec);
            return (x, y, z) -> Math.sqrt(0.8) * source.normal(x, y, z);
        });
    }

    @Test
    void anIgnoredSeedIsCaught() {
        assertCaught("seeds s and s+1", spec -> right(FieldSpec.planar(spec.acf(), 1)));
    }

    @Test
    void anIgnoredPathIsCaught() {
        assertCaught("derived from it", spec -> right(FieldSpec.planar(spec.acf(), spec.seed())));
    }

    @Test
    void aSeparableFilterIsCaughtOnTheDiagonalAlone() {
        List<String> failed = failures(new Planar(spec -> waves(spec, true)));
        assertTrue(failed.contains("planar, exponential: correlation at 1.0 d along a diagonal"), failed::toString);
        assertTrue(failed.stream().noneMatch(name -> name.endsWith("along x")), failed::toString);
    }

    @Test
    void valuesThatDependOnCallOrderAreCaught() {
        assertCaught("with the order", spec -> {
            CorrelatedRandomSource source = right(spec);
            AtomicLong calls = new AtomicLong();
            return (x, y, z) -> source.normal(x, y, z) + 1e-12 * (double) calls.incrementAndGet();
        });
    }

    @Test
    void singlePrecisionCoordinatesAreCaught() {
        assertCaught("1 cm apart", spec -> {
            CorrelatedRandomSource source = right(spec);
            return (x, y, z) -> source.normal((float) x, (float) y, z);
        });
    }

    @Test
    void quietNonsenseAndExceptionsAreCaught() {
        assertCaught("bad coordinates", spec -> {
            CorrelatedRandomSource source = right(spec);
            return (x, y, z) -> source.normal(x, y, 0);
        });
        assertCaught("determinism", spec -> {
            throw new IllegalStateException("broken");
        });
    }

    @Test
    void aSumPassedOffAsAProductIsCaught() {
        List<String> failed = failures(new Planar(ConformanceKitTest::right) {
            @Override
            public Set<Capability> capabilities() {
                return Set.of(Capability.PLANAR, Capability.PRODUCT_LINKS);
            }

            @Override
            public LinkSource link(LinkSpec spec) {
                return super.link(spec.withLaw(JointLaw.SUM));
            }
        });
        assertTrue(failed.contains("product links, directed: correlation after one moves 50 d"), failed::toString);
    }

    private static void assertCaught(String by, Function<FieldSpec, CorrelatedRandomSource> method) {
        List<String> failed = failures(new Planar(method));
        assertTrue(failed.stream().anyMatch(name -> name.contains(by)), failed::toString);
    }

    private static List<String> failures(SpatialConsistencyProvider provider) {
        return ConformanceKit.run(provider).stream()
                .filter(CheckResult::failed)
                .map(CheckResult::name)
                .toList();
    }

    private static CorrelatedRandomSource right(FieldSpec spec) {
        return waves(spec, false);
    }

    /** Wave vectors from the spectrum of exp(-r/d), or from that of exp(-|x|/d) exp(-|y|/d). */
    private static CorrelatedRandomSource waves(FieldSpec spec, boolean separable) {
        RandomStream random = spec.random("waves");
        double[][] k = new double[WAVES][];
        for (int n = 0; n < WAVES; n++) {
            double scaleX = spec.acf().decorrelationDistance() * random.nextNormal();
            double scaleY = separable ? spec.acf().decorrelationDistance() * random.nextNormal() : scaleX;
            k[n] = new double[] {
                random.nextNormal() / scaleX, random.nextNormal() / scaleY, 2 * Math.PI * random.nextUniform()
            };
        }
        return (x, y, z) -> {
            Positions.check(x, y, z);
            double sum = 0;
            for (double[] wave : k) {
                sum += Math.cos(wave[0] * x + wave[1] * y + wave[2]);
            }
            return Math.sqrt(2.0 / WAVES) * sum;
        };
    }
}
