package io.chanfield.internal.io;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the numbers of one file, which has decimal points or decimal commas but never both. */
public final class DecimalMark {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** A double holds so many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final boolean commaSeparated;
    private char mark;

    DecimalMark(boolean commaSeparated) {
        this.commaSeparated = commaSeparated;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(valueOf(cell));
    }

    /**
     * With either mark; NaN if it is no number. Most cells are a few digits and a mark. Those digits and their power of ten are
     * exact as doubles, so one division rounds as {@link Double#parseDouble} does, in a tenth of its time.
     */
    public static double valueOf(String cell) {
        boolean negative = !cell.isEmpty() && cell.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int beforeMark = -1;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                count++;
            } else if ((c == '.' || c == ',') && beforeMark < 0 && i + 1 < cell.length()) {
                beforeMark = count;
            } else {
                return ".+eE\u2212".indexOf(c) >= 0 ? valueOfAnyForm(cell) : Double.NaN;
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return count == 0 ? Double.NaN : Double.parseDouble(cell.replace(',', '.'));
        }
        double size = (double) digits / POWERS_OF_TEN[beforeMark < 0 ? 0 : count - beforeMark];
        return negative ? -size : size;
    }

    /** Throws {@link NumberFormatException} with the cause in a user's words. */
    double parse(String cell) {
        double value = valueOf(cell);
        if (Double.isNaN(value)) {
            throw new NumberFormatException(
                    cell.isEmpty()
                            ? "expected a number, but the cell is empty"
                            : "expected a number without units or thousands separators, but found '" + cell + "'");
        }
        char used = cell.indexOf('.') >= 0 ? '.' : cell.indexOf(',') >= 0 ? ',' : mark;
        if (used != mark) {
            learn(used, cell);
        }
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("'" + cell + "' is too large");
        }
        return value;
    }

    private void learn(char used, String cell) {
        if (mark != 0) {
            throw new NumberFormatException("'" + cell + "' has '" + used + "' where earlier numbers have '" + mark
                    + "'; use one decimal mark, and no thousands separators");
        }
        if (commaSeparated
                && MAYBE_THOUSANDS.matcher(cell.replace('\u2212', '-')).matches()) {
            throw new NumberFormatException(
                    "'" + cell + "' may have a decimal comma or a thousands separator; write it with neither");
        }
        mark = used;
    }

    private static double valueOfAnyForm(String cell) {
        String text = cell.replace('\u2212', '-');
        return !text.endsWith(",") && NUMBER.matcher(text).matches()
                ? Double.parseDouble(text.replace(',', '.'))
                : Double.NaN;
    }
}
