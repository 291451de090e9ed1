package io.chanfield.demo.track;

import java.math.BigDecimal;
import java.math.MathContext;

/** Amounts for a reader, to three digits. */
final class Amounts {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Amounts() {}

    static String rounded(double value) {
        if (Math.abs(value) > 1e15) {
            return value < 0 ? "under -1e15" : "over 1e15";
        }
        return Math.abs(value) < 1e-15
                ? "0"
                : new BigDecimal(value).round(THREE_DIGITS).stripTrailingZeros().toPlainString();
    }

    static String duration(double seconds) {
        Unit unit = seconds < 600
                ? Unit.SECONDS
                : seconds < 7200 ? Unit.MINUTES : seconds < 172_800 ? Unit.HOURS : Unit.DAYS;
        return rounded(seconds / unit.size()) + " " + (seconds < 600 ? unit.symbol() : unit.label());
    }
}
