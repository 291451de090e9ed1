package io.chanfield.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.check.GoodnessOfFit;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Test
    void theBitsAreThoseOfTheJdksSplitMix() {
        RandomStream ours = new RandomStream(1234);
        SplittableRandom theirs = new SplittableRandom(1234);
        for (int i = 0; i < 100; i++) {
            assertEquals(theirs.nextLong(), ours.nextLong());
        }
    }

    @Test
    void normalsAreNormal() {
        double[] values = DoubleStream.generate(new RandomStream(1)::nextNormal)
                .limit(50_000)
                .toArray();
        assertTrue(GoodnessOfFit.normal(values).probability() > 1e-4);
    }

    @Test
    void permutationsAreEquallyLikely() {
        RandomStream random = new RandomStream(1);
        int draws = 60_000;
        Map<String, Long> counts = Stream.generate(() -> random.nextPermutation(3))
                .limit(draws)
                .collect(Collectors.groupingBy(Arrays::toString, Collectors.counting()));
        assertEquals(6, counts.size());
        counts.values()
                .forEach(count -> assertEquals(draws / 6.0, count.doubleValue(), 4 * Math.sqrt(draws * 5 / 36.0)));
    }
}
