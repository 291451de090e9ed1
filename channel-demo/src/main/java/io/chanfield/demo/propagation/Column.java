package io.chanfield.demo.propagation;

import io.chanfield.demo.tables.ParameterTable;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** One column of Table 7.5-6 at the carrier frequency, with the formulas that stand in for its missing values. */
public final class Column {
    /** Where a formula stands in for the mean, or the state has no such parameter, the values are 0. */
    private record Row(double mean, double deviation, double distance) {}

    public final CrossCorrelation crossCorrelation;
    public final int clusters;
    public final double delayScaling;
    public final double clusterShadowingDb;
    public final double clusterDistance;

    /** A cluster with less than this share of the strongest one's power is weak. */
    public final double weakShare;

    public final double azimuthScaling;
    public final double zenithScaling;
    public final double meanXprDb;
    public final double deviationXprDb;
    public final double clusterDsSeconds;
    public final double clusterAsdDeg;
    public final double clusterAsaDeg;
    public final double clusterZsaDeg;
    public final double maxAzimuthSpreadDeg;
    public final double maxZenithSpreadDeg;

    private final boolean indoors;
    private final boolean hasK;
    private final Propagation propagation;
    private final Map<Lsp, Row> rows = new EnumMap<>(Lsp.class);
    private final OptionalDouble meanLgZsd;
    private final OptionalDouble clusterZsdDeg;
    private final double deviationLgZsdInLos;
    private final double farDeviationSfDb;

    /** The label is that of a link state. A column has a K-factor if the table gives it one. */
    public Column(ParameterTable table, String label, Propagation propagation, boolean reciprocal) {
        indoors = label.equals("O2I");
        hasK = table.find(label, "mu_K").isPresent();
        this.propagation = propagation;

        crossCorrelation = new CrossCorrelation(table, label, reciprocal);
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
        deviationLgZsdInLos = table.find(label, "sigma_lgZSD").orElseGet(() -> table.get("LOS", "sigma_lgZSD"));
        for (Lsp lsp : Lsp.values()) {
            String deviation = "sigma_" + lsp.tableName();
            rows.put(
                    lsp,
                    new Row(
                            table.find(label, "mu_" + lsp.tableName())
                                    .orElseGet(() -> lsp == Lsp.DS ? propagation.meanLgDs(label.equals("LOS")) : 0),
                            table.find(label, deviation)
                                    .orElseGet(() -> lsp == Lsp.ZSD ? table.get("NLOS", deviation) : 0),
                            table.find(label, "dcor_" + lsp).orElse(0)));
        }
        farDeviationSfDb =
                table.find(label, "sigma_SF_far").orElse(rows.get(Lsp.SF).deviation());
    }

    public boolean has(Lsp lsp) {
        return lsp != Lsp.K || hasK;
    }

    /** In dB for SF and K, and of the logarithm for the spreads. */
    public double mean(Lsp lsp, Sighting link) {
        if (lsp != Lsp.ZSD) {
            return rows.get(lsp).mean();
        }
        return meanLgZsd.isPresent()
                ? meanLgZsd.getAsDouble()
                : propagation.meanLgZsd(link.valid(), link.los(), indoors);
    }

    public double deviation(Lsp lsp, Sighting link) {
        if (lsp == Lsp.SF && propagation.beyondBreakpoint(link.valid())) {
            return farDeviationSfDb;
        }
        return lsp == Lsp.ZSD && link.los()
                ? deviationLgZsdInLos
                : rows.get(lsp).deviation();
    }

    /** 2 * 10^(mean + deviation) of a spread: how far Procedure B scatters its clusters. */
    public double reach(Lsp spread, Sighting link) {
        return 2 * Logs.tenTo(mean(spread, link) + deviation(spread, link));
    }

    public double delayReachSeconds() {
        return 2 * Logs.tenTo(rows.get(Lsp.DS).mean() + rows.get(Lsp.DS).deviation());
    }

    /** In metres. */
    public double correlationDistance(Lsp lsp) {
        return rows.get(lsp).distance();
    }

    /** 7.5-20, unless the table has a value. */
    public double clusterZsdDeg(Sighting link) {
        return clusterZsdDeg.isPresent() ? clusterZsdDeg.getAsDouble() : 3.0 / 8 * Logs.tenTo(mean(Lsp.ZSD, link));
    }

    /** Tables 7.5-7 to 7.5-9. */
    public double zodOffsetDeg(Sighting link) {
        return propagation.zodOffsetDeg(link.valid(), link.los(), indoors);
    }
}
