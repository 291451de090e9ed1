package io.chanfield.demo.track.columns;

import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Unit;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of lengths or angles, and how its cells become metres or degrees.
 *
 * @param hemisphere of a latitude or longitude: the column that holds N and S, or E and W
 */
public record NumberColumn(Column column, Unit unit, Sense sense, Part part, Optional<Column> hemisphere) {
    /** Which way the numbers count. */
    public enum Sense {
        PLAIN("", ""),
        DOWN("", ", downwards"),
        COMPASS("", ", as on a compass"),
        LATITUDE("NS", ""),
        LONGITUDE("EW", "");

        /** Those that may stand for plus and for minus. */
        final String letters;

        private final String remark;

        Sense(String letters, String remark) {
            this.letters = letters;
            this.remark = remark;
        }
    }

    /** One cell may hold both coordinates. */
    enum Part {
        WHOLE,
        FIRST,
        SECOND
    }

    private static final String COORDINATE = "(?:[NSEW] ?)?[-+−]?[\\d.]++(?:e[-+]?\\d++)?°?(?: ?[NSEW])?";

    /** Such as '48.2, 16.4', '[48.2 16.4]' or 'POINT (16.4 48.2)'. */
    private static final Pattern PAIR =
            Pattern.compile("(?i)(point ?)?[\\[(]? ?(" + COORDINATE + ")[,;/ ]++(" + COORDINATE + ") ?[\\])]?");

    private static final Pattern WITH_LETTER = Pattern.compile("(?i)([NSEW]?)\\h*+([\\d.,]++)\\h*+°?\\h*+([NSEW]?)");

    /** Whether a cell holds a coordinate, or two, in any of the forms that are read. */
    static boolean holdsCoordinates(String cell, boolean both) {
        return both
                ? PAIR.matcher(cell).matches()
                : DecimalMark.isNumber(cell)
                        || DecimalMark.isNumber(signed(cell, Sense.LATITUDE))
                        || DecimalMark.isNumber(signed(cell, Sense.LONGITUDE));
    }

    NumberColumn with(Part newPart) {
        return new NumberColumn(column, unit, sense, newPart, hemisphere);
    }

    NumberColumn signedBy(Optional<Column> letters) {
        return new NumberColumn(column, unit, sense, part, letters);
    }

    /** Of the table's current row. */
    public double read(Table table) {
        String digits = digits(table.cells());
        if (part != Part.WHOLE && !holdsCoordinates(table.text(column), true)) {
            throw table.refusal(
                    column, "expected two numbers such as '48.2, 16.4', but found '" + table.text(column) + "'");
        }
        if (!sense.letters.isEmpty() && !digits.isEmpty() && !DecimalMark.isNumber(digits)) {
            throw table.refusal(
                    column,
                    "expected decimal degrees such as -33.5 or 33.5" + sense.letters.charAt(1) + ", but found '"
                            + table.text(column) + "'");
        }
        return converted(digits, table.number(column, digits), table.cells());
    }

    /** Of any row; NaN if it has no number here. */
    double valueIn(List<String> cells) {
        String digits = digits(cells);
        return converted(digits, DecimalMark.valueOf(digits), cells);
    }

    /** For a message: the unit and the direction. */
    public String meaning() {
        return unit.label() + sense.remark;
    }

    private double converted(String digits, double number, List<String> cells) {
        double value = unit.convert(digits, number);
        if (hemisphere.isPresent()
                && cells.get(hemisphere.get().index()).equalsIgnoreCase(sense.letters.substring(1))) {
            return -Math.abs(value);
        }
        if (sense == Sense.COMPASS && Math.abs(value) <= 360) {
            return Attributes.fromCompass(value);
        }
        return sense == Sense.DOWN ? 0 - value : value;
    }

    /** The text of the number, if the cell has one. */
    private String digits(List<String> cells) {
        String cell = cells.get(column.index());
        String text = part == Part.WHOLE ? cell : half(cell);
        return sense.letters.isEmpty() || DecimalMark.isNumber(text) ? text : signed(text, sense);
    }

    /** A POINT has its longitude first, in whatever order the user named the two. */
    private String half(String cell) {
        Matcher pair = PAIR.matcher(cell);
        if (!pair.matches()) {
            return "";
        }
        boolean first = (pair.group(1) != null && sense != Sense.PLAIN) ? sense == Sense.LONGITUDE : part == Part.FIRST;
        return pair.group(first ? 2 : 3);
    }

    private static String signed(String text, Sense sense) {
        Matcher parts = WITH_LETTER.matcher(text);
        if (!parts.matches()) {
            return text.endsWith("°") ? text.substring(0, text.length() - 1) : text;
        }
        String letter = (parts.group(1) + parts.group(3)).toUpperCase(Locale.ROOT);
        int side = letter.length() > 1 ? -1 : sense.letters.indexOf(letter);
        return side < 0 ? text : (side == 1 ? "-" : "") + parts.group(2);
    }
}
