package io.chanfield.demo.model;

import static io.chanfield.demo.model.LinkState.LOS;
import static io.chanfield.demo.model.LinkState.NLOS;
import static io.chanfield.demo.model.LinkState.NLOSV;

import io.chanfield.demo.propagation.Airspace;
import io.chanfield.demo.propagation.IndoorFactory;
import io.chanfield.demo.propagation.RuralMacro;
import io.chanfield.demo.propagation.SuburbanMacro;
import io.chanfield.demo.propagation.UrbanMacro;
import io.chanfield.demo.propagation.UrbanMicro;
import java.util.Optional;

/** The deployments of TR 38.901 (7.2) and TR 37.885. */
public enum Scenario {
    /** Urban macro cells. */
    UMA(Profile.outdoor(
            "UMa", 25, 100, Edition.V16_1, BuildingRules.CITY, UrbanMacro::of, "UMi", Optional.of(Airspace.UMA))),
    /** Urban micro cells in street canyons. */
    UMI(Profile.outdoor(
            "UMi",
            10,
            100,
            Edition.V16_1,
            BuildingRules.CITY,
            (fc, table) -> new UrbanMicro(fc),
            "UMi",
            Optional.of(Airspace.UMI))),
    /** Rural macro cells: path loss up to 30 GHz, all else measured up to 7 GHz. */
    RMA(Profile.outdoor(
            "RMa", 35, 30, Edition.V16_1, BuildingRules.COUNTRY, RuralMacro::of, "RMa", Optional.of(Airspace.RMA))),
    /** An indoor office with walls. */
    INH_MIXED(Profile.office("InH-mixed", false)),
    /** An open indoor office. */
    INH_OPEN(Profile.office("InH-open", true)),
    /** A factory with sparse clutter and low sites. */
    INF_SL(Profile.factory(IndoorFactory.Kind.SL, 1.5, LOS, NLOS)),
    /** A factory with dense clutter and low sites. */
    INF_DL(Profile.factory(IndoorFactory.Kind.DL, 1.5, LOS, NLOS)),
    /** A factory with sparse clutter and high sites. */
    INF_SH(Profile.factory(IndoorFactory.Kind.SH, 8, LOS, NLOS)),
    /** A factory with dense clutter and high sites. */
    INF_DH(Profile.factory(IndoorFactory.Kind.DH, 8, LOS, NLOS)),
    /** A factory with both ends above the clutter: always LOS. */
    INF_HH(Profile.factory(IndoorFactory.Kind.HH, 8, LOS)),
    /** Between vehicles in a city. */
    V2V_URBAN(Profile.road("V2V-Urban", false, LOS, NLOSV, NLOS)),
    /** Between vehicles on a highway. */
    V2V_HIGHWAY(Profile.road("V2V-Highway", true, LOS, NLOSV)),
    /** Suburban macro cells, which Release 19 added: path loss up to 37 GHz, all else measured up to 24 GHz. */
    SMA(Profile.outdoor(
            "SMa", 35, 37, Edition.V19_2, BuildingRules.SUBURB, SuburbanMacro::of, "UMi", Optional.empty()));

    @SuppressWarnings("ImmutableEnumChecker") // Its sets are unmodifiable, and its formulas have no state.
    final Profile profile;

    Scenario(Profile profile) {
        this.profile = profile;
    }

    /** {@return the name in the standard, such as UMa} */
    public String label() {
        return profile.label();
    }

    /** {@return the usual height of a site, in metres} */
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
}
