package io.chanfield.demo.track.time;

import io.chanfield.demo.track.Unit;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.DecimalMark;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * Reads the times of one file as seconds. A number keeps its own zero, a time of day counts from the midnight before the
 * file's first, and a date with a time from the file's first.
 */
public final class TimeReader {
    private static final Duration LATE = Duration.ofHours(22);
    private static final Duration EARLY = Duration.ofHours(2);

    private enum Kind {
        NONE,
        NUMBER,
        TIME_OF_DAY,
        DATE
    }

    private final TimeForm form;
    private final Unit unit;
    private final Optional<TimeForm> order;
    private final boolean mayMix;
    private final Calendar calendar;
    private Kind kind = Kind.NONE;
    private Optional<Dates.Written> first = Optional.empty();
    private Instant start = Instant.EPOCH;
    private String firstText = "";
    private Duration lastTimeOfDay = Duration.ofHours(12);
    private int midnights;
    private Optional<Duration> firstTimeOfDay = Optional.empty();
    private String terminal = "";
    private boolean isOtherTerminal;
    private boolean passedMidnight;
    private boolean guessedOrder;
    private boolean otherDays;
    private String fields = "";
    private String lastCell = "";
    private double lastSeconds;
    private boolean mayBeMinutes = true;

    /** The unit is that of numbers, and the order that of dates. SUMO may mix seconds with times of day. */
    public TimeReader(TimeForm form, Unit unit, Optional<TimeForm> order, boolean mayMix, Calendar calendar) {
        this.form = form;
        this.unit = unit;
        this.order = order;
        this.mayMix = mayMix;
        this.calendar = calendar;
    }

    /** For XML, where nothing can be said of the times. */
    public TimeReader(boolean mayMix, Calendar calendar) {
        this(TimeForm.PLAIN, Unit.SECONDS, Optional.empty(), mayMix, calendar);
    }

    /** Says whose time comes next. Each terminal of a file may pass the same midnight. */
    public void turnTo(String id) {
        isOtherTerminal = !id.equals(terminal);
        terminal = id;
    }

    /** Of an attribute or an element. */
    public double seconds(String text) {
        return seconds(text, DecimalMark.isNumber(text) ? Require.decimal("time", text) : Double.NaN);
    }

    /** Takes a cell, and the same as a number, which is NaN if it is none. */
    public double seconds(String cell, double number) {
        if (!Double.isNaN(number) && form != TimeForm.COMPACT && form != TimeForm.HMS) {
            expect(Kind.NUMBER, cell);
            return unit.convert(cell, number);
        }
        // Taking a date apart costs more than the rest of its row, and terminals often share their times.
        if (cell.isEmpty() || !cell.equals(lastCell)) {
            lastSeconds = ofText(form == TimeForm.HMS ? Dates.withColons(cell) : cell);
            lastCell = cell;
        }
        return lastSeconds;
    }

    private double ofText(String text) {
        Optional<Duration> minutes =
                form == TimeForm.MINUTES_SECONDS ? Dates.minutesAndSeconds(text) : Optional.empty();
        if (minutes.isPresent()) {
            expect(Kind.TIME_OF_DAY, text);
            // A spreadsheet that hides the hours starts again after 59:59, as a clock does after midnight.
            return toSeconds(minutes.get().plusHours(midnights(minutes.get().multipliedBy(24))));
        }
        Optional<Duration> timeOfDay = kind == Kind.DATE
                        || DecimalMark.isNumber(text)
                        || (order.isPresent() && Dates.date(text).isPresent())
                ? Optional.empty()
                : Dates.timeOfDay(text);
        return timeOfDay.isPresent() ? sinceMidnight(text, timeOfDay.get()) : sinceStart(text, false);
    }

    /** For a date and a time of day in two cells. They count from the first date's midnight, as the times alone would. */
    public double seconds(String date, String time, double number) {
        if (form != TimeForm.HMS && !Double.isNaN(number)) {
            return sinceStart(date, true) + unit.convert(time, number);
        }
        return sinceStart(date + " " + Dates.withColons(time), true);
    }

    public boolean readNumbers() {
        return kind == Kind.NUMBER;
    }

    /** Whether every time was like 05:30, and only assumed to be hours and minutes. Minutes do not start again after 23. */
    public boolean mayBeMinutesAndSeconds() {
        return kind == Kind.TIME_OF_DAY && form == TimeForm.PLAIN && mayBeMinutes && !passedMidnight;
    }

    /** The moment from which the file's dates count, if it has dates. */
    public Optional<Instant> zero() {
        return first.map(unused -> start);
    }

    /** How the times were written. */
    public String description() {
        return switch (kind) {
            case NONE, NUMBER -> unit.label();
            case TIME_OF_DAY ->
                form == TimeForm.MINUTES_SECONDS
                        ? "minutes:seconds" + (passedMidnight ? ", going on past the hour" : "")
                        : "times of day" + fields + (passedMidnight ? ", going on past midnight" : "");
            case DATE ->
                "dates"
                        + calendar.monthFirst()
                                .map(is -> is ? ", month first" : ", day first")
                                .orElse("") + ", counted from " + firstText;
        };
    }

    /** Whether the file leaves the order of day and month open, and its times depend on that. */
    public boolean leavesOrderOpen() {
        return guessedOrder && otherDays && calendar.monthFirst().isEmpty();
    }

    private double sinceMidnight(String text, Duration time) {
        expect(Kind.TIME_OF_DAY, text);
        long colons = text.chars().filter(c -> c == ':').count();
        fields = colons == 1 ? " as hours:minutes" : colons == 3 ? " as days:hours:minutes:seconds" : fields;
        mayBeMinutes &= colons == 1 && Dates.minutesAndSeconds(text).isPresent();
        if (colons == 1 && time.toHours() > 24 && form != TimeForm.HOURS_MINUTES) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is no time of day; name the column with :mm:ss after it if these are minutes and seconds, or with :hh:mm");
        }
        return toSeconds(time.plusDays(mayMix || form == TimeForm.MINUTES_SECONDS ? 0 : midnights(time)));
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
                firstText =
                        calendar.zero().map(Instant::toString).orElse(fromMidnight ? "the first one's midnight" : text);
                start = calendar.zero()
                        .orElse((fromMidnight ? local.toLocalDate().atStartOfDay() : local)
                                .atZone(zone(date))
                                .toInstant());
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
                            + calendar.monthFirst()
                                    .map(is -> is ? ", with the month first" : ", with the day first")
                                    .orElse("")
                            + ", but found '" + text + "'",
                    e);
        }
    }

    private boolean isMonthFirst(Dates.Written date) {
        if (date.isOpen() && calendar.monthFirst().isEmpty()) {
            if (order.isPresent()) {
                calendar.learnMonthFirst(order.get() == TimeForm.MDY, false);
            } else if (date.day() > 12 || date.month() > 12) {
                calendar.learnMonthFirst(date.month() > 12, guessedOrder);
            } else {
                guessedOrder |= date.day() != date.month();
            }
        }
        return date.isOpen() && calendar.monthFirst().orElse(false);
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

    /**
     * A late time followed by an early one has passed midnight. Another terminal either goes on from the row before, or starts again on
     * the file's first day, whichever is nearer.
     */
    private int midnights(Duration time) {
        Duration before = lastTimeOfDay.plusDays(midnights);
        firstTimeOfDay = firstTimeOfDay.or(() -> Optional.of(time));
        if (lastTimeOfDay.compareTo(LATE) >= 0 && lastTimeOfDay.toDays() == 0 && time.compareTo(EARLY) < 0) {
            midnights++;
            passedMidnight = true;
        } else if (midnights > 0 && lastTimeOfDay.compareTo(EARLY) < 0 && time.compareTo(LATE) >= 0) {
            midnights--;
        } else if (isOtherTerminal
                && startsAgain(time, time.plusDays(midnights).minus(before).abs())) {
            midnights = 0;
        }
        lastTimeOfDay = time;
        return midnights;
    }

    private boolean startsAgain(Duration time, Duration fromRowBefore) {
        return fromRowBefore.compareTo(EARLY) > 0
                && time.minus(firstTimeOfDay.orElseThrow()).abs().compareTo(fromRowBefore) < 0;
    }

    private void expect(Kind found, String text) {
        if (kind != found && kind != Kind.NONE && !(mayMix && found != Kind.DATE && kind != Kind.DATE)) {
            throw new IllegalArgumentException(
                    "expected a time written like those before it, but found '" + text + "'");
        }
        kind = found;
    }

    /** Rounds once, so that 00:01:05.1 gives the same double as 65.1. */
    private static double toSeconds(Duration time) {
        return BigDecimal.valueOf(time.toSeconds())
                .add(BigDecimal.valueOf(time.toNanosPart(), 9))
                .doubleValue();
    }
}
