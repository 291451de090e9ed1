package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Lattice;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Regime;
import io.chanfield.demo.propagation.StateTable;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.tables.Tables;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The settings of a model, with the tables and formulas that follow from them for one kind of link in one regime.
 *
 * @param reference the carrier whose paths the links have, which is usually their own
 * @param bands for a satellite, those of all elevations; otherwise none
 */
record Setup(Settings settings, LinkKind kind, Regime regime, Carrier own, Carrier reference, List<Carrier> bands) {
    /** One for each regime of the settings. */
    static List<Setup> of(Settings settings, Tables tables, LinkKind kind) {
        if (kind == LinkKind.SATELLITE) {
            List<Carrier> bands = Carrier.ofSky(settings, tables);
            return IntStream.range(0, bands.size())
                    .mapToObj(band ->
                            new Setup(settings, kind, Regime.SKY.get(band), bands.get(band), bands.get(band), bands))
                    .toList();
        }
        return settings.regimes().stream()
                .map(regime -> of(settings, tables, kind, regime))
                .toList();
    }

    private static Setup of(Settings settings, Tables tables, LinkKind kind, Regime regime) {
        Carrier own = Carrier.at(settings.frequencyHz(), settings.profile(), tables, kind, regime);
        return new Setup(
                settings,
                kind,
                regime,
                own,
                settings.sharesPaths()
                        ? Carrier.at(settings.referenceHz(), settings.profile(), tables, kind, regime)
                        : own,
                List.of());
    }

    ParameterTable table() {
        return own.table();
    }

    Propagation propagation() {
        return own.propagation();
    }

    Map<LinkState, StateTable> columns() {
        return own.columns();
    }

    /** The true geometry of a link, which may be out of the formulas' range. A pair has its lower end as hBS. */
    Geometry geometry(Ends ends, int link) {
        double first = ends.departure().z(link);
        double second = ends.arrival().z(link);
        boolean swap = kind == LinkKind.PAIR && first > second;
        return Geometry.of(ends.horizontalDistance(link), swap ? second : first, swap ? first : second);
    }

    /** The most clusters that one drop has in a state, at any elevation. */
    int mostClusters(LinkState state) {
        int most = columns().get(state).clusters;
        for (Carrier band : bands) {
            most = Math.max(most, band.columns().get(state).clusters);
        }
        return most;
    }

    /** The highest index of a cluster in one state. */
    int highestIndex(LinkState state, Procedure procedure) {
        return (procedure == Procedure.ANCHORED ? Lattice.COLOURS : 1) * mostClusters(state);
    }

    /** See {@link ChannelModel#maxTaps}. */
    static int maxTaps(List<Setup> setups, boolean level) {
        return setups.stream()
                .filter(setup -> !(level && setup.regime.isSpatial()))
                .mapToInt(setup -> setup.maxTaps(level))
                .max()
                .orElseThrow();
    }

    private int maxTaps(boolean level) {
        int most = columns().keySet().stream()
                .mapToInt(state -> taps(state, level))
                .max()
                .orElseThrow();
        if (settings.blends()) {
            List<LinkState> states = new Blend(settings).states();
            int outdoors = states.stream().mapToInt(state -> taps(state, level)).sum();
            most = Math.max(most, Math.max(outdoors, states.size() * taps(LinkState.O2I, level)));
        }
        // Anchored clusters may all have left the delay of the direct ray.
        return most + (settings.procedure() == Procedure.ANCHORED ? 1 : 0);
    }

    /** A split cluster has three delays. A drop splits two clusters, and the other procedures all. */
    private int taps(LinkState state, boolean level) {
        int clusters = columns().containsKey(state) ? mostClusters(state) : 0;
        boolean splitsTwo = settings.procedure() == Procedure.DROP || settings.procedure() == Procedure.ANCHORED;
        int drops = settings.procedure() == Procedure.ANCHORED ? Lattice.corners(kind.departure, level) : 1;
        return drops * (clusters + 2 * (splitsTwo ? Math.min(clusters, 2) : clusters));
    }
}
