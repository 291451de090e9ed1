package io.chanfield.demo.track;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tries columns as the terminals' id, by whether the first rows then make tracks that terminals could take. */
final class IdSearch {
    /** How the rows fall into terminals by one column, or by none, and how their steps look in the order of the file and of time. */
    private record Trial(
            Optional<Column> column,
            List<Integer> groups,
            int terminals,
            StepStatistics asWritten,
            StepStatistics byTime) {
        boolean isPossible() {
            return !byTime.areImpossible();
        }

        boolean heading(Predicate<Column> test) {
            return column.filter(test).isPresent();
        }
    }

    private final FirstRows firstRows;
    private final Coordinates coordinates;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final Trial given;
    private final List<Column> candidates;
    private boolean inTimeOrder = true;

    /** The times are those of the first rows. The given column is the one that its heading suggests. */
    IdSearch(FirstRows firstRows, PositionColumns position, double[] times, Optional<Column> given, List<Column> free) {
        this.firstRows = firstRows;
        coordinates = position.coordinates();
        for (int i = 0; i < times.length; i++) {
            Point point = position.first().pointIn(firstRows.rows().get(i), times[i]);
            if (Double.isFinite(point.time() + point.x() + point.y())
                    && !(coordinates == Coordinates.DEGREES && point.x() == 0 && point.y() == 0)) {
                inTimeOrder &= points.isEmpty() || points.get(points.size() - 1).time() <= point.time();
                rows.add(firstRows.rows().get(i));
                points.add(point);
            }
        }
        this.given = attempt(given);
        candidates = free.stream()
                .filter(column -> !Headings.namesPartOfTime(column)
                        && rows.stream().allMatch(row -> couldBeId(row.get(column.index()))))
                .toList();
    }

    /** Whether the rows are all of one moment, in different places and with no id. Each is then a terminal. */
    boolean isSnapshot() {
        return given.column.isEmpty()
                && firstRows.isWhole()
                && given.byTime.twoPlaces().isPresent()
                && points.stream().mapToDouble(Point::time).distinct().count() == 1;
    }

    /** Whether the rows can be tracks with this id, and are not just a terminal each. */
    boolean makesTracks(Optional<Column> id) {
        Trial trial = attempt(id);
        return trial.isPossible() && joinsRows(trial);
    }

    /** Whether the rows are flawless tracks by the given id, and something moves. */
    boolean movesAsGiven() {
        return given.asWritten.areFaultless() && given.asWritten.moves();
    }

    private boolean joinsRows(Trial trial) {
        return trial.terminals < rows.size() || rows.size() == 1;
    }

    /** The evident id, which may be the given one. A note says why it is another. */
    Optional<Column> choose(String flag, Consumer<Message> notes) {
        if (given.column.isPresent() && given.terminals == rows.size() && rows.size() > 1) {
            return insteadOfCounter(flag, notes);
        }
        boolean impossible = !given.isPossible();
        if (!impossible && given.column.isPresent()) {
            return given.heading(Headings::isWeakId) ? insteadOfWeak(flag, notes) : given.column;
        }
        // The weaker the fault, the more it takes to prefer another column.
        boolean faulty = !given.asWritten.areFaultless();
        boolean interleaved = impossible || given.byTime.oftenShareTimes();
        boolean restarts = given.asWritten.backwards().isPresent();
        Optional<Trial> best = Stream.<Predicate<Column>>of(
                        Headings::namesTerminal,
                        column -> faulty && Headings.namesSomething(column),
                        column -> interleaved || (restarts && !Headings.isPassing(column)))
                .flatMap(test -> best(
                        test,
                        trial -> (trial.heading(Headings::namesTerminal) && (faulty || joinsRows(trial)))
                                || (splitsWell(trial) && (impossible || trial.asWritten.areFaultless())))
                        .stream())
                .findFirst();
        best.filter(trial -> faulty)
                .ifPresent(trial -> notes.accept(
                        Message.info("the id is taken from " + Headings.quote(trial.column.orElseThrow()) + ", because "
                                + given.column
                                        .map(column -> "by " + Headings.quote(column))
                                        .orElse("as one terminal") + " the rows make no track; " + flag
                                + " id= names another column, or none")));
        return best.map(Trial::column).orElse(given.column);
    }

    private Optional<Column> insteadOfWeak(String flag, Consumer<Message> notes) {
        Optional<Column> better = best(
                        Headings::namesTerminal,
                        trial -> joinsRows(trial)
                                && (trial.terminals > given.terminals || given.heading(Headings::isPassing)))
                .flatMap(Trial::column);
        boolean oneTrack = given.heading(Headings::isPassing)
                && given.terminals > 1
                && attempt(Optional.empty()).asWritten.areFaultless();
        if (better.isEmpty() && !oneTrack) {
            return given.column;
        }
        notes.accept(Message.info(Headings.quote(given.column.orElseThrow())
                + " is not taken for the id, because the rows make "
                + better.map(column -> "tracks by " + Headings.quote(column)).orElse("one track") + "; " + flag
                + " id= names the column"));
        return better;
    }

    private Optional<Column> insteadOfCounter(String flag, Consumer<Message> notes) {
        String counter = Headings.quote(given.column.orElseThrow());
        Optional<Column> named = best(Headings::namesSomething, this::joinsRows).flatMap(Trial::column);
        named.ifPresentOrElse(
                column -> notes.accept(Message.info("the id is taken from " + Headings.quote(column) + ", because "
                        + counter + " changes on every row; " + flag + " id= names another column")),
                () -> {
                    if (points.stream().mapToDouble(Point::time).distinct().count() > 1) {
                        notes.accept(Message.warning(counter
                                + " changes on every row, so no terminal has a track; if it only counts rows, say "
                                + flag + " id="
                                + best(column -> !Headings.isPassing(column), this::splitsWell)
                                        .flatMap(Trial::column)
                                        .map(Column::heading)
                                        .orElse("none")));
                    }
                });
        return named.or(() -> given.column);
    }

    /** Into tracks, not into single rows, unless all rows are of one moment. */
    private boolean splitsWell(Trial trial) {
        return 3 * trial.terminals <= 2 * rows.size() || (isSnapshot() && trial.heading(Headings::namesSomething));
    }

    /** The one that needs the fewest terminals, unless another needs as few and groups the rows otherwise. */
    private Optional<Trial> best(Predicate<Column> heading, Predicate<Trial> test) {
        List<Trial> trials = candidates.stream()
                .filter(heading)
                .map(column -> attempt(Optional.of(column)))
                .filter(Trial::isPossible)
                .filter(test)
                .sorted(Comparator.comparing((Trial trial) -> !trial.asWritten.areFaultless())
                        .thenComparingInt(Trial::terminals))
                .toList();
        return trials.stream()
                .findFirst()
                .filter(first -> trials.stream()
                        .noneMatch(other -> other.terminals == first.terminals
                                && other.asWritten.areFaultless() == first.asWritten.areFaultless()
                                && !other.groups.equals(first.groups)));
    }

    private Trial attempt(Optional<Column> column) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Integer> groups = new ArrayList<>();
        List<Point> named = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String id = column.isPresent() ? rows.get(i).get(column.get().index()) : "";
            numbers.putIfAbsent(id, numbers.size());
            groups.add(numbers.get(id));
            named.add(points.get(i).named(id));
        }
        StepStatistics asWritten = steps(named);
        if (inTimeOrder) {
            return new Trial(column, groups, numbers.size(), asWritten, asWritten);
        }
        named.sort(Comparator.comparingDouble(Point::time));
        return new Trial(column, groups, numbers.size(), asWritten, steps(named));
    }

    private StepStatistics steps(List<Point> ordered) {
        StepStatistics steps = new StepStatistics(coordinates);
        for (Point point : ordered) {
            steps.add(point, 0);
        }
        return steps;
    }

    /** Text or a count, but no measurement. */
    private static boolean couldBeId(String cell) {
        double number = DecimalMark.valueOf(cell);
        return !cell.isEmpty()
                && cell.length() <= Ids.MAX_LENGTH
                && (Double.isNaN(number) || (number >= 0 && number == Math.rint(number)));
    }
}
