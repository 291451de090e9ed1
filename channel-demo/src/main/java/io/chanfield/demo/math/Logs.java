package io.chanfield.demo.math;

/** Logarithms and powers with the same bits on every JVM, under the standard's names. */
public final class Logs {
    private static final double LN_10 = StrictMath.log(10);

    private Logs() {}

    public static double lg(double x) {
        return StrictMath.log10(x);
    }

    public static double tenTo(double exponent) {
        return StrictMath.exp(LN_10 * exponent);
    }

    public static double fromDb(double db) {
        return tenTo(db / 10);
    }
}
