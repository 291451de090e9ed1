package io.chanfield.demo.study.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.chanfield.demo.Expect;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Timing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final Verdict.Entry SLOW = entry("slow", steady(2), 0.01);
    private static final Verdict.Entry FAST = entry("fast", steady(0.05), 0.02);
    private static final Verdict.Entry WRONG = entry("wrong", steady(0.001), 0.2);

    private static Timing steady(double seconds) {
        return new Timing(Collections.nCopies(Timing.ROUNDS, seconds));
    }

    private static Verdict.Entry entry(String label, Timing seconds, double error) {
        return new Verdict.Entry(
                label,
                seconds,
                true,
                List.of(new Verdict.Finding("it is off by", Deviation.of(new Estimate(error, 0.002)), 0.035)));
    }

    private static String verdict(Verdict.Entry... entries) {
        return Verdict.text("this", 0.035, List.of(entries));
    }

    @Test
    void theFastestOfTheAccurateWinsAndTheOthersHaveTheirReasons() {
        assertEquals(
                "For this, use fast: it meets the tolerance of 0.035 and takes 50 ms (50 to 50), against 2 s (2 to 2) for"
                        + " slow. wrong misses the tolerance: it is off by 0.200 (0.196 to 0.204).",
                verdict(SLOW, WRONG, FAST));
    }

    @Test
    void anErrorWithinNoiseOfTheToleranceIsNeitherPassedNorFailed() {
        for (double error : new double[] {0.033, 0.037}) {
            Expect.mentions(
                    verdict(entry("near", steady(0.001), error), SLOW),
                    "use slow: it alone is shown to meet",
                    "near is too near the tolerance to tell");
        }
    }

    @Test
    void aNarrowLeadOrAnUnsteadyOneDecidesNothing() {
        Expect.mentions(verdict(SLOW, entry("twin", steady(2.1), 0.01)), "slow and twin meet", "cannot decide");
        assertFalse(verdict(SLOW, entry("twin", steady(2.1), 0.015)).contains("Prefer"));
        Expect.mentions(verdict(entry("rough", steady(1.9), 0.03), SLOW), "cannot decide", "Prefer slow");
        Timing unsteady = new Timing(List.of(1.0, 1.0, 3.0, 1.0, 1.0, 3.0, 1.0, 1.0, 1.0));
        Expect.mentions(verdict(SLOW, entry("erratic", unsteady, 0.01)), "cannot decide", "1 s (1 to 3)");
    }

    /** The machine is ten times slower in some rounds, and one round of the faster provider is spoilt outright. */
    @Test
    void aLoadThatFallsOnBothProvidersDoesNotHideALead() {
        Timing fast = new Timing(List.of(1.0, 10.0, 1.0, 10.0, 10.0, 1.0, 50.0, 1.0, 1.0));
        Timing slow = new Timing(List.of(2.0, 20.0, 2.0, 20.0, 20.0, 2.0, 2.0, 2.0, 2.0));
        Expect.mentions(verdict(entry("slow", slow, 0.01), entry("fast", fast, 0.01)), "use fast:");
    }

    @Test
    void anExtrapolatedTimeAndAFailureOfAllAreSaidAsSuch() {
        Expect.mentions(verdict(new Verdict.Entry("far", steady(900), false, SLOW.findings())), "an estimated 900 s");
        Expect.mentions(verdict(entry("worse", steady(1), 0.3), WRONG), "none", "wrong comes nearest");
        Expect.mentions(verdict(), "none of these providers can build");
    }

    /** One costs 1 ms and 1 us a position, the other 2 us a position: they meet at 1,000. */
    @Test
    void aBreakEvenRowNamesItsPairAndGivesOnlyACrossingThatTheTimingsShow() {
        CostCurve map = curve("map", 1e-3, 1e-6);
        List<String> row = map.breakEvenRow(curve("sum", 0, 2e-6));
        assertEquals(List.of("7", "sum", "map"), row.subList(0, 3));
        assertEquals(1000, Double.parseDouble(row.get(3)), 25);
        assertEquals(List.of("measured", "map and sum"), row.subList(4, 6));
        assertEquals(
                List.of("7", "twin", "cannot tell", "cannot tell", "estimated", "map and twin"),
                map.breakEvenRow(curve("twin", 0, 1.05e-6)));
    }

    private static CostCurve curve(String label, double setUp, double each) {
        double[] seconds = Arrays.stream(CostRun.POSITIONS)
                .map(positions -> setUp + each * positions)
                .toArray();
        return new CostCurve(label, Collections.nCopies(Timing.ROUNDS, new CostRun(7, 7, seconds)));
    }
}
