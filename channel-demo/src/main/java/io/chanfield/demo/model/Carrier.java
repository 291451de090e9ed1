package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Aloft;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Regime;
import io.chanfield.demo.propagation.StateTable;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.tables.Tables;
import java.util.EnumMap;
import java.util.Map;

/** The tables and formulas of one kind of link in one regime, at one frequency. */
record Carrier(ParameterTable table, Propagation propagation, Map<LinkState, StateTable> columns) {
    static Carrier at(double frequencyHz, Profile scenario, Tables tables, LinkKind kind, Regime regime) {
        double fc = frequencyHz / 1e9;
        Profile profile = scenario.serving(kind, regime);
        ParameterTable table = tables.of(profile.label(), fc);
        Propagation propagation = profile.formulas().at(fc, table);
        if (kind != profile.kind()) {
            table = table.withArrivalAtBothEnds();
            propagation = propagation.betweenTerminals();
        }
        if (regime == Regime.ALOFT) {
            propagation = new Aloft(propagation, scenario.facts().airspace().orElseThrow(), kind == LinkKind.PAIR, fc);
        }
        Map<LinkState, StateTable> columns = new EnumMap<>(LinkState.class);
        for (LinkState state : profile.states()) {
            columns.put(state, new StateTable(table, state.label(), propagation, kind == LinkKind.PAIR));
        }
        return new Carrier(table, propagation, columns);
    }
}
