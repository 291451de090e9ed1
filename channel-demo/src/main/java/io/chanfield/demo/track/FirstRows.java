package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.DecimalMark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The first rows of a CSV file, against which guesses about its columns are tried. */
final class FirstRows {
    private static final int MOST_ROWS = 20_000;

    /** Roughly the bytes of heap that the cells may take. */
    private static final int MOST_BYTES = 8 << 20;

    private final List<List<String>> rows = new ArrayList<>();
    private boolean isWhole;

    FirstRows(CsvReader csv) throws IOException {
        try {
            for (int bytes = 0; bytes < MOST_BYTES && rows.size() < MOST_ROWS && !isWhole; ) {
                isWhole = !csv.next();
                if (!isWhole) {
                    rows.add(csv.columns().stream().map(csv::text).toList());
                    bytes += rows.get(rows.size() - 1).stream()
                            .mapToInt(cell -> 48 + cell.length())
                            .sum();
                }
            }
        } catch (IllegalArgumentException e) {
            // The sample ends here. The pass that reads the rows reports this mistake, after any in the rows above.
        }
    }

    /** Leaves out the rows that have no number in a column. A row without a fix often lacks its other cells too. */
    void keepRowsWith(Column column) {
        rows.removeIf(row -> !DecimalMark.isNumber(row.get(column.index())));
    }

    /** NaN if it is none. */
    static double number(String cell) {
        return DecimalMark.isNumber(cell)
                ? Double.parseDouble(cell.replace(',', '.').replace('−', '-'))
                : Double.NaN;
    }

    int size() {
        return rows.size();
    }

    /** Whether the file has no other rows. */
    boolean isWhole() {
        return isWhole;
    }

    String cell(int row, Column column) {
        return rows.get(row).get(column.index());
    }

    /** The cells that are not empty. */
    List<String> filled(Column column) {
        return rows.stream()
                .map(row -> row.get(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether it has cells, and none that is empty or fails the test. */
    boolean all(Column column, Predicate<String> test) {
        return !rows.isEmpty()
                && rows.stream()
                        .map(row -> row.get(column.index()))
                        .allMatch(cell -> !cell.isEmpty() && test.test(cell));
    }

    double[] numbers(Column column) {
        return rows.stream().mapToDouble(row -> number(row.get(column.index()))).toArray();
    }
}
