package io.chanfield.demo.math;

/** The own axes of an array or a terminal in global coordinates: the columns of the rotation R of 7.1-4. */
public record Orientation(Vector forward, Vector left, Vector up) {
    public static final Orientation LEVEL = of(0, 0, 0);

    /** R = Rz(bearing) Ry(downtilt) Rx(slant), for angles in degrees (7.1-2). */
    public static Orientation of(double bearingDeg, double downtiltDeg, double slantDeg) {
        Phasors angles = new Phasors(new double[] {bearingDeg, downtiltDeg, slantDeg}, 1.0 / 360);
        double[] cos = angles.cos;
        double[] sin = angles.sin;
        Vector left = new Vector(-sin[0], cos[0], 0);
        Vector up = new Vector(cos[0] * sin[1], sin[0] * sin[1], cos[1]);
        return new Orientation(
                new Vector(cos[0] * cos[1], sin[0] * cos[1], -sin[1]),
                left.times(cos[2]).plus(up.times(sin[2])),
                up.times(cos[2]).minus(left.times(sin[2])));
    }

    /** The axes of an array that has an orientation within these axes. */
    public Orientation carrying(Orientation inner) {
        return new Orientation(toGlobal(inner.forward), toGlobal(inner.left), toGlobal(inner.up));
    }

    /** Rᵀ times a vector. */
    public Vector toLocal(Vector global) {
        return new Vector(forward.dot(global), left.dot(global), up.dot(global));
    }

    /** R times a vector. */
    public Vector toGlobal(Vector local) {
        return forward.times(local.x()).plus(left.times(local.y())).plus(up.times(local.z()));
    }
}
