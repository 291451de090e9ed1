package io.chanfield.demo.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.input.Shape.Position;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
    private static final String COLLECTION = """
            {"features": [
              {"geometry": {"coordinates": [[[0, 0], [4e0, 0], [4, -3.5, 7], [0, 0]], [[1, 1], [2, 1], [2, 2]]], "type": "Polygon"},
               "id": 7, "type": "Feature", "bbox": [0, 0, 4, 4],
               "properties": {"Name": "caf\\u00e9 \\"A\\"\\n", "tags": {"height": 12.50}, "times": [[1, null], [true]], "gap": NaN}},
              {"type": "Feature", "properties": null, "geometry": null},
              {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
                {"type": "MultiPoint", "coordinates": [[1, 2, null, 60], [3, 4]]},
                {"type": "MultiLineString", "coordinates": [[[1, 2], [3, 4]]]},
                {"type": "MultiPolygon", "coordinates": [[[[0, 0], [1, 0], [1, 1]]], []]}]}}],
             "type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32630"}}}
            """;

    private static final String POINT = "{\"type\":\"Point\",\"coordinates\":[1,2]}";

    private static List<Feature> read(String text) throws IOException {
        List<Feature> features = new ArrayList<>();
        GeoJson.read("a.json", new StringReader(text), features::add);
        return features;
    }

    @Test
    void membersComeInAnyOrderAndPropertiesAreFlattened() throws IOException {
        Feature first = read(COLLECTION).get(0);
        assertEquals("7", first.id());
        assertEquals(2, first.line());
        assertEquals(
                Map.of(
                        "Name", List.of("caf\u00e9 \"A\"\n"),
                        "tags.height", List.of("12.50"),
                        "times", List.of("1", "", "true"),
                        "gap", List.of("")),
                first.properties());
        assertEquals(Optional.of("caf\u00e9 \"A\""), first.property("name"));
        assertEquals(Optional.empty(), first.property("gap"));
        List<List<Position>> rings = first.shapes().get(0).paths();
        assertEquals(List.of(4, 3), rings.stream().map(List::size).toList());
        assertEquals(new Position(4, -3.5, 7, Double.NaN), rings.get(0).get(2));
        assertEquals(Optional.of("EPSG:32630"), GeoJson.read("", new StringReader(COLLECTION), feature -> {}));
    }

    @Test
    void multipleGeometriesGiveAShapeForEachPart() throws IOException {
        List<Feature> features = read(COLLECTION);
        assertEquals(List.of(), features.get(1).shapes());
        List<Shape> shapes = features.get(2).shapes();
        assertEquals(
                "[POINT, POINT, LINE, POLYGON, POLYGON]",
                shapes.stream().map(Shape::type).toList().toString());
        assertEquals(
                List.of(List.of(new Position(1, 2, Double.NaN, 60))),
                shapes.get(0).paths());
    }

    @Test
    void featuresMayStandOneALineOrInAnArray() throws IOException {
        for (String text : List.of("%s\r\n%<s\r\n", "\u001e%s\n\u001e%<s\n", "[%s,%<s]")) {
            assertEquals(2, read(String.format(text, POINT)).size(), text);
        }
    }

    @Test
    void mistakesAreRefusedWithTheirPlace() {
        Expect.refused(() -> read("{\"type\":\n\"Point\" \"a\"}"), "a.json, line 2, column 9", "',' or '}'");
        Expect.refused(() -> read(POINT.substring(0, 32)), "cut short");
        Expect.refused(() -> read(""), "the file ends");
        Expect.refused(() -> read(POINT.replace("2]", "2,]")), "expected a value", "']'");
        Expect.refused(() -> read(POINT.replace("1,2", "1")), "two or more numbers");
        Expect.refused(() -> read(POINT.replace("1,2", "1e999,2")), "finite");
        Expect.refused(() -> read(POINT.replace("Point", "Polygon")), "Polygon", "not nested deeply enough");
        Expect.refused(() -> read(POINT.replace("[1,2]", "[[[1,2]]]")), "nested too deeply");
        Expect.refused(() -> read("{\"type\":\"Topology\"}"), "expected GeoJSON", "'Topology'");
        Expect.refused(() -> read("{\"locations\":[]}"), "expected GeoJSON", "without one");
    }

    @Test
    void depthAndSizeHaveLimits() {
        Expect.refused(() -> read("[".repeat(100_000)), "depth", "100");
        Expect.refused(() -> read("{\"a\":" + "[".repeat(100_000)), "depth", "100");
        Expect.refused(() -> read("{\"" + "a".repeat(Json.MAX_LENGTH + 1)), "length", "1048576");
        Expect.refused(() -> read("{\"coordinates\":[" + "[],".repeat(GeoJson.MAX_VALUES + 1)), "2000000 positions");
    }

    @Test
    void aMutatedTextIsReadOrRefusedWithItsPlace() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String alphabet = "{}[]\",:\\u-+.eE019 \ntfnN\u001e\u00e9";
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            StringBuilder text = new StringBuilder(COLLECTION);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int letter = random.nextInt(alphabet.length());
                text.replace(at, at + random.nextInt(4), alphabet.substring(letter, letter + random.nextInt(2)));
            }
            try {
                read(text.toString());
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().startsWith("a.json, line "), e::getMessage);
                assertEquals(IllegalArgumentException.class, e.getCause().getClass(), text::toString);
                refused++;
            }
        }
        assertTrue(refused > 1000 && refused < 5000, "refused " + refused);
    }
}
