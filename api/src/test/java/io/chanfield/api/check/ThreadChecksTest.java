package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.Racy.Fault;
import io.chanfield.api.check.Racy.Place;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Races in this JVM. {@link ProcessChecksTest} has those that an optimising compiler can hide. */
class ThreadChecksTest {
    /** Each place has both faults, one in an instance and one static. */
    static Stream<Arguments> faults() {
        return Arrays.stream(Place.values()).flatMap(place -> {
            boolean even = place.name().length() % 2 == 0;
            return Stream.of(
                    Arguments.of(Fault.SCRATCH_TERMS, place, even), Arguments.of(Fault.CACHE_KEY_FIRST, place, !even));
        });
    }

    @ParameterizedTest
    @MethodSource("faults")
    void sharedStateFailsInTheCallsThatHaveIt(Fault fault, Place place, boolean isStatic) {
        Verdicts.of(findings -> ConformanceKit.threads(Racy.subject(fault, place, isStatic), findings))
                .assertFailsOnly(
                        place.subject + ", determinism: values that change across threads",
                        "not thread-safe",
                        place.isBatch() ? "batch" : "single call");
    }

    @Test
    void anExceptionInAThreadIsNamed() {
        Thread home = Thread.currentThread();
        Fake provider = new Fake(1, spec -> (x, y, z) -> {
            if (!Thread.currentThread().equals(home)) {
                throw new IllegalStateException("not my thread");
            }
            return 0;
        });
        Verdicts.of(new ThreadChecks(provider.subject("linear"))::run)
                .assertFailsOnly("across threads", "threw java.lang.IllegalStateException: not my thread");
    }

    @Test
    void aScratchArrayUnderALockPasses() {
        Fake provider = new Fake(1, spec -> {
            double[] scratch = new double[1];
            return (x, y, z) -> {
                synchronized (scratch) {
                    scratch[0] = x;
                    double value = StrictMath.cos(scratch[0]);
                    scratch[0] = 0; // Leaves no trace, which keeps the race short.
                    return value;
                }
            };
        });
        Verdicts.of(new ThreadChecks(provider.subject("linear"))::run).assertAllPass();
    }

    /** Its class and its bits are those of the default bank, which needs no checks of its own. */
    @Test
    void aBankOfOtherSourcesIsRaced() {
        Fake racy = Racy.provider(Fault.SCRATCH_TERMS, Place.SOURCE_BATCH, false);
        Fake provider = new Fake(2, Waves::new) {
            @Override
            public SourceBank bank(FieldSpec spec, int variables) {
                return new Fake(2, racy::source).bank(spec, variables);
            }
        };
        assertFalse(provider.subject("planar, bank").isComposed(new SharedState(provider.getClass())));
    }

    @Test
    void anInterruptedKitSaysThatItDidNotCheck() {
        Thread.currentThread().interrupt();
        Verdicts verdicts = Verdicts.of(new ThreadChecks(new Fake(1, Waves::new).subject("linear"))::run);
        assertTrue(Thread.interrupted());
        assertTrue(verdicts.all().get(0).undecided(), verdicts::toString);
    }

    private static final class Elsewhere {
        static final float[] SCRATCH = new float[1];
    }

    /** Its state is in a class that no object refers to. */
    private record Indirect(boolean writes) implements SpatialConsistencyProvider {
        @Override
        public String name() {
            return "indirect";
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            return (x, y, z) -> Elsewhere.SCRATCH[0] = writes ? (float) x : 0;
        }

        LongSupplier callAt(double x) {
            return () -> (long) source(FieldSpec.linear(Probes.ACF, 1)).normal(x, 0, 0);
        }
    }

    @Test
    void writingAStaticArrayOfAnotherClassIsSeen() {
        SharedState state = new SharedState(Indirect.class);
        for (Indirect provider : new Indirect[] {new Indirect(true), new Indirect(false)}) {
            assertEquals(
                    provider.writes(), state.isWrittenBy(provider.callAt(1), provider.callAt(2), provider.callAt(3)));
        }
    }
}
