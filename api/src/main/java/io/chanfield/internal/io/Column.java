package io.chanfield.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column of a CSV file.
 *
 * @param index its place, from 0
 * @param heading as the file spells it
 * @param name the heading without its unit, in lower case, with letters and digits only: "vehiclex" for "Vehicle_X [m]"
 * @param unit what the heading gives in brackets or as a suffix such as "_m", in lower case, or empty
 */
public record Column(int index, String heading, String name, String unit) {
    public static final List<String> METRES = List.of("metres", "m", "meters", "metre", "meter");

    private static final int MOST_LISTED = 60;

    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)(?:\\s*[\\[(]\\s*([^\\[(]*?)\\s*[\\])]|[_ /](m|km|cm|mm|ft|s|ms|us|ns|min|deg))");

    /** What a heading's brackets may hold that is a unit of length, angle or time. Anything else is a remark. */
    private static final Pattern UNIT = Pattern.compile(
            "(?:.*\\W)?(?:[kcdmµμu]?m|(?:kilo|centi|deci|milli)?met(?:re|er)s?|ft|feet|foot|inch(?:es)?|yd|yards?|mi|miles?|nmi|px|pixels?|wl|wavelengths?|λ|deg|degrees?|°|rad|radians?|semicircles|[mµμun]?s|sec|seconds?|min|minutes?|h|hours?|d|days?|g|%|db)(?:\\W.*)?|in");

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    /** Those of the heading, in lower case: "gps" and "latitude" for "GPSLatitude". */
    public List<String> words() {
        return BETWEEN_WORDS
                .splitAsStream(heading)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether the heading gives a unit, and not just a remark. */
    public boolean hasUnit() {
        return UNIT.matcher(unit).matches();
    }

    /** For a message: the columns with their numbers, each with its cell of a row if that has one. */
    public static String listed(List<Column> columns, List<String> row) {
        return columns.stream()
                        .limit(MOST_LISTED)
                        .map(column -> (column.index + 1) + " '" + shortened(column.heading) + "'"
                                + (column.index < row.size() ? " (" + shortened(row.get(column.index)) + ")" : ""))
                        .collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    /** On one line, and without control characters, which a terminal would act on. */
    public static String shortened(String cell) {
        return (cell.length() > 50 ? cell.substring(0, 47) + "..." : cell).replaceAll("\\p{Cc}", " ");
    }

    public static Column of(int index, String heading) {
        String lower = heading.toLowerCase(Locale.ROOT).replace('（', '(').replace('）', ')');
        Matcher parts = WITH_UNIT.matcher(lower);
        boolean hasUnit = heading.length() < 100 && parts.matches();
        String unit = !hasUnit ? "" : parts.group(2) != null ? parts.group(2) : parts.group(3);
        return new Column(index, heading, (hasUnit ? parts.group(1) : lower).replaceAll("[^\\p{L}\\p{N}]", ""), unit);
    }
}
