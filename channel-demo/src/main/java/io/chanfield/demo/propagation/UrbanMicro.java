package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;

import io.chanfield.demo.math.Logs;

/** UMi street canyon, at {@code fc} GHz. */
public record UrbanMicro(double fc) implements Urban {

    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        return streetLevelLos(outdoorDistance, 36);
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        double direct = twoSlopes(link, 32.4, 21, 1);
        return los ? direct : Math.max(direct, 22.4 + 35.3 * lg(link.d3D()) + 21.3 * lg(fc) - 0.3 * (link.hUt() - 1.5));
    }

    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        return tabulated.orElse("mu_lgZSD", link -> meanLgZsd(link.valid(), link.los()));
    }

    @Override
    public double zodOffsetDeg(Situation link) {
        return link.los() ? 0 : -Logs.tenTo(-1.5 * lg(Math.max(10, link.valid().d2D())) + 3.3);
    }

    @Override
    public Propagation betweenTerminals() {
        return new GroundPair(this, false);
    }

    /** Table 7.5-8. */
    private static double meanLgZsd(Geometry link, boolean los) {
        double km = link.d2D() / 1000;
        double above = link.hUt() - link.hBs();
        return los
                ? Math.max(-0.21, -14.8 * km + 0.01 * Math.abs(above) + 0.83)
                : Math.max(-0.5, -3.1 * km + 0.01 * Math.max(above, 0) + 0.2);
    }
}
