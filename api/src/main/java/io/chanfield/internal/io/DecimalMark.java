package io.chanfield.internal.io;

import java.util.regex.Pattern;

/** Reads the numbers of one file, which has decimal points or decimal commas but never both. */
public final class DecimalMark {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final boolean commaSeparated;
    private char mark;

    DecimalMark(Separator separator) {
        commaSeparated = separator == Separator.COMMA;
    }

    public static boolean isNumber(String cell) {
        return !cell.endsWith(",")
                && NUMBER.matcher(cell.replace('\u2212', '-')).matches();
    }

    /** Throws {@link NumberFormatException} with the cause in a user's words. */
    double parse(String cell) {
        String text = cell.replace('\u2212', '-');
        if (!isNumber(text)) {
            throw new NumberFormatException(
                    cell.isEmpty()
                            ? "expected a number, but the cell is empty"
                            : "expected a number without units or thousands separators, but found '" + cell + "'");
        }
        char used = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : mark;
        if (mark == 0 && commaSeparated && MAYBE_THOUSANDS.matcher(text).matches()) {
            throw new NumberFormatException(
                    "'" + cell + "' may have a decimal comma or a thousands separator; write it with neither");
        }
        if (mark != 0 && used != mark) {
            throw new NumberFormatException("'" + cell + "' has '" + used + "' where earlier numbers have '" + mark
                    + "'; use one decimal mark, and no thousands separators");
        }
        mark = used;
        double value = Double.parseDouble(text.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("'" + cell + "' is too large");
        }
        return value;
    }
}
