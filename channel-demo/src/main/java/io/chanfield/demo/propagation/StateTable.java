package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.tables.ParameterTable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** One column of Table 7.5-6 at the carrier frequency, with the formulas that stand in for its missing values. */
public final class StateTable {
    /** Where the state has no such parameter, the values are 0. */
    private record Row(ToDoubleFunction<Situation> mean, ToDoubleFunction<Situation> deviation, double distance) {}

    private record Anywhere(Geometry valid, boolean los, boolean indoors) implements Situation {}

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

    /** A user's own path loss, in place of the state's formula. */
    public final Optional<LossLine> ownLoss;

    /** The correlation of shadowing between two sites. */
    public final double betweenSites;

    private final boolean hasK;
    private final Situation anywhere;
    private final Propagation propagation;
    private final Map<Lsp, Row> rows = new EnumMap<>(Lsp.class);

    private final OptionalDouble clusterZsdDeg;

    /** The label is that of a link state. A column has a K-factor if the table gives it one. */
    public StateTable(ParameterTable table, String label, Propagation propagation, boolean reciprocal) {

        hasK = table.find(label, "mu_K").isPresent();
        this.propagation = propagation;
        anywhere = new Anywhere(Geometry.of(1, 1, 1), label.equals("LOS"), label.equals("O2I"));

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
        clusterAsdDeg = table.find(label, "c_ASD").orElse(0);
        clusterAsaDeg = table.get(label, "c_ASA");
        clusterZsaDeg = table.get(label, "c_ZSA");
        clusterZsdDeg = table.find(label, "dcor_ZSD").isPresent() ? table.find(label, "c_ZSD") : OptionalDouble.of(0);
        ownLoss = LossLine.of(table, label);
        betweenSites = table.find(label, "rho_sites_SF").orElse(0);
        maxAzimuthSpreadDeg = table.get(label, "max_azimuth_spread");
        maxZenithSpreadDeg = table.get(label, "max_zenith_spread");
        LinkParameters parameters = propagation.parameters(new LinkParameters(table, label));
        for (Lsp lsp : Lsp.values()) {
            rows.put(
                    lsp,
                    new Row(
                            parameters.get("mu_" + lsp.tableName()),
                            parameters.get("sigma_" + lsp.tableName()),
                            table.find(label, "dcor_" + lsp).orElse(0)));
        }
    }

    /** NLOS has no K-factor, and a satellite no spreads of departure. */
    public boolean has(Lsp lsp) {
        return lsp == Lsp.K ? hasK : rows.get(lsp).distance() > 0;
    }

    /** In dB for SF and K, and of the logarithm for the spreads. */
    public double mean(Lsp lsp, Situation link) {
        return rows.get(lsp).mean().applyAsDouble(link);
    }

    public double deviation(Lsp lsp, Situation link) {
        return rows.get(lsp).deviation().applyAsDouble(link);
    }

    /** 2 * 10^(mean + deviation) of a spread: how far Procedure B scatters its clusters. */
    public double reach(Lsp spread, Situation link) {
        return 2 * Logs.tenTo(mean(spread, link) + deviation(spread, link));
    }

    /** The same for the delays, which depends on the state alone. */
    public double delayReachSeconds() {
        return reach(Lsp.DS, anywhere);
    }

    /** In metres. */
    public double correlationDistance(Lsp lsp) {
        return rows.get(lsp).distance();
    }

    /** 7.5-20, unless the table has a value. */
    public double clusterZsdDeg(Situation link) {
        return clusterZsdDeg.isPresent() ? clusterZsdDeg.getAsDouble() : 3.0 / 8 * Logs.tenTo(mean(Lsp.ZSD, link));
    }

    /** Tables 7.5-7 to 7.5-9. */
    public double zodOffsetDeg(Situation link) {
        return propagation.zodOffsetDeg(link);
    }
}
