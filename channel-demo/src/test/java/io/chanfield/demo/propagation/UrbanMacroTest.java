package io.chanfield.demo.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UrbanMacroTest {
    /** At 100 m and 22.5 m, C is 0.594. */
    @Test
    void theEnvironmentHeightTakesDiscreteValues() {
        double[] heights = IntStream.range(0, 10_000)
                .mapToDouble(i -> UrbanMacro.environmentHeight(Geometry.of(100, 25, 22.5), (i + 0.5) / 10_000))
                .toArray();
        assertEquals(
                List.of(1.0, 12.0, 15.0, 18.0, 21.0),
                Arrays.stream(heights).distinct().boxed().toList());
        assertEquals(
                10_000 / 1.594,
                (double) Arrays.stream(heights).filter(height -> height == 1).count(),
                2);
    }

    @Test
    void theEnvironmentStaysBelowALowSite() {
        assertEquals(12, UrbanMacro.environmentHeight(Geometry.of(300, 15, 22.5), 0.999));
        assertEquals(1, UrbanMacro.environmentHeight(Geometry.of(300, 12, 22.5), 0.999));
    }
}
