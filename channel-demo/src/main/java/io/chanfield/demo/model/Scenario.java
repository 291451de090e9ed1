package io.chanfield.demo.model;

import io.chanfield.demo.propagation.IndoorFactory;
import io.chanfield.demo.propagation.IndoorOffice;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Road;
import io.chanfield.demo.propagation.RuralMacro;
import io.chanfield.demo.propagation.SuburbanMacro;
import io.chanfield.demo.propagation.UrbanMacro;
import io.chanfield.demo.propagation.UrbanMicro;
import io.chanfield.demo.tables.ParameterTable;

/** The deployments of TR 38.901 (7.2) and TR 37.885. */
public enum Scenario {
    /** Urban macro cells. */
    UMA("UMa", 25, 1.5),
    /** Urban micro cells in street canyons. */
    UMI("UMi", 10, 1.5),
    /** Rural macro cells: path loss up to 30 GHz, all else measured up to 7 GHz. */
    RMA("RMa", 35, 1.5),
    /** An indoor office with walls. */
    INH_MIXED("InH-mixed", 3, 1),
    /** An open indoor office. */
    INH_OPEN("InH-open", 3, 1),
    /** A factory with sparse clutter and low sites. */
    INF_SL("InF-SL", 1.5, 1.5),
    /** A factory with dense clutter and low sites. */
    INF_DL("InF-DL", 1.5, 1.5),
    /** A factory with sparse clutter and high sites. */
    INF_SH("InF-SH", 8, 1.5),
    /** A factory with dense clutter and high sites. */
    INF_DH("InF-DH", 8, 1.5),
    /** A factory with both ends above the clutter: always LOS. */
    INF_HH("InF-HH", 8, 1.5),
    /** Between vehicles in a city. */
    V2V_URBAN("V2V-Urban", 1.6, 1.6),
    /** Between vehicles on a highway. */
    V2V_HIGHWAY("V2V-Highway", 1.6, 1.6),
    /** Suburban macro cells, which Release 19 added: path loss up to 37 GHz, all else measured up to 24 GHz. */
    SMA("SMa", 35, 1.5);

    private final String label;
    private final double siteHeight;
    private final double terminalHeight;

    Scenario(String label, double siteHeight, double terminalHeight) {
        this.label = label;
        this.siteHeight = siteHeight;
        this.terminalHeight = terminalHeight;
    }

    /** {@return the name in the standard, such as UMa} */
    public String label() {
        return label;
    }

    /** {@return the usual height of a site, in metres} */
    public double siteHeight() {
        return siteHeight;
    }

    /** {@return the usual height of a terminal on the ground, in metres} */
    public double terminalHeight() {
        return terminalHeight;
    }

    /** {@return whether both ends are vehicles, for {@link ChannelModel#vehicles}} */
    public boolean isVehicular() {
        return this == V2V_URBAN || this == V2V_HIGHWAY;
    }

    boolean has(LinkState state) {
        return switch (state) {
            case LOS -> true;
            case NLOS -> this != INF_HH && this != V2V_HIGHWAY;
            case NLOSV -> isVehicular();
            case O2I -> hasBuildings();
        };
    }

    /** The state of a link that is drawn not to be in line of sight. */
    LinkState blocked() {
        return isVehicular() ? LinkState.NLOSV : LinkState.NLOS;
    }

    /** Whether outdoor sites may serve indoor terminals. */
    boolean hasBuildings() {
        return isUrban() || this == RMA || this == SMA;
    }

    /** Whether its buildings have the floors of Table 7.8-1, and the loss of Table 7.4.3-3 below 6 GHz. */
    boolean isUrban() {
        return this == UMA || this == UMI;
    }

    /** Whether Table 7.6.4.1-2 covers it. */
    boolean hasBlockers() {
        return hasBuildings() || this == INH_MIXED || this == INH_OPEN;
    }

    int highestFrequencyGhz() {
        return this == RMA ? 30 : this == SMA ? 37 : 100;
    }

    /** Its formulas at a carrier frequency. */
    Propagation propagation(double frequencyHz, ParameterTable table) {
        double fc = frequencyHz / 1e9;
        return switch (this) {
            case UMA -> new UrbanMacro(fc, table.flooredFrequencyGhz(LinkState.NLOS.label()));
            case UMI -> new UrbanMicro(fc);
            case RMA -> new RuralMacro(fc, table.get("building_height"), table.get("street_width"));
            case SMA ->
                new SuburbanMacro(
                        new RuralMacro(fc, table.get("building_height"), table.get("street_width")),
                        table.get("vegetation_share"));
            case INH_MIXED, INH_OPEN -> new IndoorOffice(fc, this == INH_OPEN);
            case INF_SL -> new IndoorFactory(IndoorFactory.Kind.SL, fc, table);
            case INF_DL -> new IndoorFactory(IndoorFactory.Kind.DL, fc, table);
            case INF_SH -> new IndoorFactory(IndoorFactory.Kind.SH, fc, table);
            case INF_DH -> new IndoorFactory(IndoorFactory.Kind.DH, fc, table);
            case INF_HH -> new IndoorFactory(IndoorFactory.Kind.HH, fc, table);
            case V2V_URBAN, V2V_HIGHWAY -> new Road(fc, this == V2V_HIGHWAY);
        };
    }
}
