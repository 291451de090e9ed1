package io.chanfield.demo.orbit;

import io.chanfield.api.Positions;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.math.Orientation;
import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;
import java.time.Instant;
import java.util.Optional;

/**
 * Ties the model's metres to the WGS 84 ellipsoid: x and y count east and north from an origin, as those of a map do, and z is the
 * height above the ellipsoid. Immutable.
 *
 * @since 0.4.0
 */
public final class Ground {
    /** In metres. Scaling z by this ratio of the axes makes the ellipsoid a sphere. */
    private static final double RADIUS = Projection.EQUATORIAL_RADIUS;

    private static final double STRETCH = 1 / (1 - Projection.FLATTENING);
    private static final double FURTHEST_METRES = 2e6;

    private final Vector origin;

    /** East, north and up at the origin. */
    private final Orientation axes;

    private Ground(double latitudeDeg, double longitudeDeg) {
        Vector up = Vector.towards(90 - latitudeDeg, longitudeDeg);
        axes = new Orientation(Vector.towards(90, longitudeDeg + 90), Vector.towards(-latitudeDeg, longitudeDeg), up);
        Vector outward = new Vector(up.x(), up.y(), up.z() / (STRETCH * STRETCH));
        origin = outward.times(RADIUS / stretched(outward).length());
    }

    /**
     * Returns the ground about a place.
     *
     * @param latitudeDeg of the origin, in degrees
     * @param longitudeDeg of the origin, in degrees
     * @return the ground
     */
    public static Ground at(double latitudeDeg, double longitudeDeg) {
        return new Ground(
                Require.between("latitudeDeg", latitudeDeg, -90.0, 90.0),
                Require.between("longitudeDeg", longitudeDeg, -180.0, 180.0));
    }

    /**
     * Looks at a satellite, above the horizon or not.
     *
     * @param satellite any
     * @param time in UTC
     * @param x the terminal's, in metres within 2,000 km of the origin
     * @param y likewise
     * @param z its height, in metres
     * @return the look, or nothing if the satellite is not in orbit then
     */
    public Optional<Look> look(Satellite satellite, Instant time, double x, double y, double z) {
        Spot spot = spot(x, y, z);
        return Require.present("satellite", satellite)
                .at(Require.present("time", time))
                .map(state -> spot.look(satellite, state));
    }

    /** A terminal's Earth-fixed position, its own axes, and the origin in those. */
    record Spot(Vector position, Orientation axes, Vector toOrigin) {
        Look look(Satellite satellite, OrbitState state) {
            Vector away = new Vector(state.x(), state.y(), state.z()).minus(position);
            return new Look(
                    satellite,
                    axes.toLocal(away),
                    toOrigin,
                    away.dot(new Vector(state.vx(), state.vy(), state.vz())) / away.length());
        }
    }

    /** The point of the ellipsoid under (x, y) on the tangent plane. Its own x axis is the origin's, made level. */
    Spot spot(double x, double y, double z) {
        Positions.check(x, y, z);
        Require.between(
                "a terminal's distance from the origin in metres", Math.sqrt(x * x + y * y), 0, FURTHEST_METRES);
        Vector onPlane = fromOrigin(new Vector(x, y, 0));
        Vector p = stretched(onPlane);
        Vector u = stretched(axes.up());
        double excess = p.dot(p) - RADIUS * RADIUS;
        Vector surface = onPlane.minus(axes.up()
                .times(excess / (p.dot(u) + Math.sqrt(p.dot(u) * p.dot(u) - u.dot(u) * excess))));
        Vector up = unit(stretched(stretched(surface)));
        Vector east = unit(axes.forward().minus(up.times(up.dot(axes.forward()))));
        Orientation own = new Orientation(east, up.cross(east), up);
        Vector position = surface.plus(up.times(z));
        return new Spot(position, own, own.toLocal(origin.minus(position)));
    }

    /** The Earth-fixed position at the end of a vector of east, north and up. */
    Vector fromOrigin(Vector local) {
        return origin.plus(axes.toGlobal(local));
    }

    private static Vector stretched(Vector v) {
        return new Vector(v.x(), v.y(), v.z() * STRETCH);
    }

    private static Vector unit(Vector v) {
        return v.times(1 / v.length());
    }
}
