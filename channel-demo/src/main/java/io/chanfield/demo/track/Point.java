package io.chanfield.demo.track;

import io.chanfield.api.Positions;
import io.chanfield.demo.geo.Place;
import io.chanfield.demo.geo.Projection;
import java.util.List;

/**
 * A row of a track or site file. The time is in seconds and z in metres; either is NaN if the file has none.
 *
 * @param last whether {@link TrackEnds} found it to be the last row of its terminal
 */
public record Point(String id, double time, double x, double y, double z, Attributes attributes, boolean last)
        implements Place {
    public Point(String id, double time, double x, double y, double z, Attributes attributes) {
        this(id, time, x, y, z, attributes, false);
    }

    public Point(String id, double time, double x, double y, double z) {
        this(id, time, x, y, z, Attributes.NONE);
    }

    public Point movedTo(double newX, double newY, double newZ) {
        return new Point(id, time, newX, newY, newZ, attributes, last);
    }

    /** This point, which is in degrees, in the metres about an origin. */
    public Point inMetres(Projection origin) {
        Place metres = origin.toMetres(this);
        return movedTo(metres.x(), metres.y(), z);
    }

    public Point with(Attributes other) {
        return new Point(id, time, x, y, z, other, last);
    }

    Point asLast() {
        return new Point(id, time, x, y, z, attributes, true);
    }

    public Point named(String name) {
        return new Point(name, time, x, y, z, attributes);
    }

    public Point withHeightIfMissing(double height) {
        return Double.isNaN(z) ? movedTo(x, y, height) : this;
    }

    /** Whether the other has the same position, or like this one no height. */
    public boolean isAt(Point other) {
        return x == other.x && y == other.y && (z == other.z || (Double.isNaN(z) && Double.isNaN(other.z)));
    }

    /** The point at a share of the straight line to another, with a time of its own. It has this one's attributes, but turns. */
    public Point towards(Point other, double share, double when) {
        return new Point(
                id,
                when,
                x + share * (other.x - x),
                y + share * (other.y - y),
                z + share * (other.z - z),
                attributes.towards(other.attributes, share));
    }

    /** In metres. Both need a height. */
    public double distanceTo(Point other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y) + (other.z - z) * (other.z - z));
    }

    /** A missing height becomes 0. */
    public static Positions positions(List<Point> points) {
        return Positions.of(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                points.stream()
                        .mapToDouble(p -> Double.isNaN(p.z()) ? 0 : p.z())
                        .toArray());
    }
}
