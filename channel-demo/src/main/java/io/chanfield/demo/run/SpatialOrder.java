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

        return spread(column) | (spread(row) << 1);
    }

    /** Moves bit n of the lowest bits to bit 2 n. */
    private static long spread(long bits) {
        long spread = bits & ((1L << AXIS_BITS) - 1);
        spread = (spread | (spread << 16)) & 0x0000FFFF0000FFFFL;
        spread = (spread | (spread << 8)) & 0x00FF00FF00FF00FFL;
        spread = (spread | (spread << 4)) & 0x0F0F0F0F0F0F0F0FL;
        spread = (spread | (spread << 2)) & 0x3333333333333333L;
        return (spread | (spread << 1)) & 0x5555555555555555L;
    }
}
