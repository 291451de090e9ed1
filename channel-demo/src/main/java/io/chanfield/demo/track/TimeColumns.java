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
 * @param isGuess whether only the cells speak for it, and neither the user nor a plain heading
 */
record TimeColumns(Column time, Optional<Column> date, TimeForm form, boolean isSumo, boolean isGuess) {
    static Optional<TimeColumns> find(CsvReader csv, Sample sample, Columns named, List<Column> free) {
        Optional<Column> givenDate = named.or(Columns.Key.DATE, csv, Optional::empty);
        List<Column> others = free.stream()
                .filter(column -> !givenDate.equals(Optional.of(column)))
                .toList();
        Optional<Column> plain = named.or(
                Columns.Key.TIME,
                csv,
                () -> CsvColumns.preferred(others, csv, Headings.TIME)
                        .filter(column ->
                                sample.size() == 0 || !sample.filled(column).isEmpty()));
        Optional<Column> time = named.has(Columns.Key.TIME) ? plain : plain.or(() -> byCells(sample, others));
        return time.or(() -> givenDate).map(column -> {
            boolean timeOfDay = sample.all(column, cell -> Dates.timeOfDay(cell).isPresent())
                    || (sample.all(column, cell -> cell.matches("[0-2]\\d[0-5]\\d[0-5]\\d(\\.\\d+)?"))
                            && TimeForm.inHeading(column).isEmpty());
            Optional<Column> date = named.or(
                            Columns.Key.DATE,
                            csv,
                            () -> others.stream()
                                    .filter(other -> timeOfDay && !other.equals(column) && isDateAlone(sample, other))
                                    .findFirst())
                    .filter(other -> !other.equals(column));
            return new TimeColumns(
                    column,
                    date,
                    named.timeForm().orElseGet(() -> form(csv, sample, column, named)),
                    Headings.isSumo(csv.columns()),
                    plain.isEmpty() && givenDate.isEmpty());
        });
    }

    Stream<Column> columns() {
        return Stream.concat(date.stream(), Stream.of(time));
    }

    Clock clock(Lessons lessons) {
        return new Clock(form, isSumo, lessons);
    }

    /** Takes a row's cells, and a way to read the time's as a number. */
    double seconds(Clock clock, Function<Column, String> cells, DoubleSupplier asNumber) {
        return date.isPresent()
                ? clock.seconds(cells.apply(date.get()), cells.apply(time))
                : clock.seconds(cells.apply(time), asNumber);
    }

    /** Of each row of a sample; NaN where it cannot be read. */
    double[] seconds(Sample sample) {
        Lessons lessons = new Lessons();
        double[] times = new double[sample.size()];
        do {
            Clock clock = clock(lessons);
            Arrays.setAll(times, row -> {
                try {
                    return seconds(
                            clock, column -> sample.cell(row, column), () -> Sample.number(sample.cell(row, time)));
                } catch (IllegalArgumentException e) {
                    return Double.NaN; // The pass that reads the rows reports it.
                }
            });
        } while (lessons.callForAnotherPass());
        return times;
    }

    /** Dates with times speak for themselves, and so do times of day. Numbers need a word for time, and must mostly rise. */
    private static Optional<Column> byCells(Sample sample, List<Column> columns) {
        return Stream.<Predicate<Column>>of(
                        column -> sample.all(
                                column,
                                cell -> !DecimalMark.isNumber(cell)
                                        && Dates.date(cell)
                                                .flatMap(Dates.Written::time)
                                                .isPresent()),
                        column -> sample.all(
                                column,
                                cell -> cell.contains(":")
                                        && Dates.timeOfDay(cell).isPresent()),
                        column -> Headings.namesTime(column)
                                && sample.all(column, DecimalMark::isNumber)
                                && mostlyRises(sample.numbers(column)))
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

    private static boolean isDateAlone(Sample sample, Column column) {
        return sample.all(
                column,
                cell -> Dates.date(cell).filter(date -> date.time().isEmpty()).isPresent()
                        && (!DecimalMark.isNumber(cell) || (Dates.isCompact(cell) && Headings.namesTime(column))));
    }

    private static TimeForm form(CsvReader csv, Sample sample, Column column, Columns named) {
        List<String> cells = sample.filled(column);
        if (cells.stream().noneMatch(DecimalMark::isNumber)) {
            // Three numbers with two dots are a time of day, unless the heading says that they are a date.
            return column.name().equals("date") && cells.stream().allMatch(cell -> cell.matches("\\d+\\.\\d+\\.\\d+"))
                    ? TimeForm.DMY
                    : TimeForm.S;
        }
        return TimeForm.inHeading(column).orElseGet(() -> {
            csv.inUnit(column, Column.SECONDS);
            // A spreadsheet counts days from 1900, which puts the years 1970 to 2099 in this range.
            double first = Sample.number(cells.get(0));
            if (List.of("timestamp", "datetime", "date").contains(column.name()) && first > 25_569 && first < 73_051) {
                throw csv.refusal(
                        column,
                        cells.get(0) + " may be seconds or a spreadsheet's date; write ISO dates, or say "
                                + named.flag() + " time=" + column.heading() + ":s");
            }
            return TimeForm.bySize(cells);
        });
    }
}
