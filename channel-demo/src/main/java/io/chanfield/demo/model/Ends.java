package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import java.util.Arrays;

/** Both ends of a batch of links. */
record Ends(Positions departure, Positions arrival) {
    /** Where the variables that must not move are read. */
    static final Ends ORIGIN = new Ends(repeat(0, 0, 0, 1), repeat(0, 0, 0, 1));

    static Positions repeat(double x, double y, double z, int count) {
        Positions.check(x, y, z);
        double[][] axes = new double[3][count];
        Arrays.fill(axes[0], x);
        Arrays.fill(axes[1], y);
        Arrays.fill(axes[2], z);
        return Positions.of(axes[0], axes[1], axes[2]);
    }

    int size() {
        return arrival.size();
    }

    Ends select(int[] links) {
        return new Ends(select(departure, links), select(arrival, links));
    }

    Geometry geometry(int link) {
        return Geometry.of(horizontalDistance(link), departure.z(link), arrival.z(link));
    }

    /** 7.5 step 1. */
    Angles direct(int link) {
        return new Angles(0, 0, 0, 0)
                .plus(
                        azimuth(departure, arrival, link),
                        azimuth(arrival, departure, link),
                        zenith(departure, arrival, link),
                        zenith(arrival, departure, link));
    }

    double horizontalDistance(int link) {
        double dx = arrival.x(link) - departure.x(link);
        double dy = arrival.y(link) - departure.y(link);
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static double azimuth(Positions from, Positions to, int link) {
        return Math.toDegrees(StrictMath.atan2(to.y(link) - from.y(link), to.x(link) - from.x(link)));
    }

    private double zenith(Positions from, Positions to, int link) {
        return Math.toDegrees(StrictMath.atan2(horizontalDistance(link), to.z(link) - from.z(link)));
    }

    private static Positions select(Positions all, int[] links) {
        double[][] axes = new double[3][links.length];
        for (int i = 0; i < links.length; i++) {
            axes[0][i] = all.x(links[i]);
            axes[1][i] = all.y(links[i]);
            axes[2][i] = all.z(links[i]);
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }
}
