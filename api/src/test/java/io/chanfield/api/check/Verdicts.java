package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The results of some of the kit's checks. */
record Verdicts(List<CheckResult> all) {
    static Verdicts of(Consumer<Findings> checks) {
        List<CheckResult> results = new ArrayList<>();
        new Findings(results::add).section("test", checks);
        assertFalse(results.isEmpty());
        return new Verdicts(results);
    }

    List<CheckResult> failures() {
        return all.stream().filter(CheckResult::failed).toList();
    }

    /** Returns the first failure with that in its name, whose note must have all the words. */
    CheckResult assertFails(String name, String... words) {
        CheckResult failure = failures().stream()
                .filter(result -> result.name().contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("'" + name + "' did not fail in " + all));
        for (String word : words) {
            assertTrue(failure.note().contains(word), failure::toString);
        }
        return failure;
    }

    CheckResult assertFailsOnly(String name, String... words) {
        assertEquals(1, failures().size(), all::toString);
        return assertFails(name, words);
    }

    void assertAllPass() {
        assertEquals(
                List.of(),
                all.stream()
                        .filter(result -> result.outcome() != CheckResult.Outcome.PASSED)
                        .toList());
    }
}
