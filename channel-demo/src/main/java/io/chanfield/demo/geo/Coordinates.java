package io.chanfield.demo.geo;

import io.chanfield.api.Positions;
import io.chanfield.internal.io.Decimals;
import java.util.Locale;

/** What a file's x and y are. */
public enum Coordinates {
    METRES,
    /** Longitude and latitude in WGS 84. */
    DEGREES;

    public double checkX(double x) {
        return this == METRES ? checkMetres(x) : checkDegrees(x, true);
    }

    public double checkY(double y) {
        return this == METRES ? checkMetres(y) : checkDegrees(y, false);
    }

    /** The horizontal distance, well enough to judge a speed. */
    public double roughMetres(Place a, Place b) {
        double east = this == METRES
                ? a.x() - b.x()
                : Math.IEEEremainder(a.x() - b.x(), 360) * StrictMath.cos(Math.toRadians(a.y()));
        double north = a.y() - b.y();
        return (this == METRES ? 1 : 111_200) * Math.sqrt(east * east + north * north);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static double checkMetres(double value) {
        if (Math.abs(value) > Positions.MAX_COORDINATE) {
            throw new IllegalArgumentException("expected metres within 1e8 of 0, but found " + value);
        }
        return value;
    }

    public static String degreesWanted(boolean isX) {
        return isX ? "a longitude within 180 degrees of 0" : "a latitude within 90 degrees of 0";
    }

    private static double checkDegrees(double value, boolean isX) {
        if (Math.abs(value) > (isX ? 180 : 90)) {
            throw new IllegalArgumentException("expected " + degreesWanted(isX) + ", but found "
                    + Decimals.exact(value) + ". These look like metres, which SUMO puts in lat and lon for a network"
                    + " with no projection; use its floating-car XML or CSV instead");
        }
        return value;
    }
}
