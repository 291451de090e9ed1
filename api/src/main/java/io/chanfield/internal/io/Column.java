package io.chanfield.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    public static final List<String> SECONDS = List.of("seconds", "s", "sec");

    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)(?:\\s*[\\[(]\\s*([^\\[(]*?)\\s*[\\])]|[_ /](m|km|cm|mm|ft|s|ms|us|ns|min|deg))");

    /** What a heading's brackets may hold that is a unit of length, angle or time. Anything else is a remark. */
    private static final Pattern UNIT = Pattern.compile(
            "(?:.*\\W)?(?:[kcdmµμu]?m|(?:kilo|centi|deci|milli)?met(?:re|er)s?|ft|feet|foot|inch(?:es)?|yd|yards?|mi|miles?|nmi|px|pixels?|wl|wavelengths?|λ|deg|degrees?|°|rad|radians?|semicircles|[mµμun]?s|sec|seconds?|min|minutes?|h|hours?|d|days?|g|%|db)(?:\\W.*)?|in");

    /** Whether the heading gives a unit, and not one of these spellings. */
    public boolean hasOtherUnit(List<String> spellings) {
        return !spellings.contains(unit) && UNIT.matcher(unit).matches();
    }

    public static Column of(int index, String heading) {
        String lower = heading.toLowerCase(Locale.ROOT);
        Matcher parts = WITH_UNIT.matcher(lower);
        boolean hasUnit = heading.length() < 100 && parts.matches();
        String unit = !hasUnit ? "" : parts.group(2) != null ? parts.group(2) : parts.group(3);
        return new Column(index, heading, (hasUnit ? parts.group(1) : lower).replaceAll("[^\\p{L}\\p{N}]", ""), unit);
    }
}
