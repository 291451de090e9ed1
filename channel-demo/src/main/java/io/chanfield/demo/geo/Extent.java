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
