package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;

/** What the formulas of UMa and UMi have in common. */
interface Urban extends Propagation {

    /** The carrier frequency in GHz. */
    double fc();

    /** The standard names one site height; any from just above the environment height to RMa's highest is taken as valid. */
    @Override
    default Geometry nearestValid(Geometry link, boolean los) {
        return Geometry.of(
                Geometry.clamp(link.d2D(), 10, 5000),
                Geometry.clamp(link.hBs(), 1.5, 150),
                Geometry.clamp(link.hUt(), 1.5, 22.5));
    }

    /** The LOS probability of a terminal on the ground. */
    default double streetLevelLos(double distance, double decayDistance) {
        return losProbability(distance, 18, decayDistance);
    }

    /** The form that Table 7.4.2-1 and TR 36.777 share: 1 up to a clear distance, and falling from there. */
    static double losProbability(double distance, double clear, double decayDistance) {
        return distance <= clear
                ? 1
                : clear / distance + (1 - clear / distance) * StrictMath.exp(-distance / decayDistance);
    }

    /** The LOS path loss, whose exponent rises to 4 at the breakpoint. */
    default double twoSlopes(Geometry link, double intercept, double slope, double environmentHeight) {
        double breakpoint = 4
                * (link.hBs() - environmentHeight)
                * (link.hUt() - environmentHeight)
                * fc()
                * 1e9
                / Geometry.SPEED_OF_LIGHT;
        if (link.d2D() <= breakpoint) {
            return intercept + slope * Logs.lg(link.d3D()) + 20 * Logs.lg(fc());
        }
        double height = link.hBs() - link.hUt();
        return intercept
                + 40 * Logs.lg(link.d3D())
                + 20 * Logs.lg(fc())
                - (40 - slope) / 2 * Logs.lg(breakpoint * breakpoint + height * height);
    }
}
