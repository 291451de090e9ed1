package io.chanfield.demo.propagation;

import io.chanfield.demo.tables.ParameterTable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The means and deviations of the large-scale parameters in one state, which are asked for a link. They are those of the table
 * until a scenario puts a formula in the place of one. Units are dB for SF and K, and lg of seconds or degrees for the spreads. Immutable.
 */
public final class LinkParameters {
    private final ParameterTable table;
    private final String state;
    private final Map<String, ToDoubleFunction<Situation>> formulas;

    LinkParameters(ParameterTable table, String state) {
        this(table, state, Map.of());
    }

    private LinkParameters(ParameterTable table, String state, Map<String, ToDoubleFunction<Situation>> formulas) {
        this.table = table;
        this.state = state;
        this.formulas = formulas;
    }

    /** By its name in the tables, such as {@code mu_lgZSD}. One that the state lacks is 0. */
    ToDoubleFunction<Situation> get(String name) {
        double tabulated = table.find(state, name).orElse(0);
        return formulas.getOrDefault(name, link -> tabulated);
    }

    boolean has(String name) {
        return table.find(state, name).isPresent();
    }

    /** Those of another state. */
    LinkParameters in(String otherState) {
        return new LinkParameters(table, otherState);
    }

    /** With a formula in the place of the table's value. */
    LinkParameters with(String name, ToDoubleFunction<Situation> formula) {
        Map<String, ToDoubleFunction<Situation>> all = new HashMap<>(formulas);
        all.put(name, formula);
        return new LinkParameters(table, state, all);
    }

    /** With a formula that yields to a value in the table, such as a user's own. */
    LinkParameters orElse(String name, ToDoubleFunction<Situation> formula) {
        return has(name) ? this : with(name, formula);
    }
}
