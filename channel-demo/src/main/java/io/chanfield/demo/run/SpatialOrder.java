package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;
import java.util.Arrays;
import java.util.List;

/** Sorts links along a Z-shaped curve, so that a provider with map tiles finishes with one place before the next. */
final class SpatialOrder {
    private static final double CELL_METRES = 8;
    private static final int AXIS_BITS = 19;
    private static final int ROW_BITS = 63 - 2 * AXIS_BITS;

    private SpatialOrder() {}

    static int[] of(int[] rows, List<Pair> window) {
        return Arrays.stream(rows)
                .mapToLong(row -> (place(window.get(row).terminal()) << ROW_BITS) | row)
                .sorted()
                .mapToInt(key -> (int) (key & ((1L << ROW_BITS) - 1)))
                .toArray();
    }

    /** The curve repeats after 4,000 km, which costs nothing but locality. */
    private static long place(Point point) {
        long column = (long) Math.floor(point.x() / CELL_METRES);
        long row = (long) Math.floor(point.y() / CELL_METRES);
        long place = 0;
        for (int bit = 0; bit < AXIS_BITS; bit++) {
            place |= (((column >> bit) & 1) << (2 * bit)) | (((row >> bit) & 1) << (2 * bit + 1));
        }
        return place;
    }
}
