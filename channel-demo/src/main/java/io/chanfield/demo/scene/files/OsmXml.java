package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.Xml;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;

/** Reads the elements of OSM XML. */
record OsmXml(Xml xml, OsmMap map) {
    Frame read() throws XMLStreamException {
        while (xml.nextChild(1)) {
            // JOSM keeps what was deleted until it is uploaded.
            boolean gone = xml.find("action").equals(Optional.of("delete"))
                    || xml.find("visible").equals(Optional.of("false"));
            switch (gone ? "" : xml.element()) {
                case "node" -> readNode();
                case "way" -> readWay();
                case "relation" -> readRelation();
                case "remark" -> OsmMap.refuseIfCutShort(xml.text());
                default -> {}
            }
        }
        return map.finish();
    }

    private void readNode() throws XMLStreamException {
        long id = id("id");
        long place = place();
        Tags tags = new Tags();
        while (xml.nextChild(2)) {
            readTag(tags);
        }
        map.addNode(id, place, tags);
    }

    private void readWay() throws XMLStreamException {
        Tags tags = new Tags();
        map.addWay(readNodesOf(id("id"), tags), tags);
    }

    private void readRelation() throws XMLStreamException {
        Tags tags = new Tags();
        List<OsmMap.Way> outer = new ArrayList<>();
        List<OsmMap.Way> inner = new ArrayList<>();
        while (xml.nextChild(2)) {
            readTag(tags);
            if (xml.is("member") && xml.attribute("type").equals("way")) {
                List<OsmMap.Way> role = xml.find("role").equals(Optional.of("inner")) ? inner : outer;
                role.add(readNodesOf(id("ref"), new Tags()));
            }
        }
        map.addRelation(outer, inner, tags);
    }

    private OsmMap.Way readNodesOf(long id, Tags tags) throws XMLStreamException {
        LongStream.Builder references = LongStream.builder();
        LongStream.Builder places = LongStream.builder();
        for (int level = xml.depth(); xml.nextChild(level); ) {
            readTag(tags);
            if (xml.is("nd")) {
                places.add(xml.find("lat").isPresent() ? place() : OsmNodes.MISSING);
                references.add(xml.find("ref").isPresent() ? id("ref") : 0);
            }
        }
        return new OsmMap.Way(id, references.build().toArray(), places.build().toArray());
    }

    private void readTag(Tags tags) {
        if (xml.is("tag")) {
            tags.put(xml.attribute("k"), xml.attribute("v"));
        }
    }

    private long place() {
        return OsmNodes.place(xml.number("lat"), xml.number("lon"));
    }

    private long id(String attribute) {
        return Require.whole(attribute, xml.attribute(attribute), Long.MIN_VALUE, Long.MAX_VALUE);
    }
}
