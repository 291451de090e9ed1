package io.chanfield.sos.table;

import io.chanfield.api.RandomStream;

/** Uniformly random rotation matrices. */
final class Rotation {
    private Rotation() {}

    static double[][] draw(int dimensions, RandomStream random) {
        return switch (dimensions) {
            case 1 -> new double[][] {{1}};
            case 2 -> ofPlane(2 * Math.PI * random.nextUniform());
            default -> ofSpace(random.nextNormal(), random.nextNormal(), random.nextNormal(), random.nextNormal());
        };
    }

    private static double[][] ofPlane(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return new double[][] {{cos, -sin}, {sin, cos}};
    }

    /** A quaternion of four normal numbers points in every direction alike. */
    private static double[][] ofSpace(double w, double x, double y, double z) {
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new double[][] {
            {1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w)},
            {s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w)},
            {s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)}
        };
    }
}
