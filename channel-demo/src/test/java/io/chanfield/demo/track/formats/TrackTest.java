package io.chanfield.demo.track.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.chanfield.demo.Expect;
import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.internal.Message;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackTest {
    private static final double NONE = Double.NaN;
    private static final List<Point> CLEAN =
            List.of(new Point("é", 0, 1.5, 200, NONE), new Point("é", 65.1, -3, 210, NONE));
    private static final String FCD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <fcd-export><timestep time="0.00"><vehicle id="é" x="1.5" y="200" z="34"/></timestep><timestep time="1.00"/>
            <timestep time="65.10"><vehicle id="é" x="-3" y="210"/></timestep></fcd-export>
            """;
    private static final String GPX = """
            <gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>not this</name></metadata><trk><name>car</name><trkseg>
            <trkpt lat="60" lon="10"><ele>312</ele><time>2026-03-01T23:59:59Z</time><name>nor this</name></trkpt>
            <trkpt lat="60.01" lon="10"><time>2026-03-02T01:00:01+01:00</time></trkpt>
            <trkpt lat="60" lon="10.01"/></trkseg></trk></gpx>
            """;

    private final List<Message> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,time,x,y\né,0,1.5,200\né,65.1,-3,210\n",
                "Northing [m];Easting [m];Time [s];Name\n200;1,5;0;é\n210;-3;65,1;é\n",
                "terminal,time_s,x_m,y_m,z_m\né,00:00:00,1.5,200,\né,0:01:05.1,-3,210,\n",
                "id,t,x,y\né,12:00:00 AM,1.5,200\né,12:01:05.1 AM,-3,210\n",
                "id,timestamp,x,y\né,2026-03-01 23:59:00,1.5,200\né,2026-03-02T00:00:05.100Z,-3,210\n",
                "timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_z;person_id;person_x;person_y\n0;é;1.5;200;34;;;\n1;;;;;;;\n65.1;é;-3;210;;;;\n"
            })
    void columnsAndTimesAsUsersHaveThemGiveTheSamePoints(String text) throws IOException {
        assertEquals(CLEAN, read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void xmlIsReadInAnyEncodingGzippedOrNot(String charset) throws IOException {
        byte[] bytes = ("\n" + FCD).getBytes(Charset.forName(charset));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        assertEquals(CLEAN, read(bytes, Optional.empty()));
        assertEquals(CLEAN, read(packed.toByteArray(), Optional.empty()));
    }

    @Test
    void bareNumbersAreXYAndPerhapsZ() throws IOException {
        assertEquals(
                List.of(new Point("1", NONE, 1.5, 2, 3), new Point("2", NONE, 4, 5, 6)), read("1,5\t2\t3\n4\t5\t6\n"));
        assertEquals(List.of(new Point("1", NONE, 1, 2, NONE)), read("# metres\n1,2\n"));
        Expect.mentions(notes.toString(), "has no header", "x, y, z");
    }

    @Test
    void sumosCsvAndXmlAreTheSameTrack() throws IOException {
        List<Point> csv = read(Input.bundledCars(), Optional.empty());
        assertEquals(508, csv.size());
        assertEquals("DEFAULT_VEHTYPE", csv.get(0).attributes().vehicleType());
        assertEquals(90, csv.get(0).attributes().headingDeg(), "SUMO's angle 0 is north");
        assertEquals(csv, read(Input.of("src/test/resources/tracks/sumo-grid.fcd.xml"), Optional.empty()));
    }

    /** The vehicle's row shows only afterwards that the person needs another id, so the file is read twice. */
    @Test
    void aPersonWhoComesBeforeAVehicleOfItsIdIsToldApart() throws IOException {
        List<Point> points = read(
                "<fcd-export><timestep time='0'><person id='0' x='5' y='500' type='walker'/><vehicle id='0' x='9' y='200' type='bus'/></timestep></fcd-export>");
        assertEquals(List.of("person 0", "0"), points.stream().map(Point::id).toList());
        assertEquals(
                List.of(Attributes.PERSON, "bus"),
                points.stream().map(point -> point.attributes().vehicleType()).toList());
    }

    @Test
    void moreIdsThanAreNumberedComeBackAcrossManyBlocks() throws IOException {
        List<Point> points = IntStream.range(0, 5000)
                .mapToObj(i -> new Point("é" + i, NONE, i, 300, NONE))
                .toList();
        assertEquals(
                points,
                read(points.stream()
                        .map(point -> point.id() + "," + point.x() + ",300\n")
                        .collect(Collectors.joining("", "id,x,y\n", ""))));
    }

    /** At 60 degrees north a degree of latitude is 111,412 m on WGS 84, and one of longitude 55,800 m. */
    @Test
    void degreesBecomeMetresAndAnElevationIsNoHeight() throws IOException {
        List<Point> points = read(GPX);
        assertEquals(new Point("car", 0, 0, 0, NONE), points.get(0));
        assertEquals(2, points.get(1).time());
        assertEquals(1114.12, points.get(1).y(), 0.01);
        assertEquals(558.00, points.get(2).x(), 0.01);
        Expect.mentions(notes.toString(), "elevations are not antenna heights");
        assertEquals(
                points.get(2).x(), read("Longitude,Latitude\n10.01,60\n").get(0).x());
        assertEquals(1113.19, read("lat,lon\n0,179.995\n0,-179.995\n").get(1).x() * 2, 0.01);
    }

    @Test
    void xAndYThatLookLikeDegreesNeedTheFlag() throws IOException {
        String text = "x,y\n13.4050,52.5200\n13.4061,52.5207\n";
        Expect.refused(() -> read(text), "look like degrees", "--coordinates");
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        assertEquals(13.405, read(bytes, Optional.of(Coordinates.METRES)).get(0).x());
        assertEquals(339.4, read(bytes, Optional.of(Coordinates.DEGREES)).get(0).x(), 0.1);
        assertEquals(2, read("x,y\n13.4050,22.5217\n71.1234,3.2071\n").size());
    }

    @Test
    void metresInLatAndLonAreRefusedWithThatCause() {
        Input gpx = Input.of("src/test/resources/tracks/sumo-grid-metres.gpx");
        Expect.refused(() -> read(gpx, Optional.empty()), "sumo-grid-metres.gpx, line 4, column", "252.3", "metres");
    }

    @Test
    void mistakesAreNamedWithTheirPlace() {
        Expect.refused(() -> read("x,y\n1,2\n1e300,2\n"), "line 3, column 'x'", "1e8");
        Expect.refused(() -> read("time,x,y\n01/02/2024,1,2\n02/02/2024,1,2\n"), "'time'", "time=time:dmy");
        Expect.refused(() -> read("time,x,y\nnoon,1,2\n"), "line 2, column 'time'", "a date such as");
        Expect.refused(() -> read("time,x,y\n5,1,2\n00:06,1,2\n"), "line 3", "like those before");
        Expect.refused(() -> read("time [m],x,y\n5,1,2\n"), "expected seconds", "says m");
        Expect.refused(() -> read("id,x,y\n,1,2\na,1,2\n"), "line 2, column 'id'");
        Expect.refused(() -> read("id,time,x,y\na,1,,\n"), "line 2, column 'x'", "empty");
        Expect.refused(() -> read("x,y\n1,2\n#DIV/0!,2\n"), "line 3, column 'x'", "#DIV/0!");
        Expect.refused(() -> read("timestamp,x,y\n46082.41,1,2\n"), "spreadsheet's date");
        Expect.refused(() -> read("x,y\n"), "at least one position");
        Expect.refused(() -> read("lat,lon\n52.5,13.4\n13.4,52.5\n"), "500 km", "swapped");
        Expect.refused(() -> read("<net/>"), "line 1", "<net>");
        Expect.refused(() -> read(FCD.replace(" y=\"210\"", "")), "line 3", "attribute y");
        Expect.refused(() -> read(FCD.replace("</fcd-export>", "")), "line 4", "well-formed");
        Expect.refused(() -> read(FCD + FCD), "line 4", "well-formed");
        Expect.refused(() -> read("<gpx>" + "<a>".repeat(200)), "depth", "100");
        Expect.refused(() -> read("<gpx a='" + "b".repeat(2 << 20)), "length of a tag");
    }

    @Test
    void xmlResolvesNoExternalEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "contents");
        String text = "<!DOCTYPE gpx [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><gpx><wpt lat='1' lon='1'><name>&e;</name></wpt></gpx>";
        String message =
                assertThrows(IllegalArgumentException.class, () -> read(text)).getMessage();
        Expect.mentions(message, "\"e\"");
        assertFalse(message.contains("contents"));
    }

    private List<Point> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), Optional.empty());
    }

    private List<Point> read(byte[] bytes, Optional<Coordinates> declared) throws IOException {
        return read(new Input("track", Optional.empty(), () -> new ByteArrayInputStream(bytes)), declared);
    }

    private List<Point> read(Input input, Optional<Coordinates> declared) throws IOException {
        try (Track track = Track.read(
                input,
                Role.TERMINALS,
                new Hints(
                        declared,
                        Optional.empty(),
                        new Columns(Role.TERMINALS, Optional.empty()),
                        OptionalDouble.empty(),
                        false),
                notes::add)) {
            return track.inMetres(track.projection(Optional.empty())).cursor().next(Integer.MAX_VALUE);
        }
    }
}
