package io.chanfield.demo.mimo;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The responses to rays that a thread has met again and again. Along a track, an anchored link keeps the directions of all
 * its rays but the direct one until it comes to the next anchor, and a drop keeps them as it advances in time. So a response
 * that is found here holds for every ray but the first.
 */
final class RecentResponses {
    /** Enough for the ports and the arrays of three sectors, and a terminal. */
    private static final int MOST = 8;

    /** Rays times positions: about 1.5 MB. */
    private static final int LARGEST = 80_000;

    private static final ThreadLocal<SoftReference<Deque<Entry>>> OF_THREAD =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    private static final class Entry {
        private final AntennaArray array;
        private final RayAngles rays;
        private Optional<ArrayResponse> response = Optional.empty();

        Entry(AntennaArray array, RayAngles rays) {
            this.array = array;
            this.rays = rays;
        }
    }

    private RecentResponses() {}

    /** Empty the first time, because keeping a response costs more than using it once. */
    static Optional<ArrayResponse> find(AntennaArray array, RayAngles rays) {
        if (rays.size() == 1 || (long) rays.size() * array.rows.ports() * array.columns.ports() > LARGEST) {
            return Optional.empty();
        }
        Deque<Entry> entries = entries();
        Optional<Entry> found = entries.stream()
                .filter(entry -> entry.rays.equalsAfterTheFirst(rays)
                        && entry.array.hasTheElementsOf(array)
                        && entry.array.hasTheBeamsOf(array))
                .findFirst();
        if (found.isEmpty()) {
            entries.addFirst(new Entry(array, rays));
            if (entries.size() > MOST) {
                entries.removeLast();
            }
            return Optional.empty();
        }
        Entry entry = found.get();
        entries.remove(entry);
        entries.addFirst(entry);
        entry.response = entry.response.or(() -> Optional.of(new ArrayResponse(array, rays.directions())));
        return entry.response;
    }

    private static Deque<Entry> entries() {
        Deque<Entry> entries = OF_THREAD.get().get();
        if (entries == null) {
            entries = new ArrayDeque<>();
            OF_THREAD.set(new SoftReference<>(entries));
        }
        return entries;
    }
}
