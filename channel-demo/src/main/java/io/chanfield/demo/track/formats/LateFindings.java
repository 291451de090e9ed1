package io.chanfield.demo.track.formats;

import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.Headings;
import io.chanfield.demo.track.time.Calendar;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a file shows only after rows that depend on it have been read. Such a file is read a second time, which is rare, and
 * cheaper than reading every file twice.
 */
final class LateFindings {
    /** The kinds of SUMO's travellers that have each id. */
    private final Map<String, Integer> kinds = new HashMap<>();

    final Calendar calendar;

    private boolean farFromZero;
    private boolean keptZero;
    private boolean sharedIds;
    private boolean outdated;

    /** Takes the moment from which dates count, if another file has settled it. */
    LateFindings(Optional<Instant> zero) {
        calendar = new Calendar(zero);
    }

    /** Whether the pass that has just ended knew too little. */
    boolean needAnotherPass() {
        boolean again = calendar.needsAnotherPass() || outdated;
        outdated = false;
        keptZero = false;
        return again;
    }

    /** Whether a position in degrees is a receiver's way of saying that it has no fix: 0, 0, while others are far from it. */
    boolean isNoFix(Point degrees) {
        boolean zero = degrees.x() == 0 && degrees.y() == 0;
        farFromZero |= Math.abs(degrees.x()) + Math.abs(degrees.y()) > 1;
        outdated |= farFromZero && keptZero;
        keptZero |= zero && !farFromZero;
        return zero && farFromZero;
    }

    /** SUMO counts vehicles, persons and containers apart. Where they share an id, all but the first of those kinds say theirs. */
    String travellerId(String kind, String id) {
        int own = 1 << Headings.TRAVELLERS.indexOf(kind);
        int before = kinds.getOrDefault(id, 0);
        kinds.put(id, before | own);
        outdated |= before != 0 && own < Integer.lowestOneBit(before);
        boolean shared = (before & (own - 1)) != 0;
        sharedIds |= shared;
        return shared ? kind + " " + id : id;
    }

    boolean hasSharedIds() {
        return sharedIds;
    }
}
