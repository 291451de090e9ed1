package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.scene.files.HeightRule.Heights;
import io.chanfield.demo.scene.files.Inventory.Skip;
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

/**
 * Assembles the buildings of OpenStreetMap: closed ways, and relations of the type multipolygon. Elements may come in any order, so
 * every node and way is kept, compactly, until the end.
 */
final class OsmMap {
    private static final long[] NONE = {};

    /** A way, or a relation's member. It has the places of its nodes if they are written within it, as by Overpass's {@code out geom}. */
    static final class Way {
        final long id;
        final long[] nodes;
        final long[] places;

        Way(long id, long[] nodes, long[] places) {
            this.id = id;
            boolean placed = places.length > 0 && Arrays.stream(places).noneMatch(place -> place == OsmNodes.MISSING);
            this.nodes = placed ? NONE : nodes;
            this.places = placed ? places : NONE;
        }
    }

    /** A way or a relation that is tagged as a building. */
    private record Area(Heights heights, List<Way> outer, List<Way> inner) {}

    private final Inventory inventory;
    private final OsmNodes nodes = new OsmNodes();
    private final Map<Long, Way> ways = new HashMap<>();
    private final List<Area> closedWays = new ArrayList<>();
    private final List<Area> relations = new ArrayList<>();

    OsmMap(Inventory inventory) {
        this.inventory = inventory;
    }

    void addNode(long id, long place, Tags tags) {
        nodes.add(id, place);
        if (tags.keys().contains("building")) {
            inventory.skip(Skip.NO_AREA);
        }
    }

    void addWay(Way way, Tags tags) {

        ways.put(way.id, way);
        admit(tags).ifPresent(heights -> closedWays.add(new Area(heights, List.of(way), List.of())));
    }

    void addRelation(List<Way> outer, List<Way> inner, Tags tags) {
        if (tags.is("type", "multipolygon")) {
            admit(tags).ifPresent(heights -> relations.add(new Area(heights, outer, inner)));
        }
    }

    /** Hands the buildings to the inventory. */
    Frame finish() {
        List<Area> joined = relations.stream()
                .map(area -> new Area(area.heights(), found(area.outer()), found(area.inner())))
                .toList();
        nodes.keepOnly(LongStream.concat(nodesOf(closedWays), nodesOf(joined)));
        // An outer way may repeat its relation's tags, and would then fill the courtyards.
        Set<Long> drawn = new HashSet<>();
        for (Area relation : joined) {
            if (add(relation) && !relation.heights().ofPart()) {
                relation.outer().forEach(way -> drawn.add(way.id));
            }
        }
        for (Area way : closedWays) {
            if (way.heights().ofPart() || !drawn.contains(way.outer().get(0).id)) {
                add(way);
            }
        }
        return Frame.DEGREES;
    }

    /** Overpass ends an answer that it could not finish with a remark, and leaves the file well-formed. */
    static void refuseIfCutShort(String remark) {
        if (remark.startsWith("runtime error")) {
            throw new IllegalArgumentException("Overpass cut this map short, with " + Inventory.listed(List.of(remark))
                    + "; export it again, with a smaller area or a longer timeout");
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
        polygons.ifPresentOrElse(
                whole -> inventory.add(area.heights(), whole),
                () -> inventory.skip(area.heights().ofPart() ? Skip.PART : Skip.INCOMPLETE));
        return polygons.isPresent();
    }

    private List<long[]> places(List<Way> members) {
        return members.stream()
                .map(way -> way.places.length > 0
                        ? way.places
                        : Arrays.stream(way.nodes).map(nodes::placeOf).toArray())
                .toList();
    }
}
