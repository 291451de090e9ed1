package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Made-up logs of drones, robots and loggers, each with a trait that public ones have. A file is named, or else given as its text,
 * in which ~ ends a line. An expected row is the id, any time since the first row, and x, y and z. In degrees, the metres are
 * those of WGS 84 about 48.2, 16.4, where 0.0001 degree of latitude is 11.12 m.
 */
class LogFilesTest {
    private static final String FILES = "src/test/resources/files/";
    private static final String SAMPLE = "sample --provider sos:sinusoids=128 --out @out.csv --terminals ";
    private static final String CHANNEL =
            "channel --frequency 3.5GHz --provider sos:sinusoids=128 --detail lsp --out @out --scenario ";
    private static final Pattern OFFER =
            Pattern.compile("say (--(?:site-)?columns) (?:\"([^\"]+)\"|(\\S+?)[,;]?(?:\\s|$))");

    private Shell shell;

    @BeforeEach
    void start(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unix-time-other-heading.csv | | 1 0 0 11.12 1.5, 1 5 0 22.24 1.5, 1 10 0 33.36 1.5, 1 15 0 44.48 1.5
            height-in-feet.csv | z=4 | 1 0 0 11.12 3.05, 1 4 0 22.24 15.24, 1 8 0 33.36 30.48
            pose-headings.csv | | 1 0 1 2 0.4, 1 0.5 1.3 2.4 0.4, 1 1 1.6 2.8 0.4
            pose-comment-header.txt | | 1 0 0 0 1.2, 1 0.1 0.3 0.4 1.2, 1 0.2 0.6 0.8 1.2
            several-positions.csv | | 1 0 0 11.12 1.5, 1 2 0 22.24 1.5, 1 4 0 33.36 1.5
            position-in-one-cell.csv | lat=3,lon=3 | 1 0 0 11.12 1.5, 1 5 0 122.31 1.5, 1 10 0 233.51 1.5
            slash-before-clock.csv | | 1 0 0 0 1.5, 1 0.5 0.3 0.4 1.5
            extra-cells.csv | | 1 0 0 11.12 1.5, 1 1 0 22.24 1.5
            nul-padding.csv | | 1 0 0 11.12 1.5, 1 1 0 22.24 1.5
            other-format.json | | track 1 0 11.12 1.5, track 1 0 33.36 1.5
            timed-lines.geojson | | bus 0 0 0 1.5, bus 2 0 11.12 1.5, tram 1 0 22.24 1.5, tram 3 0 33.36 1.5
            `#timestamp [ns],p_RS_R_x [m],p_RS_R_y [m],p_RS_R_z [m],q_RS_w [],q_RS_x [],q_RS_y [],v_RS_R_x [m s^-1],v_RS_R_y [m s^-1],b_w_RS_S_x [rad s^-1],b_w_RS_S_y [rad s^-1]~0,1,2,1.2,1,0,0,3,4,0,0~100000000,1.3,2.4,1.2,1,0,0,4,5,1,1` | | 1 0 1 2 1.2, 1 0.1 1.3 2.4 1.2
            t [0.1 s],x（km）,y (10 m),z_ft~0,1,2,10~20,1.01,2,20 | | 1 0 1000 20 3.05, 1 2 1010 20 6.1
            latitudeE7,longitudeE7~482001000,164000000 | | 1 0 11.12 1.5
            n,a,b,d~0,100,200,-10~25,110,200,-20 | time=n:25Hz,x=a:0.05,y=b:-0.05,z=d:ft:down | 1 0 5 -10 3.05, 1 1 5.5 -10 6.1
            x,y,z:ft~300,0,10 | z=z:ft | 1 300 0 3.05
            lat,lon~48.2001S,16.4 W~S48.2002,16.4°W | | 1 0 -11.12 1.5, 2 0 -22.24 1.5
            48.2001S;16.4E~48.2002S;16.4E | lat=1,lon=2 | 1 0 -11.12 1.5, 2 0 -22.24 1.5
            lat,lon,platform~48.2001,16.4,S | | 1 0 11.12 1.5
            home_pos_lat,home_pos_lon,gps_lat,gps_lon~48.3,16.5,48.2,16.4~48.3,16.5,48.2001,16.4 | | 1 0 0 1.5, 2 0 11.12 1.5
            lat,lon,NS,EW~48.2001,16.4,S,E | | 1 0 -11.12 1.5
            id;where~a;[16.4, 48.2001] | lon=where,lat=where | a 0 11.12 1.5
            id;WKT~a;POINT (16.4 48.2001) | lat=WKT,lon=WKT | a 0 11.12 1.5
            time,x,y~59:59.5,0,0~00:00.5,9,0 | | 1 0 0 0 1.5, 1 1 9 0 1.5
            time (mm:ss),x,y~75:30,0,0~75:31,9,0 | | 1 0 0 0 1.5, 1 1 9 0 1.5
            time,x,y~14:30,0,0~14:31,600,0 | | 1 0 0 0 1.5, 1 60 600 0 1.5
            time,x,y~23:59,0,0~00:00,9,0 | | 1 0 0 0 1.5, 1 60 9 0 1.5
            time (UTC),x,y~05:30,0,0~05:31,9,0 | | 1 0 0 0 1.5, 1 60 9 0 1.5
            {"robot": 7, "rate": 1}~time,x,y~0,0,0~1,9,0 | | 1 0 0 0 1.5, 1 1 9 0 1.5
            x,y,carrier~300,0,1800000000~309,0,1800200000 | | 1 300 0 1.5, 2 309 0 1.5
            {"type":"Feature","properties":{"t":5,"agl":9},"geometry":{"type":"Point","coordinates":[16.4,48.2]}}~{"type":"Feature","properties":{"t":7,"lat":0},"geometry":{"type":"Point","coordinates":[16.4,48.2001]}} | z=agl | 1 0 0 0 9, 1 2 0 11.12 1.5
            {"type":"LineString","coordinates":[[16.4,48.2,30,1767261600],[16.4,48.2001,31,1767261602]]} | z=elevation | track 1 0 0 0 30, track 1 2 0 11.12 31
            """)
    void aLogIsReadRightlyAndWithoutAWarning(String file, String columns, String rows) throws IOException {
        String err = shell.succeed(SAMPLE + path(file) + (columns == null ? "" : " --columns " + columns))
                .err();
        assertEquals(rows, rows());
        assertFalse(err.contains("warning"), err);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boot-microseconds.csv | 3.47 days | 1 0 0 0 2, 1 0.1 0.3 0.4 2, 1 0.2 0.6 0.8 2, 1 0.3 0.9 1.2 2
            spreadsheet-days.csv | spreadsheet's dates | w 0 0 0 1.5, w 599.96 1 0 1.5, w 1200.01 2 0 1.5
            box-height.csv | side of a box | 7 100 12 1.5, 7 101.2 12 1.5, 8 60 15.5 1.5, 8 60.9 15.5 1.5
            flight-height.csv | above the ground | 1 0 0 11.12 0.5, 1 5 0 22.24 20, 1 10 0 33.36 45
            negative-z.csv | NED | 1 0 0 0 1, 1 2 3 0 8, 1 4 6 0 15
            frame-numbers.csv | column 'frame' | 3 0 20 5 1.5, 3 0.04 20.4 5 1.5, 4 0 50 9 1.5, 4 0.04 49.7 9 1.5
            scaled-degrees.csv | times 1e7 | 1 0 0 11.12 1.5, 1 1 0 22.24 1.5, 1 2 0 33.36 1.5
            time,x,y~05:30,0,0~05:31,9,0 | minutes and seconds | 1 0 0 0 1.5, 1 1 9 0 1.5
            x,y,zeit~0,0,1767261600~9,0,1767261602 | Unix times | 1 0 0 0 1.5, 1 2 9 0 1.5
            time,x,y~5000,0,0~5100,1,0 | milliseconds | 1 0 0 0 1.5, 1 0.1 1 0 1.5
            time,x,y~0,0,0~1,600,0 | minutes | 1 0 0 0 1.5, 1 60 600 0 1.5
            lat,lon,alt,rel_alt~48.2,16.4,191,20 | 'rel_alt' | 1 0 0 20
            lat,lon,AGL (ft)~48.2,16.4,100 | 'AGL (ft)' | 1 0 0 30.48
            lat,lon~252.3,1.6 | metres | 1 1.6 252.3 1.5
            lat,lon~116.4,48.2 | swapped | 1 0 0 1.5
            a_lat,a_lon,gps_lat,gps_lon,ue_lat,ue_lon~1,1,48.2,16.4,48.3,16.5~1,1,48.2001,16.4,48.4,16.5 | lon=ue_lon,lat=ue_lat | 1 0 0 1.5, 2 0 11.12 1.5
            """)
    void theFlagThatAMessageOffersGivesTheRightResult(String file, String words, String rows) throws IOException {
        String err = shell.run(SAMPLE + path(file)).err();
        Expect.mentions(err, words);
        assertEquals(0, runWithOffer(SAMPLE + path(file), err).status());
        assertEquals(rows, rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wide-rows.csv | | one row for each position
            position-in-one-cell.csv | | 3 'Position' (48.2001,16.4000)
            `# run 7~# a b c d~1 2 3 4` | | 1 'a' (1), 2 'b' (2), 3 'c' (3)
            lat,lon~48.2E,16.4 | | such as -33.5 or 33.5S, but found '48.2E'
            lat,lon~-48.2N,16.4 | | such as -33.5 or 33.5S
            lat,lon~48.2,16.4 | lat=lat,lon=lat | expected two numbers
            time,x,y~75:30,0,0 | | :mm:ss
            x [m/s],y~1,2 | | the heading says m/s
            x,y,z~1,2,3 | z=z:furlong | z takes m, km
            x,y,z~1,2,3 | z=z:compass | no such column
            t,x,y~1,2,3 | time=t:0Hz | a rate such as 25Hz
            $GPGGA,091500,4812.006,N,01624.000,E,1,08,0.9,171.5,M,46.9,M,,*47 | | an NMEA log
            AXXX001~HFDTE140326~B0915004812006N01624000EA0017100171 | | an IGC flight log
            <kml xmlns='k'><Document/></kml> | | this is KML
            {"locations":[{"latitudeE7":482001000}]} | | Takeout
            [{"lat":48.2,"lon":16.4}] | | JSON, but no GeoJSON
            {"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]} | | --map
            """)
    void aRefusalSaysWhatTheFileHas(String file, String columns, String words) throws IOException {
        shell.refuse(SAMPLE + path(file) + (columns == null ? "" : " --columns " + columns), words);
    }

    @Test
    void serialNumbersAreNoUnixTimes() throws IOException {
        shell.succeed(SAMPLE + path("x,y,serial~300,0,2023000001~309,0,2023000002"));
        assertEquals("1 300 0 1.5, 2 309 0 1.5", rows());
    }

    @Test
    void aBinaryFormatIsNamed() throws IOException {
        Files.write(shell.folder().resolve("log"), "ULog\1\0225\1\0\0\0\u00ff".getBytes(StandardCharsets.ISO_8859_1));
        shell.refuse("inspect @log", "a PX4 log", "ulog2csv", "CSV, GeoJSON, GPX");
    }

    @Test
    void greatHeightsAreDoubtedUnlessTerminalsFly() throws IOException {
        shell.write("in", "x,y,z\n300,0,120\n");
        Expect.mentions(shell.succeed("inspect @in").err(), "heights from 120 to 120 m", "--aerial");
        assertEquals("", shell.succeed("inspect @in --aerial").err());
    }

    @Test
    void anOfferKeepsWhatTheUserHasSaid() {
        Expect.mentions(
                shell.succeed("inspect " + FILES + "negative-z.csv --columns id=none,z=4:ft")
                        .err(),
                "--columns id=none,z=z:ft:down");
    }

    @Test
    void compassBearingsBecomeSectors() throws IOException {
        String command =
                CHANNEL + "UMa --terminals " + FILES + "terminal-degrees.csv --sites " + FILES + "compass-azimuth.csv";
        assertEquals(0, runWithOffer(command, shell.succeed(command).err()).status());
        assertEquals(List.of(90.0, 330.0, 210.0), links("bearing_deg"));
    }

    @Test
    void sitesMayBeGeoJsonInTheMetresOfAProjection() throws IOException {
        shell.write("sites", """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32633"}}, "features": [
                {"type": "Feature", "id": "mast", "properties": {"height_ft": 100, "bearing": 30}, "geometry": {"type": "Point", "coordinates": [604000, 5339600]}}]}
                """);
        shell.write("ue", "x,y\n604100,5339600\n");
        Expect.mentions(
                shell.succeed(CHANNEL + "UMa --sites @sites --terminals @ue").err(),
                "EPSG::32633",
                "taken as true metres");
        assertEquals("mast", shell.rows("out/links.csv").get(0).get(0));
        assertEquals(List.of(604_000.0), links("site_x_m"));
        assertEquals(List.of(30.48), links("site_z_m"));
        assertEquals(List.of(30.0), links("bearing_deg"));
    }

    @Test
    void sectorsThatAreListedForEachBandCountOnce() throws IOException {
        Expect.mentions(
                shell.succeed(CHANNEL + "UMa --terminals " + FILES + "terminal-degrees.csv --sites " + FILES
                                + "sector-per-band.csv")
                        .err(),
                "repeats a site's bearing in 2 of its rows");
        assertEquals(List.of(30.0, 150.0), links("bearing_deg"));
    }

    @Test
    void vehiclesWhoseTimesDifferAreOfferedAnInterval() throws IOException {
        String command = CHANNEL + "V2V-Highway --terminals " + FILES + "unsynchronised-vehicles.csv";
        Expect.mentions(shell.run(command).err(), "--interval");
        shell.succeed(command + " --interval 50ms");
        assertEquals(List.of(0.05, 0.1), links("time_s"));
    }

    @Test
    void theDatesOfMovingSitesCountFromTheTerminalsFirst() throws IOException {
        shell.write("sites", "time,x,y\n2026-03-01 10:00:00,100,9\n2026-03-01 10:00:10,200,9\n");
        shell.write("cars", "id,time,x,y\na,2026-03-01 10:00:04,150,0\na,2026-03-01 10:00:05,160,0\n");
        shell.succeed(CHANNEL + "V2V-Highway --terminals @cars --sites @sites --site-columns time=time");
        assertEquals(List.of(140.0, 150.0), links("site_x_m"));
    }

    @Test
    void ofTwoFixesAtOneTimeTheFirstIsResampled() throws IOException {
        Expect.mentions(
                shell.succeed(CHANNEL + "UMa --interval 500ms --sites " + FILES + "site-metres.csv --terminals " + FILES
                                + "repeated-time.csv")
                        .err(),
                "0.05 m apart",
                "takes the first");
        assertEquals(List.of(0.0, 0.5, 1.0, 1.5, 2.0), links("time_s"));
        assertEquals(List.of(100.0, 101.0, 102.0, 103.0, 104.0), links("x_m"));
    }

    @Test
    void vehiclesWithFrameNumbersAreLinkedAtTheirRate() throws IOException {
        String command = CHANNEL + "V2V-Highway --terminals " + FILES + "frame-numbers.csv";
        shell.refuse(command, "time=frame:25Hz");
        Expect.mentions(shell.succeed(command + " --columns time=frame").err(), "if they count frames");
        shell.succeed(command + " --columns time=frame:25Hz");
        assertEquals(List.of(4.0, 4.04), links("time_s"));
    }

    @Test
    void aFlagWithoutEffectOnAFileSaysSo() throws IOException {
        shell.write("in", "\uFEFFlat,lon,z\n48.2,16.4,2\n");
        Expect.mentions(
                shell.succeed("inspect @in --columns z=z --height 3 --encoding GBK --coordinates degrees")
                        .err(),
                "--height has no effect",
                "--encoding has no effect",
                "--coordinates has no effect");
    }

    /** A message may quote its flag for a shell, and a heading may have spaces. */
    private Shell.Outcome runWithOffer(String command, String message) {
        Matcher offer = OFFER.matcher(message);
        assertTrue(offer.find(), message);
        return shell.run(command, offer.group(1), offer.group(2) == null ? offer.group(3) : offer.group(2));
    }

    private String path(String file) throws IOException {
        if (file.matches("[a-z-]+\\.[a-z]+")) {
            return FILES + file;
        }
        shell.write("in", file.replace('~', '\n'));
        return "@in";
    }

    private List<Double> links(String heading) throws IOException {
        int column = List.of(shell.read("out/links.csv")
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .split(","))
                .indexOf(heading);
        return shell.rows("out/links.csv").stream()
                .map(row -> Double.valueOf(row.get(column)))
                .toList();
    }

    private String rows() throws IOException {
        List<List<String>> rows = shell.rows("out.csv");
        return rows.stream()
                .map(row -> Stream.concat(
                                Stream.of(row.get(1))
                                        .filter(time -> !time.isEmpty())
                                        .map(time -> Double.parseDouble(time)
                                                - Double.parseDouble(rows.get(0).get(1))),
                                row.subList(2, 5).stream().map(Double::valueOf))
                        .map(value -> Decimals.exact(Math.rint(100 * value) / 100))
                        .collect(Collectors.joining(" ", row.get(0) + " ", "")))
                .collect(Collectors.joining(", "));
    }
}
