package io.chanfield.demo.tables;

import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A user's own values for one scenario's tables. Each is checked as it comes, while its origin is still known. */
public final class Overrides {
    private final String scenario;
    private final double frequencyGhz;
    private final List<Entry> entries = new ArrayList<>();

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
        Consumer<String> encodingNotes = note -> {}; // No name in a table is outside ASCII.
        try (InputStream in = FileErrors.openInput(file)) {
            EntryFile.read(file.toString(), in, encodingNotes, row -> {
                checkKnown(row, editions, scenarios);
                if (row.covers(scenario)) {
                    standard.with(row);
                    rows.add(row);
                }
            });
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException(file + " has no row for " + scenario);
        }
        entries.addAll(rows);
    }

    /** The standard's table with these values in it. */
    public ParameterTable table(String edition) {
        List<Entry> applying =
                entries.stream().filter(row -> row.appliesTo(edition, scenario)).toList();
        if (applying.isEmpty() && !entries.isEmpty()) {
            throw new IllegalArgumentException(scenario + " has overrides, but none for " + edition);
        }
        ParameterTable standard = standard(edition);
        ParameterTable table = standard;
        for (Entry override : applying) {
            table = table.with(override);
        }
        for (String state : table.states()) {
            checkScaling(standard, table, state);
        }
        return table;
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

    /** Tables 7.5-2 and 7.5-4 depend on the number of clusters. */
    private void checkScaling(ParameterTable standard, ParameterTable table, String state) {
        Predicate<String> kept = name -> table.get(state, name) == standard.get(state, name);
        if (!kept.test("N") && (kept.test("C_phi_NLOS") || kept.test("C_theta_NLOS"))) {
            throw new IllegalArgumentException(scenario + " " + state
                    + " has a new N, and so needs C_phi_NLOS and C_theta_NLOS for it (Tables 7.5-2 and 7.5-4)");
        }
    }
}
