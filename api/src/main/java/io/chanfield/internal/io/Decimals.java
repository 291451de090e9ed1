package io.chanfield.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * Prints finite numbers with the same characters in every locale and on every JDK. {@code Double.toString} changed its
 * digits in JDK 19, and {@code String.format} would take longer than computing a channel.
 *
 * <p>The methods that write ASCII bytes at a place in an array need room for {@link #LONGEST}, and return where they end.
 */
public final class Decimals {
    public static final int LONGEST = 32;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();
    private static final int MOST_PLACES = 15;
    private static final MathContext ALL_DIGITS = new MathContext(17, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /** A value that reads back to the same double, as briefly as a user would have typed it. */
    public static int exact(byte[] to, int at, double value) {
        for (int places = 0; places <= MOST_PLACES; places++) {
            double scale = (double) POWERS_OF_TEN[places];
            if (Math.abs(value * scale) < 1e15 && Math.rint(value * scale) / scale == value) {
                return fixed(to, at, value, places);
            }
        }
        if (Math.abs(value) >= 1 && Math.abs(value) < 1e15) {
            return allDigits(to, at, value);
        }
        byte[] text = new BigDecimal(value)
                .round(ALL_DIGITS)
                .stripTrailingZeros()
                .toString()
                .getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(text, 0, to, at, text.length);
        return at + text.length;
    }

    /** The same, as a string. */
    public static String exact(double value) {
        byte[] text = new byte[LONGEST];
        return ascii(text, exact(text, 0, value));
    }

    /** A value rounded to a number of decimal places. It has at most 18 digits in all. */
    public static int fixed(byte[] to, int at, double value, int places) {
        double scaled = Math.rint(value * (double) POWERS_OF_TEN[places]);
        if (!(Math.abs(scaled) < 1e18)) {
            throw new ArithmeticException(value + " cannot be printed with " + places + " decimal places");
        }
        return digits(to, at, (long) scaled, places);
    }

    /** Appends the same. */
    public static void fixed(StringBuilder text, double value, int places) {
        byte[] number = new byte[LONGEST];
        text.append(ascii(number, fixed(number, 0, value, places)));
    }

    /** For a reader: three significant digits, and nothing for NaN. */
    public static String rough(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 18 ? rounded.toString() : rounded.toPlainString();
    }

    /** A value with seven significant digits, as in 1.234567e-8. */
    public static int scientific(byte[] to, int at, double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return fixed(to, at, value, 0);
        }
        double mantissa = value;
        int exponent = 0;
        for (; Math.abs(mantissa) < 1; exponent--) {
            mantissa *= 10;
        }
        for (; Math.abs(mantissa) >= 9.9999995; exponent++) {
            mantissa /= 10;
        }
        int end = fixed(to, at, mantissa, 6);
        to[end] = 'e';
        return digits(to, end + 1, exponent, 0);
    }

    /** Appends the same. */
    public static void scientific(StringBuilder text, double value) {
        byte[] number = new byte[LONGEST];
        text.append(ascii(number, scientific(number, 0, value)));
    }

    /** A whole number, with a point before its last digits if there are any places. */
    public static int digits(byte[] to, int at, long number, int places) {
        int start = at;
        if (number < 0) {
            to[start++] = '-';
        }
        long rest = Math.abs(number);
        int count = places + 1;
        while (count < POWERS_OF_TEN.length && rest >= POWERS_OF_TEN[count]) {
            count++;
        }
        int end = start + count + (places > 0 ? 1 : 0);
        int point = places > 0 ? end - 1 - places : end;
        for (int next = end - 1; next >= start; rest /= 10) {
            to[next--] = (byte) ('0' + rest % 10);
            if (next == point) {
                to[next--] = '.';
            }
        }
        return end;
    }

    /**
     * As {@link #ALL_DIGITS} rounds a value from 1 to 1e15, which is what resampling makes of most positions. The value is a
     * whole number over a power of two, so its product with a power of ten is exact in 128 bits.
     */
    private static int allDigits(byte[] to, int at, double value) {
        int places = ALL_DIGITS.getPrecision() - 1;
        for (long whole = (long) Math.abs(value); whole >= 10; whole /= 10) {
            places--;
        }
        int shift = 52 - Math.getExponent(value);
        long mantissa = (long) Math.scalb(Math.abs(value), shift);
        long low = mantissa * POWERS_OF_TEN[places];
        long number = (Math.multiplyHigh(mantissa, POWERS_OF_TEN[places]) << (Long.SIZE - shift)) | (low >>> shift);
        long remainder = low & ((1L << shift) - 1);
        number += remainder + (number & 1) > 1L << (shift - 1) ? 1 : 0;
        for (; places > 0 && number % 10 == 0; places--) {
            number /= 10;
        }
        return digits(to, at, value < 0 ? -number : number, places);
    }

    private static String ascii(byte[] text, int length) {
        return new String(text, 0, length, StandardCharsets.US_ASCII);
    }
}
