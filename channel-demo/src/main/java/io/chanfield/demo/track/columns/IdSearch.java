package io.chanfield.demo.track.columns;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Ids;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.IdTrial.Fault;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Chooses the column of the terminals' ids, by the tracks that the first rows then make. The column that its heading suggests
 * stays, except in three cases: it only counts rows, it makes faulty tracks, or its heading may mean something else.
 */
final class IdSearch {

    private final FirstRows firstRows;
    private final Coordinates coordinates;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final IdTrial given;
    private final List<Column> candidates;

    /** The times are those of the first rows. The given column is the one that its heading suggests. */
    IdSearch(FirstRows firstRows, PositionColumns position, double[] times, Optional<Column> given, List<Column> free) {
        this.firstRows = firstRows;
        coordinates = position.coordinates();
        for (int i = 0; i < times.length; i++) {
            Point point = position.first().pointIn(firstRows.rows().get(i), times[i]);
            if (Double.isFinite(point.time() + point.x() + point.y())
                    && !(coordinates == Coordinates.DEGREES && point.x() == 0 && point.y() == 0)) {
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
        return given.column().isEmpty()
                && firstRows.isWhole()
                && given.byTime().twoPlaces().isPresent()
                && moments() == 1;
    }

    /** Whether the rows can be tracks with this id, and are not just a terminal each. */
    boolean makesTracks(Optional<Column> id) {
        IdTrial trial = attempt(id);
        return trial.isPossible() && trial.joinsRows();
    }

    /** Whether the rows are flawless tracks by the given id, and something moves. */
    boolean movesAsGiven() {
        return given.isFaultless() && given.asWritten().moves();
    }

    /** The evident id, which may be the given one. A note says why it is another. */
    Optional<Column> choose(String flag, Consumer<Message> notes) {
        if (given.column().isPresent() && !given.joinsRows() && !rows.isEmpty()) {
            return insteadOfCounter(flag, notes);
        }
        if (given.column().isEmpty() || !given.isPossible()) {
            return insteadOfFaulty(flag, notes);
        }
        return given.hasHeading(Headings::isWeakId) ? insteadOfWeak(flag, notes) : given.column();
    }

    private Optional<Column> insteadOfCounter(String flag, Consumer<Message> notes) {
        Optional<IdTrial> named = best(Headings::namesSomething, IdTrial::joinsRows);
        if (named.isPresent()) {
            notes.accept(Message.info("the id is taken from " + named.get().quoted() + ", because " + given.quoted()
                    + " changes on every row; " + flag + " id= names another column"));
        } else if (moments() > 1) {
            String offer = best(column -> !Headings.isPassing(column), this::splitsWell)
                    .flatMap(IdTrial::column)
                    .map(Column::heading)
                    .orElse("none");
            notes.accept(Message.warning(
                    given.quoted() + " changes on every row, so no terminal has a track; if it only counts rows, say "
                            + flag + " id=" + offer));
        }
        return named.orElse(given).column();
    }

    private Optional<Column> insteadOfFaulty(String flag, Consumer<Message> notes) {
        Optional<IdTrial> better = suspects(given.fault()).stream()
                .flatMap(heading -> best(heading, this::isBetter).stream())
                .findFirst();
        if (better.isPresent() && !given.isFaultless()) {
            notes.accept(Message.info("the id is taken from " + better.get().quoted() + ", because "
                    + (given.column().isPresent() ? "by " + given.quoted() : "as one terminal")
                    + " the rows make no track; " + flag + " id= names another column, or none"));
        }
        return better.orElse(given).column();
    }

    /** The headings to try, in their order. A worse fault admits more of them. */
    private static List<Predicate<Column>> suspects(Fault fault) {
        return switch (fault) {
            case NONE -> List.of(Headings::namesTerminal);
            case STRAY -> List.of(Headings::namesTerminal, Headings::namesSomething);
            case RESTARTS ->
                List.of(Headings::namesTerminal, Headings::namesSomething, column -> !Headings.isPassing(column));
            case INTERLEAVED, IMPOSSIBLE -> List.of(Headings::namesTerminal, Headings::namesSomething, column -> true);
        };
    }

    /** A heading that names a terminal needs little evidence. Any other must mend the tracks. */
    private boolean isBetter(IdTrial trial) {
        boolean byHeading = trial.hasHeading(Headings::namesTerminal) && (trial.joinsRows() || !given.isFaultless());
        return byHeading || (splitsWell(trial) && (trial.isFaultless() || !given.isPossible()));
    }

    private Optional<Column> insteadOfWeak(String flag, Consumer<Message> notes) {
        boolean passes = given.hasHeading(Headings::isPassing);
        Optional<IdTrial> better = best(
                Headings::namesTerminal,
                trial -> trial.joinsRows() && (passes || trial.terminals() > given.terminals()));
        boolean oneTrack =
                passes && given.terminals() > 1 && attempt(Optional.empty()).isFaultless();
        if (better.isEmpty() && !oneTrack) {
            return given.column();
        }
        notes.accept(Message.info(given.quoted() + " is not taken for the id, because the rows make "
                + better.map(trial -> "tracks by " + trial.quoted()).orElse("one track") + "; " + flag
                + " id= names the column"));
        return better.flatMap(IdTrial::column);
    }

    /** Into tracks, not into single rows, unless all rows are of one moment. */
    private boolean splitsWell(IdTrial trial) {
        return 3 * trial.terminals() <= 2 * rows.size() || (isSnapshot() && trial.hasHeading(Headings::namesSomething));
    }

    /** Faultless tracks go first, and then the fewest terminals. A tie has no winner. */
    private Optional<IdTrial> best(Predicate<Column> heading, Predicate<IdTrial> test) {
        List<IdTrial> trials = candidates.stream()
                .filter(heading)
                .map(column -> attempt(Optional.of(column)))
                .filter(IdTrial::isPossible)
                .filter(test)
                .sorted(Comparator.comparing((IdTrial trial) -> !trial.isFaultless())
                        .thenComparingInt(IdTrial::terminals))
                .toList();
        return trials.stream().findFirst().filter(first -> trials.stream().noneMatch(first::tiesWith));
    }

    private IdTrial attempt(Optional<Column> column) {
        return IdTrial.of(column, rows, points, coordinates);
    }

    private long moments() {
        return points.stream().mapToDouble(Point::time).distinct().count();
    }

    /** Text or a count, but no measurement. */
    private static boolean couldBeId(String cell) {
        double number = DecimalMark.valueOf(cell);
        return !cell.isEmpty()
                && cell.length() <= Ids.MAX_LENGTH
                && (Double.isNaN(number) || (number >= 0 && number == Math.rint(number)));
    }
}
