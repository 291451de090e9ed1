package io.chanfield.demo.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The standard's tables with a user's values in them.
 *
 * @param scenario the model's
 * @param own the values for it, which also hold in a table that it borrows, where that has them
 * @param others those for other scenarios, which go before them there
 */
public record Tables(String edition, String scenario, List<Entry> own, List<Entry> others) {
    /** That of the model's scenario, or of one that it borrows from. */
    public ParameterTable of(String label, double frequencyGhz) {
        return of(label, frequencyGhz, 0);
    }

    /** Those of a satellite, from 10 to 90 degrees of elevation. A user's value holds in all of them. */
    public List<ParameterTable> byElevation(double frequencyGhz) {
        return IntStream.range(0, SkyTables.COLUMNS)
                .mapToObj(column -> of(scenario, frequencyGhz, column))
                .toList();
    }

    private ParameterTable of(String label, double frequencyGhz, int column) {
        ParameterTable standard = ParameterTable.standard(edition, label, frequencyGhz, column);
        ParameterTable table = standard;
        for (Entry override : own) {
            table = label.equals(scenario) || table.knows(override) ? table.with(override) : table;
        }
        for (Entry override : others) {
            table = override.appliesTo(edition, label) ? table.with(override) : table;
        }
        for (String state : table.states()) {
            checkScaling(standard, table, state);
        }
        return table;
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
