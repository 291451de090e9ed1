package io.chanfield.demo.scene;

import io.chanfield.demo.math.Vector;

/**
 * A wall, an edge, or the direct path of a link from its lower end: the point at a share t of it is (x, y, z) + t (dx, dy, dz). A link and its
 * reverse have the same segment, and so get the same answers to the bit.
 */
record Segment(double x, double y, double z, double dx, double dy, double dz) {
    /** A gap that only rounding leaves, in metres. */
    static final double TOUCHING = 1e-6;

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

    /** What a share of the path counts for within a building: the larger of its horizontal and vertical lengths. */
    double depthOf(double share) {
        return share * Math.max(groundLength(), dz);
    }

    /** How far a point of the ground lies to the left of the path, times {@link #groundLength}. */
    double side(double pointX, double pointY) {
        return dx * (pointY - y) - dy * (pointX - x);
    }

    /** The share of the path that lies abreast of a point of the ground. */
    double shareAt(double pointX, double pointY) {
        return (dx * (pointX - x) + dy * (pointY - y)) / (dx * dx + dy * dy);
    }

    /** The stretch between two shares. */
    Segment part(double from, double to) {
        return new Segment(
                x + from * dx, y + from * dy, z + from * dz, (to - from) * dx, (to - from) * dy, (to - from) * dz);
    }

    /** Moved so many metres to the left. */
    Segment beside(double metres) {
        double share = metres / groundLength();
        return new Segment(x - share * dy, y + share * dx, z, dx, dy, dz);
    }

    /** The shortest way from a point to it, as seen from above. */
    Vector from(Vector point) {
        double share = groundLength() > 0 ? within(shareAt(point.x(), point.y()), 1) : 0;
        return new Vector(x + share * dx - point.x(), y + share * dy - point.y(), 0);
    }

    /** The share of the path that is below a height, from 0 to 1. */
    double shareBelow(double height) {
        return height <= z ? 0 : height >= z + dz ? 1 : (height - z) / dz;
    }

    /**
     * How much longer the path becomes if it must touch a straight edge.
     * The shortest such way meets the edge at equal angles, as a diffracted ray does.
     *
     * <p>An edge beside an end is a small detour in any direction, but it only stands in the way of those that lie towards it. So within
     * {@code near} of an end the detour is raised, by the square of how much nearer the edge is. One that touches the end gives infinity.
     */
    double detourOver(Segment over, double near) {
        double ex = over.dx;
        double ey = over.dy;
        double ez = over.dz;
        double ax = x - over.x;
        double ay = y - over.y;
        double az = z - over.z;
        double edge = Math.sqrt(ex * ex + ey * ey + ez * ez);
        double alongA = (ax * ex + ay * ey + az * ez) / edge;
        double alongB = alongA + (dx * ex + dy * ey + dz * ez) / edge;
        double offA = norm(ax - ex * alongA / edge, ay - ey * alongA / edge, az - ez * alongA / edge);
        double offB = norm(ax + dx - ex * alongB / edge, ay + dy - ey * alongB / edge, az + dz - ez * alongB / edge);
        double gap =
                Math.min(norm(offA, alongA - within(alongA, edge), 0), norm(offB, alongB - within(alongB, edge), 0));
        if (gap <= TOUCHING) {
            return Double.POSITIVE_INFINITY;
        }
        double touch = within(offA + offB > 0 ? alongA + (alongB - alongA) * offA / (offA + offB) : alongA, edge);
        double detour = Math.max(0, norm(offA, alongA - touch, 0) + norm(offB, alongB - touch, 0) - length());
        return gap < near ? detour * (near / gap) * (near / gap) : detour;
    }

    private static double within(double along, double edge) {
        return Math.max(0, Math.min(edge, along));
    }

    private static double norm(double a, double b, double c) {
        return Math.sqrt(a * a + b * b + c * c);
    }
}
