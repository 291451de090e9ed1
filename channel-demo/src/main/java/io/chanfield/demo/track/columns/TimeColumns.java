package io.chanfield.demo.track.columns;

import io.chanfield.demo.track.Unit;
import io.chanfield.demo.track.time.Calendar;
import io.chanfield.demo.track.time.Dates;
import io.chanfield.demo.track.time.TimeForm;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table hold the time, and in what form.
 *
 * @param date beside a time of day
 * @param unit of numbers, if the user, the heading or their size gives one
 * @param order of a date's parts, if it is known beforehand
 * @param isGuess whether only the cells speak for it, and neither the user nor a plain heading
 */
public record TimeColumns(
        Column time,
        Optional<Column> date,
        TimeForm form,
        Optional<Unit> unit,
        Optional<TimeForm> order,
        boolean isSumo,
        boolean isGuess) {
    static Optional<TimeColumns> find(Table table, FirstRows firstRows, Columns named, List<Column> free) {
        Optional<Column> givenDate = named.or(ColumnKey.DATE, table, Optional::empty);
        List<Column> others = free.stream()
                .filter(column -> !givenDate.equals(Optional.of(column)))
                .toList();
        Optional<Column> plain = named.or(
                ColumnKey.TIME,
                table,
                () -> ColumnRoles.preferred(others, table, Headings.TIME)
                        .filter(column -> firstRows.size() == 0
                                || !firstRows.filled(column).isEmpty()));
        Optional<Column> time = named.has(ColumnKey.TIME) ? plain : plain.or(() -> byCells(firstRows, others));
        return time.or(() -> givenDate).map(column -> {
            Optional<Column> beside = named.or(
                            ColumnKey.DATE,
                            table,
                            () -> others.stream()
                                    .filter(other -> !other.equals(column) && isDateAlone(firstRows, other))
                                    .findFirst())
                    .filter(other -> !other.equals(column));
            List<String> cells = firstRows.filled(column);
            Optional<Unit> stated = named.form(false).isEmpty()
                            && cells.stream().anyMatch(DecimalMark::isNumber)
                    ? named.unit(time.isPresent() ? ColumnKey.TIME : ColumnKey.DATE, column, Unit.Quantity.TIME, table)
                    : Optional.empty();
            TimeForm form = named.form(false)
                    .orElseGet(() -> stated.isPresent() ? TimeForm.PLAIN : form(column, cells, beside.isPresent()));
            Optional<Unit> unit =
                    stated.or(() -> form == TimeForm.PLAIN ? unixUnit(firstRows.numbers(column)) : Optional.empty());
            // Three numbers with two dots are a time of day, unless the heading says that they are a date.
            boolean dotted =
                    column.name().equals("date") && firstRows.all(column, cell -> cell.matches("\\d+\\.\\d+\\.\\d+"));
            return new TimeColumns(
                    column,
                    beside.filter(date -> givenDate.isPresent()
                            || form == TimeForm.HMS
                            || (isWithinADay(firstRows, column, form, unit)
                                    && (date.name().contains("date")
                                            || !firstRows.all(column, DecimalMark::isNumber)))),
                    form,
                    unit,
                    named.form(true).or(() -> dotted ? Optional.of(TimeForm.DMY) : Optional.empty()),
                    Headings.isSumo(table.columns()),
                    plain.isEmpty() && givenDate.isEmpty());
        });
    }

    public Stream<Column> columns() {
        return Stream.concat(date.stream(), Stream.of(time));
    }

    public TimeReader reader(Calendar calendar) {
        return new TimeReader(form, unit.orElse(Unit.SECONDS), order, isSumo, calendar);
    }

    /** Takes a row's cells, and the time's as a number, which is NaN if it is none. */
    public double seconds(TimeReader reader, List<String> cells, double number) {
        return date.isPresent()
                ? reader.seconds(cells.get(date.get().index()), cells.get(time.index()), number)
                : reader.seconds(cells.get(time.index()), number);
    }

    /** Of each of the first rows; NaN where it cannot be read. */
    double[] seconds(FirstRows firstRows) {
        Calendar calendar = new Calendar(Optional.empty());
        double[] times = new double[firstRows.size()];
        do {
            TimeReader reader = reader(calendar);
            Arrays.setAll(times, row -> {
                List<String> cells = firstRows.rows().get(row);
                try {
                    return seconds(reader, cells, DecimalMark.valueOf(cells.get(time.index())));
                } catch (IllegalArgumentException e) {
                    return Double.NaN; // The pass that reads the rows reports it.
                }
            });
        } while (calendar.needsAnotherPass());
        return times;
    }

    /**
     * Dates with times speak for themselves, and so do times of day. Numbers need a word for time, and must mostly rise. Only
     * Unix times are too large for durations. Serial numbers look like them, so they need at least a word for an event.
     */
    private static Optional<Column> byCells(FirstRows firstRows, List<Column> columns) {
        return Stream.<Predicate<Column>>of(
                        column -> firstRows.all(
                                column,
                                cell -> !DecimalMark.isNumber(cell)
                                        && Dates.date(cell)
                                                .flatMap(Dates.Written::time)
                                                .isPresent()),
                        column -> firstRows.all(
                                column,
                                cell -> cell.contains(":")
                                        && Dates.timeOfDay(cell).isPresent()),
                        column -> Headings.namesTime(column)
                                && mostlyRises(firstRows, column)
                                && (Headings.namesMoment(column) || firstRows.numbers(column)[0] >= 1e9),
                        column -> Headings.namesEvent(column)
                                && !Headings.namesSomething(column)
                                && !Headings.isPassing(column)
                                && mayHoldUnixTimes(firstRows, column))
                .flatMap(test -> columns.stream()
                        .filter(test)
                        .sorted(Comparator.comparing(column -> !Headings.namesTime(column))))
                .findFirst();
    }

    static boolean mayHoldUnixTimes(FirstRows firstRows, Column column) {
        return !column.hasUnit() && mostlyRises(firstRows, column) && areUnixTimesOfALog(firstRows.numbers(column));
    }

    private static boolean mostlyRises(FirstRows firstRows, Column column) {
        if (!firstRows.all(column, DecimalMark::isNumber)) {
            return false;
        }
        double[] values = firstRows.numbers(column);
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return rises > 0 && rises >= 2 * falls;
    }

    /** From 2001 to 2039, and most of them within ten minutes of the one before. */
    private static boolean areUnixTimesOfALog(double[] values) {
        double size = unixUnit(values).orElse(Unit.SECONDS).size();
        long close = IntStream.range(1, values.length)
                .filter(i -> values[i] != values[i - 1] && Math.abs(values[i] - values[i - 1]) * size <= 600)
                .count();
        return 2 * close >= values.length && Arrays.stream(values).allMatch(value -> Dates.isUnixTime(value * size));
    }

    /** As seconds, a Unix time in any smaller unit would lie thousands of years ahead. */
    private static Optional<Unit> unixUnit(double[] values) {
        double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        return least < 1e11
                ? Optional.empty()
                : Optional.of(least >= 1e17 ? Unit.NANOSECONDS : least >= 1e14 ? Unit.MICROSECONDS : Unit.MILLISECONDS);
    }

    /** Bare digits need a heading that says so. */
    private static boolean isDateAlone(FirstRows firstRows, Column column) {
        return firstRows.all(
                column,
                cell -> (!DecimalMark.isNumber(cell) || column.name().contains("date"))
                        && Dates.date(Dates.spelledOut(cell, false))
                                .filter(date -> date.time().isEmpty())
                                .isPresent());
    }

    private static boolean isWithinADay(FirstRows firstRows, Column column, TimeForm form, Optional<Unit> unit) {
        double size = unit.orElse(Unit.SECONDS).size();
        return form != TimeForm.MINUTES_SECONDS
                && firstRows.all(
                        column,
                        cell -> (form != TimeForm.COMPACT && DecimalMark.valueOf(cell) * size <= 86_400)
                                || Dates.timeOfDay(cell).isPresent());
    }

    /** Of a column that has no unit. */
    private static TimeForm form(Column column, List<String> cells, boolean hasDate) {
        if (cells.stream().noneMatch(DecimalMark::isNumber)) {
            // Minutes have no fraction.
            boolean minutes = column.unit().matches("m+(in)?:s.*")
                    || cells.stream()
                            .anyMatch(cell -> cell.length() > cell.indexOf(':') + 3
                                    && Dates.minutesAndSeconds(cell).isPresent());
            return minutes
                    ? TimeForm.MINUTES_SECONDS
                    : column.unit().matches("h+:m+(in)?") ? TimeForm.HOURS_MINUTES : TimeForm.PLAIN;
        }
        // Beside a date, six digits that start with 0 or go beyond a day's seconds can only be a time of day.
        if (cells.stream().allMatch(Dates::isCompactTime)
                && (passesAMinute(cells)
                        || (hasDate
                                && cells.stream()
                                        .anyMatch(
                                                cell -> cell.startsWith("0") || DecimalMark.valueOf(cell) > 86_400)))) {
            return TimeForm.HMS;
        }
        return cells.stream().allMatch(Dates::isCompact) ? TimeForm.COMPACT : TimeForm.PLAIN;
    }

    /** Whether some step of digits such as 143005 goes from the last seconds of a minute to the first of the next. */
    private static boolean passesAMinute(List<String> cells) {
        double[] values = cells.stream().mapToDouble(DecimalMark::valueOf).toArray();
        return IntStream.range(1, values.length)
                .anyMatch(i -> values[i - 1] % 100 >= 55
                        && values[i] % 100 < 5
                        && (values[i] - values[i - 1] + 240_000) % 4000 < 50);
    }
}
