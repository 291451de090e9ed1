package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Reads positions from CSV with named columns, SUMO's included. */
final class CsvTrack {
    private static final List<String> X = List.of("x", "easting", "east", "posx", "xpos", "positionx", "utmx");
    private static final List<String> Y = List.of("y", "northing", "north", "posy", "ypos", "positiony", "utmy");
    private static final List<String> Z = List.of("z", "height", "h", "antennaheight", "posz", "zpos", "positionz");
    private static final List<String> LONGITUDE = List.of("lon", "longitude", "lng", "long");
    private static final List<String> LATITUDE = List.of("lat", "latitude");
    private static final List<String> ELEVATION = List.of("ele", "elevation", "alt", "altitude", "vehiclez", "personz");
    private static final List<String> DEGREES = List.of("degrees", "deg", "°", "wgs84");

    /** In order of preference, for files that have more than one. */
    private static final List<String> ID = List.of(
            "terminal",
            "terminalid",
            "vehicleid",
            "ueid",
            "trackid",
            "id",
            "siteid",
            "name",
            "ue",
            "vehicle",
            "track",
            "site");

    private static final List<String> TIME = List.of("time", "timesteptime", "t", "timestamp", "datetime");

    /** SUMO's xml2csv gives each kind of traveller its own columns. */
    private static final List<String> TRAVELLERS = List.of("vehicle", "person", "container");

    private static final CsvLayout LAYOUT = new CsvLayout(
            "the columns x and y, or lat and lon",
            CsvLayout.has(X)
                    .and(CsvLayout.has(Y))
                    .or(CsvLayout.has(LONGITUDE).and(CsvLayout.has(LATITUDE)))
                    .or(CsvLayout.has(
                            TRAVELLERS.stream().map(kind -> kind + "x").toList())),
            List.of("x", "y", "z"));

    private record Place(Optional<Column> id, Column x, Column y) {}

    private final CsvReader csv;
    private final List<Place> places = new ArrayList<>();
    private final Optional<Column> time;
    private final Optional<Column> height;
    private final Optional<Coordinates> stated;
    private final Clock clock;

    CsvTrack(String name, Reader text, Optional<Coordinates> declared, Consumer<String> notes) throws IOException {
        csv = new CsvReader(name, text, LAYOUT, notes);
        clock = new Clock(note -> notes.accept(name + ": " + note));
        time = preferred(TIME).flatMap(column -> csv.column(List.of(column.name()), Column.SECONDS));
        height = csv.column(
                Z,
                Stream.concat(Column.METRES.stream(), Stream.of("agl", "m agl")).toList());
        Optional<Column> longitude = csv.column(LONGITUDE, DEGREES);
        Optional<Column> latitude = csv.column(LATITUDE, DEGREES);
        boolean cartesian = csv.column(X).isPresent() && csv.column(Y).isPresent();
        boolean degreesDeclared = declared.equals(Optional.of(Coordinates.DEGREES));
        if (longitude.isPresent() && latitude.isPresent() && (degreesDeclared || !cartesian)) {
            places.add(new Place(preferred(ID), longitude.get(), latitude.get()));
            stated = Optional.of(Coordinates.DEGREES);
        } else {
            List<String> unit = degreesDeclared ? DEGREES : Column.METRES;
            addPlace(preferred(ID), csv.column(X, unit), csv.column(Y, unit));
            for (String kind : cartesian ? List.<String>of() : TRAVELLERS) {
                addPlace(
                        csv.column(List.of(kind + "id")),
                        csv.column(List.of(kind + "x"), unit),
                        csv.column(List.of(kind + "y"), unit));
            }
            if (places.isEmpty()) {
                throw csv.refusal("expected a column of y beside that of x");
            }
            stated = places.get(0).x().unit().isEmpty() ? declared : declared.or(() -> Optional.of(Coordinates.METRES));
        }
        places.forEach(place -> place.id().ifPresent(csv::holdsText));
        preferred(ELEVATION)
                .ifPresent(column -> notes.accept(name + ": column '" + column.heading()
                        + "' is an elevation, not an antenna height, and is not used"));
    }

    /** What the file or the user says that x and y are. */
    Optional<Coordinates> stated() {
        return stated;
    }

    void read(PointSink sink) throws IOException {
        Coordinates coordinates = stated.orElse(Coordinates.METRES);
        while (csv.next()) {
            double seconds = time.isEmpty() ? Double.NaN : seconds(time.get());
            if (isEmptyTimeStep()) {
                continue;
            }
            Place place = places.stream()
                    .filter(each -> !csv.text(each.x()).isEmpty())
                    .findFirst()
                    .orElse(places.get(0));
            sink.accept(new Point(
                    place.id().map(this::id).orElse(""),
                    seconds,
                    number(place.x(), coordinates::checkX),
                    number(place.y(), coordinates::checkY),
                    csv.filled(height)
                            .map(z -> number(z, Coordinates::checkMetres))
                            .orElse(Double.NaN)));
        }
    }

    private void addPlace(Optional<Column> id, Optional<Column> x, Optional<Column> y) {
        if (x.isPresent() && y.isPresent()) {
            places.add(new Place(id, x.get(), y.get()));
        }
    }

    private Optional<Column> preferred(List<String> names) {
        return names.stream()
                .flatMap(name -> csv.column(List.of(name)).stream())
                .findFirst();
    }

    /** SUMO writes a row with only the time when no one is on the road. */
    private boolean isEmptyTimeStep() {
        Stream<Column> others = csv.columns().stream().filter(column -> !time.equals(Optional.of(column)));
        return others.allMatch(column -> csv.text(column).isEmpty());
    }

    private String id(Column column) {
        String id = csv.text(column);
        if (id.isEmpty() || id.length() > Track.MAX_ID_LENGTH) {
            throw csv.refusal(column, "expected an id of 1 to " + Track.MAX_ID_LENGTH + " characters");
        }
        return id;
    }

    private double seconds(Column column) {
        String text = csv.text(column);
        double plain = Clock.isPlain(text) ? csv.number(column) : Double.NaN;
        // A spreadsheet counts days from 1900, which puts the years 1970 to 2099 in this range.
        if (List.of("timestamp", "datetime").contains(column.name())
                && column.unit().isEmpty()
                && plain > 25_569
                && plain < 73_051) {
            throw csv.refusal(
                    column,
                    text + " may be seconds or a spreadsheet's date; write ISO dates, or name the column time_s");
        }
        return inCell(column, () -> clock.seconds(text, () -> plain));
    }

    private double number(Column column, DoubleUnaryOperator check) {
        double value = csv.number(column);
        return inCell(column, () -> check.applyAsDouble(value));
    }

    private double inCell(Column column, DoubleSupplier reading) {
        try {
            return reading.getAsDouble();
        } catch (IllegalArgumentException e) {
            throw csv.refusal(column, e.getMessage());
        }
    }
}
