package io.chanfield.demo.propagation;

/** The distances and heights of a link in metres, as in Figure 7.4.1-1. */
public record Geometry(double d2D, double d3D, double hBs, double hUt) {
    public static final double SPEED_OF_LIGHT = 3.0e8;

    public static Geometry of(double d2D, double hBs, double hUt) {
        return new Geometry(d2D, Math.sqrt(d2D * d2D + (hBs - hUt) * (hBs - hUt)), hBs, hUt);
    }

    Geometry withD3DBetween(double min, double max) {
        return new Geometry(d2D, clamp(d3D, min, max), hBs, hUt);
    }

    static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(value, max));
    }
}
