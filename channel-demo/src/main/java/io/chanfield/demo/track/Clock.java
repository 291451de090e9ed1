package io.chanfield.demo.track;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of one file as seconds. A clock time counts from midnight, and a date from the file's first. */
final class Clock {
    private static final String TIME =
            "(?<h>\\d{1,2}):(?<m>[0-5]\\d)(?::(?<s>[0-6]\\d(?:[.,]\\d{1,9})?))?\\h*(?<half>[AP]M)?";

    /** SUMO puts the days in front. */
    private static final Pattern CLOCK_TIME =
            Pattern.compile("(?:(?<days>\\d{1,4}):(?=\\d+:\\d+:))?" + TIME, Pattern.CASE_INSENSITIVE);

    private static final Pattern DATE = Pattern.compile(
            "(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)(?:[T ]" + TIME
                    + "\\h*(?:Z|UTC|(?<zone>[+-]\\d\\d(?::?\\d\\d)?))?)?",
            Pattern.CASE_INSENSITIVE);

    private enum Form {
        SECONDS,
        CLOCK,
        DATE
    }

    private final Consumer<String> notes;
    private Optional<Form> form = Optional.empty();
    private Optional<Instant> start = Optional.empty();

    Clock(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Whether the text is meant as a plain number of seconds. */
    static boolean isPlain(String text) {
        return text.indexOf(':') < 0 && text.indexOf('/') < 0 && !text.matches("\\d+[-.]\\d+[-.].*");
    }

    /** Takes the text, and a way to read it as a number in its file's manner. */
    double seconds(String text, DoubleSupplier asNumber) {
        if (isPlain(text)) {
            expect(Form.SECONDS, text);
            return asNumber.getAsDouble();
        }
        Matcher clock = CLOCK_TIME.matcher(text);
        if (clock.matches()) {
            expect(Form.CLOCK, text);
            return toSeconds(sinceMidnight(clock).plusDays(whole(clock, "days")));
        }
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            throw new IllegalArgumentException("expected seconds, a clock time such as 14:30:05 or an ISO date such as"
                    + " 2026-03-01T14:30:05, but found '" + text + "'");
        }
        expect(Form.DATE, text);
        Instant instant = instant(date);
        if (start.isEmpty()) {
            start = Optional.of(instant);
            notes.accept("times count from " + text);
        }
        return toSeconds(Duration.between(start.get(), instant));
    }

    private void expect(Form found, String text) {
        if (form.orElse(found) != found) {
            throw new IllegalArgumentException(
                    "expected a time written like those before it, but found '" + text + "'");
        }
        form = Optional.of(found);
    }

    private static Instant instant(Matcher date) {
        try {
            return LocalDate.of(whole(date, "year"), whole(date, "month"), whole(date, "day"))
                    .atStartOfDay()
                    .plus(sinceMidnight(date))
                    .toInstant(date.group("zone") == null ? ZoneOffset.UTC : ZoneOffset.of(date.group("zone")));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("expected a date that exists, but found '" + date.group() + "'", e);
        }
    }

    private static Duration sinceMidnight(Matcher time) {
        String half = time.group("half");
        int hours = half == null ? whole(time, "h") : whole(time, "h") % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        String seconds = time.group("s") == null ? "0" : time.group("s").replace(',', '.');
        return Duration.ofHours(hours)
                .plusMinutes(whole(time, "m"))
                .plusNanos(new BigDecimal(seconds).movePointRight(9).longValue());
    }

    private static int whole(Matcher match, String group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    /** Rounds once, so that 00:01:05.1 gives the same double as 65.1. */
    private static double toSeconds(Duration time) {
        return BigDecimal.valueOf(time.toSeconds())
                .add(BigDecimal.valueOf(time.toNanosPart(), 9))
                .doubleValue();
    }
}
