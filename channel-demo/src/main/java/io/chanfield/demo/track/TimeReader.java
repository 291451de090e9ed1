package io.chanfield.demo.track;

import io.chanfield.internal.io.DecimalMark;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Reads the times of one file as seconds. A number keeps its own zero, a time of day counts from the midnight before the
 * file's first, and a date with a time from the file's first.
 */
final class TimeReader {
    private static final Duration LATE = Duration.ofHours(22);
    private static final Duration EARLY = Duration.ofHours(2);

    private enum Kind {
        NUMBER,
        TIME_OF_DAY,
        DATE
    }

    private final TimeForm form;
    private final Optional<TimeForm> order;
    private final boolean mayMix;
    private final LateFindings findings;
    private Optional<Kind> kind = Optional.empty();
    private Optional<Dates.Written> first = Optional.empty();
    private Instant start = Instant.EPOCH;
    private String firstText = "";
    private Duration lastTimeOfDay = Duration.ofHours(12);
    private int midnights;
    private boolean passedMidnight;
    private boolean guessedOrder;
    private boolean otherDays;
    private String fields = "";

    /** The form is that of numbers, and the order that of dates. SUMO may mix seconds with times of day. */
    TimeReader(TimeForm form, Optional<TimeForm> order, boolean mayMix, LateFindings findings) {
        this.form = form;
        this.order = order;
        this.mayMix = mayMix;
        this.findings = findings;
    }

    /** Takes the text, and a way to read it as a number in its file's manner. */
    double seconds(String cell, DoubleSupplier asNumber) {
        String text = form == TimeForm.HMS ? Dates.withColons(cell) : cell;
        boolean number = DecimalMark.isNumber(text);
        if (number && form != TimeForm.COMPACT && form != TimeForm.HMS) {
            expect(Kind.NUMBER, text);
            return scaled(text, asNumber.getAsDouble());
        }
        Optional<Duration> timeOfDay =
                number || (order.isPresent() && Dates.date(text).isPresent())
                        ? Optional.empty()
                        : Dates.timeOfDay(text);
        if (timeOfDay.isEmpty()) {
            return sinceStart(text, false);
        }
        expect(Kind.TIME_OF_DAY, text);
        long colons = text.chars().filter(c -> c == ':').count();
        fields = colons == 1 ? " as hours:minutes" : colons == 3 ? " as days:hours:minutes:seconds" : fields;
        if (colons == 1 && timeOfDay.get().toHours() > 24) {
            throw new IllegalArgumentException("'" + text
                    + "' is no time of day; if it is minutes and seconds, write it with its hours, as in 0:30:05");
        }
        return toSeconds(timeOfDay.get().plusDays(mayMix ? 0 : midnights(timeOfDay.get())));
    }

    /** For a date and a time of day in two cells. They count from the first date's midnight, as the times alone would. */
    double seconds(String date, String time, DoubleSupplier asNumber) {
        if (form != TimeForm.HMS && DecimalMark.isNumber(time)) {
            return sinceStart(date, true) + scaled(time, asNumber.getAsDouble());
        }
        return sinceStart(date + " " + Dates.withColons(time), true);
    }

    /** Exactly, so that 100 ms is the same double as 0.1 s. */
    private double scaled(String text, double value) {
        return form == TimeForm.S || value == 0
                ? value
                : new BigDecimal(text.replace(',', '.').replace('−', '-'))
                        .multiply(form.seconds)
                        .doubleValue();
    }

    /** How the times were written. */
    String description() {
        return switch (kind.orElse(Kind.NUMBER)) {
            case NUMBER -> form.label;
            case TIME_OF_DAY -> "times of day" + fields + (passedMidnight ? ", going on past midnight" : "");
            case DATE ->
                "dates"
                        + findings.monthFirst()
                                .map(is -> is ? ", month first" : ", day first")
                                .orElse("") + ", counted from " + firstText;
        };
    }

    /** Whether the file leaves the order of day and month open, and its times depend on that. */
    boolean isAmbiguous() {
        return guessedOrder && otherDays && findings.monthFirst().isEmpty();
    }

    private double sinceStart(String text, boolean fromMidnight) {
        Dates.Written date = Dates.date(Dates.spelledOut(text, order.equals(Optional.of(TimeForm.YMD))))
                .orElseThrow(() -> new IllegalArgumentException(
                        "expected a number of seconds, a time of day such as 14:30:05 or a date such as 2026-03-01T14:30:05, but "
                                + (text.isBlank() ? "the cell is empty" : "found '" + text + "'")));
        expect(Kind.DATE, text);
        try {
            LocalDateTime local = date.local(isMonthFirst(date));
            if (first.isEmpty()) {
                first = Optional.of(date);
                firstText = fromMidnight ? "the first one's midnight" : text;
                start = (fromMidnight ? local.toLocalDate().atStartOfDay() : local)
                        .atZone(zone(date))
                        .toInstant();
            }
            if (order.isEmpty()
                    && date.year() == first.get().year() + 1
                    && date.day() == first.get().day()
                    && date.month() == first.get().month()
                    && !otherDays
                    && !text.contains("" + date.year())) {
                throw new IllegalArgumentException(
                        "'" + text
                                + "' is either a year or a day after the date before it; name the column with :dmy or :ymd after it");
            }
            otherDays |= date.day() != first.get().day()
                    || date.month() != first.get().month()
                    || date.year() != first.get().year();
            return toSeconds(Duration.between(start, local.atZone(zone(date)).toInstant()));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "expected a date that exists"
                            + findings.monthFirst()
                                    .map(is -> is ? ", with the month first" : ", with the day first")
                                    .orElse("")
                            + ", but found '" + text + "'",
                    e);
        }
    }

    private boolean isMonthFirst(Dates.Written date) {
        if (date.isOpen() && findings.monthFirst().isEmpty()) {
            if (order.isPresent()) {
                findings.learnMonthFirst(order.get() == TimeForm.MDY, false);
            } else if (date.day() > 12 || date.month() > 12) {
                findings.learnMonthFirst(date.month() > 12, guessedOrder);
            } else {
                guessedOrder |= date.day() != date.month();
            }
        }
        return date.isOpen() && findings.monthFirst().orElse(false);
    }

    /** Times count from the first, so a zone matters only where it changes. */
    private ZoneId zone(Dates.Written date) {
        String firstZone = first.orElseThrow().zone();
        Optional<ZoneId> zone = Dates.zone(date.zone());
        if (!date.zone().equals(firstZone)
                && (zone.isEmpty() || Dates.zone(firstZone).isEmpty())) {
            throw new IllegalArgumentException("the time zone changes from '" + firstZone + "' to '" + date.zone()
                    + "', whose difference is not known; write offsets such as +01:00");
        }
        return zone.orElse(ZoneOffset.UTC);
    }

    /** A late time followed by an early one has passed midnight. The next terminal's rows may go back before it. */
    private int midnights(Duration time) {
        if (lastTimeOfDay.compareTo(LATE) >= 0 && lastTimeOfDay.toDays() == 0 && time.compareTo(EARLY) < 0) {
            midnights++;
            passedMidnight = true;
        } else if (midnights > 0 && lastTimeOfDay.compareTo(EARLY) < 0 && time.compareTo(LATE) >= 0) {
            midnights--;
        }
        lastTimeOfDay = time;
        return midnights;
    }

    private void expect(Kind found, String text) {
        if (kind.orElse(found) != found && !(mayMix && found != Kind.DATE && kind.get() != Kind.DATE)) {
            throw new IllegalArgumentException(
                    "expected a time written like those before it, but found '" + text + "'");
        }
        kind = Optional.of(found);
    }

    /** Rounds once, so that 00:01:05.1 gives the same double as 65.1. */
    private static double toSeconds(Duration time) {
        return BigDecimal.valueOf(time.toSeconds())
                .add(BigDecimal.valueOf(time.toNanosPart(), 9))
                .doubleValue();
    }
}
