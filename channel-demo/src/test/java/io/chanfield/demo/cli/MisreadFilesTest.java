package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.scene.MapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really have them, which were once misread in silence or refused. */
class MisreadFilesTest {
    private static final String FILES = "src/test/resources/files/";
    private static final String QUICK = " --provider sos:sinusoids=128 --detail lsp --out @out ";
    private static final String V2V =
            "channel --scenario V2V-Urban --frequency 5.9GHz" + QUICK + "--terminals " + FILES;
    private static final String UMA = "channel --scenario UMa --frequency 2GHz" + QUICK;

    @TempDir
    Path folder;

    private Shell shell() {
        return new Shell(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "county-heights.geojson | 9.1 to 9.1 m | in feet",
                "roof-levels.osm | 12.0 to 12.0 m | 1 from levels",
                "storeys-key.geojson | 60.0 to 60.0 m | 1 from levels",
                "tall-part.osm | 15.0 to 60.0 m | 1 part raises its building",
                "overpass.json | 24.0 to 24.0 m | 1 building;",
                "footprints-wkt.csv | longitude 20.00030 to 20.00070 | 1 building;",
                "ns3-trace.mob | 2 terminals and 3 positions | 2 s,",
                "overnight.csv | 2 terminals | 3.5 hours",
                "epoch-under-any-heading.csv | warning | time=recording",
                "type-by-reference.rou.xml | big   16.5 x 2.55 x 4 m | 3 in all",
                "newer-class.rou.xml | unused  needs a length | scooter"
            })
    void inspectTellsTheKindOfFileAndReadsItRightly(String file, String one, String other) {
        Shell.Outcome outcome = shell().succeed("inspect " + FILES + file);
        Expect.mentions(outcome.out() + outcome.err(), one, other);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type-by-reference.rou.xml",
                "short-root.add.xml",
                "newer-class.rou.xml",
                "distribution-by-reference.rou.xml"
            })
    void theTrailerHasItsAntennaAtFourMetres(String types) throws IOException {
        shell().succeed(V2V + "queue.xml --vehicle-types " + FILES + types);
        assertEquals(List.of("4", "1.5", "1.5"), shell().column("out/links.csv", "z_m"));
    }

    @Test
    void aTypeWithoutASizeIsRefusedOnceAVehicleHasIt() throws IOException {
        shell().write("types.xml", "<routes><vType id='car'/><vType id='big' refId='nowhere'/></routes>");
        shell().refuse(V2V + "queue.xml --vehicle-types @types.xml", "'big' needs a length", "'nowhere'");
    }

    @Test
    void aPartRaisesItsBuildingAndNeverLowersIt() throws IOException {
        String run = UMA + "--sites " + FILES + "west.csv --terminals " + FILES + "east.csv --map ";
        shell().succeed(run + FILES + "tall-part.osm");
        assertEquals(List.of("NLOS"), shell().column("out/links.csv", "state"));
        shell().write(
                        "low.osm",
                        Files.readString(Path.of(FILES, "tall-part.osm")).replace("\"60\"", "\"3\""));
        Expect.mentions(shell().succeed("inspect @low.osm").out(), "15.0 to 15.0 m", "skipped: 1 building part");
    }

    @Test
    void anyKeyCanCountStoreys() throws IOException {
        shell().write(
                        "map.json",
                        Files.readString(Path.of(FILES, "storeys-key.geojson")).replace("floors", "NB_ETAGES"));
        Expect.mentions(shell().succeed("inspect @map.json").out(), "KEY:levels could name 'nb_etages'");
        Expect.mentions(
                shell().succeed("inspect @map.json --map-height NB_ETAGES:levels")
                        .out(),
                "60.0 to 60.0 m");
    }

    @Test
    void overpassGeometriesAndMultiplePolygonsKeepTheirCourtyards() throws IOException {
        String ring =
                "[{'lat':%1$s,'lon':%1$s},{'lat':%1$s,'lon':%2$s},{'lat':%2$s,'lon':%2$s},{'lat':%2$s,'lon':%1$s},{'lat':%1$s,'lon':%1$s}]";
        shell().write(
                        "geom.json",
                        ("{'elements':[{'members':[{'type':'way','ref':1,'role':'outer','geometry':"
                                        + ring.formatted("10.0", "10.003")
                                        + "},{'type':'way','ref':2,'role':'inner','geometry':"
                                        + ring.formatted("10.001", "10.002")
                                        + "}],'type':'relation','tags':{'type':'multipolygon','building':'yes'}}]}")
                                .replace('\'', '"'));
        shell().write(
                        "wkt.csv",
                        "WKT;height\n\"SRID=4326;MULTIPOLYGON Z (((10 10 0,10.003 10 0,10.003 10.003 0,10 10.003 0)),"
                                .replace(
                                        "0)),",
                                        "0),(10.001 10.001 0,10.002 10.001 0,10.002 10.002 0,10.001 10.002 0)))\";12,5\n"));
        for (String file : List.of("geom.json", "wkt.csv")) {
            BuildingMap map = MapReader.STANDARD.origin(10, 10).read(folder.resolve(file));
            assertTrue(map.isIndoors(50, 50, 12));
            assertFalse(map.isIndoors(165, 165, 1));
        }
    }

    @Test
    void carsThatGoNorthFaceNorth() throws IOException {
        Expect.mentions(
                shell().succeed(V2V + "turned-angles.fcd.xml --vehicle-types sumo")
                        .err(),
                "grid north",
                "UTM zone 35N");
        assertEquals(
                90,
                Double.parseDouble(
                        shell().column("out/links.csv", "bearing_deg").get(0)),
                0.01);
    }

    @Test
    void trafficWithinBuildingsHintsAtAnotherOffset() {
        String said = shell().succeed(V2V + "queue.xml --map " + FILES + "other-offset.poly.xml")
                .err();
        Expect.mentions(said, "warning: SUMO keeps", "different offsets or networks");
        assertFalse(said.contains("GPS"), said);
    }

    @Test
    void degreesMinutesAndSecondsInColumnsAreNamed() {
        shell().refuse("inspect --sites " + FILES + "split-degrees.txt", "degrees, minutes and seconds");
    }

    @Test
    void terminalsThatTakeTurnsShareTheirMidnights() throws IOException {
        StringBuilder rows = new StringBuilder("id,time,x,y\n");
        for (int hour = 20; hour <= 50; hour++) {
            rows.append("a,%1$02d:00:00,%2$d,0\nb,%1$02d:00:00,%2$d,9\n".formatted(hour % 24, 4000 * hour));
        }
        shell().write("days.csv", rows.toString());
        Expect.mentions(shell().succeed("inspect @days.csv").out(), "30 hours");
    }

    @Test
    void aSiteInTheMiddleOfItsRoofIsWarnedOf() throws IOException {
        shell().write(
                        "block.xml",
                        "<shapes><poly id='b' type='building' shape='-30,-30 30,-30 30,30 -30,30'/></shapes>");
        shell().write("site.csv", "id,x,y\nroof,0,0\n");
        shell().write("street.csv", "x,y\n60,0\n0,80\n-90,10\n");
        String run = UMA + "--sites @site.csv --terminals @street.csv --map @block.xml --site-height ";
        Expect.mentions(shell().succeed(run + "15.5").err(), "warning: the roof under the site 'roof'");
        assertFalse(shell().succeed(run + "35").err().contains("the roof under"));
    }

    @Test
    void aRangeThatLeavesOutInterferersIsWarnedOf() throws IOException {
        shell().write("sites.csv", "id,x,y\nnear,0,0\nfar,900,0\n");
        shell().write("one.csv", "x,y\n60,0\n");
        String run = UMA + "--pairs --power 46dBm --sites @sites.csv --terminals @one.csv";
        Expect.mentions(shell().succeed(run).err(), "warning: at 1 position", "would interfere");
        assertFalse(shell().succeed(run + " --range 1000").err().contains("would interfere"));
    }

    @Test
    void carriersOnBothSidesOf6GhzAreToldOfTheirWalls() {
        String run = UMA.replace("2GHz", "28GHz") + "--indoor-share 0.8 --reference-frequency ";
        Expect.mentions(
                shell().succeed(run + "3.5GHz").err(), "different models of the loss into buildings", "--building");
        assertFalse(shell().succeed(run + "3.5GHz --building mixed").err().contains("different models"));
        assertFalse(shell().succeed(run + "7GHz").err().contains("different models"));
    }
}
