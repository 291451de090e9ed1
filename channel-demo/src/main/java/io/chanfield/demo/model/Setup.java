package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Column;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.tables.ParameterTable;
import java.util.EnumMap;
import java.util.Map;

/** The settings of a model, with the tables and formulas that follow from them, for the steps to read. */
record Setup(Settings settings, ParameterTable table, Propagation propagation, Map<LinkState, Column> columns) {
    static Setup of(Settings settings, ParameterTable table) {
        Scenario scenario = settings.scenario();
        Propagation propagation = scenario.propagation(settings.frequencyHz(), table);
        Map<LinkState, Column> columns = new EnumMap<>(LinkState.class);
        for (LinkState state : LinkState.values()) {
            if (table.states().contains(state.label())) {
                columns.put(state, new Column(table, state.label(), propagation, scenario.isVehicular()));
            }
        }
        return new Setup(settings, table, propagation, columns);
    }
}
