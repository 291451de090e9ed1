package io.chanfield.demo.model;

import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.propagation.Airspace;
import io.chanfield.demo.propagation.IndoorFactory;
import io.chanfield.demo.propagation.UrbanMacro;
import io.chanfield.demo.propagation.UrbanMicro;

/** The deployments of TR 38.901 (7.2), TR 37.885 and TR 38.811. */
public enum Scenario {
    /** Urban macro cells. */
    UMA(Profile.city("UMa", 25, UrbanMacro::of, Airspace.UMA)),
    /** Urban micro cells in street canyons. */
    UMI(Profile.city("UMi", 10, (fc, table) -> new UrbanMicro(fc), Airspace.UMI)),
    /** Rural macro cells: path loss up to 30 GHz, all else measured up to 7 GHz. */
    RMA(Profile.country("RMa")),
    /** An indoor office with walls. */
    INH_MIXED(Profile.office("InH-mixed", false)),
    /** An open indoor office. */
    INH_OPEN(Profile.office("InH-open", true)),
    /** A factory with sparse clutter and low sites. */
    INF_SL(Profile.factory(IndoorFactory.Kind.SL, 1.5)),
    /** A factory with dense clutter and low sites. */
    INF_DL(Profile.factory(IndoorFactory.Kind.DL, 1.5)),
    /** A factory with sparse clutter and high sites. */
    INF_SH(Profile.factory(IndoorFactory.Kind.SH, 8)),
    /** A factory with dense clutter and high sites. */
    INF_DH(Profile.factory(IndoorFactory.Kind.DH, 8)),
    /** A factory with both ends above the clutter: always LOS. */
    INF_HH(Profile.factory(IndoorFactory.Kind.HH, 8)),
    /** Between vehicles in a city. */
    V2V_URBAN(Profile.road("V2V-Urban", false)),
    /** Between vehicles on a highway. */
    V2V_HIGHWAY(Profile.road("V2V-Highway", true)),
    /** Suburban macro cells, which Release 19 added: path loss up to 37 GHz, all else measured up to 24 GHz. */
    SMA(Profile.suburb("SMa")),
    /**
     * Satellites over a dense city (TR 38.811).
     *
     * @since 0.4.0
     */
    NTN_DENSE_URBAN(Profile.sky("NTN-DenseUrban")),
    /**
     * Satellites over a city (TR 38.811).
     *
     * @since 0.4.0
     */
    NTN_URBAN(Profile.sky("NTN-Urban")),
    /**
     * Satellites over a suburb (TR 38.811).
     *
     * @since 0.4.0
     */
    NTN_SUBURBAN(Profile.sky("NTN-Suburban")),
    /**
     * Satellites over the country (TR 38.811).
     *
     * @since 0.4.0
     */
    NTN_RURAL(Profile.sky("NTN-Rural"));

    static {
        ModelAccess.shareFacts(values(), scenario -> scenario.profile.facts());
    }

    @SuppressWarnings("ImmutableEnumChecker") // Its sets are unmodifiable, and its formulas have no state.
    final Profile profile;

    Scenario(Profile profile) {
        this.profile = profile;
    }

    /** {@return the name in the standard, such as UMa} */
    public String label() {
        return profile.label();
    }

    /** {@return the usual height of a site, in metres; for satellites, that of a low orbit} */
    public double siteHeight() {
        return profile.siteHeight();
    }

    /** {@return the usual height of a terminal on the ground, in metres} */
    public double terminalHeight() {
        return profile.terminalHeight();
    }

    /** {@return whether both ends are vehicles, so that it has {@link ChannelModel#vehicles} and no sites} */
    public boolean isVehicular() {
        return profile.kind() == LinkKind.PAIR;
    }

    /**
     * {@return whether its links go to satellites, so that it has {@link ChannelModel#satellites} and neither sites nor pairs}
     *
     * @since 0.4.0
     */
    public boolean hasSatellites() {
        return profile.kind() == LinkKind.SATELLITE;
    }
}
