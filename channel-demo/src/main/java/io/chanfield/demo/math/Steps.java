package io.chanfield.demo.math;

import java.util.stream.DoubleStream;

/** Round steps, for ticks, cells and bins. */
public final class Steps {
    private Steps() {}

    /** The least of 1, 2 or 5 times a power of ten that reaches a value. */
    public static double roundAtLeast(double value) {
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
        return unit
                * DoubleStream.of(1, 2, 5)
                        .filter(times -> times * unit >= value)
                        .findFirst()
                        .orElse(10);
    }
}
