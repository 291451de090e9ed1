package io.chanfield.demo.geo;

import io.chanfield.internal.Require;

/**
 * A zone of the Universal Transverse Mercator grid. Krüger's series, to the third power of the ellipsoid's third flattening
 * n, bring its metres back to degrees within a millimetre.
 *
 * @param offsetX what a file has added to each easting, in metres
 * @param offsetY and to each northing
 */
public record Utm(int zone, boolean south, double offsetX, double offsetY) {
    private static final double SCALE = 0.9996;
    private static final double FALSE_EASTING = 500_000;
    private static final double FALSE_NORTHING_IN_THE_SOUTH = 10_000_000;
    private static final double N = Projection.FLATTENING / (2 - Projection.FLATTENING);

    /** Of the circle that is as long as a meridian. */
    private static final double RADIUS = Projection.EQUATORIAL_RADIUS / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);

    private static final double[] TO_SPHERE = {
        N / 2 - 2 * N * N / 3 + 37 * N * N * N / 96, N * N / 48 + N * N * N / 15, 17 * N * N * N / 480
    };
    private static final double[] TO_LATITUDE = {
        2 * N - 2 * N * N / 3 - 2 * N * N * N, 7 * N * N / 3 - 8 * N * N * N / 5, 56 * N * N * N / 15
    };

    public Utm {
        Require.between("the zone of UTM", zone, 1, 60);
    }

    /** The zone that has a place. */
    public static Utm at(double latitudeDeg, double longitudeDeg) {
        return new Utm((int) Math.min(60, Math.floor(longitudeDeg / 6) + 31), latitudeDeg < 0, 0, 0);
    }

    /** Where the grid's x axis points at an origin, from east towards north in degrees. */
    public double turnDeg(Projection origin) {
        double fromMeridian = Math.toRadians(origin.longitudeDeg() - (6 * zone - 183));
        return -Math.toDegrees(
                StrictMath.atan(StrictMath.tan(fromMeridian) * StrictMath.sin(Math.toRadians(origin.latitudeDeg()))));
    }

    /** Longitude as x, and latitude as y. */
    public Place toDegrees(double x, double y) {
        double north = (y - offsetY - (south ? FALSE_NORTHING_IN_THE_SOUTH : 0)) / (SCALE * RADIUS);
        double east = (x - offsetX - FALSE_EASTING) / (SCALE * RADIUS);
        if (Math.abs(east) > 0.5 || Math.abs(north) > Math.PI / 2) {
            throw new IllegalArgumentException("the corner " + x + ", " + y + " lies far outside " + this);
        }
        double sphereNorth = north;
        double sphereEast = east;
        for (int j = 1; j <= TO_SPHERE.length; j++) {
            sphereNorth -= TO_SPHERE[j - 1] * StrictMath.sin(2 * j * north) * StrictMath.cosh(2 * j * east);
            sphereEast -= TO_SPHERE[j - 1] * StrictMath.cos(2 * j * north) * StrictMath.sinh(2 * j * east);
        }
        double conformal = StrictMath.asin(StrictMath.sin(sphereNorth) / StrictMath.cosh(sphereEast));
        double latitude = conformal;
        for (int j = 1; j <= TO_LATITUDE.length; j++) {
            latitude += TO_LATITUDE[j - 1] * StrictMath.sin(2 * j * conformal);
        }
        double fromMeridian = StrictMath.atan2(StrictMath.sinh(sphereEast), StrictMath.cos(sphereNorth));
        return Frame.corner(6 * zone - 183 + Math.toDegrees(fromMeridian), Math.toDegrees(latitude));
    }

    @Override
    public String toString() {
        return "UTM zone " + zone + (south ? "S" : "N");
    }
}
