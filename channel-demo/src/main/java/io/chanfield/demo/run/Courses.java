package io.chanfield.demo.run;

import io.chanfield.demo.run.Pair.Names;
import io.chanfield.demo.track.Point;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Tells which rows of a run continue which, for procedure A. A course is one link from where it starts until a terminal's track
 * ends, two vehicles part, or another copy of the site becomes the nearest. Only the open courses take memory.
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

    /** Takes the links to sites in order. The sectors of a site share a course. */
    Pair underSite(Pair pair) {
        if (pair.sector() > 1) {
            return pair.on(latest);
        }
        Names names = pair.names();
        if (open.containsKey(names) && !open.get(names).site.isAt(pair.site())) {
            end(names);
        }
        return join(pair);
    }

    /** Takes the links between vehicles in order. A link keeps the order of its ends, even if a file's rows change theirs. */
    Pair between(Point first, Point second) {
        Pair swapped = new Pair(second, first);
        return join(open.containsKey(swapped.names()) ? swapped : new Pair(first, second));
    }

    /** After all links of one time: ends those whose vehicles are out of range then, or have left for good. */
    void part(Map<String, Point> vehicles, BiPredicate<Point, Point> inRange) {
        open.keySet().stream()
                .filter(names -> {
                    List<Point> present = Stream.of(names.site(), names.terminal())
                            .filter(vehicles::containsKey)
                            .map(vehicles::get)
                            .toList();
                    return present.stream().anyMatch(Point::last)
                            || (present.size() == 2 && !inRange.test(present.get(0), present.get(1)));
                })
                .toList()
                .forEach(this::end);
    }

    private Pair join(Pair pair) {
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
