package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --map}, {@code --vehicle-types} and {@code --heading}. */
class MapCommandTest {
    private static final String COMMON = " --provider sos:sinusoids=128 --detail lsp --out @out ";
    private static final String UMI = "channel --scenario UMi --frequency 3.5GHz --sites @site.csv" + COMMON;
    private static final String V2V = "channel --scenario V2V-Urban --frequency 5.9GHz" + COMMON;

    /** A house of 15 m, with its corner at latitude 50 and longitude 10, by the metres of PROJ 9.1. */
    private static final String HOUSE = """
            <additional><location netOffset="-571626.45,-5539109.82" projParameter="+proj=utm +zone=32"/>
            <poly id="house" type="building" shape="40,0 60,0 60,20 40,20"/></additional>""";

    private static final int STATE = 6;

    @TempDir
    private Path folder;

    private Shell shell;

    @BeforeEach
    void writeAHouseAndASite() throws IOException {
        shell = new Shell(folder);
        shell.write("house.xml", HOUSE);
        shell.write("site.csv", "id,x,y\nmast,0,10\n");
    }

    private List<String> column(String name) throws IOException {
        return shell.column("out/links.csv", name);
    }

    @Test
    void theMapDecidesEachStateAndTheRunRecordsIt() throws IOException {
        shell.write(
                "some.csv", "id,x,y,in\nbefore,30,10,\nbehind,80,10,\ninside,47,10,\nstray,47,10,0\nfar,10,-170,\n");
        String run = UMI + "--terminals @some.csv --columns indoor=in --map @house.xml --building low";
        String said = shell.succeed(run).err();
        assertEquals(List.of("LOS", "NLOS", "O2I", "LOS", "LOS"), column("state"));
        assertEquals("7.0000", column("indoor_distance_m").get(2));
        Expect.mentions(said, "1 building;", "1 guessed as 15 m", "1 of 5 terminal positions are indoors", "'inside'");
        Expect.mentions(said, "1 of 5 positions lie over 100 m beyond");
        assertFalse(said.contains("no effect"), said);
        Expect.mentions(
                shell.read("out/manifest.properties"), "sha256.map=", "read.map=1 building", "building-height=15");

        String report = shell.read("out/report.html");
        Expect.mentions(report, "class=\"buildings\"", ">Gain</label>", "1 guessed as 15 m");
        MapImage sight = MapImage.of(report, "Line of sight");
        assertEquals(sight.colourAt(30, 10), sight.colourAt(100, -20));
        assertNotEquals(sight.colourAt(30, 10), sight.colourAt(100, 10));

        shell.write("house.xml", HOUSE.replace("60,20", "60,21"));
        shell.refuse("channel --manifest @out", "--map", "has changed");
    }

    @Test
    void utmMeetsPositionsInDegreesAndASiteIgnoresItsOwnBuilding() throws IOException {
        shell.write("site.csv", "id,lat,lon\nroof,50.0001,10.0001\nwest,50.0001,9.9995\n");
        shell.write("east.csv", "id,lat,lon\neast,50.0001,10.0006\n");
        String said =
                shell.succeed(UMI + "--terminals @east.csv --map @house.xml").err();
        assertEquals(List.of("LOS", "NLOS"), column("state"));
        Expect.mentions(said, "UTM zone 32N", "warning: the site 'roof' is inside a building", "--building-height");
    }

    @Test
    void anOriginThatMovesAMapAwayFromPositionsInMetresIsWarnedOf() throws IOException {
        shell.write("behind.csv", "x,y\n80,10\n");
        String run = UMI + "--terminals @behind.csv --map @house.xml";
        assertFalse(shell.succeed(run).err().contains("--origin"));
        assertEquals(List.of("NLOS"), column("state"));
        Expect.mentions(shell.succeed(run + " --origin 50.0005,10").err(), "warning: --origin moves", "leave it out");
        assertEquals(List.of("LOS"), column("state"));
    }

    /** Grid north is 1 degree x sin(50 degrees) east of true north, at 1 degree east of the zone's meridian. */
    @Test
    void sumosAngleCountsFromTheNorthOfItsGridEvenBesideDegrees() throws IOException {
        shell.write("geo.xml", """
                <fcd-export><timestep time="0"><vehicle id="a" x="9.9995" y="50" angle="0"/>
                <vehicle id="b" x="9.9995" y="50.001" angle="0"/></timestep></fcd-export>""");
        shell.succeed(V2V + "--terminals @geo.xml --coordinates degrees --map @house.xml --heading file");
        assertEquals(90 - 0.766, Double.parseDouble(column("bearing_deg").get(0)), 0.001);
    }

    @Test
    void aRoadsideUnitIgnoresItsBuildingButACarInOneIsNlos() throws IOException {
        shell.write("site.csv", "id,x,y,z\nunit,50,10,5\n");
        shell.write("cars.csv", "id,x,y\nstreet,30,10\nstray,30,50\n");
        shell.write("two.xml", HOUSE.replace("</add", "<poly id='b' type='building' shape='20,45 40,45 30,60'/></add"));
        shell.succeed(V2V + "--sites @site.csv --terminals @cars.csv --map @two.xml");
        assertEquals(
                List.of(false, true),
                column("state").stream().map("NLOS"::equals).toList());
    }

    @Test
    void mapsAndFlagsThatDoNotFitAreRefused() throws IOException {
        shell.write("near.csv", "x,y\n30,10\n");
        shell.write("far.xml", HOUSE.replace("40,0 60,0 60,20 40,20", "900,0 920,0 920,20"));
        shell.write("swapped.json", "{\"type\":\"Polygon\",\"coordinates\":[[[50,10],[50.001,10],[50,10.001]]]}");
        String near = UMI + "--terminals @near.csv --map ";
        shell.refuse(near + "@far.xml", "does not overlap", "x 900 to 920 m", "x 30 to 30 m");
        shell.refuse(near + "@swapped.json", "is in degrees", "--fcd-output.geo", "--origin");
        shell.refuse(near + "@house.xml --indoor-share 0.5", "--indoor-share cannot go with --map");
        shell.refuse(near + "@house.xml --map-height top:ft", "'top'", "--map-height");
        shell.refuse(near.replace("UMi", "InF-SL") + "@house.xml", "--map", "InF-SL");
        shell.write("degrees.csv", "id,lat,lon\na,50,10\nb,50.001,10\n");
        shell.refuse(
                V2V + "--terminals @degrees.csv --map @swapped.json",
                "latitude 10.00000 to 10.00100",
                "latitude 50.00000 to 50.00100",
                "swapped");
        shell.refuse(V2V + "--terminals @degrees.csv --vehicle-types sumo", "--heading travel");
    }

    @Test
    void inspectKnowsAMapByItsContent() {
        Expect.mentions(
                shell.succeed("inspect @house.xml").out(),
                "1 building;",
                "x 40 to 60 m",
                "latitude 50.00000",
                "median 15.0 m");
        Expect.mentions(shell.succeed("inspect @house.xml --building-height 9").out(), "guessed as 9 m");
    }

    /** No ray turns faster than the wave number, and the sum of them is within three times its rms value. */
    @Test
    void underSoftLosAnAnchoredChannelGoesRoundACornerWithoutAJump() throws IOException {
        double bound = 3 * 2 * Math.PI * 0.002 / 0.0857;
        shell.write("site.csv", "id,x,y\nmast,0,0\n");
        shell.write("walk.csv", "time,x,y\n0,62,-2\n2.2,62,0.2\n");
        String walk = UMI + "--terminals @walk.csv --map @house.xml --procedure anchored --interval 2ms"
                + " --coefficients response --subcarriers 1";
        shell.succeed(walk);
        assertTrue(largestStep() > bound);
        shell.succeed(walk + " --soft-los");
        assertTrue(largestStep() < bound);
        List<String> weights = column("soft_los");
        assertEquals(List.of("1.000000", "0.000000"), List.of(weights.get(0), weights.get(weights.size() - 1)));
    }

    /** From one row to the next, over the rms value of the first. */
    private double largestStep() throws IOException {
        List<String> gainsDb = column("gain_db");
        float[] h = NpyFile.read(folder.resolve("out/response.npy")).floats(0, 2 * gainsDb.size());
        return IntStream.range(0, gainsDb.size() - 1)
                .mapToDouble(i -> Math.hypot(h[2 * i + 2] - h[2 * i], h[2 * i + 3] - h[2 * i + 1])
                        / Math.pow(10, Double.parseDouble(gainsDb.get(i)) / 20))
                .max()
                .orElseThrow();
    }

    @Test
    void buildingsAndThenVehiclesBlockVehiclesAndPersonsDoNot() throws IOException {
        shell.write("types.xml", "<routes><vType id='lorry' vClass='truck' height='3.5'/></routes>");
        shell.write("fcd.xml", """
                <fcd-export><timestep time="0">
                <vehicle id="a" x="30" y="-40" angle="0" type="DEFAULT_VEHTYPE"/><person id="p" x="30" y="-30" angle="0"/>
                <vehicle id="b" x="30" y="-10" angle="0" type="lorry"/><vehicle id="c" x="30" y="10" angle="0" type="DEFAULT_VEHTYPE"/>
                <vehicle id="d" x="70" y="10" angle="0" type="DEFAULT_VEHTYPE"/></timestep></fcd-export>""");
        String said = shell.succeed(V2V + "--terminals @fcd.xml --map @house.xml --vehicle-types @types.xml")
                .err();
        assertFalse(said.contains("no link will be NLOS"), said);
        assertEquals(
                "ap LOS, ab LOS, ac NLOSv, ad LOS, pb LOS, pc NLOSv, pd NLOS, bc LOS, bd NLOS, cd NLOS",
                shell.rows("out/links.csv").stream()
                        .map(row -> row.get(0) + row.get(1) + " " + row.get(STATE))
                        .collect(Collectors.joining(", ")));
        assertEquals(List.of("1.6", "3.5", "1.5", "1.5"), column("z_m").subList(0, 4));
        Expect.mentions(shell.read("out/manifest.properties"), "sha256.vehicle-types=", "setting.heading=file");

        shell.write("types.xml", "<routes/>");
        shell.refuse(V2V + "--terminals @fcd.xml --vehicle-types @types.xml", "no vType for 'lorry'");
        Expect.mentions(
                shell.succeed(V2V + "--terminals @fcd.xml --vehicle-types sumo").err(),
                "no default size for 'lorry'",
                "no link will be NLOS",
                "--map");
    }

    @Test
    void anArrayTurnsWithItsVehicleThroughNorthAndBetweenTheRows() throws IOException {
        shell.write("fcd.xml", """
                <fcd-export><timestep time="0"><vehicle id="a" x="30" y="0" angle="340"/></timestep>
                <timestep time="1"><vehicle id="a" x="30" y="0.02" angle="20"/></timestep></fcd-export>""");
        shell.write("told.csv", "id,time,x,y,b\na,0,30,0,110\na,0.5,30,0.01,90\na,1,30,0.02,70\n");
        shell.write("north.csv", "id,time,x,y,b\na,0,30,0,90\na,0.5,30,0.01,90\na,1,30,0.02,90\n");
        assertArrayEquals(
                responses("@told.csv --columns bearing=b"), responses("@fcd.xml --interval 0.5s --heading file"));
        assertArrayEquals(
                responses("@north.csv --columns bearing=b"), responses("@fcd.xml --interval 0.5s --heading travel"));
    }

    private float[] responses(String terminals) throws IOException {
        shell.succeed(UMI + "--coefficients response --subcarriers 1 --terminal-array 1x2x1 --terminals " + terminals);
        return NpyFile.read(folder.resolve("out/response.npy")).floats(0, 3 * 2 * 2);
    }
}
