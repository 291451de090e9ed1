package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What each column of a CSV file is taken for: by the user's word, else by its heading, checked against the first rows. */
final class CsvColumns {
    private static final List<String> HEIGHT_UNITS =
            Stream.concat(Column.METRES.stream(), Stream.of("agl", "m agl")).toList();
    private static final List<Columns.Key> KNOWLEDGE =
            List.of(Columns.Key.LOS, Columns.Key.INDOOR, Columns.Key.INDOOR_DISTANCE);

    final PositionColumns position;
    final Optional<Column> height;

    /** Those of the bearing, and of what the user knows of a link. */
    final Map<Columns.Key, Column> attributes = new EnumMap<>(Columns.Key.class);

    /** For a latitude or longitude, the column after it that holds N and S, or E and W. */
    final Map<Column, Column> hemispheres = new LinkedHashMap<>();

    /** The columns that are taken for nothing. */
    final List<Column> free;

    Optional<Column> id;
    Optional<TimeColumns> time = Optional.empty();
    boolean rowsAreTerminals;

    /** The reader is still at the header, which its messages then name. */
    CsvColumns(CsvReader csv, FirstRows firstRows, Track.Role role, Track.Hints hints, Consumer<String> notes) {
        Columns named = hints.columns();
        free = new ArrayList<>(csv.columns());

        Stream.of(Columns.Key.values())
                .forEach(key -> named.or(key, csv, Optional::empty).ifPresent(free::remove));

        position = PositionColumns.find(csv, firstRows, hints, notes);
        position.places().stream().flatMap(AxisPair::columns).forEach(free::remove);
        firstRows.keepRowsWith(position.first().x());
        if (position.coordinates() == Coordinates.DEGREES) {
            findHemisphere(firstRows, position.first().y(), "(?i)[NS]");
            findHemisphere(firstRows, position.first().x(), "(?i)[EW]");
        }
        height = take(
                named.or(Columns.Key.Z, csv, () -> height(csv, hints)).map(column -> csv.inUnit(column, HEIGHT_UNITS)));
        for (Columns.Key key : Stream.concat(KNOWLEDGE.stream(), Stream.of(Columns.Key.BEARING))
                .toList()) {
            take(named.or(
                            key,
                            csv,
                            () -> key == Columns.Key.BEARING && role == Track.Role.SITES
                                    ? preferred(free, csv, List.of(key.word()))
                                    : Optional.empty()))
                    .ifPresent(column -> attributes.put(key, column));
        }
        boolean travellers = !position.first().kind().isEmpty();
        id = take(named.or(
                Columns.Key.ID,
                csv,
                () -> travellers
                        ? Optional.empty()
                        : preferred(
                                free.stream()
                                        .filter(column ->
                                                2 * firstRows.filled(column).size() >= firstRows.size())
                                        .toList(),
                                csv,
                                Headings.ID)));
        if (role == Track.Role.TERMINALS) {
            time = TimeColumns.find(csv, firstRows, named, free);
            time.ifPresent(found -> found.columns().forEach(free::remove));
            if (time.isPresent() && !travellers) {
                tryTracks(firstRows, time.get(), named, notes);
            }
            noteKnowledge(named, notes);
        }
        free.sort(Comparator.comparingInt(Column::index));
        free.stream()
                .filter(column -> Headings.ELEVATION.contains(column.name())
                        || (column.name().equals("z") && Headings.isSumo(csv.columns())))
                .findFirst()
                .ifPresent(column -> notes.accept("column " + Headings.quote(column)
                        + " is an elevation, not an antenna height, and is not used"));
    }

    /** The first of some names that one of the columns has. */
    static Optional<Column> preferred(List<Column> among, CsvReader csv, List<String> names) {
        return names.stream()
                .filter(name -> among.stream().anyMatch(column -> column.name().equals(name)))
                .flatMap(name -> csv.column(List.of(name)).stream())
                .findFirst();
    }

    private void findHemisphere(FirstRows firstRows, Column degrees, String letters) {
        take(free.stream()
                        .filter(column -> column.index() == degrees.index() + 1
                                && firstRows.all(column, cell -> cell.matches(letters)))
                        .findFirst())
                .ifPresent(column -> hemispheres.put(degrees, column));
    }

    private Optional<Column> height(CsvReader csv, Track.Hints hints) {
        if (hints.height().isPresent()) {
            return Optional.empty();
        }
        return csv.column(Headings.Z.stream()
                        .filter(name ->
                                !(name.equals("z") && (position.displacesXyz() || Headings.isSumo(csv.columns()))))
                        .toList())
                .filter(free::contains);
    }

    /** A time that was only guessed is given up if no id makes tracks with it. */
    private void tryTracks(FirstRows firstRows, TimeColumns times, Columns named, Consumer<String> notes) {
        IdSearch search = new IdSearch(firstRows, position, times.seconds(firstRows), id, free);
        List<String> reasons = new ArrayList<>();
        Optional<Column> best = named.has(Columns.Key.ID) ? id : search.choose(named.flag(), reasons::add);

        if (times.isGuess() && !search.makesTracks(best)) {
            notes.accept("warning: " + Headings.quote(times.time())
                    + " looks like a time, but makes no track of the rows and is not used; " + named.flag()
                    + " time= and id= name the columns");
            times.columns().forEach(free::add);
            time = Optional.empty();
            return;
        }
        if (times.isGuess()) {
            notes.accept("the time is taken from " + Headings.quote(times.time()) + "; " + named.flag()
                    + " time= names another column, or none");
        }
        reasons.forEach(notes);
        id.ifPresent(free::add);
        id = take(best);
        rowsAreTerminals = best.isEmpty() && search.isSnapshot();
    }

    private void noteKnowledge(Columns named, Consumer<String> notes) {
        for (Columns.Key key : KNOWLEDGE) {
            free.stream()
                    .filter(column -> !named.has(key)
                            && column.name().matches("(is)?" + key.word().replace("_", "") + "s?"))
                    .findFirst()
                    .ifPresent(column -> notes.accept(
                            "column " + Headings.quote(column) + " is not used; to tell the model what it says, add "
                                    + named.flag() + " " + key.word() + "=" + column.heading()));
        }
    }

    private Optional<Column> take(Optional<Column> column) {
        column.ifPresent(free::remove);
        return column;
    }
}
