package io.chanfield.demo.track;

import io.chanfield.api.Positions;
import java.util.List;

/** A row of a track or site file. The time is in seconds and z in metres; either is NaN if the file has none. */
public record Point(String id, double time, double x, double y, double z) {

    public Point withHeightIfMissing(double height) {
        return Double.isNaN(z) ? new Point(id, time, x, y, height) : this;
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
