package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The way of a site that moves, such as a relay or a flying base station.
 *
 * @param rows at least two, by rising time, each with a height
 */
public record SiteTrack(List<Point> rows) {
    /** On the straight line between the rows around a time, and turning evenly. Before the first and after the last, the site is nowhere. */
    Optional<Point> at(double time) {
        int found = Collections.binarySearch(
                rows, new Point("", time, 0, 0, 0), Comparator.comparingDouble(row -> row.time() + 0.0));
        if (found >= 0) {
            return Optional.of(rows.get(found));
        }
        int next = -found - 1;
        if (next == 0 || next == rows.size()) {
            return Optional.empty();
        }
        Point from = rows.get(next - 1);
        Point to = rows.get(next);
        double share = (time - from.time()) / (to.time() - from.time());
        return Optional.of(
                from.towards(to, share, time).with(from.attributes().bearingTowards(to.attributes(), share)));
    }
}
