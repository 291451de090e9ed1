package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;

/** V2V at {@code fc} GHz: Tables 6.2-1 and 6.2.1-1 of TR 37.885. NLOSv links take the LOS path loss. */
public record Road(double fc, boolean highway) implements Propagation {

    /**
     * TR 37.885 gives no range. 1 m keeps the loss finite for vehicles that a traffic simulator lets overlap, and an
     * antenna above 5 m is an elevation by mistake.
     */
    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        return Geometry.of(link.d2D(), Geometry.clamp(link.hBs(), 0, 5), Geometry.clamp(link.hUt(), 0, 5))
                .withD3DBetween(1, Double.POSITIVE_INFINITY);
    }

    @Override
    public double losProbability(double d, Geometry link) {
        if (!highway) {
            return Math.min(1, 1.05 * StrictMath.exp(-0.0114 * d));
        }
        return d <= 475 ? Math.min(1, 2.1013e-6 * d * d - 0.002 * d + 1.0193) : Math.max(0, 0.54 - 0.001 * (d - 475));
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        double lgD = lg(link.d3D());
        if (!los) {
            return 36.85 + 30 * lgD + 18.9 * lg(fc);
        }
        return highway ? 32.4 + 20 * lgD + 20 * lg(fc) : 38.77 + 16.7 * lgD + 18.2 * lg(fc);
    }

    /** What an NLOSv link loses to a vehicle so many metres high, for a standard normal value. */
    public static double blockageDb(Geometry link, double blockerHeight, double normal) {
        if (Math.min(link.hBs(), link.hUt()) > blockerHeight) {
            return 0;
        }
        double far = Math.max(0, 15 * lg(link.d3D()) - 41);
        boolean bothBelow = Math.max(link.hBs(), link.hUt()) < blockerHeight;
        return Math.max(0, far + (bothBelow ? 9 + 4.5 * normal : 5 + 4 * normal));
    }
}
