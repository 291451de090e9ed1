package io.chanfield.demo.math;

import io.chanfield.api.Positions;
import java.util.function.IntFunction;

/** A direction or a displacement in space. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);

    public static Vector at(Positions positions, int index) {
        return new Vector(positions.x(index), positions.y(index), positions.z(index));
    }

    public static Positions positions(int count, IntFunction<Vector> each) {
        double[][] axes = new double[3][count];
        for (int i = 0; i < count; i++) {
            Vector point = each.apply(i);
            axes[0][i] = point.x;
            axes[1][i] = point.y;
            axes[2][i] = point.z;
        }
        return Positions.of(axes[0], axes[1], axes[2]);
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

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }
}
