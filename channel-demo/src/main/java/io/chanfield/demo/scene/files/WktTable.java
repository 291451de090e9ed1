package io.chanfield.demo.scene.files;

import io.chanfield.demo.input.Feature;
import io.chanfield.demo.input.GeoJson;
import io.chanfield.demo.input.Shape;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.DecimalMark;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads CSV with a column of polygons in well-known text, as Google's Open Buildings and GDAL write it. The other columns are the
 * properties. Brackets nest three deep at most, and a row may have a million characters.
 */
final class WktTable {
    /** Finds the format in the start of a file. */
    static final Pattern SIGN = Pattern.compile("(?i)POLYGON\\h*Z?M?\\h*\\(\\h*\\(");

    private static final List<String> HEADINGS =
            List.of("geometry", "wkt", "geom", "thegeom", "wktgeom", "geometrywkt", "shape", "footprint", "polygon");
    private static final Pattern GEOMETRY =
            Pattern.compile("(?is)(?:SRID=(\\d{1,6});)?\\s*+([A-Z]++)\\s*+Z?M?\\s*+(\\(.*\\)|EMPTY)");
    private static final Pattern TOKEN = Pattern.compile("[(),]|[^\\s(),]++");

    private final Matcher tokens;
    private String token = "";

    private WktTable(String brackets) {
        tokens = TOKEN.matcher(brackets);
        advance();
    }

    /** Returns the coordinate system, if the geometries name one. */
    static Optional<String> read(String name, Reader text, GeoJson.FeatureSink sink) throws IOException {
        CsvReader csv = new CsvReader(
                name,
                text,
                new CsvLayout("a column 'geometry' or 'WKT' of polygons", CsvLayout.has(HEADINGS), List.of()),
                note -> {});
        Column geometry = csv.column(HEADINGS).orElseThrow();
        Optional<String> crs = Optional.empty();
        while (csv.next()) {
            Map<String, List<String>> properties = new LinkedHashMap<>();
            csv.columns().stream()
                    .filter(column -> !column.equals(geometry))
                    .forEach(column -> properties.put(column.heading(), List.of(csv.text(column))));
            Matcher parts = GEOMETRY.matcher(csv.text(geometry));
            try {
                if (!parts.matches() && !csv.text(geometry).isEmpty()) {
                    throw new IllegalArgumentException(
                            "expected a geometry such as POLYGON((0 0, 9 0, 9 9, 0 0)), but found '"
                                    + Column.shortened(csv.text(geometry)) + "'");
                }
                boolean isThere = parts.matches() && parts.group(3).startsWith("(");
                crs = isThere && parts.group(1) != null ? Optional.of("EPSG:" + parts.group(1)) : crs;
                sink.accept(new Feature(
                        "",
                        properties,
                        isThere ? new WktTable(parts.group(3)).shapes(parts.group(2)) : List.of(),
                        csv.line()));
            } catch (IllegalArgumentException e) {
                throw csv.refusal(geometry, e.getMessage());
            }
        }
        return crs;
    }

    /** Of anything but polygons it only matters that there is something. */
    private List<Shape> shapes(String type) {
        boolean several = type.equalsIgnoreCase("MULTIPOLYGON");
        if (!several && !type.equalsIgnoreCase("POLYGON")) {
            return List.of(new Shape(Shape.Type.LINE, List.of()));
        }
        List<Shape> shapes = several ? list(this::polygon) : List.of(polygon());
        expect("");
        return shapes;
    }

    private Shape polygon() {
        return new Shape(Shape.Type.POLYGON, list(() -> list(this::corner)));
    }

    /** Further numbers are an elevation and a measure. */
    private Shape.Position corner() {
        Shape.Position corner = new Shape.Position(
                Require.decimal("a corner's x", advance()),
                Require.decimal("a corner's y", advance()),
                Double.NaN,
                Double.NaN);
        for (int further = 0; further < 2 && DecimalMark.isNumber(token); further++) {
            advance();
        }
        return corner;
    }

    private <T> List<T> list(Supplier<T> item) {
        expect("(");
        List<T> items = new ArrayList<>(List.of(item.get()));
        while (token.equals(",")) {
            advance();
            items.add(item.get());
        }
        expect(")");
        return items;
    }

    private void expect(String wanted) {
        if (!token.equals(wanted)) {
            throw new IllegalArgumentException(
                    "expected " + (wanted.isEmpty() ? "the polygon's end" : "'" + wanted + "'") + ", but found '"
                            + Column.shortened(token) + "'");
        }
        advance();
    }

    /** Returns the token that it leaves. */
    private String advance() {
        String left = token;
        token = tokens.find() ? tokens.group() : "";
        return left;
    }
}
