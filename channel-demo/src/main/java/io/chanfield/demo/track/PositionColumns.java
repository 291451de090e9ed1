package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a CSV file hold the positions.
 *
 * @param places one, or one for each kind of SUMO's travellers
 * @param stated what the file or the user says that they are
 * @param displacesXyz whether columns x, y and z are there, but are something else
 */
record PositionColumns(List<AxisPair> places, Optional<Coordinates> stated, boolean displacesXyz) {
    private static final List<String> DEGREES =
            List.of("degrees", "deg", "°", "wgs84", "degree", "decimal degrees", "deg n", "deg e", "°n", "°e");

    /** How to find the header of a file that has these. */
    static CsvLayout layout(Columns named) {
        List<Columns.Key> keys = named.position();
        List<Integer> places =
                keys.stream().flatMap(key -> named.place(key).stream()).toList();
        if (!keys.isEmpty()) {
            return new CsvLayout(
                    "the columns that " + named.flag() + " names"
                            + (places.size() == 2 ? ", or rows with numbers in them" : ""),
                    List.of(columns -> keys.stream()
                            .noneMatch(key -> named.matches(key, columns).isEmpty())),
                    List.of(),
                    places.size() == 2 ? places : List.of());
        }
        Predicate<List<Column>> byName = CsvLayout.has(Headings.X)
                .and(CsvLayout.has(Headings.Y))
                .or(CsvLayout.has(Headings.LONGITUDE).and(CsvLayout.has(Headings.LATITUDE)))
                .or(CsvLayout.has(
                        Headings.TRAVELLERS.stream().map(kind -> kind + "x").toList()));
        return new CsvLayout(
                "the columns x and y, or lat and lon (" + named.flag() + " names others, also by number)",
                List.of(
                        byName,
                        columns -> byWord(columns, Headings.LONGITUDE, Headings.LATITUDE)
                                .or(() -> byWord(columns, Headings.X, Headings.Y))
                                .isPresent()),
                List.of("x", "y", "z"),
                List.of());
    }

    static PositionColumns find(CsvReader csv, FirstRows firstRows, Track.Hints hints, Consumer<String> notes) {
        Columns named = hints.columns();
        if (!named.position().isEmpty()) {
            List<Column> given = named.position().stream()
                    .map(key -> named.or(key, csv, Optional::empty).orElseThrow())
                    .toList();
            AxisPair place = new AxisPair(given.get(0), given.get(1));
            return named.isGiven(Columns.Key.LAT)
                    ? inDegrees(csv, place, false)
                    : cartesian(csv, List.of(place), hints);
        }
        Optional<AxisPair> xy = named.has(Columns.Key.X) ? Optional.empty() : byName(csv, Headings.X, Headings.Y);
        Optional<AxisPair> degrees = named.has(Columns.Key.LAT)
                ? Optional.empty()
                : byName(csv, Headings.LONGITUDE, Headings.LATITUDE)
                        .or(() -> byWord(csv.columns(), Headings.LONGITUDE, Headings.LATITUDE));
        if (xy.isPresent() && degrees.isPresent()) {
            boolean takeDegrees = hints.coordinates()
                    .map(Coordinates.DEGREES::equals)
                    .orElseGet(() -> disagree(firstRows, xy.get(), degrees.get()));
            AxisPair other = takeDegrees ? xy.get() : degrees.get();
            notes.accept("it has both " + xy.get().quoted() + ", and "
                    + degrees.get().quoted() + "; to use the "
                    + (takeDegrees ? "former, say " + named.flag() + " x=" : "latter, say " + named.flag() + " lon=")
                    + other.x().heading() + (takeDegrees ? ",y=" : ",lat=")
                    + other.y().heading());
            return takeDegrees
                    ? inDegrees(csv, degrees.get(), !xy.get().x().name().contains("east"))
                    : cartesian(csv, List.of(xy.get()), hints);
        }
        if (degrees.isPresent()) {
            return inDegrees(csv, degrees.get(), false);
        }
        List<AxisPair> places = xy.map(List::of).orElseGet(() -> travellers(csv));
        return cartesian(
                csv,
                places.isEmpty()
                        ? byWord(csv.columns(), Headings.X, Headings.Y)
                                .filter(found -> !named.has(Columns.Key.X))
                                .stream()
                                .toList()
                        : places,
                hints);
    }

    Coordinates coordinates() {
        return stated.orElse(Coordinates.METRES);
    }

    AxisPair first() {
        return places.get(0);
    }

    private static PositionColumns inDegrees(CsvReader csv, AxisPair place, boolean displacesXyz) {
        place.columns().forEach(column -> csv.inUnit(column, DEGREES));
        return new PositionColumns(List.of(place), Optional.of(Coordinates.DEGREES), displacesXyz);
    }

    private static PositionColumns cartesian(CsvReader csv, List<AxisPair> places, Track.Hints hints) {
        if (places.isEmpty()) {
            throw csv.refusal("expected a column of y beside that of x; "
                    + hints.columns().flag() + " names them");
        }
        Optional<Coordinates> declared = hints.coordinates();
        List<String> unit = declared.equals(Optional.of(Coordinates.DEGREES)) ? DEGREES : Column.METRES;
        places.forEach(place -> List.of(place.x(), place.y()).forEach(column -> csv.inUnit(column, unit)));
        return new PositionColumns(
                places,
                Column.METRES.contains(places.get(0).x().unit()) ? Optional.of(Coordinates.METRES) : declared,
                false);
    }

    private static List<AxisPair> travellers(CsvReader csv) {
        return Headings.TRAVELLERS.stream()
                .flatMap(kind -> byName(csv, List.of(kind + "x"), List.of(kind + "y"))
                        .map(place -> new AxisPair(place.x(), place.y(), kind, csv.column(List.of(kind + "id"))))
                        .stream())
                .toList();
    }

    private static Optional<AxisPair> byName(CsvReader csv, List<String> x, List<String> y) {
        return csv.column(x).flatMap(first -> csv.column(y).map(second -> new AxisPair(first, second)));
    }

    /** Axes of anything but a position, such as acc_x, do not count. */
    private static Optional<AxisPair> byWord(List<Column> columns, List<String> x, List<String> y) {
        List<Column> possible = columns.stream()
                .filter(column -> !column.name().matches(".*(acc|gyr|mag|vel|speed|err|std|sigma|dir|ref).*|[va][xy]"))
                .toList();
        return Headings.withWord(possible, x)
                .flatMap(first -> Headings.withWord(possible, y)
                        .filter(second -> !second.equals(first))
                        .map(second -> new AxisPair(first, second)));
    }

    /** Whether x and y cannot be the same positions in metres: their steps differ by over a factor of three in all. */
    private static boolean disagree(FirstRows firstRows, AxisPair xy, AxisPair degrees) {
        double[][] cells = Stream.concat(xy.columns(), degrees.columns())
                .map(firstRows::numbers)
                .toArray(double[][]::new);
        int[] rows = IntStream.range(0, firstRows.size())
                .filter(row -> Stream.of(cells).allMatch(column -> Double.isFinite(column[row])) && cells[3][row] != 0)
                .toArray();
        double[] lengths = new double[2];
        for (int i = 1; i < rows.length; i++) {
            for (int k = 0; k < 2; k++) {
                lengths[k] += (k == 0 ? Coordinates.METRES : Coordinates.DEGREES)
                        .roughMetres(
                                new Point("", 0, cells[2 * k][rows[i - 1]], cells[2 * k + 1][rows[i - 1]], 0),
                                new Point("", 0, cells[2 * k][rows[i]], cells[2 * k + 1][rows[i]], 0));
            }
        }
        return lengths[1] > 0 && (lengths[0] > 3 * lengths[1] || lengths[1] > 3 * lengths[0]);
    }
}
