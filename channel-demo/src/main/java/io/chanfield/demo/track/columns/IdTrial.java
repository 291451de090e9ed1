package io.chanfield.demo.track.columns;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.StepStatistics;
import io.chanfield.internal.io.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The tracks that some rows make with one column as their id, or with none.
 *
 * @param groups the number of each row's terminal
 * @param asWritten the steps in the order of the file
 * @param byTime the steps in the order of time
 */
record IdTrial(
        Optional<Column> column, List<Integer> groups, int terminals, StepStatistics asWritten, StepStatistics byTime) {
    /** What is wrong with the tracks, from the least to the worst. */
    enum Fault {
        NONE,
        /** A stray fix here and there. */
        STRAY,
        /** The time starts again, as if another terminal began. */
        RESTARTS,
        /** Many rows share their time, as if several terminals took turns. */
        INTERLEAVED,
        /** No terminal could move so. */
        IMPOSSIBLE
    }

    /** Takes the cells and the position of each row. */
    static IdTrial of(Optional<Column> column, List<List<String>> rows, List<Point> points, Coordinates coordinates) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Integer> groups = new ArrayList<>();
        List<Point> named = new ArrayList<>();
        boolean inTimeOrder = true;
        for (int i = 0; i < rows.size(); i++) {
            String id = column.isPresent() ? rows.get(i).get(column.get().index()) : "";
            numbers.putIfAbsent(id, numbers.size());
            groups.add(numbers.get(id));
            named.add(points.get(i).named(id));
            inTimeOrder &= i == 0 || points.get(i - 1).time() <= points.get(i).time();
        }
        StepStatistics asWritten = steps(named, coordinates);
        named.sort(Comparator.comparingDouble(Point::time));
        return new IdTrial(
                column, groups, numbers.size(), asWritten, inTimeOrder ? asWritten : steps(named, coordinates));
    }

    Fault fault() {
        if (byTime.areImpossible()) {
            return Fault.IMPOSSIBLE;
        }
        if (byTime.oftenShareTimes()) {
            return Fault.INTERLEAVED;
        }
        if (asWritten.backwards().isPresent()) {
            return Fault.RESTARTS;
        }
        return asWritten.areFaultless() ? Fault.NONE : Fault.STRAY;
    }

    boolean isPossible() {
        return fault() != Fault.IMPOSSIBLE;
    }

    boolean isFaultless() {
        return fault() == Fault.NONE;
    }

    /** Whether the rows are not just a terminal each. */
    boolean joinsRows() {
        return terminals < groups.size() || groups.size() == 1;
    }

    boolean hasHeading(Predicate<Column> test) {
        return column.filter(test).isPresent();
    }

    /** Whether another column makes tracks as good and as few, but different ones. */
    boolean tiesWith(IdTrial other) {
        return other.terminals == terminals && other.isFaultless() == isFaultless() && !other.groups.equals(groups);
    }

    String quoted() {
        return Headings.quote(column.orElseThrow());
    }

    private static StepStatistics steps(List<Point> ordered, Coordinates coordinates) {
        StepStatistics steps = new StepStatistics(coordinates);
        ordered.forEach(point -> steps.add(point, 0));
        return steps;
    }
}
