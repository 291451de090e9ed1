package io.chanfield.demo.study.measure;

import java.util.Arrays;

/** Percentiles of a sample, by the nearest rank. */
public final class Percentiles {
    private Percentiles() {}

    public static double median(double[] values) {
        return of(values, 50);
    }

    public static double of(double[] values, double percent) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.round(percent / 100 * (values.length - 1))];
    }
}
