package io.chanfield.demo.model;

/** Logarithms and powers with the same bits on every JVM, under the standard's names. */
final class Logs {
    private static final double LN_10 = StrictMath.log(10);

    private Logs() {}

    static double lg(double x) {
        return StrictMath.log10(x);
    }

    static double tenTo(double exponent) {
        return StrictMath.exp(LN_10 * exponent);
    }

    static double fromDb(double db) {
        return tenTo(db / 10);
    }
}
