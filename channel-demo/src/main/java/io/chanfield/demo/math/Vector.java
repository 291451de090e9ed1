package io.chanfield.demo.math;

import io.chanfield.api.Positions;

/** A direction or a displacement in space. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);

    public static Vector at(Positions positions, int index) {
        return new Vector(positions.x(index), positions.y(index), positions.z(index));
    }

    /** The unit vector of a direction (7.5-23). */
    public static Vector towards(double zenithDeg, double azimuthDeg) {
        Phasors angles = new Phasors(new double[] {zenithDeg, azimuthDeg}, 1.0 / 360);
        return new Vector(angles.sin[0] * angles.cos[1], angles.sin[0] * angles.sin[1], angles.cos[0]);
    }

    public double azimuthDeg() {
        return Math.toDegrees(StrictMath.atan2(y, x));
    }

    public double zenithDeg() {
        return Math.toDegrees(StrictMath.atan2(Math.sqrt(x * x + y * y), z));
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }
}
