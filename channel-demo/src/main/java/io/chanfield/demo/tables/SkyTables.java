package io.chanfield.demo.tables;

import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The tables of TR 38.811, which have a column for each 10 degrees of elevation. They are loaded when a satellite needs them. */
public final class SkyTables {
    public static final int COLUMNS = 9;

    /** The tables of S band serve below this carrier in GHz, and those of Ka band from there on. */
    private static final double KA_FROM_GHZ = 13;

    private record Row(String band, int column, Entry entry) {}

    private static final class Loaded {
        static final List<Row> ROWS = load();
    }

    private SkyTables() {}

    /** Those of one column, from 0. A scenario on the ground has none. */
    static List<Entry> entries(String scenario, double frequencyGhz, int column) {
        String band = frequencyGhz < KA_FROM_GHZ ? "S" : "Ka";
        return !scenario.startsWith("NTN-")
                ? List.of()
                : Loaded.ROWS.stream()
                        .filter(row -> row.column == column
                                && row.band.equals(band)
                                && row.entry.scenario().equals(scenario))
                        .map(Row::entry)
                        .toList();
    }

    private static List<Row> load() {
        List<Row> rows = new ArrayList<>();
        try (InputStream in = SkyTables.class.getResourceAsStream("satellites.csv")) {
            CsvReader csv = new CsvReader(
                    "satellites.csv",
                    in,
                    new CsvLayout("a header", CsvLayout.has(List.of("band")), List.of()),
                    note -> {});
            while (csv.next()) {
                List<String> cells = csv.cells();
                for (int column = 0; column < COLUMNS; column++) {
                    double value = csv.number(csv.columns().get(4 + column));
                    rows.add(new Row(
                            cells.get(1),
                            column,
                            new Entry(Entry.ALL, cells.get(0), cells.get(2), cells.get(3), 0, 0, value)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(rows);
    }
}
