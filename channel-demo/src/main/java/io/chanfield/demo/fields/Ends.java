package io.chanfield.demo.fields;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Vector;
import java.util.Arrays;

/** Both ends of a batch of links. */
public record Ends(Positions departure, Positions arrival) {
    /** Where the variables that must not move are read. */
    public static final Ends ORIGIN = new Ends(repeat(0, 0, 0, 1), repeat(0, 0, 0, 1));

    public static Positions repeat(double x, double y, double z, int count) {
        Positions.check(x, y, z);
        return Positions.of(filled(x, count), filled(y, count), filled(z, count));
    }

    private static double[] filled(double value, int count) {
        double[] all = new double[count];
        Arrays.fill(all, value);
        return all;
    }

    public static Ends one(double x1, double y1, double z1, double x2, double y2, double z2) {
        return new Ends(repeat(x1, y1, z1, 1), repeat(x2, y2, z2, 1));
    }

    public static Ends checked(Positions departure, Positions arrival) {
        Positions.checkEnds(departure, arrival);
        return new Ends(departure, arrival);
    }

    public int size() {
        return arrival.size();
    }

    public Ends select(int[] links) {
        return new Ends(select(departure, links), select(arrival, links));
    }

    /** The same links from their other ends. */
    public Ends swapped() {
        return new Ends(arrival, departure);
    }

    public double horizontalDistance(int link) {
        double dx = arrival.x(link) - departure.x(link);
        double dy = arrival.y(link) - departure.y(link);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The unit vector from the arrival to the departure; 0 if they are at one spot. */
    public Vector backwards(int link) {
        Vector back = Vector.at(departure, link).minus(Vector.at(arrival, link));
        double length = back.length();
        return length > 0 ? back.times(1 / length) : back;
    }

    /** d3D, in metres. */
    public double distance(int link) {
        return Vector.at(arrival, link).minus(Vector.at(departure, link)).length();
    }

    public static Positions select(Positions all, int[] links) {
        return Vector.positions(links.length, i -> Vector.at(all, links[i]));
    }
}
