package io.chanfield.demo.input;

import java.util.List;

/**
 * A point, line or polygon of GeoJSON.
 *
 * @param paths one for a point or a line; for a polygon, its outer ring and then its holes
 */
public record Shape(Type type, List<List<Position>> paths) {
    public enum Type {
        POINT,
        LINE,
        POLYGON
    }

    /**
     * The numbers of a position, of which the last two are NaN if it lacks them.
     *
     * @param x the longitude, unless the file has a {@code crs}
     * @param measure the fourth number, in which some programs put a time
     */
    public record Position(double x, double y, double z, double measure) {}
}
