package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.RayAngles;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The responses to rays that a thread has met again and again. Along a track, an anchored link keeps the directions of all
 * its rays but the direct one until it comes to the next anchor, and a drop keeps them as it advances in time. So only the
 * first ray, which may be the direct one, is worked out again. A response is good until its thread asks for the same again,
 * so the two ends of a link never share one, even if they have the same array and the same scattered rays.
 */
final class RecentResponses {
    enum End {
        DEPARTURE,
        ARRIVAL
    }

    /** Enough for the ports and the arrays of three sectors, and a terminal. */
    private static final int MOST = 8;

    /** Rays times positions: about 1.5 MB. */
    private static final int LARGEST = 80_000;

    /** The newest is the first. */
    private static final ThreadLocal<SoftReference<List<Entry>>> OF_THREAD =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    /** It has a response from the second meeting on, because keeping one costs more than using it once. */
    private record Entry(End end, AntennaArray array, RayAngles rays, Optional<ArrayResponse> response) {
        boolean isFor(End otherEnd, AntennaArray otherArray, RayAngles otherRays) {
            return end == otherEnd
                    && rays.equalsAfterTheFirst(otherRays)
                    && array.hasTheElementsOf(otherArray)
                    && array.hasTheBeamsOf(otherArray);
        }
    }

    private RecentResponses() {}

    static ArrayResponse findOrMake(End end, AntennaArray array, RayAngles rays) {
        return find(end, array, rays).orElseGet(() -> new ArrayResponse(array, rays.directions()));
    }

    static Optional<ArrayResponse> find(End end, AntennaArray array, RayAngles rays) {
        if (rays.size() == 1 || (long) rays.size() * array.rows.ports() * array.columns.ports() > LARGEST) {
            return Optional.empty();
        }
        List<Entry> entries = entries();
        Optional<ArrayResponse> response = Optional.empty();
        for (int i = 0; i < entries.size() && response.isEmpty(); i++) {
            if (entries.get(i).isFor(end, array, rays)) {
                response = Optional.of(updated(entries.remove(i), rays));
            }
        }
        entries.add(0, new Entry(end, array, rays, response));
        if (entries.size() > MOST) {
            entries.remove(MOST);
        }
        return response;
    }

    private static ArrayResponse updated(Entry entry, RayAngles rays) {
        if (entry.response.isEmpty()) {
            return new ArrayResponse(entry.array, rays.directions()).keepingPositions();
        }
        ArrayResponse response = entry.response.get();
        if (!entry.rays.hasTheFirstOf(rays)) {
            response.replaceFirst(new ArrayResponse(entry.array, rays.first()));
        }
        return response;
    }

    private static List<Entry> entries() {
        List<Entry> entries = OF_THREAD.get().get();
        if (entries == null) {
            entries = new ArrayList<>();
            OF_THREAD.set(new SoftReference<>(entries));
        }
        return entries;
    }
}
