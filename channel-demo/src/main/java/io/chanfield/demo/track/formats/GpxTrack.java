package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.input.Xml;
import io.chanfield.demo.track.Ids;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.Message;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** Reads GPX. Each track, route and waypoint is a terminal of its own, whatever its name. */
final class GpxTrack {
    static final String FORMAT = "GPX";

    private final Xml xml;
    private final PointSink sink;
    private final TimeReader timeReader;
    private final boolean timesMakeTracks;

    /** How often each name has come. */
    private final Map<String, Integer> names = new HashMap<>();

    private int tracks;
    private long waypoints;
    private long renamed;
    private boolean trackPoints;
    private boolean elevations;
    private boolean times;

    GpxTrack(Xml xml, PointSink sink, LateFindings findings, Role role) {
        timesMakeTracks = role == Role.TERMINALS;
        this.xml = xml;
        this.sink = sink;
        timeReader = new TimeReader(false, findings.calendar);
    }

    Interpretation read(Consumer<Message> notes) throws XMLStreamException, IOException {
        while (xml.nextChild(1)) {
            if (xml.is("wpt")) {
                waypoints++;
                readPoint(Optional.empty());
            } else if (xml.is("trk") || xml.is("rte")) {
                readTrack();
            }
        }
        if (timeReader.leavesOrderOpen()) {
            throw new IllegalArgumentException(
                    "no date shows whether the day or the month comes first; GPX has dates such as 2026-03-01T14:30:05Z");
        }
        if (elevations) {
            notes.accept(Message.info("elevations are not antenna heights, and are not used"));
        }
        if (waypoints > 0 && trackPoints) {
            notes.accept(Message.info("its " + waypoints + " waypoints are read as positions too, beside its tracks"));
        }
        if (renamed > 0) {
            notes.accept(Message.info(
                    "a name that an earlier track or waypoint has gets a number, as in 'Track (2)'; that applies to "
                            + renamed));
        }
        return new Interpretation(
                FORMAT,
                Optional.of(Coordinates.DEGREES),
                "GPX's names",
                times ? "<time>" : "",
                Optional.of(timeReader),
                "lon and lat",
                Optional.empty());
    }

    private void readTrack() throws XMLStreamException, IOException {
        String name = "track " + ++tracks;
        Optional<String> id = Optional.empty();
        while (xml.nextWithin(2)) {
            if (xml.is("name") && xml.depth() == 3) {
                String given = xml.text();
                name = given.isEmpty() ? name : given;
            } else if (xml.is("trkpt") || xml.is("rtept")) {
                id = id.isPresent() ? id : Optional.of(unique(name));
                trackPoints = true;
                readPoint(id);
            }
        }
    }

    /** A waypoint has a name of its own, and the points of a track take the track's. */
    private void readPoint(Optional<String> track) throws XMLStreamException, IOException {
        long line = xml.line();
        double latitude = Coordinates.DEGREES.checkY(xml.number("lat"));
        double longitude = Coordinates.DEGREES.checkX(xml.number("lon"));
        String name = "";
        double time = Double.NaN;
        timeReader.turnTo(track.orElse(""));
        for (int level = xml.depth(); xml.nextChild(level); ) {
            elevations |= xml.is("ele");
            if (xml.is("time")) {
                String text = xml.text();
                time = text.isEmpty() ? time : timeReader.seconds(text);
                times |= !text.isEmpty();
            } else if (xml.is("name")) {
                name = xml.text();
            }
        }
        // Waypoints with times and without names would otherwise be taken for one terminal.
        String own = name.isEmpty() && !Double.isNaN(time) && timesMakeTracks ? "waypoint " + waypoints : name;
        sink.accept(
                new Point(
                        track.orElseGet(() -> own.isEmpty() ? "" : unique(own)), time, longitude, latitude, Double.NaN),
                Coordinates.DEGREES,
                line);
    }

    private String unique(String name) {
        String id = Ids.normalised(name);
        int count = names.merge(id, 1, Integer::sum);
        renamed += count > 1 ? 1 : 0;
        return count == 1 ? id : unique(id + " (" + count + ")");
    }
}
