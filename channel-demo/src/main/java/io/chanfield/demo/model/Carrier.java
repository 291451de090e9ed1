package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Aloft;
import io.chanfield.demo.propagation.Atmosphere;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Regime;
import io.chanfield.demo.propagation.SkyPath;
import io.chanfield.demo.propagation.StateTable;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.tables.Tables;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The tables and formulas of one kind of link in one regime, at one frequency. */
record Carrier(ParameterTable table, Propagation propagation, Map<LinkState, StateTable> columns) {
    static Carrier at(double frequencyHz, Profile scenario, Tables tables, LinkKind kind, Regime regime) {
        double fc = frequencyHz / 1e9;
        Profile profile = scenario.serving(kind, regime);
        ParameterTable table = tables.of(profile.label(), fc);
        Propagation propagation = profile.formulas().orElseThrow().at(fc, table);
        if (kind != profile.kind()) {
            table = table.withArrivalAtBothEnds();
            propagation = propagation.betweenTerminals();
        }
        if (regime == Regime.ALOFT) {
            propagation = new Aloft(propagation, scenario.facts().airspace().orElseThrow(), kind == LinkKind.PAIR, fc);
        }
        return of(table, propagation, profile, kind);
    }

    /** One for each of a satellite's bands of elevation. */
    static List<Carrier> ofSky(Settings settings, Tables tables) {
        double fc = settings.frequencyHz() / 1e9;
        List<ParameterTable> bands = tables.byElevation(fc);
        Propagation path = new SkyPath(
                fc, bands, new Atmosphere(fc, settings.sky().nearMagneticEquator()), settings.interpolatesElevation());
        return bands.stream()
                .map(table -> of(table, path, settings.profile(), LinkKind.SATELLITE))
                .toList();
    }

    private static Carrier of(ParameterTable table, Propagation propagation, Profile profile, LinkKind kind) {
        Map<LinkState, StateTable> columns = new EnumMap<>(LinkState.class);
        for (LinkState state : profile.states()) {
            columns.put(state, new StateTable(table, state.label(), propagation, kind == LinkKind.PAIR));
        }
        if (profile.kind() != LinkKind.SITE && columns.values().stream().anyMatch(column -> column.betweenSites > 0)) {
            throw new IllegalArgumentException(profile.label() + " has no sites, and so no rho_sites_SF");
        }
        return new Carrier(table, propagation, columns);
    }
}
