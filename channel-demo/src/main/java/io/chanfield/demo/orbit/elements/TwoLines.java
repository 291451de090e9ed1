package io.chanfield.demo.orbit.elements;

import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.TextLines;
import java.io.IOException;
import java.io.Reader;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TLE: pairs of lines of 69 columns, each pair perhaps after a name. */
final class TwoLines {
    private static final int COLUMNS = 69;
    private static final Pattern DRAG = Pattern.compile("([-+]?)(\\d{1,6}) ?([-+]?\\d)");

    private TwoLines() {}

    static void read(String file, Reader text, Consumer<Elements> sink) throws IOException {
        TextLines lines = new TextLines(file, text);
        String name = "";
        Optional<String> first = Optional.empty();
        for (TextLines.Line line = lines.next(); line != null; line = lines.next()) {
            String content = line.text().replace('\u00a0', ' ').strip();
            try {
                if (content.isEmpty() || content.startsWith("#")) {
                    continue;
                }
                if (first.isPresent()) {
                    sink.accept(elements(name, first.get(), checked(content, '2')));
                    first = Optional.empty();
                    name = "";
                } else if (content.matches("[12] [ \\dA-Z]\\s*\\d+[A-Z ] .{20,}")) {
                    first = Optional.of(checked(content, '1'));
                } else if (name.isEmpty()) {
                    name = content.replaceFirst("^0 +", "");
                } else {
                    throw new IllegalArgumentException("expected line 1 of a TLE after the name '"
                            + Column.shortened(name) + "', but found '" + Column.shortened(content) + "'");
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(file + ", line " + line.number() + ": " + e.getMessage(), e);
            }
        }
        if (first.isPresent() || !name.isEmpty()) {
            throw new IllegalArgumentException(file + ": expected both lines of a TLE after '"
                    + Column.shortened(first.orElse(name)) + "', but the file ends");
        }
    }

    private static String checked(String line, char number) {
        if (line.charAt(0) != number || line.length() != COLUMNS) {
            throw new IllegalArgumentException(
                    "expected line " + number + " of a TLE, with " + COLUMNS + " columns, but found " + line.length()
                            + " in '" + Column.shortened(line) + "'; its spaces must stay as they are");
        }
        int sum = line.chars()
                        .limit(COLUMNS - 1)
                        .map(c -> c == '-' ? 1 : c >= '0' && c <= '9' ? c - '0' : 0)
                        .sum()
                % 10;
        if (line.charAt(COLUMNS - 1) != '0' + sum) {
            throw new IllegalArgumentException("the checksum is " + line.charAt(COLUMNS - 1)
                    + ", but the line's digits give " + sum + ", so it was changed or damaged");
        }
        return line;
    }

    private static Elements elements(String name, String first, String second) {
        if (!field(first, 3, 7).equals(field(second, 3, 7))) {
            throw new IllegalArgumentException(
                    "line 1 is of satellite " + field(first, 3, 7) + ", but line 2 of " + field(second, 3, 7));
        }
        int year = (int) Require.whole("the epoch's year", field(first, 19, 20), 0, 99);
        double day =
                Require.between("the epoch's day", Require.decimal("the epoch's day", field(first, 21, 32)), 0, 367.0);
        Instant epoch = LocalDate.of(year < 57 ? 2000 + year : 1900 + year, 1, 1)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC)
                .plusNanos(1000 * Math.round((day - 1) * 86_400e6));
        Matcher drag = DRAG.matcher(field(first, 54, 61));
        if (!drag.matches()) {
            throw new IllegalArgumentException(
                    "expected a drag term such as 20000-3 in line 1, but found '" + field(first, 54, 61) + "'");
        }
        return new Elements(
                number(field(first, 3, 7)),
                name,
                epoch,
                Require.decimal("the mean motion", field(second, 53, 63)),
                Require.decimal(
                        "the eccentricity", "0." + second.substring(26, 33).replace(' ', '0')),
                Require.decimal("the inclination", field(second, 9, 16)),
                Require.decimal("the node", field(second, 18, 25)),
                Require.decimal("the perigee", field(second, 35, 42)),
                Require.decimal("the mean anomaly", field(second, 44, 51)),
                Double.parseDouble(drag.group(1) + "0." + drag.group(2) + "e" + drag.group(3)));
    }

    /** In Alpha-5, a letter other than I and O stands for the two first digits. */
    private static String number(String text) {
        int letter = text.isEmpty() ? -1 : "ABCDEFGHJKLMNPQRSTUVWXYZ".indexOf(text.charAt(0));
        return letter < 0 ? text : (10 + letter) + text.substring(1);
    }

    /** By its first and last column, from 1. */
    private static String field(String line, int from, int to) {
        return line.substring(from - 1, to).strip();
    }
}
