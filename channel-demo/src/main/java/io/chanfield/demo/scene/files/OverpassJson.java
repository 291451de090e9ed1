package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.Json;
import io.chanfield.demo.input.Json.Kind;
import io.chanfield.internal.Require;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the elements of OSM as Overpass writes them in JSON, with {@code out body} or {@code out geom}. */
final class OverpassJson {
    /** Finds the format in the start of a file. */
    static final Pattern SIGN = Pattern.compile("^\\s*+\\{[^\\[]*\"elements\"\\s*:\\s*\\[");

    private final Json json;
    private final OsmMap map;

    private OverpassJson(Json json, OsmMap map) {
        this.json = json;
        this.map = map;
    }

    static Frame read(String name, Reader text, OsmMap map) throws IOException {
        Json.read(name, text, json -> new OverpassJson(json, map).readAnswer());
        return map.finish();
    }

    private void readAnswer() throws IOException {
        json.open(Kind.OBJECT);
        while (json.nextMember()) {
            switch (json.key()) {
                case "elements" -> json.forEachElement(() -> add(new Element()));
                case "remark" -> OsmMap.refuseIfCutShort(json.scalar());
                default -> json.skip();
            }
        }
    }

    private void add(Element element) {
        switch (element.type) {
            case "node" -> map.addNode(element.id, element.place(), element.tags);
            case "way" -> map.addWay(element.way(), element.tags);
            case "relation" -> map.addRelation(element.outer, element.inner, element.tags);
            default -> {}
        }
    }

    /** An element, a member of a relation or a corner, whose members may come in any order. */
    private final class Element {
        private final Tags tags = new Tags();
        private final LongStream.Builder nodes = LongStream.builder();
        private final LongStream.Builder places = LongStream.builder();
        private final List<OsmMap.Way> outer = new ArrayList<>();
        private final List<OsmMap.Way> inner = new ArrayList<>();
        private String type = "";
        private String role = "";
        private long id;
        private double latitude = Double.NaN;
        private double longitude = Double.NaN;

        Element() throws IOException {
            json.open(Kind.OBJECT);
            while (json.nextMember()) {
                switch (json.key()) {
                    case "type" -> type = json.scalar();
                    case "role" -> role = json.scalar();
                    case "id", "ref" -> id = id();
                    case "lat" -> latitude = json.number();
                    case "lon" -> longitude = json.number();
                    case "nodes" -> json.forEachElement(() -> nodes.add(id()));
                    case "geometry" -> json.forEachElement(this::readCorner);
                    case "members" -> json.forEachElement(this::readMember);
                    case "tags" -> readTags();
                    default -> json.skip();
                }
            }
        }

        long place() {
            return Double.isNaN(latitude + longitude) ? OsmNodes.MISSING : OsmNodes.place(latitude, longitude);
        }

        OsmMap.Way way() {
            return new OsmMap.Way(id, nodes.build().toArray(), places.build().toArray());
        }

        /** One outside the area that was asked for is null. */
        private void readCorner() throws IOException {
            if (json.peek() == Kind.NULL) {
                json.skip();
                places.add(OsmNodes.MISSING);
            } else {
                places.add(new Element().place());
            }
        }

        private void readMember() throws IOException {
            Element member = new Element();
            if (member.type.equals("way")) {
                (member.role.equals("inner") ? inner : outer).add(member.way());
            }
        }

        private void readTags() throws IOException {
            json.open(Kind.OBJECT);
            while (json.nextMember()) {
                tags.put(json.key(), json.scalar());
            }
        }

        private long id() throws IOException {
            return Require.whole("an id", json.scalar(), Long.MIN_VALUE, Long.MAX_VALUE);
        }
    }
}
