package io.chanfield.demo.run;

import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The rows of a run of pairs, one time after another. Only rows with the same time can be linked to each other. */
final class TimeSteps {
    /** Terminals whose clocks are watched. A drop may have millions, which must not fill the heap. */
    private static final int WATCHED = 10_000;

    private final String file;
    private final Cursor cursor;
    private final Deque<Point> ahead = new ArrayDeque<>();
    private final Map<String, Long> lastSteps = new HashMap<>();
    private long steps;
    private long skips;

    /** The positions come by rising time. Those without a height get the supplier's usual one. */
    TimeSteps(PointSource positions, LinkSupplier supplier) throws IOException {
        file = positions.name();
        Cursor rows = positions.cursor();
        cursor = most -> supplier.withHeights(rows.next(most));
    }

    /** The terminals of the next time by their ids, in the order of their rows; none at the end. */
    Map<String, Point> next() throws IOException {
        Map<String, Point> step = new LinkedHashMap<>();
        steps++;
        double time = Double.NaN;
        while ((!ahead.isEmpty() || ahead.addAll(cursor.next(4096)))
                && (step.isEmpty() || Double.compare(ahead.element().time(), time) == 0)) {
            Point row = ahead.remove();
            time = row.time();
            if (step.put(row.id(), row) != null) {
                throw new IllegalArgumentException(file + ": terminal '" + row.id() + "' has two positions "
                        + (Double.isNaN(time) ? "and no times" : "at time " + Decimals.exact(time))
                        + "; pairs need the columns id and time");
            }
            Long before =
                    lastSteps.size() < WATCHED ? lastSteps.put(row.id(), steps) : lastSteps.replace(row.id(), steps);
            skips += before != null && before < steps - 1 ? 1 : 0;
        }
        return step;
    }

    /** How often a terminal has had no row at a time that another has, between two rows of its own. */
    long skips() {
        return skips;
    }
}
