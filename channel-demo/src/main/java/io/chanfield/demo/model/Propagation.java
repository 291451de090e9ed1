package io.chanfield.demo.model;

import io.chanfield.demo.tables.ParameterTable;

/** The formulas of one scenario at one frequency. Where a table has a value instead, the formula is not asked. */
interface Propagation {

    /** The nearest geometry for which Table 7.4.1-1 holds. The other methods take what this returns. */
    Geometry nearestValid(Geometry link, boolean los);

    /** Table 7.4.2-1, for the horizontal distance that the path runs outside the terminal's building. */
    double losProbability(double outdoorDistance, Geometry link);

    /** Table 7.4.1-1. The uniform value sets UMa's environment height. */
    double pathLossDb(Geometry link, boolean los, double uniform);

    /** Whether {@link #pathLossDb} looks at its uniform value. */
    default boolean drawsEnvironmentHeight(Geometry link) {
        return false;
    }

    /** Whether the deviation of shadow fading is {@code sigma_SF_far}, where the table has one. */
    default boolean beyondBreakpoint(Geometry link) {
        return false;
    }

    default double losCorrelationDistance(ParameterTable table) {
        return table.get("dcor_los_state");
    }

    /** Table 7.5-6, part 3. */
    default double meanLgDs(boolean los) {
        throw new IllegalStateException("mu_lgDS is in the table");
    }

    /** Tables 7.5-7 to 7.5-9. */
    default double meanLgZsd(Geometry link, LinkState state, boolean los) {
        throw new IllegalStateException("mu_lgZSD is in the table");
    }

    /** Tables 7.5-7 to 7.5-9, in degrees. */
    default double zodOffsetDeg(Geometry link, LinkState state, boolean los) {
        return 0;
    }

    static Propagation of(Scenario scenario, double frequencyHz, ParameterTable table) {
        double fc = frequencyHz / 1e9;
        return switch (scenario) {
            case UMA -> new UrbanMacro(fc, table.flooredFrequencyGhz(LinkState.NLOS.label()));
            case UMI -> new UrbanMicro(fc);
            case RMA -> new RuralMacro(fc, table.get("building_height"), table.get("street_width"));
            case INH_MIXED, INH_OPEN -> new IndoorOffice(fc, scenario == Scenario.INH_OPEN);
            case INF_SL, INF_DL, INF_SH, INF_DH, INF_HH -> new IndoorFactory(scenario, fc, table);
            case V2V_URBAN, V2V_HIGHWAY -> new Road(fc, scenario == Scenario.V2V_HIGHWAY);
        };
    }
}
