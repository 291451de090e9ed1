package io.chanfield.demo.scene;

/**
 * The direct path of a link, from its lower end: the point at a share t of it is (x, y, z) + t (dx, dy, dz). A link and its
 * reverse have the same segment, and so get the same answers to the bit.
 */
record Segment(double x, double y, double z, double dx, double dy, double dz) {
    static Segment between(double x1, double y1, double z1, double x2, double y2, double z2) {
        boolean rises = z1 != z2 ? z1 < z2 : x1 != x2 ? x1 < x2 : y1 < y2;
        return rises
                ? new Segment(x1, y1, z1, x2 - x1, y2 - y1, z2 - z1)
                : new Segment(x2, y2, z2, x1 - x2, y1 - y2, z1 - z2);
    }

    double length() {
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    double groundLength() {
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** How far a point of the ground lies to the left of the path, times {@link #groundLength}. */
    double side(double pointX, double pointY) {
        return dx * (pointY - y) - dy * (pointX - x);
    }

    /** The share of the path that lies abreast of a point of the ground. */
    double shareAt(double pointX, double pointY) {
        return (dx * (pointX - x) + dy * (pointY - y)) / (dx * dx + dy * dy);
    }

    /** The share of the path that is below a height, from 0 to 1. */
    double shareBelow(double height) {
        return height <= z ? 0 : height >= z + dz ? 1 : (height - z) / dz;
    }

    /**
     * How much longer the path becomes if it must touch a straight edge, which starts at a corner and runs along (ex, ey, ez).
     * The shortest such way meets the edge at equal angles, as a diffracted ray does. An edge within {@code spare} of an end
     * is not in the way, and gives infinity.
     */
    double detourOver(double cornerX, double cornerY, double cornerZ, double ex, double ey, double ez, double spare) {
        double ax = x - cornerX;
        double ay = y - cornerY;
        double az = z - cornerZ;
        double edge = Math.sqrt(ex * ex + ey * ey + ez * ez);
        double alongA = (ax * ex + ay * ey + az * ez) / edge;
        double alongB = alongA + (dx * ex + dy * ey + dz * ez) / edge;
        double offA = norm(ax - ex * alongA / edge, ay - ey * alongA / edge, az - ez * alongA / edge);
        double offB = norm(ax + dx - ex * alongB / edge, ay + dy - ey * alongB / edge, az + dz - ez * alongB / edge);
        if (norm(offA, alongA - within(alongA, edge), 0) <= spare
                || norm(offB, alongB - within(alongB, edge), 0) <= spare) {
            return Double.POSITIVE_INFINITY;
        }
        double touch = within(offA + offB > 0 ? alongA + (alongB - alongA) * offA / (offA + offB) : alongA, edge);
        return Math.max(0, norm(offA, alongA - touch, 0) + norm(offB, alongB - touch, 0) - length());
    }

    private static double within(double along, double edge) {
        return Math.max(0, Math.min(edge, along));
    }

    private static double norm(double a, double b, double c) {
        return Math.sqrt(a * a + b * b + c * c);
    }
}
