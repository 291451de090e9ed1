package io.chanfield.demo.geo;

import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;

/**
 * From WGS 84 to metres east and north, on the plane that touches the ellipsoid at an origin. Distances are short by up
 * to 0.012 % at 100 km from the origin.
 */
public final class Projection {
    public static final double EQUATORIAL_RADIUS = 6_378_137;
    public static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    /** Here distances are short by up to 0.3 %. */
    private static final double MAX_KM = 500;

    private final double latitudeDeg;
    private final double longitudeDeg;
    private final double[] origin;

    public Projection(double latitudeDeg, double longitudeDeg) {
        this.latitudeDeg = Require.between("the origin's latitude", latitudeDeg, -90.0, 90.0);
        this.longitudeDeg = Require.between("the origin's longitude", longitudeDeg, -180.0, 180.0);
        origin = earthCentred(latitudeDeg, longitudeDeg);
    }

    public double latitudeDeg() {
        return latitudeDeg;
    }

    public double longitudeDeg() {
        return longitudeDeg;
    }

    /** Reads what {@link #toString} writes. */
    public static Projection parse(String origin) {
        String[] parts = origin.split(",", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException("the origin must be LAT,LON such as 52.5,13.4, but is '" + origin + "'");
        }
        return new Projection(
                Require.decimal("the origin's latitude", parts[0].strip()),
                Require.decimal("the origin's longitude", parts[1].strip()));
    }

    /** Rounds to a tenth of a degree, so that most files of one town get one origin, and so the same fields. */
    public static Projection near(Place degrees) {
        return new Projection(Math.rint(degrees.y() * 10) / 10, Math.rint(degrees.x() * 10) / 10);
    }

    /** To a micrometre, so that the metres in an output are the ones that were used. */
    public Place toMetres(Place degrees) {
        double[] point = earthCentred(degrees.y(), degrees.x());
        double outward = point[0] - origin[0];
        double east = point[1];
        double polar = point[2] - origin[2];
        if (isFar(point)) {
            boolean swapHelps = Math.abs(degrees.x()) <= 90 && !isFar(earthCentred(degrees.x(), degrees.y()));
            throw new IllegalArgumentException("'" + degrees.id() + "' at latitude " + degrees.y() + ", longitude "
                    + degrees.x() + " is over " + (int) MAX_KM + " km from the origin " + this
                    + (swapHelps
                            ? "; are latitude and longitude swapped?"
                            : "; remove the row, or choose an --origin near all rows"));
        }
        double latitude = Math.toRadians(latitudeDeg);
        double north = polar * StrictMath.cos(latitude) - outward * StrictMath.sin(latitude);
        return Place.of(degrees.id(), Math.rint(east * 1e6) / 1e6, Math.rint(north * 1e6) / 1e6);
    }

    /** Whether a position is near enough to the origin for {@link #toMetres}. */
    public boolean reaches(Place degrees) {
        return !isFar(earthCentred(degrees.y(), degrees.x()));
    }

    @Override
    public String toString() {
        return Decimals.exact(latitudeDeg) + "," + Decimals.exact(longitudeDeg);
    }

    private boolean isFar(double[] point) {
        return new Vector(point[0] - origin[0], point[1] - origin[1], point[2] - origin[2]).length() > MAX_KM * 1000;
    }

    /** With the first axis in the origin's meridian. */
    private double[] earthCentred(double latitude, double longitude) {
        double sin = StrictMath.sin(Math.toRadians(latitude));
        double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
        double fromAxis = normal * StrictMath.cos(Math.toRadians(latitude));
        double turn = Math.toRadians(longitude - longitudeDeg);
        return new double[] {
            fromAxis * StrictMath.cos(turn), fromAxis * StrictMath.sin(turn), normal * (1 - ECCENTRICITY_SQUARED) * sin
        };
    }
}
