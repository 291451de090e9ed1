package io.chanfield.api;

import static io.chanfield.api.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardNormalTest {
    /** From mpmath 1.3 at 50 digits. */
    @ParameterizedTest
    @CsvSource({
        "-36.5, 5.544725713074845e-292",
        "-20.1, 3.6896808637213897e-90",
        "-8.01, 5.73542218025806e-16",
        "-7.984, 7.08330108241634e-16",
        "-5.3, 5.790134039964594e-08",
        "-2.2, 0.013903447513498604",
        "-1.0, 0.15865525393145705",
        "-0.984, 0.1625577564508243",
        "-0.015, 0.4940160901914378",
        "0.0, 0.5",
        "0.3, 0.6179114221889527",
        "1.96, 0.9750021048517795",
        "4.7, 0.9999986991925461",
        "7.9, 0.9999999999999986"
    })
    void theCdfHasFourteenDigitsIntoTheTail(double x, double expected) {
        assertEquals(expected, StandardNormal.cdf(x), 1e-14 * expected);
    }

    @Test
    void theQuantileInvertsTheCdf() {
        for (double x = -37; x < 2; x += 0.00731) {
            assertEquals(x, StandardNormal.quantile(StandardNormal.cdf(x)), 1e-14 * Math.max(1, Math.abs(x)));
        }
        assertEquals(1.959963984540054, StandardNormal.quantile(0.975), 1e-14);
        assertEquals(Double.NEGATIVE_INFINITY, StandardNormal.quantile(0));
        assertEquals(Double.POSITIVE_INFINITY, StandardNormal.quantile(1));
    }

    @Test
    void uniformValuesNeverReachTheEnds() {
        for (double x : new double[] {8, 8.3, 40, Double.POSITIVE_INFINITY}) {
            assertTrue(StandardNormal.toUniform(x) < 1 && StandardNormal.toUniform(-x) > 0, "at " + x);
        }
    }

    @Test
    void nonsenseIsRefused() {
        assertRefused(() -> StandardNormal.cdf(Double.NaN), "x", "NaN");
        assertRefused(() -> StandardNormal.quantile(1.5), "probability", "1.5");
    }
}
