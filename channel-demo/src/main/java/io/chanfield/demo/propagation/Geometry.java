package io.chanfield.demo.propagation;

/** The distances and heights of a link in metres, as in Figure 7.4.1-1. */
public record Geometry(double d2D, double d3D, double hBs, double hUt) {
    /** In m/s, as the standard rounds it in its formulas for breakpoints and correlation distances. */
    public static final double SPEED_OF_LIGHT = 3.0e8;

    /** In m/s, for the phase and the delay of a wave. */
    public static final double EXACT_SPEED_OF_LIGHT = 299_792_458;

    public static Geometry of(double d2D, double hBs, double hUt) {
        return new Geometry(d2D, Math.sqrt(d2D * d2D + (hBs - hUt) * (hBs - hUt)), hBs, hUt);
    }

    Geometry swapped() {
        return new Geometry(d2D, d3D, hUt, hBs);
    }

    Geometry withD3DBetween(double min, double max) {
        return new Geometry(d2D, clamp(d3D, min, max), hBs, hUt);
    }

    /** With each distance at least that of another geometry. */
    Geometry noNearerThan(Geometry other) {
        return new Geometry(Math.max(d2D, other.d2D), Math.max(d3D, other.d3D), hBs, hUt);
    }

    static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(value, max));
    }
}
