package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.Xml;
import io.chanfield.demo.scene.files.HeightRule.Heights;
import io.chanfield.demo.scene.files.Inventory.Skip;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the buildings of OSM XML: closed ways, and relations of the type multipolygon. Elements may come in any order, so
 * every node and way is kept, compactly, until the end.
 */
final class OsmMap {
    private static final long[] NONE = {};

    /** A way, or a relation's member. It has the places of its nodes if they are written within it, as by Overpass's {@code out geom}. */
    private static final class Way {
        final long id;
        final long[] nodes;
        final long[] places;

        Way(long id, long[] nodes, long[] places) {
            this.id = id;
            this.nodes = nodes;
            this.places = places;
        }
    }

    /** A way or a relation that is tagged as a building. */
    private record Area(Heights heights, List<Way> outer, List<Way> inner) {}

    private final Xml xml;
    private final Inventory inventory;
    private final OsmNodes nodes = new OsmNodes();
    private final Map<Long, Way> ways = new HashMap<>();
    private final List<Area> closedWays = new ArrayList<>();
    private final List<Area> relations = new ArrayList<>();

    OsmMap(Xml xml, Inventory inventory) {
        this.xml = xml;
        this.inventory = inventory;
    }

    Frame read() throws XMLStreamException {
        while (xml.nextChild(1)) {
            // JOSM keeps what was deleted until it is uploaded.
            boolean gone = xml.find("action").equals(Optional.of("delete"))
                    || xml.find("visible").equals(Optional.of("false"));
            switch (gone ? "" : xml.element()) {
                case "node" -> readNode();
                case "way" -> readWay();
                case "relation" -> readRelation();
                case "remark" -> refuseIfCutShort(xml.text());
                default -> {}
            }
        }
        List<Area> joined = relations.stream()
                .map(area -> new Area(area.heights(), found(area.outer()), found(area.inner())))
                .toList();
        nodes.keepOnly(LongStream.concat(nodesOf(closedWays), nodesOf(joined)));
        // An outer way may repeat its relation's tags, and would then fill the courtyards.
        Set<Long> drawn = new HashSet<>();
        for (Area relation : joined) {
            if (add(relation)) {
                relation.outer().forEach(way -> drawn.add(way.id));
            }
        }
        for (Area way : closedWays) {
            if (!drawn.contains(way.outer().get(0).id)) {
                add(way);
            }
        }
        return Frame.DEGREES;
    }

    /** Overpass ends an answer that it could not finish with a remark, and leaves the XML well-formed. */
    private static void refuseIfCutShort(String remark) {
        if (remark.startsWith("runtime error")) {
            throw new IllegalArgumentException("Overpass cut this map short, with " + Inventory.listed(List.of(remark))
                    + "; export it again, with a smaller area or a longer timeout");
        }
    }

    private void readNode() throws XMLStreamException {
        nodes.add(id("id"), place());
        while (xml.nextChild(2)) {
            if (xml.is("tag") && xml.attribute("k").equals("building")) {
                inventory.skip(Skip.NO_AREA);
            }
        }
    }

    private void readWay() throws XMLStreamException {
        Tags tags = new Tags();
        Way way = readNodesOf(id("id"), tags);
        ways.put(way.id, way);
        admit(tags).ifPresent(heights -> closedWays.add(new Area(heights, List.of(way), List.of())));
    }

    private void readRelation() throws XMLStreamException {
        Tags tags = new Tags();
        List<Way> outer = new ArrayList<>();
        List<Way> inner = new ArrayList<>();
        while (xml.nextChild(2)) {
            readTag(tags);
            if (xml.is("member") && xml.attribute("type").equals("way")) {
                List<Way> role = xml.find("role").equals(Optional.of("inner")) ? inner : outer;
                role.add(readNodesOf(id("ref"), new Tags()));
            }
        }
        if (tags.is("type", "multipolygon")) {
            admit(tags).ifPresent(heights -> relations.add(new Area(heights, outer, inner)));
        }
    }

    private Way readNodesOf(long id, Tags tags) throws XMLStreamException {
        LongStream.Builder references = LongStream.builder();
        LongStream.Builder places = LongStream.builder();
        boolean allPlaced = true;
        for (int level = xml.depth(); xml.nextChild(level); ) {
            readTag(tags);
            if (xml.is("nd")) {
                boolean placed = xml.find("lat").isPresent();
                allPlaced &= placed;
                places.add(placed ? place() : OsmNodes.MISSING);
                references.add(xml.find("ref").isPresent() ? id("ref") : 0);
            }
        }
        return allPlaced
                ? new Way(id, NONE, places.build().toArray())
                : new Way(id, references.build().toArray(), NONE);
    }

    private void readTag(Tags tags) {
        if (xml.is("tag")) {
            tags.put(xml.attribute("k"), xml.attribute("v"));
        }
    }

    /** Roads and parks are not counted among what is skipped, since any extract is full of them. */
    private Optional<Heights> admit(Tags tags) {
        return tags.get("building").isPresent() || tags.affirms("building:part")
                ? inventory.admit(tags)
                : Optional.empty();
    }

    private List<Way> found(List<Way> members) {
        return members.stream()
                .map(member -> member.places.length > 0 ? member : ways.getOrDefault(member.id, member))
                .toList();
    }

    private static LongStream nodesOf(List<Area> areas) {
        return areas.stream()
                .flatMap(area -> Stream.concat(area.outer().stream(), area.inner().stream()))
                .flatMapToLong(way -> Arrays.stream(way.nodes));
    }

    /** Returns whether the extract has all of it. */
    private boolean add(Area area) {
        Optional<List<List<double[]>>> polygons = Multipolygon.assemble(places(area.outer()), places(area.inner()));
        polygons.ifPresentOrElse(whole -> inventory.add(area.heights(), whole), () -> inventory.skip(Skip.INCOMPLETE));
        return polygons.isPresent();
    }

    private List<long[]> places(List<Way> members) {
        return members.stream()
                .map(way -> way.places.length > 0
                        ? way.places
                        : Arrays.stream(way.nodes).map(nodes::placeOf).toArray())
                .toList();
    }

    private long place() {
        return OsmNodes.place(xml.number("lat"), xml.number("lon"));
    }

    private long id(String attribute) {
        return Require.whole(attribute, xml.attribute(attribute), Long.MIN_VALUE, Long.MAX_VALUE);
    }
}
