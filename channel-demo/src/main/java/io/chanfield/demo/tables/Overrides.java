package io.chanfield.demo.tables;

import io.chanfield.internal.Message;
import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A user's own values for one scenario's tables. Each is checked as it comes, while its origin is still known. */
public final class Overrides {
    private final String scenario;
    private final double frequencyGhz;
    private final List<Entry> entries = new ArrayList<>();

    /** A file's rows for other scenarios, whose tables a pair may borrow. */
    private final List<Entry> others = new ArrayList<>();

    public Overrides(String scenario, double frequencyGhz) {
        this.scenario = scenario;
        this.frequencyGhz = frequencyGhz;
    }

    /** Adds a value for every edition, after checking it against the given one. */
    public void add(String edition, String state, String parameter, double value) {
        Entry entry = new Entry(Entry.ALL, Entry.ALL, state, parameter, 0, 0, value);
        standard(edition).with(entry);
        entries.add(entry);
    }

    /** Adds a file's rows for this scenario, or none if it has a mistake. The lists are the names that a row may have. */
    public void read(Path file, String edition, List<String> editions, List<String> scenarios) throws IOException {
        ParameterTable standard = standard(edition);
        List<Entry> rows = new ArrayList<>();
        List<Entry> otherRows = new ArrayList<>();
        Consumer<Message> encodingNotes = note -> {}; // No name in a table is outside ASCII.
        try (InputStream in = FileErrors.openInput(file)) {
            EntryFile.read(file.toString(), in, encodingNotes, row -> {
                checkKnown(row, editions, scenarios);
                if (row.covers(scenario)) {
                    standard.with(row);
                    rows.add(row);
                } else {
                    otherRows.add(row);
                }
            });
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException(file + " has no row for " + scenario);
        }
        entries.addAll(rows);
        others.addAll(otherRows);
    }

    /** The values so far, which later ones leave as they are. */
    public Tables tables(String edition) {
        List<Entry> own =
                entries.stream().filter(row -> row.appliesTo(edition, scenario)).toList();
        if (own.isEmpty() && !entries.isEmpty()) {
            throw new IllegalArgumentException(scenario + " has overrides, but none for " + edition);
        }
        return new Tables(edition, scenario, own, List.copyOf(others));
    }

    private ParameterTable standard(String edition) {
        return ParameterTable.standard(edition, scenario, frequencyGhz);
    }

    /** A mistyped scenario or version would otherwise be passed over like the row of another one. */
    private static void checkKnown(Entry row, List<String> editions, List<String> scenarios) {
        if (scenarios.stream()
                .noneMatch(label -> editions.stream().anyMatch(version -> row.appliesTo(version, label)))) {
            throw new IllegalArgumentException("expected a scenario of " + scenarios + " and a version of " + editions
                    + ", but found '" + row.scenario() + "' and '" + row.version() + "'");
        }
    }
}
