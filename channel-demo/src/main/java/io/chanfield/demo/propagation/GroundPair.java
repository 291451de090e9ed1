package io.chanfield.demo.propagation;

/**
 * Two terminals outdoors, by the formulas of a scenario with one of them for its site (TR 38.901 Table 7.9.3-1). They hold from 1 m,
 * and there is no ZOD offset. A geometry has the lower end as hBS.
 *
 * @param mastIsHigher whether the formulas take the higher end as hBS all the same. RMa needs that: it would lose 28 dB more in NLOS
 *     from a relay at 35 m than from a site there
 */
record GroundPair(Propagation cell, boolean mastIsHigher) implements Propagation {
    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        Geometry valid = turned(cell.nearestValid(turned(link), los));
        double higher = mastIsHigher ? Geometry.clamp(link.hUt(), 1.5, valid.hUt()) : valid.hUt();
        return Geometry.of(Geometry.clamp(link.d2D(), 1, valid.d2D()), Math.min(valid.hBs(), higher), higher);
    }

    /** Two ends on high floors both take the greatest valid height, which must not bring them closer together. */
    @Override
    public Geometry asFarAs(Geometry actual, Geometry valid) {
        return cell.asFarAs(actual, valid).noNearerThan(actual);
    }

    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        return cell.losProbability(outdoorDistance, turned(link));
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        return cell.pathLossDb(turned(link), los, uniform);
    }

    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        return cell.parameters(tabulated);
    }

    private Geometry turned(Geometry link) {
        return mastIsHigher ? link.swapped() : link;
    }
}
