package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a file of keys and cuts, with single blanks, and the refusals that name the current one. */
final class PatternLines {
    static final int MAX_CHARACTERS = 1_000_000;

    private static final Pattern BLANKS = Pattern.compile("[\\h\\uFEFF\\u001A]+");

    final String name;
    private final List<String> lines;
    private int lineNumber;

    /** The format is named as in "an MSI file". */
    PatternLines(String name, String format, String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new IllegalArgumentException(
                    name + ": " + format + " may have up to " + MAX_CHARACTERS + " characters");
        }
        this.name = name;
        lines = text.lines()
                .map(line -> BLANKS.matcher(line).replaceAll(" ").strip())
                .toList();
    }

    /** The next one that is no comment and not empty, or null at the end. */
    String next() {
        while (lineNumber < lines.size()) {
            String line = lines.get(lineNumber++);
            if (!line.isEmpty() && !line.startsWith("#")) {
                return line;
            }
        }
        return null;
    }

    /** With a decimal point or comma. */
    double number(String text, String subject, double least, double most) {
        double value = DecimalMark.valueOf(text);
        if (!(value >= least && value <= most)) {
            throw unexpected(subject + " from " + Decimals.exact(least) + " to " + Decimals.exact(most));
        }
        return value + 0.0;
    }

    void once(boolean repeated, String subject) {
        if (repeated) {
            throw refusal(subject + " stands twice; a file holds one pattern");
        }
    }

    IllegalArgumentException unexpected(String expected) {
        return refusal("expected " + expected + ", but found '" + Column.shortened(lines.get(lineNumber - 1)) + "'");
    }

    IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(name + ", line " + lineNumber + ": " + cause);
    }
}
