package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;
import static java.lang.StrictMath.exp;

/** InH at {@code fc} GHz, in an open office or a mixed one. */
public record IndoorOffice(double fc, boolean open) implements Indoor {

    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        return link.withD3DBetween(1, 150);
    }

    @Override
    public double losProbability(double d, Geometry link) {
        if (open) {
            return d <= 5 ? 1 : d <= 49 ? exp(-(d - 5) / 70.8) : 0.54 * exp(-(d - 49) / 211.7);
        }
        return d <= 1.2 ? 1 : d < 6.5 ? exp(-(d - 1.2) / 4.7) : 0.32 * exp(-(d - 6.5) / 32.6);
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        double direct = 32.4 + 17.3 * lg(link.d3D()) + 20 * lg(fc);
        return los ? direct : Math.max(direct, 17.3 + 38.3 * lg(link.d3D()) + 24.9 * lg(fc));
    }
}
