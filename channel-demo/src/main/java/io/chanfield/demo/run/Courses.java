package io.chanfield.demo.run;

import io.chanfield.demo.run.Pair.Names;
import io.chanfield.demo.track.Point;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Tells which rows of a run continue which, for procedure A. A course is one link from where it starts until a terminal's track
 * ends, the ends of a pair part, or another copy of the site becomes the nearest. Only the open courses take memory.
 */
final class Courses {
    private record Course(long number, Point site) {}

    private final Map<Names, Course> open = new HashMap<>();
    private final Set<Long> ended = new HashSet<>();
    private long started;
    private long latest;

    void startWindow() {
        ended.clear();
    }

    /** Those that ended since the start of the window. */
    Set<Long> ended() {
        return Collections.unmodifiableSet(ended);
    }

    /** As {@link #join}, for a site that stands: another position of it is another copy. */
    Pair underSite(Pair pair) {
        Names names = pair.names();
        if (open.containsKey(names) && !open.get(names).site.isAt(pair.site())) {
            end(names);
        }
        return join(pair);
    }

    boolean isOpen(Names names) {
        return open.containsKey(names);
    }

    void endIf(Predicate<Names> isOver) {
        open.keySet().stream().filter(isOver).toList().forEach(this::end);
    }

    /** Takes the links in order, and puts each on its course. The sectors of a site share one. */
    Pair join(Pair pair) {
        if (pair.sector() > 1) {
            return pair.on(latest);
        }
        Names names = pair.names();
        latest = open.computeIfAbsent(names, unused -> new Course(++started, pair.site())).number;
        if (pair.site().last() || pair.terminal().last()) {
            end(names);
        }
        return pair.on(latest);
    }

    private void end(Names names) {
        ended.add(open.remove(names).number);
    }
}
