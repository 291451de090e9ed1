package io.chanfield.demo.track.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes dates and times of day apart, as loggers write them: a date in any order, then perhaps a time and a zone. */
public final class Dates {
    private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
    private static final String MONTH = "(?<month>" + MONTHS + ")[a-z]*\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final String TIME =
            "(?<h>\\d{1,2})(?<mark>[:.-]|(?=\\d{4}(?!\\d))|(?<=\\d\\d)(?=\\d\\d(?!\\d)))(?<m>[0-5]?\\d)(?:\\k<mark>(?<s>[0-6]?\\d)(?:[.,:](?<fraction>\\d+))?)?\\h*(?:(?<half>[AP])\\.?M\\.?)?";
    private static final String ZONE =
            "\\h*(?<zone>(?:UTC|GMT)?\\h*[+-]\\d\\d?(?::?\\d\\d)?|[A-Z]{1,5}|[A-Z]+/[A-Z_/-]+)?(?:\\h*[\\[(].*[\\])]|(?<=\\d)\\h+[A-Z]{3,5})?";

    /** SUMO puts the days in front. */
    private static final Pattern CLOCK =
            compile("(?:(?<days>\\d{1,4}):(?=\\d+:\\d+:\\d\\d?(?!\\d)))?" + TIME + "\\h*(?:Z|UTC|GMT)?");

    private static final Pattern EITHER_WAY =
            withTime("(?<day>\\d\\d?)(?<between>[-/.])(?<month>\\d\\d?)\\k<between>" + YEAR + "(?!\\d)");

    private static final List<Pattern> FORMS = List.of(
            withTime("(?<year>\\d{4})[-/._](?<month>\\d\\d?|" + MONTHS + ")[-/._](?<day>\\d\\d?)(?!\\d)"),
            withTime("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"),
            withTime("(?<day>\\d\\d?)[-/. ]*" + MONTH + "[-/, ]*" + YEAR + "(?!\\d)"),
            withTime(MONTH + "[-/ ]*(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/, ]+" + YEAR + "(?!\\d)"),
            compile(MONTH + "\\h+(?<day>\\d\\d?)\\h+" + TIME + ZONE + "\\h+(?<year>\\d{4})"),
            EITHER_WAY);

    private static final Pattern COMPACT = Pattern.compile(
            "(19[7-9]|20\\d)\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(([01]\\d|2[0-3])[0-5]\\d([0-5]\\d(\\d{3}|\\.\\d+)?)?)?");

    private static final Pattern COMPACT_TIME = Pattern.compile("^([01]?\\d|2[0-3])([0-5]\\d)([0-5]\\d(?:[.,]\\d+)?)$");

    private static final Pattern MINUTES_SECONDS = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?:[.,](\\d+))?");
    private static final Pattern YEAR_FIRST = Pattern.compile("^(\\d\\d)[-/.]?(\\d\\d)[-/.]?(\\d\\d)(?!\\d)");
    private static final Pattern SIX_DIGITS = Pattern.compile("^(\\d\\d)(\\d\\d)(\\d\\d)(?![\\d.,])");

    /** Hours ahead of UTC. A name that is not here does no harm as long as the whole file has it. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CST", -6),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11));

    private Dates() {}

    /**
     * A date as it is written.
     *
     * @param isOpen whether its day and month may be the other way round. With dots, the day comes first
     * @param zone empty if it has none
     */
    public record Written(int year, int month, int day, boolean isOpen, Optional<Duration> time, String zone) {
        LocalDateTime local(boolean swapped) {
            return LocalDate.of(year, swapped ? day : month, swapped ? month : day)
                    .atStartOfDay()
                    .plus(time.orElse(Duration.ZERO));
        }
    }

    public static Optional<Written> date(String text) {
        String spaced = isCompact(text) && text.length() == 17 && text.indexOf('.') < 0
                ? text.substring(0, 14) + "." + text.substring(14)
                : text;
        return text.length() > 100
                ? Optional.empty()
                : FORMS.stream()
                        .map(form -> form.matcher(spaced))
                        .filter(Matcher::matches)
                        .findFirst()
                        .map(Dates::written);
    }

    /** Since midnight. Without a date, only colons or two dots make a time of day. */
    public static Optional<Duration> timeOfDay(String text) {
        Matcher clock = CLOCK.matcher(text);
        boolean is = text.length() <= 100
                && clock.matches()
                && (clock.group("mark").equals(":") || (clock.group("mark").equals(".") && clock.group("s") != null));
        return is ? Optional.of(sinceMidnight(clock).plusDays(whole(clock.group("days")))) : Optional.empty();
    }

    /** Such as 75:30 or 05:30.5. */
    public static Optional<Duration> minutesAndSeconds(String text) {
        Matcher time = MINUTES_SECONDS.matcher(text);
        return time.matches()
                ? Optional.of(Duration.ofMinutes(whole(time.group(1)))
                        .plusSeconds(whole(time.group(2)))
                        .plusNanos(nanos(time.group(3))))
                : Optional.empty();
    }

    /** Whether seconds since 1970 lie in the years 2001 to 2039. */
    public static boolean isUnixTime(double seconds) {
        return seconds >= 1e9 && seconds < 2.2e9;
    }

    public static boolean isCompactTime(String text) {
        return COMPACT_TIME.matcher(text).matches();
    }

    /** Puts the colons into digits such as 93005.5, and leaves any other text. */
    static String withColons(String text) {
        return COMPACT_TIME.matcher(text).replaceFirst("$1:$2:$3");
    }

    /** Rewrites a date of three two-digit numbers: the year first if that is asked for, and else six digits with the day first. */
    public static String spelledOut(String text, boolean yearFirst) {
        return yearFirst
                ? YEAR_FIRST.matcher(text).replaceFirst("20$1-$2-$3")
                : SIX_DIGITS.matcher(text).replaceFirst("$1.$2.$3");
    }

    public static boolean isCompact(String text) {
        return COMPACT.matcher(text).matches();
    }

    /** No zone is UTC. */
    static Optional<ZoneId> zone(String name) {
        String upper = name.toUpperCase(Locale.ROOT).replace(" ", "");
        try {
            return Optional.of(
                    ZONES.containsKey(upper)
                            ? ZoneOffset.ofHours(ZONES.get(upper))
                            : ZoneId.of(name.isEmpty() ? "Z" : name.contains("/") ? name : upper));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Written written(Matcher date) {
        String month = date.group("month");
        int year = whole(date.group("year"));
        return new Written(
                year < 70 ? 2000 + year : year < 100 ? 1900 + year : year,
                Character.isDigit(month.charAt(0))
                        ? whole(month)
                        : MONTHS.indexOf(month.toLowerCase(Locale.ROOT)) / 4 + 1,
                whole(date.group("day")),
                date.pattern().equals(EITHER_WAY) && !date.group("between").equals("."),
                date.group("h") == null ? Optional.empty() : Optional.of(sinceMidnight(date)),
                date.group("zone") == null ? "" : date.group("zone"));
    }

    private static Duration sinceMidnight(Matcher time) {
        String half = time.group("half");
        int hours = half == null
                ? whole(time.group("h"))
                : whole(time.group("h")) % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        return Duration.ofHours(hours)
                .plusMinutes(whole(time.group("m")))
                .plusSeconds(whole(time.group("s")))
                .plusNanos(nanos(time.group("fraction")));
    }

    private static int nanos(String fraction) {
        return fraction == null ? 0 : whole((fraction + "000000000").substring(0, 9));
    }

    private static int whole(String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static Pattern withTime(String date) {
        return compile(date + "(?:(?:T|[-_:,/\\h]*)" + TIME + ZONE + ")?");
    }

    private static Pattern compile(String form) {
        return Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,\\h]+)?" + form, Pattern.CASE_INSENSITIVE);
    }
}
