package io.chanfield.demo.study.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightedProgressTest {
    private final List<Double> shares = new ArrayList<>();

    /** Two threads take 6 for the pool, and the last step takes 2. */
    @Test
    void theShareIsThatOfTheTimeThatHasPassed() {
        WeightedProgress schedule = new WeightedProgress(2, shares::add);
        List<DoubleConsumer> pool =
                List.of(schedule.pooled(4), schedule.pooled(4), schedule.pooled(2), schedule.pooled(2));
        DoubleConsumer last = schedule.alone(2);
        pool.get(0).accept(0.5);
        pool.get(1).accept(0.5);
        pool.forEach(step -> step.accept(1));
        last.accept(1);
        assertEquals(List.of(1 / 8.0, 2 / 8.0, 3 / 8.0, 4 / 8.0, 4 / 8.0, 6 / 8.0, 1.0), shares);
    }

    @Test
    void withManyThreadsOnlyTheLongestStepCounts() {
        WeightedProgress schedule = new WeightedProgress(16, shares::add);
        DoubleConsumer longest = schedule.pooled(8);
        schedule.pooled(2).accept(1);
        longest.accept(0.25);
        assertEquals(List.of(0.0, 0.25), shares);
    }

    @Test
    void aFitCountsWhileItRuns(@TempDir Path folder) throws IOException {
        FitTool.run(
                List.of("--acf=gaussian", "--sinusoids=8", "--method=paper", "--out=" + folder.resolve("t.csv")),
                shares::add);
        assertTrue(shares.stream().anyMatch(share -> share > 0 && share < 1), shares::toString);
    }
}
