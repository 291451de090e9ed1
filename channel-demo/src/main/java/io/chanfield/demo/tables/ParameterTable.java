package io.chanfield.demo.tables;

import io.chanfield.internal.Require;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The values of one scenario at one carrier frequency, by link state and name. Immutable. */
public final class ParameterTable {
    private static final List<Entry> STANDARD = load("parameters.csv", "surroundings.csv");

    /** Some scenarios have a formula for these, which a value of the user's then replaces. No table has the last three. */
    private static final Set<String> OPTIONAL =
            Set.of("mu_lgDS", "mu_lgZSD", "sigma_lgZSD", "c_ZSD", "PL_intercept", "PL_slope", "rho_sites_SF");

    private record Key(String state, String name) {}

    private final String scenario;
    private final double frequencyGhz;
    private final List<String> states;
    private final Map<Key, Entry> entries;

    private ParameterTable(String scenario, double frequencyGhz, List<String> states, Map<Key, Entry> entries) {
        this.scenario = scenario;
        this.frequencyGhz = frequencyGhz;
        this.states = states;
        this.entries = entries;
    }

    public static ParameterTable standard(String edition, String scenario, double frequencyGhz) {
        return standard(edition, scenario, frequencyGhz, 0);
    }

    /** A satellite's table is that of one column of {@link SkyTables}. */
    public static ParameterTable standard(String edition, String scenario, double frequencyGhz, int column) {
        List<Entry> rows = Stream.concat(
                        STANDARD.stream().filter(e -> e.appliesTo(edition, scenario)),
                        SkyTables.entries(scenario, frequencyGhz, column).stream())
                .toList();
        List<String> states = rows.stream()
                .map(Entry::state)
                .filter(state -> !state.equals(Entry.ALL))
                .distinct()
                .toList();
        Map<Key, Entry> entries = new HashMap<>();
        for (Entry row : rows) {
            for (String state : row.state().equals(Entry.ALL) ? states : List.of(row.state())) {
                entries.put(new Key(state, row.name()), row);
            }
        }
        return new ParameterTable(scenario, frequencyGhz, states, entries);
    }

    /** Returns a table with one value replaced, in the entry's state or in every state that has it. */
    public ParameterTable with(Entry override) {
        List<String> chosen = states.stream().filter(override::holdsIn).toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException(
                    scenario + " has no state '" + override.state() + "'; its states are " + String.join(", ", states));
        }
        List<Key> known = chosen.stream()
                .flatMap(state -> names(state).stream().map(name -> new Key(state, name)))
                .toList();
        List<Key> replaced = known.stream()
                .filter(key -> key.name().equalsIgnoreCase(override.name()))
                .toList();
        if (replaced.isEmpty()) {
            throw new IllegalArgumentException(scenario + " " + String.join(", ", chosen) + " has no parameter '"
                    + override.name() + "'; it has "
                    + String.join(
                            ", ",
                            known.stream().map(Key::name).distinct().sorted().toList()));
        }
        Map<Key, Entry> changed = new HashMap<>(entries);
        replaced.forEach(key -> changed.put(key, override));
        ParameterTable table = new ParameterTable(scenario, frequencyGhz, states, changed);
        table.entries.keySet().stream()
                .filter(key -> key.name().equalsIgnoreCase(override.name()))
                .forEach(table::checkRange);
        return table;
    }

    /** The table for two terminals: departure has the statistics of arrival. */
    public ParameterTable withArrivalAtBothEnds() {
        Map<Key, Entry> changed = new HashMap<>(entries);
        entries.forEach((key, entry) -> {
            if (key.name().matches("(mu_lg|sigma_lg|dcor_|c_)[AZ]SA")) {
                changed.put(new Key(key.state(), key.name().replaceFirst("A$", "D")), entry);
            }
        });
        return new ParameterTable(scenario, frequencyGhz, states, changed);
    }

    public List<String> states() {
        return states;
    }

    /** The frequency that the tables' formulas take: the carrier's, but no less than the notes of Table 7.5-6 say. */
    public double flooredFrequencyGhz(String state) {
        return Math.max(frequencyGhz, entries.get(new Key(state, "fc_min")).c());
    }

    public OptionalDouble find(String state, String name) {
        Entry entry = entries.get(new Key(state, name));
        if (entry == null) {
            return OptionalDouble.empty();
        }
        double value = entry.at(flooredFrequencyGhz(state));
        // UMa's formula for c_DS has a floor of 0.25 ns.
        return OptionalDouble.of(name.equals("c_DS") && entry.a() != 0 ? Math.max(0.25, value) : value);
    }

    public double get(String state, String name) {
        return find(state, name)
                .orElseThrow(() -> new IllegalStateException(scenario + " " + state + " lacks " + name));
    }

    /** A value that belongs to the scenario, and so must be the same in every state. */
    public double get(String name) {
        double value = get(states.get(0), name);
        if (states.stream().anyMatch(state -> get(state, name) != value)) {
            throw new IllegalArgumentException(
                    name + " belongs to all of " + scenario + "; override it for all states");
        }
        return value;
    }

    /** Likewise, if the scenario has it. */
    public OptionalDouble find(String name) {
        return find(states.get(0), name).isPresent() ? OptionalDouble.of(get(name)) : OptionalDouble.empty();
    }

    /** Whether {@link #with} would find a value to replace. */
    boolean knows(Entry override) {
        return states.stream()
                .filter(override::holdsIn)
                .flatMap(state -> names(state).stream())
                .anyMatch(override.name()::equalsIgnoreCase);
    }

    private Set<String> names(String state) {
        Set<String> names = new TreeSet<>(OPTIONAL);
        names.removeIf(name -> name.endsWith("ZSD") && !entries.containsKey(new Key(state, "dcor_ZSD")));
        entries.keySet().stream().filter(key -> key.state().equals(state)).forEach(key -> names.add(key.name()));
        return names;
    }

    private void checkRange(Key key) {
        String name = key.name();
        double value = get(key.state(), name);
        switch (name.replaceFirst("_.*", "")) {
            case "xcorr" -> Require.between(name, value, -1.0, 1.0);
            case "mu" ->
                Require.between(
                        name, value, name.startsWith("mu_lg") ? -12.0 : -100, name.startsWith("mu_lg") ? 3 : 100);
            case "sigma" -> Require.between(name, value, 0.0, name.startsWith("sigma_lg") ? 3 : 30);
            case "c", "zeta", "fc" -> Require.between(name, value, 0.0, 100.0);
            case "high", "truck", "commercial", "rho", "p" -> Require.between(name, value, 0.0, 1.0);
            case "PL" -> Require.between(name, value, -500.0, 500.0);
            case "CL" -> Require.between(name, value, 0.0, 200.0);
            case "vegetation" -> Require.between(name, value, 0.0, 0.99);
            case "building", "street" -> Require.between(name, value, 5.0, 50.0);
            case "blocker" -> Require.between(name, value, 0.0, 60.0);
            case "N", "M", "blockers" -> {
                Require.between(
                        name, value, name.equals("N") ? 2.0 : name.equals("M") ? 20 : 0, name.equals("M") ? 20 : 100);
                if (value != Math.rint(value)) {
                    throw new IllegalArgumentException(name + " must be a whole number, but is " + value);
                }
            }
            default -> Require.between(name, value, 0.01, name.equals("clutter_density") ? 0.99 : 1e6);
        }
    }

    private static List<Entry> load(String... resources) {
        List<Entry> entries = new ArrayList<>();
        for (String resource : resources) {
            try (InputStream in = ParameterTable.class.getResourceAsStream(resource)) {
                EntryFile.read(resource, in, note -> {}, entries::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return List.copyOf(entries);
    }
}
