package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.input.Xml;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.Headings;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.DecimalMark;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads SUMO's floating-car XML. */
final class SumoTrack {
    private static final String GEO = "fcd-output.geo";
    private static final String ON = "(?i:true|1|yes|on|x|t)";

    /** SUMO copies its options into a comment above the data, or into an element before the first time step. */
    private static final Pattern GEO_IN_COMMENT =
            Pattern.compile("<" + Pattern.quote(GEO) + "\\s+value\\s*=\\s*[\"']" + ON + "[\"']");

    private final Xml xml;
    private final PointSink sink;
    private final LateFindings findings;
    private final TimeReader timeReader;
    private boolean elevations;

    SumoTrack(Xml xml, PointSink sink, LateFindings findings) {
        this.xml = xml;
        this.sink = sink;
        this.findings = findings;
        timeReader = new TimeReader(true, findings.calendar);
    }

    /** The user's word goes before the header's, because SUMO writes metres for a network that has no projection. */
    Interpretation read(Optional<Coordinates> declared, Consumer<Message> notes)
            throws XMLStreamException, IOException {
        boolean geo = GEO_IN_COMMENT.matcher(xml.preamble()).find();
        while (xml.nextWithin(1)) {
            geo |= xml.is(GEO) && xml.attribute("value").matches(ON);
            if (xml.is("timestep")) {
                readTimeStep(declared.orElse(geo ? Coordinates.DEGREES : Coordinates.METRES));
            }
        }
        if (elevations) {
            notes.accept(Message.info("elevations are not antenna heights, and are not used"));
        }
        return new Interpretation(
                "SUMO's floating-car XML",
                declared.isEmpty() && geo ? Optional.of(Coordinates.DEGREES) : declared,
                "SUMO's id",
                "its time steps",
                Optional.of(timeReader),
                "x and y",
                Optional.empty());
    }

    /** Riders may be nested in their vehicle, and then need no position of their own. */
    private void readTimeStep(Coordinates coordinates) throws XMLStreamException, IOException {
        double time = timeReader.seconds(xml.attribute("time"));
        int level = xml.depth();
        Optional<Point> carrier = Optional.empty();
        while (xml.nextWithin(level)) {
            carrier = xml.depth() == level + 1 ? Optional.empty() : carrier;
            if (Headings.TRAVELLERS.stream().anyMatch(xml::is)) {
                elevations |= xml.find("z").isPresent();
                Point at = carrier.filter(vehicle -> xml.find("x").isEmpty())
                        .orElseGet(() -> new Point(
                                "",
                                time,
                                coordinates.checkX(xml.number("x")),
                                coordinates.checkY(xml.number("y")),
                                Double.NaN));
                String kind = xml.element();
                Attributes attributes = Attributes.NONE.ofTraveller(
                        kind,
                        xml.find("type").orElse(""),
                        xml.find("angle").map(DecimalMark::valueOf).orElse(Double.NaN));
                sink.accept(
                        new Point(
                                findings.travellerId(kind, xml.attribute("id")),
                                time,
                                at.x(),
                                at.y(),
                                Double.NaN,
                                attributes),
                        coordinates,
                        xml.line());
                carrier = carrier.or(() -> Optional.of(at));
            }
        }
    }
}
