package io.chanfield.demo.input;

import io.chanfield.demo.input.Json.Kind;
import io.chanfield.demo.input.Shape.Position;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads GeoJSON (RFC 7946) one feature at a time: from collections, arrays, single features or bare geometries, also one a
 * line. Members may come in any order.
 *
 * <p>A file may have any size. One feature may hold {@value #MAX_VALUES} positions and values of properties, where a long
 * text counts once for every {@value #CHARACTERS_OF_A_VALUE} characters.
 */
public final class GeoJson {
    static final int MAX_VALUES = 2_000_000;
    private static final int CHARACTERS_OF_A_VALUE = 32;

    /** Takes the features in the file's order. */
    @FunctionalInterface
    public interface FeatureSink {
        void accept(Feature feature) throws IOException;
    }

    /** Arrays of coordinates, as they are read before their geometry's type may be known. */
    private record Nest(List<Position> positions, List<Nest> inner) {
        static final Nest EMPTY = new Nest(List.of(), List.of());
    }

    private Json json;
    private final FeatureSink sink;
    private Optional<String> crs = Optional.empty();
    private int values;

    private GeoJson(FeatureSink sink) {
        this.sink = sink;
    }

    /**
     * Returns the name in the file's {@code crs} member, if it has one, which may follow the features. A mistake, also one
     * that the sink finds, is refused with the file's name and the place.
     */
    public static Optional<String> read(String name, Reader text, FeatureSink sink) throws IOException {
        GeoJson file = new GeoJson(sink);
        Json.read(name, text, json -> {
            file.json = json;
            file.features();
        });
        return file.crs;
    }

    /** Whether a text whose first character after any blanks is this one may be JSON. */
    public static boolean mayStartWith(int character) {
        return character == '{' || character == '[' || character == 0x1e;
    }

    private void features() throws IOException {
        if (json.peek() == Kind.ARRAY) {
            json.forEachElement(this::features);
            return;
        }
        values = 0;
        Optional<Feature> feature = object();
        if (feature.isPresent()) {
            sink.accept(feature.get());
        }
    }

    /** A geometry becomes a feature without properties. A collection hands on its features, and gives none itself. */
    private Optional<Feature> object() throws IOException {
        json.open(Kind.OBJECT);
        long line = json.line();
        String type = "";
        String id = "";
        Map<String, List<String>> properties = new LinkedHashMap<>();
        List<Shape> shapes = new ArrayList<>();
        Nest coordinates = Nest.EMPTY;
        while (json.nextMember()) {
            switch (json.peek() == Kind.NULL ? "" : json.key()) {
                case "type" -> type = json.scalar();
                case "id" -> id = json.scalar();
                case "properties" -> flatten("", properties);
                case "features" -> features();
                case "geometry", "geometries" -> addGeometries(shapes);
                case "coordinates" -> coordinates = nest();
                case "crs" -> readCrs();
                default -> json.skip();
            }
        }
        shapes.addAll(shapes(type, coordinates));
        return type.equals("FeatureCollection")
                ? Optional.empty()
                : Optional.of(new Feature(id, properties, shapes, line));
    }

    private void addGeometries(List<Shape> shapes) throws IOException {
        if (json.peek() == Kind.ARRAY) {
            json.forEachElement(() -> addGeometries(shapes));
        } else {
            count(1);
            object().ifPresent(geometry -> shapes.addAll(geometry.shapes()));
        }
    }

    private static List<Shape> shapes(String type, Nest coordinates) {
        return switch (type) {
            case "Feature", "FeatureCollection", "GeometryCollection" -> List.of();
            case "Point", "MultiPoint" -> points(path(type, coordinates));
            case "LineString" -> List.of(line(path(type, coordinates)));
            case "MultiLineString" ->
                paths(type, coordinates).stream().map(GeoJson::line).toList();
            case "Polygon" -> List.of(new Shape(Shape.Type.POLYGON, paths(type, coordinates)));
            case "MultiPolygon" ->
                inner(type, coordinates).stream()
                        .map(polygon -> new Shape(Shape.Type.POLYGON, paths(type, polygon)))
                        .toList();
            default ->
                throw new IllegalArgumentException("expected GeoJSON, with a type such as FeatureCollection, Feature or"
                        + " Polygon, but this JSON has "
                        + (type.isEmpty() ? "an object without one" : "'" + type + "'"));
        };
    }

    private static List<Shape> points(List<Position> positions) {
        return positions.stream()
                .map(position -> new Shape(Shape.Type.POINT, List.of(List.of(position))))
                .toList();
    }

    private static Shape line(List<Position> positions) {
        return new Shape(Shape.Type.LINE, List.of(positions));
    }

    private static List<List<Position>> paths(String type, Nest nest) {
        return inner(type, nest).stream().map(each -> path(type, each)).toList();
    }

    private static List<Position> path(String type, Nest nest) {
        if (!nest.inner().isEmpty()) {
            throw new IllegalArgumentException("the coordinates of a " + type + " are nested too deeply");
        }
        return nest.positions();
    }

    private static List<Nest> inner(String type, Nest nest) {
        if (!nest.positions().isEmpty()) {
            throw new IllegalArgumentException("the coordinates of a " + type + " are not nested deeply enough");
        }
        return nest.inner();
    }

    /** A lone position is read as a list of one. */
    private Nest nest() throws IOException {
        json.open(Kind.ARRAY);
        if (!json.nextElement()) {
            return Nest.EMPTY;
        }
        return json.peek() == Kind.ARRAY ? arrays() : new Nest(List.of(position()), List.of());
    }

    /** Starts at the first of the open array's elements, which are arrays. */
    private Nest arrays() throws IOException {
        Nest nest = new Nest(new ArrayList<>(), new ArrayList<>());
        do {
            count(1);
            json.open(Kind.ARRAY);
            if (!json.nextElement()) {
                nest.inner().add(Nest.EMPTY);
            } else if (json.peek() == Kind.ARRAY) {
                nest.inner().add(arrays());
            } else {
                nest.positions().add(position());
            }
        } while (json.nextElement());
        return nest;
    }

    /** Starts at the first number of the open array. */
    private Position position() throws IOException {
        double[] numbers = {json.number(), Double.NaN, Double.NaN, Double.NaN};
        for (int i = 1; json.nextElement(); i = Math.min(i + 1, numbers.length)) {
            if (i == 1 || (i < numbers.length && json.peek() != Kind.NULL)) {
                numbers[i] = json.number();
            } else {
                json.skip();
            }
        }
        if (Double.isNaN(numbers[1])) {
            throw new IllegalArgumentException("expected two or more numbers in a position, but found one");
        }
        return new Position(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    private void flatten(String key, Map<String, List<String>> into) throws IOException {
        count(1 + key.length() / CHARACTERS_OF_A_VALUE);
        switch (json.peek()) {
            case OBJECT -> {
                json.open(Kind.OBJECT);
                while (json.nextMember()) {
                    flatten(key.isEmpty() ? json.key() : key + "." + json.key(), into);
                }
            }
            case ARRAY -> json.forEachElement(() -> flatten(key, into));
            default -> {
                String value = json.scalar();
                count(value.length() / CHARACTERS_OF_A_VALUE);
                into.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(value);
            }
        }
    }

    /** The member is a name, a link, an EPSG code as in the draft of 2007, or a plain string. */
    private void readCrs() throws IOException {
        Map<String, List<String>> members = new LinkedHashMap<>();
        flatten("", members);
        Feature member = new Feature("", members, List.of(), 0);
        Optional<String> named = member.property("properties.name")
                .or(() -> member.property("properties.code").map(code -> "EPSG:" + code))
                .or(() -> member.property("properties.href"))
                .or(() -> member.property(""));
        if (crs.isPresent() && named.isPresent() && !crs.equals(named)) {
            throw new IllegalArgumentException("expected one crs, but found " + crs.get() + " and " + named.get());
        }
        crs = crs.or(() -> named);
    }

    private void count(int more) {
        values += more;
        if (values > MAX_VALUES) {
            throw new IllegalArgumentException(
                    "a feature may hold " + MAX_VALUES + " positions and values; split this one into several");
        }
    }
}
