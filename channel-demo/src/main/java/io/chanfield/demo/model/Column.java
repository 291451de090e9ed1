package io.chanfield.demo.model;

import io.chanfield.demo.tables.ParameterTable;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** One column of Table 7.5-6 at the carrier frequency, with the formulas that stand in for its missing values. */
final class Column {
    /** Where a formula stands in for the mean, or the state has no such parameter, the values are 0. */
    private record Row(double mean, double deviation, double distance) {}

    final LinkState state;
    final CrossCorrelation crossCorrelation;
    final int clusters;
    final double delayScaling;
    final double clusterShadowingDb;
    final double clusterDistance;

    /** A cluster with less than this share of the strongest one's power is weak. */
    final double weakShare;

    final double azimuthScaling;
    final double zenithScaling;
    final double meanXprDb;
    final double deviationXprDb;
    final double clusterDsSeconds;
    final double clusterAsdDeg;
    final double clusterAsaDeg;
    final double clusterZsaDeg;
    final double maxAzimuthSpreadDeg;
    final double maxZenithSpreadDeg;

    private final Propagation propagation;
    private final Map<Lsp, Row> rows = new EnumMap<>(Lsp.class);
    private final OptionalDouble meanLgZsd;
    private final OptionalDouble clusterZsdDeg;
    private final double deviationLgZsdInLos;
    private final double farDeviationSfDb;

    Column(ParameterTable table, LinkState state, Propagation propagation, boolean reciprocal) {
        this.state = state;
        this.propagation = propagation;
        String label = state.label();
        crossCorrelation = new CrossCorrelation(table, state, reciprocal);
        clusters = (int) table.get(label, "N");
        delayScaling = table.get(label, "r_tau");
        clusterShadowingDb = table.get(label, "zeta");
        clusterDistance = table.get(label, "dcor_cluster");
        weakShare = Logs.fromDb(-table.get(label, "weak_cluster_db"));
        azimuthScaling = table.get(label, "C_phi_NLOS");
        zenithScaling = table.get(label, "C_theta_NLOS");
        meanXprDb = table.get(label, "mu_XPR");
        deviationXprDb = table.get(label, "sigma_XPR");
        clusterDsSeconds = table.get(label, "c_DS") * 1e-9;
        clusterAsdDeg = table.get(label, "c_ASD");
        clusterAsaDeg = table.get(label, "c_ASA");
        clusterZsaDeg = table.get(label, "c_ZSA");
        clusterZsdDeg = table.find(label, "c_ZSD");
        maxAzimuthSpreadDeg = table.get(label, "max_azimuth_spread");
        maxZenithSpreadDeg = table.get(label, "max_zenith_spread");
        meanLgZsd = table.find(label, "mu_lgZSD");
        // UMa's O2I links take the deviation of lg ZSD from the row of their outdoor state.
        deviationLgZsdInLos =
                table.find(label, "sigma_lgZSD").orElseGet(() -> table.get(LinkState.LOS.label(), "sigma_lgZSD"));
        for (Lsp lsp : Lsp.values()) {
            String deviation = "sigma_" + lsp.tableName();
            rows.put(
                    lsp,
                    new Row(
                            table.find(label, "mu_" + lsp.tableName())
                                    .orElseGet(() -> lsp == Lsp.DS ? propagation.meanLgDs(state == LinkState.LOS) : 0),
                            table.find(label, deviation)
                                    .orElseGet(() -> lsp == Lsp.ZSD ? table.get(LinkState.NLOS.label(), deviation) : 0),
                            table.find(label, "dcor_" + lsp).orElse(0)));
        }
        farDeviationSfDb =
                table.find(label, "sigma_SF_far").orElse(rows.get(Lsp.SF).deviation());
    }

    boolean has(Lsp lsp) {
        return lsp != Lsp.K || state.hasDirectRay();
    }

    /** In dB for SF and K, and of the logarithm for the spreads. */
    double mean(Lsp lsp, Condition link) {
        if (lsp != Lsp.ZSD) {
            return rows.get(lsp).mean();
        }
        return meanLgZsd.isPresent() ? meanLgZsd.getAsDouble() : propagation.meanLgZsd(link.valid(), state, link.los());
    }

    double deviation(Lsp lsp, Condition link) {
        if (lsp == Lsp.SF && propagation.beyondBreakpoint(link.valid())) {
            return farDeviationSfDb;
        }
        return lsp == Lsp.ZSD && link.los()
                ? deviationLgZsdInLos
                : rows.get(lsp).deviation();
    }

    /** 2 * 10^(mean + deviation) of a spread: how far Procedure B scatters its clusters. */
    double reach(Lsp spread, Condition link) {
        return 2 * Logs.tenTo(mean(spread, link) + deviation(spread, link));
    }

    double delayReachSeconds() {
        return 2 * Logs.tenTo(rows.get(Lsp.DS).mean() + rows.get(Lsp.DS).deviation());
    }

    /** In metres. */
    double correlationDistance(Lsp lsp) {
        return rows.get(lsp).distance();
    }

    /** 7.5-20, unless the table has a value. */
    double clusterZsdDeg(Condition link) {
        return clusterZsdDeg.isPresent() ? clusterZsdDeg.getAsDouble() : 3.0 / 8 * Logs.tenTo(mean(Lsp.ZSD, link));
    }

    /** What the clusters scatter about: the direct path, but see 7.5-16 and 7.5-19. */
    Angles centre(Angles direct, Condition link) {
        return new Angles(
                direct.aodDeg(),
                direct.aoaDeg(),
                direct.zodDeg() + propagation.zodOffsetDeg(link.valid(), state, link.los()),
                state == LinkState.O2I ? 90 : direct.zoaDeg());
    }
}
