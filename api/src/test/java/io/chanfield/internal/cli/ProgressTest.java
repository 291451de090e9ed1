package io.chanfield.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The clock is the test's own, so nothing here is timed. */
class ProgressTest {
    /** The lines of a task whose tenths take the given seconds. */
    private static List<String> lines(int... seconds) {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(text), "task", 0, clock::get);
        for (int i = 0; i < seconds.length; i++) {
            clock.addAndGet(TimeUnit.SECONDS.toNanos(seconds[i]));
            progress.accept((i + 1) / 10.0);
        }
        return text.toString().lines().toList();
    }

    @Test
    void aSteadyTaskIsForecastFromItsSecondLine() {
        assertEquals(
                List.of(
                        "task: 10 %",
                        "task: 20 %, about 3 min left",
                        "task: 30 %, about 2 min left",
                        "task: 40 %, about 2 min left",
                        "task: 50 %, about 100 s left"),
                lines(20, 20, 20, 20, 20));
    }

    @Test
    void aSlowStartIsLeftOutOfTheForecast() {
        assertEquals(List.of("task: 10 %", "task: 20 %", "task: 30 %, about 14 s left"), lines(30, 2, 2));
    }

    @Test
    void aTaskThatSlowsDownHasNoForecastUntilItIsSteadyAgain() {
        assertEquals(
                List.of("task: 30 %", "task: 40 %, about 60 s left"),
                lines(1, 1, 10, 10).subList(2, 4));
    }
}
