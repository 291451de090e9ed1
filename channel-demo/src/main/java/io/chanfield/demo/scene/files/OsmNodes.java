package io.chanfield.demo.scene.files;

import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/**
 * The nodes of an OSM file, in 16 bytes each. A place is a latitude and a longitude in one number, to the seven decimals that
 * OSM keeps.
 */
final class OsmNodes {
    /** The place of a node that the extract lacks. */
    static final long MISSING = Long.MIN_VALUE;

    private static final double UNITS_IN_A_DEGREE = 1e7;

    /** An id, its place, an id, and so on. The builder grows without copying. */
    private LongStream.Builder all = LongStream.builder();

    private long[] ids = {};
    private long[] places = {};

    static long place(double latitude, double longitude) {
        long north = Math.round(Require.between("lat", latitude, -90.0, 90.0) * UNITS_IN_A_DEGREE);
        long east = Math.round(Require.between("lon", longitude, -180.0, 180.0) * UNITS_IN_A_DEGREE);
        return (north << 32) | (east & 0xFFFF_FFFFL);
    }

    static double latitude(long place) {
        return (double) (place >> 32) / UNITS_IN_A_DEGREE;
    }

    static double longitude(long place) {
        return (int) place / UNITS_IN_A_DEGREE;
    }

    void add(long id, long place) {
        all.add(id).add(place);
    }

    /** Ends the adding, and lets the other nodes go. */
    void keepOnly(LongStream wanted) {
        ids = wanted.toArray();
        Arrays.sort(ids);
        places = new long[ids.length];
        Arrays.fill(places, MISSING);
        for (PrimitiveIterator.OfLong each = all.build().iterator(); each.hasNext(); ) {
            int index = Arrays.binarySearch(ids, each.nextLong());
            long place = each.nextLong();
            if (index >= 0) {
                places[index] = place;
            }
        }
        all = LongStream.builder();
    }

    /** Of a node that was wanted. An id may stand more than once, but each search for it ends at the same index. */
    long placeOf(long id) {
        return places[Arrays.binarySearch(ids, id)];
    }
}
