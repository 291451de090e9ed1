package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.DecimalMark;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a CSV file hold the time, and in what form.
 *
 * @param date beside a time of day
 * @param order of a date's parts, if it is known beforehand
 * @param isGuess whether only the cells speak for it, and neither the user nor a plain heading
 */
record TimeColumns(
        Column time, Optional<Column> date, TimeForm form, Optional<TimeForm> order, boolean isSumo, boolean isGuess) {
    static Optional<TimeColumns> find(CsvReader csv, FirstRows firstRows, Columns named, List<Column> free) {
        Optional<Column> givenDate = named.or(Columns.Key.DATE, csv, Optional::empty);
        List<Column> others = free.stream()
                .filter(column -> !givenDate.equals(Optional.of(column)))
                .toList();
        Optional<Column> plain = named.or(
                Columns.Key.TIME,
                csv,
                () -> CsvColumns.preferred(others, csv, Headings.TIME)
                        .filter(column ->
                                firstRows.size() == 0 || !firstRows.filled(column).isEmpty()));
        Optional<Column> time = named.has(Columns.Key.TIME) ? plain : plain.or(() -> byCells(firstRows, others));
        return time.or(() -> givenDate).map(column -> {
            Optional<Column> beside = named.or(
                            Columns.Key.DATE,
                            csv,
                            () -> others.stream()
                                    .filter(other -> !other.equals(column) && isDateAlone(firstRows, other))
                                    .findFirst())
                    .filter(other -> !other.equals(column));
            TimeForm form = named.form(false).orElseGet(() -> form(csv, firstRows, column, named, beside.isPresent()));
            boolean withinADay = form == TimeForm.HMS
                    || firstRows.all(
                            column,
                            cell -> Dates.timeOfDay(cell).isPresent()
                                    || (form != TimeForm.COMPACT
                                            && FirstRows.number(cell) * form.seconds.doubleValue() <= 86_400));
            // Three numbers with two dots are a time of day, unless the heading says that they are a date.
            boolean dotted =
                    column.name().equals("date") && firstRows.all(column, cell -> cell.matches("\\d+\\.\\d+\\.\\d+"));
            return new TimeColumns(
                    column,
                    beside.filter(date -> givenDate.isPresent()
                            || (withinADay
                                    && (form == TimeForm.HMS
                                            || date.name().contains("date")
                                            || !firstRows.all(column, DecimalMark::isNumber)))),
                    form,
                    named.form(true).or(() -> dotted ? Optional.of(TimeForm.DMY) : Optional.empty()),
                    Headings.isSumo(csv.columns()),
                    plain.isEmpty() && givenDate.isEmpty());
        });
    }

    Stream<Column> columns() {
        return Stream.concat(date.stream(), Stream.of(time));
    }

    TimeReader clock(LateFindings findings) {
        return new TimeReader(form, order, isSumo, findings);
    }

    /** Takes a row's cells, and a way to read the time's as a number. */
    double seconds(TimeReader clock, Function<Column, String> cells, DoubleSupplier asNumber) {
        return date.isPresent()
                ? clock.seconds(cells.apply(date.get()), cells.apply(time), asNumber)
                : clock.seconds(cells.apply(time), asNumber);
    }

    /** Of each of the first rows; NaN where it cannot be read. */
    double[] seconds(FirstRows firstRows) {
        LateFindings findings = new LateFindings();
        double[] times = new double[firstRows.size()];
        do {
            TimeReader clock = clock(findings);
            Arrays.setAll(times, row -> {
                try {
                    return seconds(
                            clock, column -> firstRows.cell(row, column), () -> FirstRows.number(firstRows.cell(row, time)));
                } catch (IllegalArgumentException e) {
                    return Double.NaN; // The pass that reads the rows reports it.
                }
            });
        } while (findings.needAnotherPass());
        return times;
    }

    /** Dates with times speak for themselves, and so do times of day. Numbers need a word for time, and must mostly rise. Only Unix times are too large for durations. */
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
                                && firstRows.all(column, DecimalMark::isNumber)
                                && mostlyRises(firstRows.numbers(column))
                                && (Headings.namesMoment(column) || firstRows.numbers(column)[0] >= 1e9))
                .flatMap(test -> columns.stream()
                        .filter(test)
                        .sorted(Comparator.comparing(column -> !Headings.namesTime(column))))
                .findFirst();
    }

    private static boolean mostlyRises(double[] values) {
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        return rises > 0
                && rises
                        >= 2
                                * IntStream.range(1, values.length)
                                        .filter(i -> values[i] < values[i - 1])
                                        .count();
    }

    /** Bare digits need a heading that says so. */
    private static boolean isDateAlone(FirstRows firstRows, Column column) {
        return firstRows.all(
                column,
                cell -> Dates.date(Dates.spelledOut(cell, false))
                                .filter(date -> date.time().isEmpty())
                                .isPresent()
                        && (!DecimalMark.isNumber(cell) || column.name().contains("date")));
    }

    private static TimeForm form(CsvReader csv, FirstRows firstRows, Column column, Columns named, boolean hasDate) {
        List<String> cells = firstRows.filled(column);
        if (cells.stream().noneMatch(DecimalMark::isNumber)) {
            return TimeForm.S;
        }
        return TimeForm.inHeading(column).orElseGet(() -> {
            csv.inUnit(column, Column.SECONDS);
            // A spreadsheet counts days from 1900, which puts the years 1970 to 2099 in this range.
            double first = FirstRows.number(cells.get(0));
            if (List.of("timestamp", "datetime", "date").contains(column.name()) && first > 25_569 && first < 73_051) {
                throw csv.refusal(
                        column,
                        cells.get(0) + " may be seconds or a spreadsheet's date; say " + named.flag() + " time="
                                + column.heading() + ":s, or :d for days");
            }
            // Beside a date, six digits that start with 0 or go beyond a day's seconds can only be a time of day.
            boolean digitsOfADay = hasDate
                    && cells.stream().allMatch(Dates::isCompactTime)
                    && cells.stream().anyMatch(cell -> cell.startsWith("0") || FirstRows.number(cell) > 86_400);
            return digitsOfADay ? TimeForm.HMS : TimeForm.bySize(cells);
        });
    }
}
