package io.chanfield.demo.propagation;

import io.chanfield.demo.tables.ParameterTable;

/**
 * SMa of Release 19.
 *
 * @param rural the path loss of RMa, for suburban buildings and streets
 * @param vegetationShare of the ground
 */
public record SuburbanMacro(RuralMacro rural, double vegetationShare) implements Propagation {
    public static SuburbanMacro of(double fc, ParameterTable table) {
        return new SuburbanMacro(RuralMacro.of(fc, table), table.get("vegetation_share"));
    }

    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        return Geometry.of(
                Geometry.clamp(link.d2D(), 10, 5000),
                Geometry.clamp(link.hBs(), 25, 35),
                Geometry.clamp(link.hUt(), 1, 14));
    }

    /** Commercial buildings, houses and trees each block the part of the path that is lower than they are. */
    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        double logClear = logClear(0.02, 20, link) + logClear(0.18, 8, link) + logClear(vegetationShare, 15, link);
        return outdoorDistance <= 10 ? 1 : StrictMath.exp(outdoorDistance / 30 * logClear);
    }

    /** Unlike in RMa, NLOS may lose less than LOS. */
    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        return los ? rural.losDb(link) : rural.nlosDb(link);
    }

    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        return rural.withFarShadowing(tabulated);
    }

    /** Table 7.5-12, as corrected in V19.5. */
    @Override
    public double zodOffsetDeg(Situation situation) {
        Geometry link = situation.valid();
        if ((situation.los() && !situation.indoors()) || link.hUt() >= 3.5) {
            return 0;
        }
        return Math.toDegrees(StrictMath.atan((link.hBs() - 3.5) / link.d2D())
                - StrictMath.atan((link.hBs() - link.hUt()) / link.d2D()));
    }

    /** For 30 m of path, among obstacles of a height in metres that cover a share of the ground. */
    private static double logClear(double share, double height, Geometry link) {
        return StrictMath.log(1 - share) * Math.max(height - link.hUt(), 0) / (link.hBs() - link.hUt());
    }
}
