package io.chanfield.api;

import static io.chanfield.api.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcfTest {
    @Test
    void namedShapesFollowTheirFormulas() {
        assertEquals(Math.exp(-0.5), Acf.exponential(10).correlation(5), 1e-15);
        assertEquals(Math.exp(-4), Acf.gaussian(10).correlation(20), 1e-15);
        assertEquals(Math.exp(-0.25), Acf.combined(10).correlation(5), 1e-15);
        assertEquals(Math.exp(-2), Acf.combined(10).correlation(20), 1e-15);
    }

    @Test
    void samplesAreJoinedByLinesAndEndInZero() {
        Acf acf = Acf.sampled(new double[] {0, 1, 5}, new double[] {1, 0.8, 0.2});
        assertEquals(1, acf.correlation(-0.0));
        assertEquals(0.5, acf.correlation(3), 1e-15);
        assertEquals(0.2, acf.correlation(5));
        assertEquals(0, acf.correlation(5.001));
        assertEquals(Math.exp(-1), acf.correlation(acf.decorrelationDistance()), 1e-15);
        assertEquals(
                0.5,
                acf.withDecorrelationDistance(2 * acf.decorrelationDistance()).correlation(6),
                1e-15);
    }

    @Test
    void samplesAreCopiedInAndOut() {
        double[] correlations = {1, 0};
        Acf acf = Acf.sampled(new double[] {0, 2}, correlations);
        correlations[1] = 0.3;
        acf.sampledCorrelations()[1] = 0.3;
        assertEquals(0.5, acf.correlation(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadDistanceIsNamed(double distance) {
        assertRefused(() -> Acf.exponential(distance), "decorrelationDistance", Double.toString(distance));
    }

    @Test
    void aBadSampleIsNamed() {
        assertRefused(() -> Acf.sampled(new double[] {0, 1}, new double[] {0.9, 0}), "first sample", "0.9");
        assertRefused(() -> Acf.sampled(new double[] {0, 2, 2}, new double[] {1, 0.5, 0}), "distances[2]");
        assertRefused(() -> Acf.sampled(new double[] {0, 1}, new double[] {1, -1.5}), "correlations[1]", "-1.5");
        assertRefused(() -> Acf.sampled(new double[] {0, 1}, new double[] {1, Double.NaN}), "correlations[1]");
        assertRefused(() -> Acf.sampled(new double[] {0, 1}, new double[] {1, 0.5}), "1/e");
        assertRefused(() -> Acf.sampled(new double[] {0, 1}, new double[] {1}), "correlations", "length 2");
    }
}
