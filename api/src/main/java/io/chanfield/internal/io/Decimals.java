package io.chanfield.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * Prints finite numbers with the same characters in every locale and on every JDK. {@code Double.toString} changed its
 * digits in JDK 19, and {@code String.format} would take longer than computing a channel.
 */
public final class Decimals {
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(16).toArray();
    private static final MathContext ALL_DIGITS = new MathContext(17, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /** Appends a value that reads back to the same double, as briefly as a user would have typed it. */
    public static void exact(StringBuilder text, double value) {
        for (int places = 0; places < POWERS_OF_TEN.length; places++) {
            double scale = (double) POWERS_OF_TEN[places];
            if (Math.abs(value * scale) < 1e15 && Math.rint(value * scale) / scale == value) {
                fixed(text, value, places);
                return;
            }
        }
        text.append(new BigDecimal(value).round(ALL_DIGITS).stripTrailingZeros());
    }

    /** The same, as a string. */
    public static String exact(double value) {
        StringBuilder text = new StringBuilder();
        exact(text, value);
        return text.toString();
    }

    /** Appends a value rounded to a number of decimal places. It has at most 18 digits in all. */
    public static void fixed(StringBuilder text, double value, int places) {
        long scale = POWERS_OF_TEN[places];
        double scaled = Math.rint(Math.abs(value) * (double) scale);
        if (!(scaled < 1e18)) {
            throw new ArithmeticException(value + " cannot be printed with " + places + " decimal places");
        }
        long digits = (long) scaled;
        if (value < 0 && digits != 0) {
            text.append('-');
        }
        text.append(digits / scale);
        if (places > 0) {
            int point = text.length();
            text.append(scale + digits % scale).setCharAt(point, '.'); // The leading 1 kept the zeros after it.
        }
    }

    /** Appends a value with seven significant digits, as in 1.234567e-8. */
    public static void scientific(StringBuilder text, double value) {
        if (value == 0 || !Double.isFinite(value)) {
            fixed(text, value, 0);
            return;
        }
        double mantissa = value;
        int exponent = 0;
        for (; Math.abs(mantissa) < 1; exponent--) {
            mantissa *= 10;
        }
        for (; Math.abs(mantissa) >= 9.9999995; exponent++) {
            mantissa /= 10;
        }
        fixed(text, mantissa, 6);
        text.append('e').append(exponent);
    }
}
