package io.chanfield.demo.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhasorsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 13, 207, 4098})
    void theyAgreeWithTheJdkHoweverManyWholeTurnsThereAre(int count) {
        double[] turns = IntStream.range(0, count)
                .mapToDouble(i -> i / 4096.0 + 1e6 * (i % 3 - 1))
                .toArray();
        Phasors phasors = new Phasors(turns, 1);
        for (int i = 0; i < count; i++) {
            assertEquals(Math.cos(2 * Math.PI * i / 4096), phasors.cos[i], 1e-13);
            assertEquals(Math.sin(2 * Math.PI * i / 4096), phasors.sin[i], 1e-13);
        }
    }
}
