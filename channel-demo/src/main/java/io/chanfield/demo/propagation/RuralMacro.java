package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;

import io.chanfield.demo.tables.ParameterTable;
import java.util.function.ToDoubleFunction;

/** RMa at {@code fc} GHz, among buildings {@code h} metres high along streets {@code w} metres wide. */
public record RuralMacro(double fc, double h, double w) implements Propagation {
    public static RuralMacro of(double fc, ParameterTable table) {
        return new RuralMacro(fc, table.get("building_height"), table.get("street_width"));
    }

    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        return Geometry.of(
                Geometry.clamp(link.d2D(), 10, los ? 10_000 : 5000),
                Geometry.clamp(link.hBs(), 10, 150),
                Geometry.clamp(link.hUt(), 1, 10));
    }

    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        return outdoorDistance <= 10 ? 1 : StrictMath.exp(-(outdoorDistance - 10) / 1000);
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        return los ? losDb(link) : Math.max(losDb(link), nlosDb(link));
    }

    double losDb(Geometry link) {
        return beyondBreakpoint(link)
                ? firstSlope(breakpoint(link)) + 40 * lg(link.d3D() / breakpoint(link))
                : firstSlope(link.d3D());
    }

    /** PL' of Table 7.4.1-1. */
    double nlosDb(Geometry link) {
        double hBs = link.hBs();
        double lgHeight = lg(11.75 * link.hUt());
        return 161.04
                - 7.1 * lg(w)
                + 7.5 * lg(h)
                - (24.37 - 3.7 * (h / hBs) * (h / hBs)) * lg(hBs)
                + (43.42 - 3.1 * lg(hBs)) * (lg(link.d3D()) - 3)
                + 20 * lg(fc)
                - (3.2 * lgHeight * lgHeight - 4.97);
    }

    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        return withFarShadowing(tabulated)
                .orElse("mu_lgZSD", link -> meanLgZsd(link.valid(), link.los() && !link.indoors()));
    }

    @Override
    public Propagation betweenTerminals() {
        return new GroundPair(this, true);
    }

    /** Beyond the breakpoint, LOS has another deviation of shadow fading. */
    LinkParameters withFarShadowing(LinkParameters tabulated) {
        ToDoubleFunction<Situation> near = tabulated.get("sigma_SF");
        ToDoubleFunction<Situation> far = tabulated.has("sigma_SF_far") ? tabulated.get("sigma_SF_far") : near;
        return tabulated.with("sigma_SF", link -> (beyondBreakpoint(link.valid()) ? far : near).applyAsDouble(link));
    }

    @Override
    public double zodOffsetDeg(Situation link) {
        double d2D = link.valid().d2D();
        return link.los() && !link.indoors()
                ? 0
                : Math.toDegrees(StrictMath.atan(31.5 / d2D) - StrictMath.atan(33.5 / d2D));
    }

    /** Table 7.5-9. */
    private static double meanLgZsd(Geometry link, boolean outdoorLos) {
        double km = link.d2D() / 1000;
        return Math.max(-1, (outdoorLos ? 0.22 - 0.17 * km : 0.28 - 0.19 * km) - 0.01 * (link.hUt() - 1.5));
    }

    private boolean beyondBreakpoint(Geometry link) {
        return link.d2D() > breakpoint(link);
    }

    private double breakpoint(Geometry link) {
        return 2 * Math.PI * link.hBs() * link.hUt() * fc * 1e9 / Geometry.SPEED_OF_LIGHT;
    }

    private double firstSlope(double distance) {
        double height = StrictMath.pow(h, 1.72);
        return 20 * lg(40 * Math.PI * distance * fc / 3)
                + Math.min(0.03 * height, 10) * lg(distance)
                - Math.min(0.044 * height, 14.77)
                + 0.002 * lg(h) * distance;
    }
}
