package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.Feature;
import io.chanfield.demo.input.GeoJson;
import io.chanfield.demo.input.Shape;
import io.chanfield.demo.output.Scratch;
import io.chanfield.demo.track.Ids;
import io.chanfield.demo.track.columns.PositionCandidate;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.Table;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The points and lines of GeoJSON as a table, with a row for each position and a column for each property. A property that has
 * a value for each position of its feature, as coordTimes has, gives each row its own. The rows wait in a temporary file, because
 * the columns are known only at the end.
 */
final class GeoJsonTable implements Table, Closeable {
    private static final int MOST_COLUMNS = 1000;
    private static final int END_OF_ROW = -1;

    /** A longer value is no id, number or time. */
    private static final int MOST_CHARACTERS = 2 * Ids.MAX_LENGTH;

    /** The columns before the properties: the two coordinates. */
    private static final int COORDINATES = 2;

    /** In the temporary file, it stands for the last column, which only a file with lines has. */
    private static final int TRACK = -2;

    private final String name;
    private final Scratch disk = Scratch.temporary();
    private final Map<String, Integer> properties = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final Coordinates coordinates;
    private final boolean hasTracks;
    private DataInputStream in;
    private long rows;
    private long lines;
    private long polygons;
    private long left;
    private long line;
    private List<String> cells = List.of();

    GeoJsonTable(String name, Reader text, Optional<Coordinates> declared, Consumer<Message> notes) throws IOException {
        this.name = name;
        try {
            DataOutputStream out = new DataOutputStream(disk.rewrite());
            Optional<String> crs = GeoJson.read(name, text, feature -> write(feature, out));
            out.flush();
            check(notes);
            coordinates = declared.orElse(
                    crs.map(Frame::isInDegrees).orElse(true) ? Coordinates.DEGREES : Coordinates.METRES);
            if (declared.isEmpty() && coordinates == Coordinates.METRES) {
                notes.accept(Message.warning(
                        "its crs is " + crs.orElseThrow() + ", whose coordinates are taken as true metres"));
            }
            (coordinates == Coordinates.DEGREES ? List.of("longitude", "latitude") : List.of("x", "y"))
                    .forEach(heading -> columns.add(Column.of(columns.size(), heading)));
            properties.keySet().forEach(heading -> columns.add(Column.of(columns.size(), heading)));
            hasTracks = lines > 0
                    && columns.stream().noneMatch(column -> column.name().equals("track"));
            if (hasTracks) {
                columns.add(Column.of(columns.size(), "track"));
            }
            restart();
        } catch (IOException | RuntimeException e) {
            disk.close();
            throw e;
        }
    }

    /** The columns of the geometry, whatever the properties are called. */
    PositionCandidate position() {
        return new PositionCandidate(columns.get(0), columns.get(1), coordinates);
    }

    /** Goes back before the first row. */
    void restart() throws IOException {
        in = new DataInputStream(disk.reread());
        left = rows;
        line = 1;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        if (left == 0) {
            return false;
        }
        left--;
        line = in.readLong();
        String[] row = new String[columns.size()];
        Arrays.fill(row, "");
        for (int index = in.readShort(); index != END_OF_ROW; index = in.readShort()) {
            String cell = in.readUTF();
            if (index != TRACK || hasTracks) {
                row[index == TRACK ? row.length - 1 : index] = cell;
            }
        }
        cells = List.of(row);
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public List<String> cells() {
        return cells;
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }

    private void check(Consumer<Message> notes) {
        if (polygons > 0 && rows == 0) {
            throw new IllegalArgumentException(
                    name
                            + ": expected points or lines, but this GeoJSON has only polygons; a map of buildings goes to --map");
        }
        if (polygons > 0) {
            notes.accept(Message.warning("only points and lines are read; the polygons left out are " + polygons));
        }
    }

    /** The lines of one feature are one terminal. The column 'track' keeps those without an id or a name apart. */
    private void write(Feature feature, DataOutputStream out) throws IOException {
        polygons += feature.shapes().stream()
                .filter(shape -> shape.type() == Shape.Type.POLYGON)
                .count();
        List<Shape.Position> positions = feature.shapes().stream()
                .filter(shape -> shape.type() != Shape.Type.POLYGON)
                .flatMap(shape -> shape.paths().get(0).stream())
                .toList();
        Map<String, List<String>> values = new LinkedHashMap<>(feature.properties());
        if (!feature.id().isEmpty()) {
            values.putIfAbsent("id", List.of(feature.id()));
        }
        // A third number is above the ellipsoid in RFC 7946, and some programs put a time in a fourth.
        addNumbers("elevation", positions.stream().map(Shape.Position::z).toList(), values);
        addNumbers("measure", positions.stream().map(Shape.Position::measure).toList(), values);
        boolean isLine = feature.shapes().stream().anyMatch(shape -> shape.type() == Shape.Type.LINE);
        lines += isLine ? 1 : 0;
        for (int i = 0; i < positions.size(); i++) {
            Shape.Position position = positions.get(i);
            rows++;
            out.writeLong(feature.line());
            writeCell(0, Decimals.exact(position.x()), out);
            writeCell(1, Decimals.exact(position.y()), out);
            writeCell(TRACK, isLine ? "track " + lines : "point " + rows, out);
            for (Map.Entry<String, List<String>> property : values.entrySet()) {
                List<String> all = property.getValue();
                if (all.size() == positions.size() || all.size() == 1) {
                    writeCell(
                            indexOf(property.getKey()),
                            all.get(all.size() == 1 ? 0 : i).strip(),
                            out);
                }
            }
            out.writeShort(END_OF_ROW);
        }
    }

    private int indexOf(String property) {
        properties.putIfAbsent(property, COORDINATES + properties.size());
        if (properties.size() > MOST_COLUMNS) {
            throw new IllegalArgumentException(
                    "the features may have " + MOST_COLUMNS + " different properties in all");
        }
        return properties.get(property);
    }

    private static void addNumbers(String name, List<Double> numbers, Map<String, List<String>> values) {
        if (!numbers.stream().allMatch(number -> number.isNaN())) {
            values.putIfAbsent(
                    name,
                    numbers.stream()
                            .map(number -> number.isNaN() ? "" : Decimals.exact(number))
                            .toList());
        }
    }

    private static void writeCell(int index, String cell, DataOutputStream out) throws IOException {
        out.writeShort(index);
        out.writeUTF(cell.substring(0, Math.min(cell.length(), MOST_CHARACTERS)));
    }
}
