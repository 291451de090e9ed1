package io.chanfield.demo.propagation;

import io.chanfield.demo.tables.ParameterTable;

/** The formulas of one scenario at one frequency. */
public interface Propagation {

    /** The nearest geometry for which Table 7.4.1-1 holds. The other methods take what this returns, and path loss
     * what {@link #asFarAs} makes of it. */
    Geometry nearestValid(Geometry link, boolean los);

    /** The valid geometry, but no nearer than the actual one: beyond its largest distance, path loss keeps growing. */
    default Geometry asFarAs(Geometry actual, Geometry valid) {
        return actual.d2D() > valid.d2D() ? Geometry.of(actual.d2D(), valid.hBs(), valid.hUt()) : valid;
    }

    /** Table 7.4.2-1, for the horizontal distance that the path runs outside the terminal's building. */
    double losProbability(double outdoorDistance, Geometry link);

    /** Table 7.4.1-1. The uniform value sets UMa's environment height. */
    double pathLossDb(Geometry link, boolean los, double uniform);

    /** Whether {@link #pathLossDb} looks at its uniform value. */
    default boolean drawsEnvironmentHeight(Geometry link) {
        return false;
    }

    default double losCorrelationDistance(ParameterTable table) {
        return table.get("dcor_los_state");
    }

    /** The formulas for two terminals, whose geometry has the lower end as hBS. These serve if they treat both ends alike. */
    default Propagation betweenTerminals() {
        return this;
    }

    /** Puts in the means and deviations that depend on the link. */
    default LinkParameters parameters(LinkParameters tabulated) {
        return tabulated;
    }

    /** Tables 7.5-7 to 7.5-9, in degrees. */
    default double zodOffsetDeg(Situation link) {
        return 0;
    }
}
