package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.Racy.Fault;
import io.chanfield.api.check.Racy.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process is slow to start, so each of these providers has several faults: one in each thing that it builds. */
class ProcessChecksTest {
    private static final String VALUES = "values that change from one process to the next";

    static final class Salted implements SpatialConsistencyProvider {
        private static final long LOADED = System.nanoTime();
        private static final long SALT = new Random().nextLong();
        private static final Fake[] RIGHT = {new Fake(1, Waves::new), new Fake(2, Waves::new), new Fake(3, Waves::new)};

        @Override
        public String name() {
            return "salted";
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            return new Waves(spec.derive(
                    switch (spec.dimensions()) {
                        case 1 -> System.identityHashCode(Salted.class);
                        case 2 -> spec.acf().kind().hashCode();
                        default -> SALT;
                    }));
        }

        @Override
        public SourceBank bank(FieldSpec spec, int variables) {
            String salt = switch (spec.dimensions()) {
                case 1 -> Long.toString(LOADED);
                case 2 -> String.join("", Set.of("phase", "frequency"));
                default -> "none";
            };
            return RIGHT[spec.dimensions() - 1].bank(spec.derive(salt), variables);
        }

        @Override
        public LinkSource link(LinkSpec spec) {
            Set<String> ordered =
                    spec.isReciprocal() ? Map.of("tx", 1, "rx", 2, "both", 3).keySet() : Set.of("x", "y", "z");
            return RIGHT[2].link(spec.derive(String.join("", ordered)));
        }
    }

    @Test
    void everyKindOfSaltFailsAndWhatHasNonePasses() {
        CheckResult failure = Verdicts.of(new ProcessChecks(new Salted(), List.of(), JavaCommand.launcher())::run)
                .assertFailsOnly(
                        VALUES,
                        "(linear; linear, bank; planar; planar, bank; spatial; sum links, directed; sum links, reciprocal)",
                        "hashCode");
        assertEquals(7, failure.measured());
    }

    /** The optimising compiler can keep these in registers, or leave them open for an instruction or two. */
    static final class Subtle extends Fake {
        Subtle() {
            super(2, Racy.provider(Fault.ACCUMULATOR, Place.SOURCE, false)::source);
        }

        @Override
        public SourceBank bank(FieldSpec spec, int variables) {
            return Racy.provider(Fault.ACCUMULATOR, Place.BANK_BATCH, true).bank(spec, variables);
        }

        @Override
        public LinkSource link(LinkSpec spec) {
            Fault fault = spec.isReciprocal() ? Fault.SCRATCH_POINT : Fault.CACHE_VALUE_FIRST;
            return Racy.provider(fault, Place.LINK, spec.isReciprocal()).link(spec);
        }
    }

    @Test
    void racesThatAWarmJvmHidesFailInTheSecondProcess() {
        Subtle provider = new Subtle();
        List<String> names = List.of("planar", "planar, bank", "sum links, directed", "sum links, reciprocal");
        Verdicts verdicts = Verdicts.of(new ProcessChecks(
                provider, names.stream().map(provider::subject).toList(), JavaCommand.launcher())::run);
        names.forEach(name ->
                verdicts.assertFails(name + ", determinism: values that change across threads", "not thread-safe"));
        assertEquals(CheckResult.Outcome.PASSED, verdicts.all().get(0).outcome(), verdicts::toString);
    }

    @Test
    void aProcessThatCannotStartGivesNoVerdict(@TempDir Path empty) {
        List<CheckResult> results = Verdicts.of(findings ->
                        assertFalse(new ProcessChecks(new Salted(), List.of(), empty.resolve("java")).run(findings)))
                .all();
        assertTrue(results.stream().allMatch(CheckResult::undecided), results::toString);
        assertTrue(results.get(0).name().endsWith(VALUES));
        assertTrue(results.get(0).note().startsWith("not checked: the second process could not be started"));
    }
}
