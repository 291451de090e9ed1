package io.chanfield.demo.study.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final Verdict.Entry SLOW = new Verdict.Entry("slow", 2, 0.01, 1);
    private static final Verdict.Entry FAST = new Verdict.Entry("fast", 0.05, 0.02, 0.99);
    private static final Verdict.Entry WRONG = new Verdict.Entry("wrong", 0.001, 0.2, 1);

    @Test
    void theFastestOfTheAccurateWins() {
        assertEquals(
                "For this, use fast: it matches the target and takes 50 ms, against 2 s for slow.",
                Verdict.sentence("this", List.of(SLOW, WRONG, FAST)));
        Expect.mentions(
                Verdict.sentence("this", List.of(new Verdict.Entry("faint", 0.001, 0.01, 0.8), SLOW)),
                "use slow",
                "only one");
    }

    @Test
    void aNarrowLeadAndAFailureOfAllAreSaidAsSuch() {
        Expect.mentions(
                Verdict.sentence("this", List.of(SLOW, new Verdict.Entry("twin", 2.1, 0.01, 1))), "equally well");
        Expect.mentions(Verdict.sentence("this", List.of(WRONG)), "none", "wrong comes nearest");
        Expect.mentions(Verdict.sentence("this", List.of()), "none of these providers can build");
    }
}
