package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;
import java.util.function.ToDoubleFunction;

/**
 * A link whose hUT is above the threshold of its airspace, by alternative 3 of TR 36.777: the spreads of the ground, with K = 15 dB.
 *
 * @param ground the formulas for lower links of the same tables
 * @param airspace that of the scenario
 * @param pair whether hBS is a second terminal, and the lower one. Such links lose as in UMi everywhere (TR 38.901 Table 7.9.3-1)
 * @param fc in GHz
 */
public record Aloft(Propagation ground, Airspace airspace, boolean pair, double fc) implements Propagation {
    private static final double K_DB = 15;

    /** The widest zenith spread of step 4. UMi's mean ZSD would reach 1,000 degrees, and the rays of a cluster follow it. */
    private static final double MAX_LG_ZSD = Logs.lg(52);

    /** A drone may be straight above the other end, so the least distance of the ground holds in 3-D. */
    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        Geometry valid = Geometry.of(
                        Math.min(link.d2D(), losses().reach),
                        Geometry.clamp(link.hBs(), 1.5, Airspace.CEILING),
                        Geometry.clamp(link.hUt(), airspace.threshold, Airspace.CEILING))
                .withD3DBetween(pair ? 1 : 10, Double.POSITIVE_INFINITY);
        return los
                ? valid
                : new Geometry(valid.d2D(), valid.d3D(), valid.hBs(), Math.min(valid.hUt(), losses().nlosCeiling));
    }

    /** Heights above the ceiling are lowered to it, which must not bring the ends closer together. */
    @Override
    public Geometry asFarAs(Geometry actual, Geometry valid) {
        return valid.noNearerThan(actual);
    }

    /** For pairs, TR 38.901 Tables 7.9.3-4 and -5, at the higher end. */
    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        Airspace column = !pair || airspace == Airspace.RMA
                ? airspace
                : link.hBs() > airspace.threshold ? Airspace.UMA : Airspace.UMI;
        return column.losProbability(outdoorDistance, link.hUt());
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        return losses().pathLossDb(link.d3D(), link.hUt(), fc, los);
    }

    /** A link that enters a building keeps the shadowing of its table. */
    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        LinkParameters below = ground.parameters(tabulated);
        ToDoubleFunction<Situation> lgZsd = below.get("mu_lgZSD");
        ToDoubleFunction<Situation> indoors = below.get("sigma_SF");
        return below.with("mu_K", link -> K_DB)
                .with("sigma_K", link -> 0)
                .with("mu_lgZSD", link -> Math.min(lgZsd.applyAsDouble(link), MAX_LG_ZSD))
                .with("sigma_SF", link -> link.indoors() ? indoors.applyAsDouble(link) : shadowingDb(link));
    }

    @Override
    public double zodOffsetDeg(Situation link) {
        return ground.zodOffsetDeg(link);
    }

    private double shadowingDb(Situation link) {
        return link.los() ? losses().losShadowingDb(link.valid().hUt()) : losses().nlosShadowingDb;
    }

    private Airspace losses() {
        return pair ? Airspace.UMI : airspace;
    }
}
