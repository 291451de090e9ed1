package io.chanfield.demo.track.columns;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Unit;
import io.chanfield.demo.track.Unit.Quantity;
import io.chanfield.demo.track.columns.NumberColumn.Part;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which columns of a table hold the positions.
 *
 * @param pairs one, or one for each kind of SUMO's travellers
 * @param stated what the file or the user says that they are
 * @param displacesXyz whether columns x, y and z are there, but are something else
 */
public record PositionColumns(List<AxisPair> pairs, Optional<Coordinates> stated, boolean displacesXyz) {
    /** How to find the header of a CSV file that has these. */
    public static CsvLayout layout(Columns named) {
        List<ColumnKey> keys = named.position();
        List<Integer> places =
                keys.stream().flatMap(key -> named.place(key).stream()).toList();
        boolean byNumber = places.size() == 2;
        Predicate<String> holdsNumbers = cell ->
                NumberColumn.holdsCoordinates(cell, byNumber && places.get(0).equals(places.get(1)));
        if (!keys.isEmpty()) {
            return new CsvLayout(
                    "the columns that " + named.flag() + " names" + (byNumber ? ", or rows with numbers in them" : "")
                            + keys.stream().map(named::suffixHelp).collect(Collectors.joining()),
                    List.of(columns -> keys.stream()
                            .noneMatch(key -> named.matches(key, columns).isEmpty())),
                    List.of(),
                    byNumber ? places : List.of(),
                    holdsNumbers,
                    "position");
        }
        Predicate<List<Column>> byName = CsvLayout.has(Headings.X)
                .and(CsvLayout.has(Headings.Y))
                .or(CsvLayout.has(Headings.LONGITUDE).and(CsvLayout.has(Headings.LATITUDE)))
                .or(CsvLayout.has(
                        Headings.TRAVELLERS.stream().map(kind -> kind + "x").toList()));
        return new CsvLayout(
                "the columns x and y, or lat and lon (" + named.flag()
                        + " names others, as in x=3,y=4, or lat=3,lon=3 if one cell holds both)",
                List.of(
                        byName,
                        columns -> Stream.of(Coordinates.values())
                                .anyMatch(kind -> !PositionCandidate.byWords(columns, kind)
                                        .isEmpty())),
                List.of("x", "y", "z"),
                List.of(),
                holdsNumbers,
                "position");
    }

    /** Some formats have columns that can only be the position. */
    public static PositionColumns find(
            Table table, FirstRows firstRows, Optional<PositionCandidate> own, Hints hints, Consumer<Message> notes) {
        return new Search(table, firstRows, hints.columns(), hints.coordinates(), notes).find(own);
    }

    public Coordinates coordinates() {
        return stated.orElse(Coordinates.METRES);
    }

    public AxisPair first() {
        return pairs.get(0);
    }

    /** For a message. It is empty unless a unit was converted. */
    public String units() {
        return Stream.of(first().x(), first().y())
                        .map(NumberColumn::unit)
                        .allMatch(List.of(Unit.METRES, Unit.DEGREES)::contains)
                ? ""
                : Stream.of(first().x(), first().y())
                        .map(NumberColumn::meaning)
                        .distinct()
                        .collect(Collectors.joining(" and "));
    }

    private record Search(
            Table table, FirstRows firstRows, Columns named, Optional<Coordinates> declared, Consumer<Message> notes) {
        PositionColumns find(Optional<PositionCandidate> own) {
            if (!named.position().isEmpty()) {
                boolean degrees = named.isGiven(ColumnKey.LAT);
                return of(
                        new PositionCandidate(
                                named.or(degrees ? ColumnKey.LON : ColumnKey.X, table, Optional::empty)
                                        .orElseThrow(),
                                named.or(degrees ? ColumnKey.LAT : ColumnKey.Y, table, Optional::empty)
                                        .orElseThrow(),
                                degrees ? Coordinates.DEGREES : Coordinates.METRES),
                        false);
            }
            if (own.isPresent()) {
                return of(own.get(), false);
            }
            Optional<PositionCandidate> xy =
                    named.has(ColumnKey.X) ? Optional.empty() : PositionCandidate.byName(table, Coordinates.METRES);
            Optional<PositionCandidate> degrees =
                    named.has(ColumnKey.LAT) ? Optional.empty() : PositionCandidate.byName(table, Coordinates.DEGREES);
            List<AxisPair> travellers = xy.isPresent() ? List.of() : travellers();
            if (degrees.isEmpty() && !named.has(ColumnKey.LAT)) {
                // Among several pairs in degrees, none goes before a plain one in metres.
                List<PositionCandidate> found = PositionCandidate.byWords(table.columns(), Coordinates.DEGREES);
                boolean hasMetres = xy.isPresent()
                        || PositionCandidate.byWords(table.columns(), Coordinates.METRES)
                                        .size()
                                == 1;
                degrees =
                        found.size() > 1 && (hasMetres || !travellers.isEmpty()) ? Optional.empty() : likeliest(found);
            }
            if (xy.isPresent() && degrees.isPresent()) {
                return either(xy.get(), degrees.get());
            }
            if (degrees.isEmpty() && !travellers.isEmpty()) {
                return new PositionColumns(travellers, stated(travellers.get(0)), false);
            }
            return of(
                    degrees.or(() -> xy)
                            .or(() -> named.has(ColumnKey.X)
                                    ? Optional.empty()
                                    : likeliest(PositionCandidate.byWords(table.columns(), Coordinates.METRES)))
                            .orElseThrow(() -> table.refusal(
                                    "expected a column of y beside that of x; " + named.flag() + " names them")),
                    false);
        }

        /** Takes x and y, unless they cannot be the same positions in metres: their steps differ threefold in all. */
        private PositionColumns either(PositionCandidate xy, PositionCandidate degrees) {
            List<List<String>> rows = firstRows.rows().stream()
                    .filter(row -> xy.hasFix(row) && degrees.hasFix(row))
                    .toList();
            double ratio = xy.pathLength(rows) / degrees.pathLength(rows);
            boolean takeDegrees = declared.map(Coordinates.DEGREES::equals)
                    .orElse(Double.isFinite(ratio) && (ratio > 3 || ratio < 1.0 / 3));
            notes.accept(Message.info("it has both " + xy.quoted() + ", and " + degrees.quoted() + "; to use the "
                    + (takeDegrees ? "former" : "latter") + ", say " + flagFor(takeDegrees ? xy : degrees)));
            return takeDegrees ? of(degrees, !xy.x().name().contains("east")) : of(xy, false);
        }

        /** Of several pairs, those that move. Axes x and y may be of any vector, so headings that name a position go first. */
        private Optional<PositionCandidate> likeliest(List<PositionCandidate> all) {
            if (PositionCandidate.areSexagesimal(all, firstRows)) {
                throw table.refusal("its columns hold degrees, minutes and seconds apart, starting with "
                        + all.get(0).quoted()
                        + "; add two columns of decimal degrees, as degrees + minutes / 60 + seconds / 3600, and name them with "
                        + named.flag() + " lat=,lon=");
            }
            List<PositionCandidate> found = all;
            for (Predicate<PositionCandidate> test : List.<Predicate<PositionCandidate>>of(
                    candidate -> candidate.kind() == Coordinates.METRES && Headings.namesPosition(candidate.x()),
                    candidate -> candidate.moves(firstRows.rows()))) {
                found = found.size() > 1 && found.stream().anyMatch(test)
                        ? found.stream().filter(test).toList()
                        : found;
            }
            if (found.size() > 1) {
                throw table.refusal("several pairs of columns may be the position; say "
                        + found.stream().limit(5).map(this::flagFor).collect(Collectors.joining(", or ")));
            }
            if (all.size() > 1) {
                notes.accept(Message.info(
                        "of several pairs of columns, " + found.get(0).quoted()
                                + " is the likeliest position; for another, say "
                                + flagFor(all.get(all.get(0).equals(found.get(0)) ? 1 : 0))));
            }
            return found.stream().findFirst();
        }

        private String flagFor(PositionCandidate candidate) {
            return named.with(candidate.items(table.columns(), ""));
        }

        private List<AxisPair> travellers() {
            return Headings.TRAVELLERS.stream()
                    .flatMap(kind -> PositionCandidate.byName(
                            table, List.of(kind + "x"), List.of(kind + "y"), Coordinates.METRES)
                            .map(this::pair)
                            .map(pair -> new AxisPair(pair.x(), pair.y(), kind, table.column(List.of(kind + "id"))))
                            .stream())
                    .toList();
        }

        private PositionColumns of(PositionCandidate candidate, boolean displacesXyz) {
            AxisPair pair = pair(candidate);
            return new PositionColumns(
                    List.of(pair),
                    candidate.kind() == Coordinates.DEGREES ? Optional.of(Coordinates.DEGREES) : stated(pair),
                    displacesXyz);
        }

        /** Of columns x and y. */
        private Optional<Coordinates> stated(AxisPair pair) {
            return declared.or(() -> named.unit(ColumnKey.X, pair.x().column(), Quantity.LENGTH, table)
                    .map(unit -> Coordinates.METRES));
        }

        private AxisPair pair(PositionCandidate candidate) {
            boolean degrees =
                    candidate.kind() == Coordinates.DEGREES || declared.equals(Optional.of(Coordinates.DEGREES));
            Quantity quantity = degrees ? Quantity.ANGLE : Quantity.LENGTH;
            NumberColumn x = named.numbers(candidate.xKey(), candidate.x(), quantity, table);
            NumberColumn y = named.numbers(candidate.yKey(), candidate.y(), quantity, table);
            if (candidate.x().equals(candidate.y())) {
                boolean xFirst = named.position().get(0) == candidate.xKey();
                return new AxisPair(
                        x.with(xFirst ? Part.FIRST : Part.SECOND), y.with(xFirst ? Part.SECOND : Part.FIRST));
            }
            return degrees ? new AxisPair(x.signedBy(hemisphere(x)), y.signedBy(hemisphere(y))) : new AxisPair(x, y);
        }

        /** A column of N and S, or of E and W, that follows the degrees or has a heading that says what it is. */
        private Optional<Column> hemisphere(NumberColumn degrees) {
            String letters = degrees.sense().letters + degrees.sense().letters.toLowerCase(Locale.ROOT);
            List<List<String>> rows = firstRows.rows().stream()
                    .filter(row -> Double.isFinite(degrees.valueIn(row)))
                    .toList();
            return table.columns().stream()
                    .filter(column ->
                            column.index() == degrees.column().index() + 1 || Headings.namesHemisphere(column))
                    .filter(column -> !rows.isEmpty()
                            && rows.stream()
                                    .map(row -> row.get(column.index()))
                                    .allMatch(cell -> cell.length() == 1 && letters.contains(cell)))
                    .findFirst();
        }
    }
}
