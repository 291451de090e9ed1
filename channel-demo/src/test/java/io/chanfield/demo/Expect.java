package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/**
 * Assertions on independent samples. Each allows four standard errors, which a right value exceeds once in 16,000; the
 * tests make a few hundred such comparisons, on fixed seeds.
 */
public final class Expect {
    public static final double STANDARD_ERRORS = 4;

    private Expect() {}

    public static void mean(double expected, double[] samples) {
        mean(expected, 0, samples);
    }

    /** The allowance is for a known error of the method, or the rounding of the expected value. */
    public static void mean(double expected, double allowance, double[] samples) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        double variance = Arrays.stream(samples)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (samples.length - 1);
        assertEquals(expected, mean, allowance + STANDARD_ERRORS * Math.sqrt(variance / samples.length));
    }

    public static void sameMean(double[] a, double[] b) {
        mean(0, IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray());
    }

    /** Of normal samples. */
    public static void deviation(double expected, double allowance, double[] samples) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(samples)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
        assertEquals(expected, deviation, allowance + STANDARD_ERRORS * expected / Math.sqrt(2.0 * samples.length));
    }

    /** Of samples with mean 0. */
    public static void correlation(double expected, double allowance, double[] a, double[] b) {
        double correlation = dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
        assertEquals(
                expected, correlation, allowance + STANDARD_ERRORS * (1 - expected * expected) / Math.sqrt(a.length));
    }

    public static void refused(Executable call, String... words) {
        mentions(assertThrows(IllegalArgumentException.class, call).getMessage(), words);
    }

    public static void mentions(String text, String... words) {
        for (String word : words) {
            assertTrue(text.contains(word), () -> "'" + word + "' is not in: " + text);
        }
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
