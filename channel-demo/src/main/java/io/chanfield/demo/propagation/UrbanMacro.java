package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.tables.ParameterTable;
import java.util.function.ToDoubleFunction;

/** UMa. Frequencies are in GHz; the floored one serves the ZOD offset. */
public record UrbanMacro(double fc, double flooredFc) implements Urban {
    public static UrbanMacro of(double fc, ParameterTable table) {
        return new UrbanMacro(fc, table.flooredFrequencyGhz("NLOS"));
    }

    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        return Math.min(1, streetLevelLos(outdoorDistance, 63) * (1 + heightTerm(outdoorDistance, link.hUt())));
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        double direct = twoSlopes(link, 28, 22, environmentHeight(link, uniform));
        return los ? direct : Math.max(direct, 13.54 + 39.08 * lg(link.d3D()) + 20 * lg(fc) - 0.6 * (link.hUt() - 1.5));
    }

    @Override
    public boolean drawsEnvironmentHeight(Geometry link) {
        return link.hUt() > 13;
    }

    /** Table 7.5-7. An indoor link takes the deviation of its outdoor state. */
    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        ToDoubleFunction<Situation> clear = tabulated.in("LOS").get("sigma_lgZSD");
        ToDoubleFunction<Situation> blocked = tabulated.in("NLOS").get("sigma_lgZSD");
        return tabulated
                .orElse("mu_lgZSD", link -> meanLgZsd(link.valid(), link.los()))
                .orElse("sigma_lgZSD", link -> (link.los() ? clear : blocked).applyAsDouble(link));
    }

    @Override
    public double zodOffsetDeg(Situation situation) {
        if (situation.los()) {
            return 0;
        }
        Geometry link = situation.valid();
        double lgFc = lg(flooredFc);
        double a = 0.208 * lgFc - 0.782;
        double b = 2.03 - 0.13 * lgFc;
        return 7.66 * lgFc - 5.96 - Logs.tenTo(a * lg(Math.max(25, link.d2D())) + b - 0.07 * (link.hUt() - 1.5));
    }

    private static double meanLgZsd(Geometry link, boolean los) {
        return Math.max(-0.5, -2.1 * link.d2D() / 1000 - 0.01 * (link.hUt() - 1.5) + (los ? 0.75 : 0.9));
    }

    /** Note 1 of Table 7.4.1-1: 1 m with probability 1/(1+C), and otherwise one of 12, 15, ..., hUT - 1.5. A site
     * lower than the standard's 25 m bounds it too, because the breakpoint needs both ends above it.
     */
    static double environmentHeight(Geometry link, double uniform) {
        double ground = 1 / (1 + heightTerm(link.d2D(), link.hUt()));
        if (uniform <= ground || link.hBs() < 13.5) {
            return 1;
        }
        double choices = Math.max(1, Math.floor((Math.min(link.hUt(), link.hBs()) - 13.5) / 3) + 1);
        return 12 + 3 * Math.min(choices - 1, Math.floor(choices * (uniform - ground) / (1 - ground)));
    }

    /** C(d, hUT). */
    private static double heightTerm(double distance, double hUt) {
        if (hUt <= 13 || distance <= 18) {
            return 0;
        }
        return StrictMath.pow((hUt - 13) / 10, 1.5)
                * 1.25
                * StrictMath.pow(distance / 100, 3)
                * StrictMath.exp(-distance / 150);
    }
}
