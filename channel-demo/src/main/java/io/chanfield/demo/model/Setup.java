package io.chanfield.demo.model;

import io.chanfield.demo.fields.Lattice;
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

    /** The highest index of a cluster in one state. */
    int highestIndex(LinkState state, Procedure procedure) {
        return (procedure == Procedure.ANCHORED ? Lattice.COLOURS : 1) * columns.get(state).clusters;
    }

    /** See {@link ChannelModel#maxTaps}. */
    int maxTaps(boolean level) {
        int most = columns.keySet().stream()
                .mapToInt(state -> taps(state, level))
                .max()
                .orElseThrow();
        if (settings.blends()) {
            most = Math.max(
                    taps(LinkState.LOS, level) + taps(settings.scenario().blocked(), level),
                    Math.max(most, 2 * taps(LinkState.O2I, level)));
        }
        // Anchored clusters may all have left the delay of the direct ray.
        return most + (settings.procedure() == Procedure.ANCHORED ? 1 : 0);
    }

    /** A split cluster has three delays. A drop splits two clusters, and the other procedures all. */
    private int taps(LinkState state, boolean level) {
        int clusters = columns.containsKey(state) ? columns.get(state).clusters : 0;
        boolean splitsTwo = settings.procedure() == Procedure.DROP || settings.procedure() == Procedure.ANCHORED;
        int drops = settings.procedure() == Procedure.ANCHORED
                ? Lattice.corners(settings.scenario().isVehicular(), level)
                : 1;
        return drops * (clusters + 2 * (splitsTwo ? Math.min(clusters, 2) : clusters));
    }
}
