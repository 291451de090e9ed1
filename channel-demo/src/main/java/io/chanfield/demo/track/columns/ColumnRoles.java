package io.chanfield.demo.track.columns;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Unit.Quantity;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What each column of a table is taken for: by the user's word, else by its heading, checked against the first rows. */
public final class ColumnRoles {
    public final List<Column> all;
    public final List<String> firstRow;
    public final PositionColumns position;
    public final Optional<NumberColumn> height;
    public final AttributeColumns attributes;

    /** The columns that are taken for nothing. */
    public final List<Column> free;

    public Optional<Column> id;
    public Optional<TimeColumns> time = Optional.empty();
    public boolean rowsAreTerminals;

    /** In a file of sites: the column by which its rows would be tracks, if the user has not named it. */
    public Optional<Column> unusedTime = Optional.empty();

    private final Table table;
    private final Columns named;

    /** The table is still at its header, which its messages then name. */
    public ColumnRoles(
            Table table,
            FirstRows firstRows,
            PositionColumns position,
            Role role,
            Hints hints,
            Consumer<Message> notes) {
        this.table = table;
        this.position = position;
        named = hints.columns();
        all = table.columns();
        firstRow = firstRows.first();
        free = new ArrayList<>(all);
        Stream.of(ColumnKey.values()).forEach(key -> take(key, Optional::empty));
        position.pairs().stream().flatMap(AxisPair::columns).forEach(free::remove);
        firstRows.keepRowsWith(position.first().x());

        height = take(ColumnKey.Z, () -> hints.height().isPresent() ? Optional.empty() : height())
                .map(column -> named.numbers(ColumnKey.Z, column, Quantity.LENGTH, table));
        attributes = AttributeColumns.find(table, named, role, position, free);
        attributes.roles().keySet().forEach(free::remove);
        boolean travellers = !position.first().kind().isEmpty();
        id = role == Role.MEASUREMENTS
                ? take(ColumnKey.SITE, () -> preferred(free, table, List.of(ColumnKey.SITE.word())))
                : take(ColumnKey.ID, () -> travellers ? Optional.empty() : id(firstRows));
        if (role.readsTimes(named)) {
            time = TimeColumns.find(table, firstRows, named, free);
            time.ifPresent(found -> found.columns().forEach(free::remove));
            if (time.isEmpty() && !named.has(ColumnKey.TIME)) {
                offerUnixTimes(firstRows, notes);
            } else if (time.isPresent() && !travellers) {
                tryTracks(firstRows, time.get(), notes);
            }
        } else if (role == Role.SITES && !named.has(ColumnKey.TIME)) {
            unusedTime = timeOfTracks(firstRows, travellers ? position.first().id() : id);
        }
        free.sort(Comparator.comparingInt(Column::index));
    }

    /** The first of some names that one of the columns has. */
    static Optional<Column> preferred(List<Column> among, Table table, List<String> names) {
        return names.stream()
                .filter(name -> among.stream().anyMatch(column -> column.name().equals(name)))
                .flatMap(name -> table.column(List.of(name)).stream())
                .findFirst();
    }

    /** Those that name the terminals. */
    public List<Column> ids() {
        return id.map(List::of)
                .orElseGet(() -> position.pairs().stream()
                        .flatMap(pair -> pair.id().stream())
                        .toList());
    }

    /** In a few words, for each column that is used. */
    public Map<Column, String> roles(String timeForm) {
        Map<Column, String> roles = new LinkedHashMap<>(attributes.roles());
        boolean degrees = position.coordinates() == Coordinates.DEGREES;
        for (AxisPair pair : position.pairs()) {
            for (NumberColumn axis : List.of(pair.x(), pair.y())) {
                String name = axis.equals(pair.x()) ? degrees ? "longitude" : "x" : degrees ? "latitude" : "y";
                roles.merge(axis.column(), name + " (" + axis.meaning() + ")", (x, y) -> x + " and " + y);
                axis.hemisphere().ifPresent(column -> roles.put(column, "the sign of the " + name));
            }
        }
        ids().forEach(column -> roles.put(column, "id"));
        height.ifPresent(z -> roles.put(z.column(), "antenna height (" + z.meaning() + ")"));
        time.flatMap(TimeColumns::date).ifPresent(column -> roles.put(column, "date"));
        time.ifPresent(found -> roles.put(found.time(), "time (" + timeForm + ")"));
        return roles;
    }

    /** The column whose heading is that of x, but for a z. */
    Optional<Column> thirdAxis() {
        return Headings.sibling(position.first().x().column(), Headings.X, free, List.of("z"))
                .filter(column -> !Headings.isElevation(column, all));
    }

    /** In a robot's pose, which has a quaternion, the third axis counts from the floor or the start. Elsewhere it may not. */
    private Optional<Column> height() {
        boolean otherZ = position.displacesXyz() || Headings.isSumo(all);
        return table.column(Headings.Z.stream()
                        .filter(name -> !(otherZ && name.equals("z")))
                        .toList())
                .filter(free::contains)
                .or(() -> thirdAxis().filter(column -> all.stream().anyMatch(Headings::namesQuaternion)));
    }

    private Optional<Column> id(FirstRows firstRows) {
        List<Column> mostlyFilled = free.stream()
                .filter(column -> Headings.ID.contains(column.name())
                        && 2 * firstRows.filled(column).size() >= firstRows.size())
                .toList();
        return preferred(mostlyFilled, table, Headings.ID);
    }

    private void offerUnixTimes(FirstRows firstRows, Consumer<Message> notes) {
        free.stream()
                .filter(column -> TimeColumns.mayHoldUnixTimes(firstRows, column))
                .findFirst()
                .ifPresent(column -> notes.accept(Message.warning("column " + Headings.quote(column)
                        + " is not used; say " + named.with(Columns.item(ColumnKey.TIME, column, all, ""))
                        + " if it has Unix times")));
    }

    /** A time that was only guessed is given up if no id makes tracks with it. */
    private void tryTracks(FirstRows firstRows, TimeColumns times, Consumer<Message> notes) {
        IdSearch search = new IdSearch(firstRows, position, times.seconds(firstRows), id, free);
        List<Message> reasons = new ArrayList<>();
        Optional<Column> best = named.has(ColumnKey.ID) ? id : search.choose(named.flag(), reasons::add);

        if (times.isGuess() && !search.makesTracks(best)) {
            notes.accept(Message.warning(Headings.quote(times.time())
                    + " looks like a time, but makes no track of the rows and is not used; " + named.flag()
                    + " time= and id= name the columns"));
            times.columns().forEach(free::add);
            time = Optional.empty();
            return;
        }
        if (times.isGuess()) {
            notes.accept(Message.info("the time is taken from " + Headings.quote(times.time()) + "; " + named.flag()
                    + " time= names another column, or none"));
        }
        reasons.forEach(notes);
        id.ifPresent(free::add);
        id = best;
        id.ifPresent(free::remove);
        rowsAreTerminals = best.isEmpty() && search.isSnapshot();
    }

    private Optional<Column> timeOfTracks(FirstRows firstRows, Optional<Column> ids) {
        try {
            return TimeColumns.find(table, firstRows, named, free)
                    .filter(times ->
                            new IdSearch(firstRows, position, times.seconds(firstRows), ids, List.of()).movesAsGiven())
                    .map(TimeColumns::time);
        } catch (IllegalArgumentException e) {
            return Optional.empty(); // A column that was not asked for must not get the file refused.
        }
    }

    private Optional<Column> take(ColumnKey key, Supplier<Optional<Column>> guess) {
        Optional<Column> column = named.or(key, table, guess);
        column.ifPresent(free::remove);
        return column;
    }
}
