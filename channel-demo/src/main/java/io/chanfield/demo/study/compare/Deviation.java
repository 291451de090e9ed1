package io.chanfield.demo.study.compare;

import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;

/**
 * How far a statistic is from its target, with the range that sampling noise leaves for it: two standard errors each way.
 */
record Deviation(double value, double low, double high) {
    /** The size of an estimate whose target is 0. */
    static Deviation of(Estimate signed) {
        double size = Math.abs(signed.value());
        return new Deviation(size, Math.max(0, size - 2 * signed.error()), size + 2 * signed.error());
    }

    /** The root of a mean square. An unbiased estimate of a small square can be negative, which counts as 0. */
    static Deviation rootOf(Estimate square) {
        return new Deviation(
                root(square.value()),
                root(square.value() - 2 * square.error()),
                root(square.value() + 2 * square.error()));
    }

    String text() {
        return Table.fixed(value, 3) + " (" + Table.fixed(low, 3) + " to " + Table.fixed(high, 3) + ")";
    }

    private static double root(double square) {
        return Math.sqrt(Math.max(0, square));
    }
}
