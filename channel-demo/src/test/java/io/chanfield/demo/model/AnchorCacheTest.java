package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.fields.Recent;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AnchorCacheTest {
    private final List<Double> keys = new Random(1).doubles(1100).boxed().toList();

    @Test
    void threadsTogetherFillTheBudgetAndNoMore() {
        Recent<Double, Double> recent = new Recent<>(3000);
        keys.parallelStream().forEach(key -> recent.add(key, key, 10));
        recent.add(2.0, 2.0, 3001);
        long kept = keys.stream().filter(key -> recent.find(key).isPresent()).count();
        // Two threads may make room for the same value.
        assertTrue(kept <= 300 && kept > 300 - Runtime.getRuntime().availableProcessors() - 1, kept + " kept");
    }

    /** Dropping the oldest would find none. Dropping at random finds the share h with h = exp(-1.1 (1 - h)), which is 0.82. */
    @Test
    void valuesThatTakeTurnsAndNeedATenthMoreThanTheBudgetAreMostlyFound() {
        Recent<Double, Double> recent = new Recent<>(1000);
        int found = 0;
        for (int round = 0; round < 20; round++) {
            found = 0;
            for (Double key : keys) {
                if (recent.find(key).isPresent()) {
                    found++;
                } else {
                    recent.add(key, key, 1);
                }
            }
        }
        assertTrue(found > 0.75 * keys.size(), found + " found");
    }

    @Test
    void keysWithOneHashCodeAreNotMistakenForEachOther() {
        Recent<String, Integer> recent = new Recent<>(100);
        assertEquals("Aa".hashCode(), "BB".hashCode());
        recent.add("Aa", 1, 1);
        assertEquals(Optional.empty(), recent.find("BB"));
        assertEquals(Optional.of(1), recent.find("Aa"));
    }
}
