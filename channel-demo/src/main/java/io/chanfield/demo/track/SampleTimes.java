package io.chanfield.demo.track;

import java.math.BigDecimal;

/** The whole multiples of an interval. Each is the double that its decimal digits stand for: 0.006, not 3 times 0.002. */
final class SampleTimes {
    /** Beyond this many, a double could no longer tell one from the next. */
    private static final double MOST = 0x1p51;

    private final double digits;
    private final double scale;

    SampleTimes(BigDecimal seconds) {
        int places = Math.max(0, seconds.stripTrailingZeros().scale());
        digits = seconds.movePointRight(places).doubleValue();
        scale = BigDecimal.ONE.movePointRight(places).doubleValue();
    }

    double time(long tick) {
        return (double) tick * digits / scale;
    }

    boolean reaches(double time) {
        return Math.abs(time) * scale / digits < MOST;
    }

    long atOrBefore(double time) {
        long tick = Math.round(time * scale / digits);
        return time(tick) <= time ? tick : tick - 1;
    }

    long atOrAfter(double time) {
        return -atOrBefore(-time);
    }
}
