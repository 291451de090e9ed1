package io.chanfield.internal;

import java.io.InvalidObjectException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Checks that throw {@link IllegalArgumentException} with the argument's name and value, or return the value. */
public final class Require {
    private Require() {}

    public static <T> T present(String name, T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
        return value;
    }

    /** Anything but NaN. */
    public static double number(String name, double value) {
        if (Double.isNaN(value)) {
            throw refusal(name, "a number", "NaN");
        }
        return value;
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(name, "finite", Double.toString(value));
        }
        return value;
    }

    public static double notNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw refusal(name, "0 or more", Double.toString(value));
        }
        return value;
    }

    /** Both bounds are allowed. */
    public static double between(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw refusal(name, "from " + min + " to " + max, Double.toString(value));
        }
        return value;
    }

    /** Both bounds are allowed. */
    public static int between(String name, int value, int min, int max) {
        if (value < min || value > max) {
            String range = max == Integer.MAX_VALUE ? min + " or more" : "from " + min + " to " + max;
            throw refusal(name, range, Integer.toString(value));
        }
        return value;
    }

    /** An array has one element for each of something else. */
    public static void length(String name, int length, int expected, String each) {
        if (length != expected) {
            throw new IllegalArgumentException(
                    name + " must have length " + expected + ", one for each " + each + ", but has " + length);
        }
    }

    /** Parses a whole number that a user typed. */
    public static long whole(String name, String text, long min, long max) {
        try {
            long value = new BigInteger(text).longValueExact();
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // Refused below, like a number out of range.
        }
        throw refusal(name, "a whole number from " + min + " to " + max, "'" + text + "'");
    }

    /** Parses a decimal number that a user typed. Java's own spellings, such as NaN and 1d, are refused. */
    public static double decimal(String name, String text) {
        try {
            return finite(name, new BigDecimal(text).doubleValue());
        } catch (NumberFormatException e) {
            throw refusal(name, "a number such as 2.5", "'" + text + "'");
        }
    }

    /** One sample of an ACF. File readers call this row by row, to name the line. */
    public static void acfSample(int index, double previousDistance, double distance, double correlation) {
        if (index == 0 && (distance != 0 || correlation != 1)) {
            throw refusal("the first sample", "distance 0 with correlation 1", distance + " with " + correlation);
        }
        if (index > 0 && !(distance > previousDistance && Double.isFinite(distance))) {
            throw refusal(
                    "distances[" + index + "]",
                    "finite and above the one before it, " + previousDistance,
                    Double.toString(distance));
        }
        between("correlations[" + index + "]", correlation, -1.0, 1.0);
    }

    /** A serialised object has a version that this release reads. */
    public static void serialVersion(String type, int version, int newest) throws InvalidObjectException {
        if (version < 1 || version > newest) {
            throw new InvalidObjectException("this " + type + " has format version " + version
                    + ", and this release of Chanfield reads up to version " + newest);
        }
    }

    private static IllegalArgumentException refusal(String name, String expected, String value) {
        return new IllegalArgumentException(name + " must be " + expected + ", but is " + value);
    }
}
