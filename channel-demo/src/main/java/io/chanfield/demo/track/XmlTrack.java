package io.chanfield.demo.track;

import io.chanfield.internal.Require;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads positions from SUMO's floating-car XML and from GPX. It reads no DTD and resolves no entities. */
final class XmlTrack {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TAG_LENGTH = 1 << 20;

    private final String name;
    private final Reader text;
    private final Optional<Coordinates> declared;
    private final Consumer<String> notes;
    private final Clock clock;
    private XMLStreamReader xml;
    private PointSink sink;
    private int depth;
    private int tracks;
    private boolean elevations;
    private long waypoints;
    private long trackPoints;

    XmlTrack(String name, Reader text, Optional<Coordinates> declared, Consumer<String> notes) {
        this.name = name;
        this.text = text;
        this.declared = declared;
        this.notes = notes;
        clock = new Clock(note -> notes.accept(name + ": " + note));
    }

    /** Reads the file, and returns what it or the user says that x and y are. */
    Optional<Coordinates> read(PointSink points) throws IOException {
        sink = points;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(new Limited(text));
            Optional<Coordinates> stated = readRoot();
            while (xml.hasNext()) {
                xml.next(); // A second document after the first is a mistake, not something to pass over.
            }
            if (elevations) {
                notes.accept(name + ": elevations are not antenna heights, and are not used");
            }
            if (waypoints > 0 && trackPoints > 0) {
                notes.accept(name + ": its " + waypoints + " waypoints are read as positions too, beside its tracks");
            }
            return stated;
        } catch (XMLStreamException e) {
            String cause = e.getMessage().replaceFirst("(?s).*Message: ", "");
            throw new IllegalArgumentException(where(e.getLocation()) + "expected well-formed XML: " + cause, e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(where(xml == null ? null : xml.getLocation()) + e.getMessage(), e);
        }
    }

    private Optional<Coordinates> readRoot() throws XMLStreamException, IOException {
        nextChild(0);
        if (is("gpx")) {
            readGpx();
            return Optional.of(Coordinates.DEGREES);
        }
        if (!is("fcd-export")) {
            throw new IllegalArgumentException(
                    "expected SUMO's <fcd-export> or <gpx>, but found <" + xml.getLocalName() + ">");
        }
        Coordinates coordinates = declared.orElse(Coordinates.METRES);
        while (nextChild(1)) {
            if (is("timestep")) {
                double time = time(attribute("time"));
                while (nextChild(2)) {
                    if (is("vehicle") || is("person") || is("container")) {
                        elevations |= xml.getAttributeValue(null, "z") != null;
                        double x = coordinates.checkX(number("x"));
                        sink.accept(
                                new Point(id(attribute("id")), time, x, coordinates.checkY(number("y")), Double.NaN));
                    }
                }
            }
        }
        return declared;
    }

    private void readGpx() throws XMLStreamException, IOException {
        while (nextChild(1)) {
            if (is("wpt")) {
                waypoints++;
                readGpxPoint(Optional.empty());
            } else if (is("trk") || is("rte")) {
                String id = "track " + ++tracks;
                while (nextChild(2)) {
                    if (is("name")) {
                        String given = elementText();
                        id = given.isEmpty() ? id : id(given);
                    } else if (is("rtept")) {
                        readGpxPoint(Optional.of(id));
                    } else if (is("trkseg")) {
                        while (nextChild(3)) {
                            if (is("trkpt")) {
                                readGpxPoint(Optional.of(id));
                            }
                        }
                    }
                }
            }
        }
    }

    /** A waypoint has a name of its own, and the points of a track take the track's. */
    private void readGpxPoint(Optional<String> track) throws XMLStreamException, IOException {
        trackPoints += track.isPresent() ? 1 : 0;
        double latitude = Coordinates.DEGREES.checkY(number("lat"));
        double longitude = Coordinates.DEGREES.checkX(number("lon"));
        String id = track.orElse("");
        double time = Double.NaN;
        for (int level = depth; nextChild(level); ) {
            elevations |= is("ele");
            if (is("time")) {
                time = time(elementText());
            } else if (is("name") && track.isEmpty()) {
                id = id(elementText());
            }
        }
        sink.accept(new Point(id, time, longitude, latitude, Double.NaN));
    }

    /** Moves to the next child of the element that is open at a depth, and returns false at that element's end. */
    private boolean nextChild(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Require.between("the depth of nested elements", ++depth, 1, MAX_DEPTH);
                if (depth == parentDepth + 1) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean is(String element) {
        return xml.getLocalName().equalsIgnoreCase(element);
    }

    private String elementText() throws XMLStreamException {
        depth--;
        return xml.getElementText().strip();
    }

    private String attribute(String key) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(key)) {
                return xml.getAttributeValue(i).strip();
            }
        }
        throw new IllegalArgumentException("expected the attribute " + key + " in <" + xml.getLocalName() + ">");
    }

    private double number(String key) {
        return Require.decimal(key, attribute(key));
    }

    private double time(String value) {
        return clock.seconds(value, () -> Require.decimal("time", value));
    }

    private static String id(String id) {
        Require.between("the length of an id", id.length(), 0, Track.MAX_ID_LENGTH);
        return id;
    }

    private String where(Location at) {
        return name + (at == null ? "" : ", line " + at.getLineNumber() + ", column " + at.getColumnNumber()) + ": ";
    }

    /** Refuses a huge attribute or text before the parser holds it. */
    private static final class Limited extends FilterReader {
        private int sinceTag;

        Limited(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            for (int i = offset; i < offset + count; i++) {
                sinceTag = into[i] == '<' ? 0 : sinceTag + 1;
            }
            Require.between("the length of a tag and its text", sinceTag, 0, MAX_TAG_LENGTH);
            return count;
        }
    }
}
