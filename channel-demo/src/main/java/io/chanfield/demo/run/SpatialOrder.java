package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts links along a Z-shaped curve, so that a provider with map tiles finishes with one place before the next. */
final class SpatialOrder {
    private static final double CELL_METRES = 8;
    private static final int AXIS_BITS = 19;
    private static final int ROW_BITS = 63 - 2 * AXIS_BITS;

    private SpatialOrder() {}

    /** The places of a window's links, in groups that have the same fields, each along the curve. */
    static List<int[]> groups(List<Pair> window, LinkSupplier supplier) {
        Map<String, IntStream.Builder> byFields = new LinkedHashMap<>();
        for (int row = 0; row < window.size(); row++) {
            byFields.computeIfAbsent(supplier.fieldsName(window.get(row)), unused -> IntStream.builder())
                    .add(row);
        }
        return byFields.values().stream()
                .map(rows -> sorted(rows.build(), window))
                .toList();
    }

    private static int[] sorted(IntStream rows, List<Pair> window) {
        return rows.mapToLong(row -> (place(window.get(row).terminal()) << ROW_BITS) | row)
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
