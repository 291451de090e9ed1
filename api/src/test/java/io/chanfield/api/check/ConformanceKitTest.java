package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SourceBank;
import io.chanfield.api.StandardNormal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each wrong provider is the right one with a single fault, and meets only the checks concerned. */
class ConformanceKitTest {
    /** The second process cannot rebuild it, so banks and links are raced in this one. */
    @Test
    void aRightProviderPassesAndIsToldWhatWasNotChecked() {
        Fake right = new Fake(1, Waves::new) {
            @Override
            public SourceBank bank(FieldSpec spec, int variables) {
                return super.bank(spec.derive("own"), variables);
            }
        };
        List<CheckResult> results = ConformanceKit.run(right);
        assertEquals(List.of(), results.stream().filter(CheckResult::failed).toList());
        List<String> passed = results.stream()
                .filter(result -> result.outcome() == CheckResult.Outcome.PASSED)
                .map(CheckResult::name)
                .toList();
        for (String name : List.of(
                "linear, determinism: values that change across threads",
                "linear, Gaussian: variance",
                "linear, Gaussian: correlation at 0.5 d",
                "linear, Gaussian: correlation at 1.5 d",
                "linear, distance: decorrelation distance along x, as a multiple of d",
                "linear, distance, d = 1500 m: decorrelation distance, as a multiple of d",
                "linear, periods, d = 10 m: highest correlation with a shift of up to 100 d along x",
                "linear, bank, mirrors: correlation with the image at (-x)",
                "linear, bank, determinism: values that change across threads")) {
            assertTrue(passed.contains(name), name);
        }
        List<CheckResult> undecided =
                results.stream().filter(CheckResult::undecided).toList();
        assertEquals(2, undecided.size(), undecided::toString);
        assertEquals(
                "second process: values that change from one process to the next",
                undecided.get(0).name());
        assertTrue(
                undecided.get(0).note().matches(".*failed with exit status 1: .*no constructor without arguments.*"),
                undecided::toString);
    }

    @Test
    void whiteNoiseIsCaught() {
        assertCaught(ConformanceKitTest::exponential, "correlation at 1.0 d along x", spec -> {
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
        assertCaught(ConformanceKitTest::exponential, "variance", spec -> (x, y, z) -> 0.5);
        assertCaught(ConformanceKitTest::exponential, "correlation at 11 d", spec -> {
            double level = spec.random("").nextNormal();
            return (x, y, z) -> level;
        });
    }

    @Test
    void aVarianceOfPointEightIsCaught() {
        assertCaught(ConformanceKitTest::exponential, "variance", spec -> {
            CorrelatedRandomSource source = new Waves(spec);
            return (x, y, z) -> Math.sqrt(0.8) * source.normal(x, y, z);
        });
    }

    @Test
    void anIgnoredSeedIsCaught() {
        assertCaught(
                ConformanceKitTest::independence,
                "seeds s and s+1",
                spec -> new Waves(FieldSpec.planar(spec.acf(), 1)));
    }

    @Test
    void anIgnoredPathIsCaught() {
        assertCaught(
                ConformanceKitTest::independence,
                "derived from it",
                spec -> new Waves(FieldSpec.planar(spec.acf(), spec.seed())));
    }

    @Test
    void aSeparableFilterIsCaughtOnTheDiagonalAlone() {
        Verdicts verdicts = Verdicts.of(exponential(new Fake(2, spec -> new Waves(spec, true))));
        verdicts.assertFails("correlation at 1.0 d along a diagonal");
        assertTrue(verdicts.failures().stream().noneMatch(each -> each.name().endsWith("along x")), verdicts::toString);
    }

    @Test
    void valuesThatDependOnCallOrderAreCaught() {
        assertCaught(ConformanceKitTest::determinism, "with the order", spec -> {
            CorrelatedRandomSource source = new Waves(spec);
            AtomicLong calls = new AtomicLong();
            return (x, y, z) -> source.normal(x, y, z) + 1e-12 * (double) calls.incrementAndGet();
        });
    }

    @Test
    void singlePrecisionCoordinatesAreCaught() {
        assertCaught(fake -> new FieldChecks(fake, 2)::farFromTheOrigin, "1 cm apart", spec -> {
            CorrelatedRandomSource source = new Waves(spec);
            return (x, y, z) -> source.normal((float) x, (float) y, z);
        });
    }

    @Test
    void quietNonsenseAndExceptionsAreCaught() {
        assertCaught(fake -> new PromiseChecks(fake, 2)::badArguments, "bad coordinates", spec -> {
            CorrelatedRandomSource source = new Waves(spec);
            return (x, y, z) -> source.normal(x, y, 0);
        });
        Fake broken = new Fake(2, spec -> {
            throw new IllegalStateException("broken");
        });
        Verdicts.of(determinism(broken)).assertFailsOnly("test", "IllegalStateException: broken");
    }

    @Test
    void aSumPassedOffAsAProductIsCaught() {
        Fake provider = new Fake(2, Waves::new) {
            @Override
            public LinkSource link(LinkSpec spec) {
                return super.link(spec.withLaw(JointLaw.SUM));
            }
        };
        Verdicts.of(new LinkChecks(provider, 2, JointLaw.PRODUCT)::directed)
                .assertFails("correlation after one moves 50 d");
    }

    private static Consumer<Findings> exponential(Fake fake) {
        return new FieldChecks(fake, 2)::exponential;
    }

    private static Consumer<Findings> independence(Fake fake) {
        return new FieldChecks(fake, 2)::independence;
    }

    private static Consumer<Findings> determinism(Fake fake) {
        return new PromiseChecks(fake, 2)::determinism;
    }

    private static void assertCaught(
            Function<Fake, Consumer<Findings>> checks, String by, Function<FieldSpec, CorrelatedRandomSource> method) {
        Verdicts.of(checks.apply(new Fake(2, method))).assertFails(by);
    }
}
