package io.chanfield.demo.model;

import io.chanfield.demo.fields.Lattice;
import io.chanfield.demo.propagation.Column;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.tables.ParameterTable;
import java.util.EnumMap;
import java.util.Map;

/** The settings of a model, with the tables and formulas that follow from them, for the steps to read. */
record Setup(
        Settings settings,
        LinkKind kind,
        ParameterTable table,
        Propagation propagation,
        Map<LinkState, Column> columns) {
    static Setup of(Settings settings, ParameterTable table) {
        Profile profile = settings.profile();
        Propagation propagation = profile.formulas().at(settings.frequencyHz() / 1e9, table);
        Map<LinkState, Column> columns = new EnumMap<>(LinkState.class);
        for (LinkState state : profile.states()) {
            columns.put(
                    state,
                    new Column(table, state.label(), propagation, profile.kind().bothEndsMove()));
        }
        return new Setup(settings, profile.kind(), table, propagation, columns);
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
                    taps(LinkState.LOS, level) + taps(settings.profile().blocked(), level),
                    Math.max(most, 2 * taps(LinkState.O2I, level)));
        }
        // Anchored clusters may all have left the delay of the direct ray.
        return most + (settings.procedure() == Procedure.ANCHORED ? 1 : 0);
    }

    /** A split cluster has three delays. A drop splits two clusters, and the other procedures all. */
    private int taps(LinkState state, boolean level) {
        int clusters = columns.containsKey(state) ? columns.get(state).clusters : 0;
        boolean splitsTwo = settings.procedure() == Procedure.DROP || settings.procedure() == Procedure.ANCHORED;
        int drops = settings.procedure() == Procedure.ANCHORED ? Lattice.corners(kind.bothEndsMove(), level) : 1;
        return drops * (clusters + 2 * (splitsTwo ? Math.min(clusters, 2) : clusters));
    }
}
