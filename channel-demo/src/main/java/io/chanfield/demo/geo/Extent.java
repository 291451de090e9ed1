package io.chanfield.demo.geo;

import java.util.Locale;

/** A rectangle of the ground, in metres or in degrees. */
public record Extent(double west, double south, double east, double north) {
    /** Around rings of x, y, x, y and so on. */
    public static Extent of(double[]... rings) {
        double west = Double.POSITIVE_INFINITY;
        double south = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double north = Double.NEGATIVE_INFINITY;
        for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i += 2) {
                west = Math.min(west, ring[i]);
                east = Math.max(east, ring[i]);
                south = Math.min(south, ring[i + 1]);
                north = Math.max(north, ring[i + 1]);
            }
        }
        return new Extent(west, south, east, north);
    }

    /** Around both. */
    public Extent and(Extent other) {
        return new Extent(
                Math.min(west, other.west),
                Math.min(south, other.south),
                Math.max(east, other.east),
                Math.max(north, other.north));
    }

    /** The part that lies in another. */
    public Extent within(Extent other) {
        return new Extent(
                Math.max(west, other.west),
                Math.max(south, other.south),
                Math.min(east, other.east),
                Math.min(north, other.north));
    }

    /** Moved, and if need be cut, so that no coordinate is beyond a limit. */
    public Extent movedWithin(double limit) {
        double dx = Math.max(0, -limit - west) - Math.max(0, east - limit);
        double dy = Math.max(0, -limit - south) - Math.max(0, north - limit);
        return new Extent(west + dx, south + dy, east + dx, north + dy)
                .within(new Extent(-limit, -limit, limit, limit));
    }

    public Extent widened(double margin) {
        return new Extent(west - margin, south - margin, east + margin, north + margin);
    }

    public double longerSide() {
        return Math.max(east - west, north - south);
    }

    public boolean overlaps(Extent other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }

    public boolean contains(double x, double y) {
        return x >= west && x <= east && y >= south && y <= north;
    }

    public String inWords(Coordinates coordinates) {
        return coordinates == Coordinates.METRES
                ? String.format(Locale.ROOT, "x %.0f to %.0f m, y %.0f to %.0f m", west, east, south, north)
                : String.format(Locale.ROOT, "latitude %.5f to %.5f, longitude %.5f to %.5f", south, north, west, east);
    }
}
