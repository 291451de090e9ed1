package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.ForeignFormat;
import io.chanfield.demo.input.GeoJson;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.input.Xml;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Picks the reader of a map by the file's content. */
public final class MapFormats {
    private static final String EXPECTED =
            "expected a map in GeoJSON, OSM XML, Overpass's JSON, SUMO's polygons or CSV with WKT, but ";

    /** A root element, a geometry's type, or the head of OSM's PBF. */
    private static final Pattern SIGNS = Pattern.compile(
            "<(osm|additionals?|shapes)[\\s>/]|\"type\"\\s*:\\s*\"(Multi)?Polygon\"|^(?s:.{4,8})OSMHeader");

    private MapFormats() {}

    /** Whether the start of a file shows it to be a map, and not a track or a list of sites. */
    public static boolean looksLikeOne(String start) {
        return Stream.of(SIGNS, OverpassJson.SIGN, WktTable.SIGN)
                .anyMatch(sign -> sign.matcher(start).find());
    }

    static Frame read(Input input, Inventory inventory) throws IOException {
        String name = input.name();
        try (InputStream bytes = new BufferedInputStream(input.opener().get())) {
            bytes.mark(ForeignFormat.START_LENGTH);
            String start = new String(bytes.readNBytes(ForeignFormat.START_LENGTH), StandardCharsets.ISO_8859_1);
            Optional<String> foreign = ForeignFormat.ofMap(name, start);
            if (foreign.isPresent()) {
                throw new IllegalArgumentException(name + ": " + EXPECTED + foreign.get());
            }
            bytes.reset();
            // No name in a map is used, so its code page does not matter.
            return readText(name, TextDecoder.open(name, bytes, Optional.empty(), note -> {}), inventory);
        }
    }

    private static Frame readText(String name, BufferedReader text, Inventory inventory) throws IOException {
        int first = Xml.skipBlanks(text);
        String start = Input.peek(text, ForeignFormat.START_LENGTH);
        if (OverpassJson.SIGN.matcher(start).find()) {
            return OverpassJson.read(name, text, new OsmMap(inventory));
        }
        if (GeoJson.mayStartWith(first)) {
            return GeoJsonMap.read(name, text, GeoJson::read, inventory);
        }
        if (first == '<') {
            return Xml.read(name, text, xml -> readXml(name, xml, inventory));
        }
        if (WktTable.SIGN.matcher(start).find()) {
            return GeoJsonMap.read(name, text, WktTable::read, inventory);
        }
        throw new IllegalArgumentException(name + ": " + EXPECTED
                + ForeignFormat.ofMap(name)
                        .orElse(first < 0 ? "the file is empty" : "this is neither JSON nor XML, and has no POLYGON"));
    }

    private static Frame readXml(String name, Xml xml, Inventory inventory) throws XMLStreamException {
        return switch (xml.element()) {
            case "osm" -> new OsmXml(xml, new OsmMap(inventory)).read();
            case "additional", "additionals", "add", "shapes" -> new SumoMap(xml, inventory).read();
            case "net" ->
                throw new IllegalArgumentException(EXPECTED + "this is a network of roads, which has no buildings; make"
                        + " them with: polyconvert --net-file " + name + " --osm-files FILE.osm -o map.poly.xml");
            default -> throw new IllegalArgumentException(EXPECTED + "found <" + xml.element() + ">");
        };
    }
}
