package io.chanfield.demo.track.columns;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The first rows of a table, against which guesses about its columns are tried. */
public final class FirstRows {
    private static final int MOST_ROWS = 20_000;

    /** Roughly the bytes of heap that the cells may take. */
    private static final int MOST_BYTES = 8 << 20;

    private final List<List<String>> rows = new ArrayList<>();
    private boolean isWhole;

    public FirstRows(Table table) throws IOException {
        try {
            for (int bytes = 0; bytes < MOST_BYTES && rows.size() < MOST_ROWS && !isWhole; ) {
                isWhole = !table.next();
                if (!isWhole) {
                    List<String> cells =
                            table.cells().subList(0, table.columns().size());
                    rows.add(List.copyOf(cells));
                    for (String cell : cells) {
                        bytes += 48 + cell.length();
                    }
                }
            }
        } catch (IllegalArgumentException e) {
            // They end here. The pass that reads the rows reports this mistake, after any in the rows above.
        }
    }

    /** Leaves out the rows that have no number in a column. A row without a fix often lacks its other cells too. */
    void keepRowsWith(NumberColumn column) {
        rows.removeIf(row -> Double.isNaN(column.valueIn(row)));
    }

    List<List<String>> rows() {
        return rows;
    }

    /** The cells of the first; none if there is none. */
    public List<String> first() {
        return rows.isEmpty() ? List.of() : rows.get(0);
    }

    int size() {
        return rows.size();
    }

    /** Whether the file has no other rows. */
    boolean isWhole() {
        return isWhole;
    }

    /** The cells that are not empty. */
    List<String> filled(Column column) {
        List<String> cells = new ArrayList<>();
        for (List<String> row : rows) {
            if (!row.get(column.index()).isEmpty()) {
                cells.add(row.get(column.index()));
            }
        }
        return cells;
    }

    /** Whether it has cells, and none that is empty or fails the test. */
    boolean all(Column column, Predicate<String> test) {
        for (List<String> row : rows) {
            if (row.get(column.index()).isEmpty() || !test.test(row.get(column.index()))) {
                return false;
            }
        }
        return !rows.isEmpty();
    }

    /** NaN where a cell is no number. */
    double[] numbers(Column column) {
        return rows.stream()
                .mapToDouble(row -> DecimalMark.valueOf(row.get(column.index())))
                .toArray();
    }
}
