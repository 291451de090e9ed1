package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.Feature;
import io.chanfield.demo.input.GeoJson;
import io.chanfield.demo.input.Shape;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Takes the polygons among features, from GeoJSON or from a table of WKT. */
final class GeoJsonMap {
    /** Overpass nests OSM's tags in this property. */
    private static final String NESTED = "tags.";

    /** GDAL packs most of them into the string {@code other_tags}, with a backslash before each quote within. */
    private static final Pattern PACKED = Pattern.compile("\"([^\"]{1,99})\"=>\"((?:[^\"\\\\]|\\\\.){0,99})\"");

    /** No building is half a degree across, and hardly any less than half a metre. */
    private static final double LARGEST_IN_DEGREES = 0.5;

    private GeoJsonMap() {}

    /** Hands each feature of a text to a sink, and returns the coordinate system that the text names. */
    @FunctionalInterface
    interface Format {
        Optional<String> read(String name, Reader text, GeoJson.FeatureSink sink) throws IOException;
    }

    static Frame read(String name, Reader text, Format format, Inventory inventory) throws IOException {
        Optional<String> crs = format.read(name, text, feature -> add(feature, inventory));
        List<Outline> outlines = inventory.outlines(name);
        try {
            return crs.map(Frame::ofCrs).orElseGet(() -> byItsSizes(outlines));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    /** The standard has only degrees, but people also write their own metres. */
    private static Frame byItsSizes(List<Outline> outlines) {
        long large = outlines.stream()
                .filter(outline -> outline.extent().longerSide() > LARGEST_IN_DEGREES)
                .count();
        return 2 * large > outlines.size() ? Frame.METRES : Frame.DEGREES;
    }

    private static void add(Feature feature, Inventory inventory) {
        List<List<double[]>> polygons = feature.shapes().stream()
                .filter(shape -> shape.type() == Shape.Type.POLYGON)
                .map(shape -> shape.paths().stream().map(GeoJsonMap::ring).toList())
                .toList();
        if (polygons.isEmpty()) {
            inventory.skip(feature.shapes().isEmpty() ? Inventory.Skip.OTHER : Inventory.Skip.NO_AREA);
        } else {
            inventory.admit(tags(feature)).ifPresent(heights -> inventory.add(heights, polygons));
        }
    }

    private static double[] ring(List<Shape.Position> path) {
        DoubleStream.Builder ring = DoubleStream.builder();
        path.forEach(
                corner -> ring.add(Coordinates.METRES.checkX(corner.x())).add(Coordinates.METRES.checkY(corner.y())));
        return ring.build().toArray();
    }

    private static Tags tags(Feature feature) {
        Tags tags = new Tags();
        feature.properties().forEach((key, values) -> {
            tags.put(key, values.get(0));
            if (key.startsWith(NESTED)) {
                tags.put(key.substring(NESTED.length()), values.get(0));
            }
        });
        Matcher packed = PACKED.matcher(tags.get("other_tags").orElse(""));
        while (packed.find()) {
            tags.put(packed.group(1), packed.group(2).replace("\\\"", "\""));
        }
        return tags;
    }
}
