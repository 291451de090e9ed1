package io.chanfield.demo.orbit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.geo.Place;
import io.chanfield.demo.geo.Projection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** orbits.csv has three invented TLEs, propagated by Skyfield 1.45 and python-sgp4 2.15 and seen from 48 N, 11 E and 500 m. */
class OrbitTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final String FIRST = "1 99901U 26900A   26001.00000000  .00000000  00000+0  20000-3 0  9998";
    private static final String SECOND = "2 99901  53.0500  40.0000 0001400  90.0000 270.0000 15.05491974    16";
    private static final String CSV = """
            OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR,REV_AT_EPOCH
            "LEO, 550",2025-12-30T00:00:00.000000,15.05,.00014,53.05,40,90,270,99901,.2E-3,1
            "LEO, 550",2026-01-01T00:00:00.000000,15.05491974,.00014,53.05,40,90,270,99901,.2E-3,1
            """;
    private static final String JSON = """
            [{"OBJECT_NAME":"LEO","EPOCH":"2026-01-01T00:00:00","MEAN_MOTION":"15.05491974","ECCENTRICITY":0.00014,"INCLINATION":53.05,
            "RA_OF_ASC_NODE":40,"ARG_OF_PERICENTER":90,"MEAN_ANOMALY":270,"BSTAR":0.0002,"COMMENT":["any"]}]""";

    @TempDir
    Path folder;

    private Constellation read(String text) throws IOException {
        return Constellation.read(Files.writeString(folder.resolve("elements"), text));
    }

    @Test
    void sgp4HasThePeersPositionsAndLooks() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/orbits.csv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            IntToDoubleFunction number = i -> Double.parseDouble(cells[i]);
            Constellation one = read(cells[12] + "\n" + cells[13]);
            Instant time = Instant.parse(cells[1]);
            OrbitState state = one.satellites().get(0).at(time).orElseThrow();
            Look look = Ground.at(48, 11)
                    .look(one.satellites().get(0), time, 0, 0, 500)
                    .orElseThrow();
            boolean deep = cells[0].equals("GEO");
            assertEquals(deep, !one.notes().isEmpty());
            assertEquals(number.applyAsDouble(9), look.elevationDeg(), deep ? 0.1 : 2e-4, row);
            assertEquals(number.applyAsDouble(8), look.azimuthDeg(), deep ? 0.1 : 2e-3, row);
            if (!deep) {
                // The file has whole metres.
                assertArrayEquals(
                        new double[] {
                            number.applyAsDouble(5),
                            number.applyAsDouble(6),
                            number.applyAsDouble(7),
                            number.applyAsDouble(10)
                        },
                        new double[] {state.x() / 1000, state.y() / 1000, state.z() / 1000, look.rangeMetres() / 1000},
                        0.001,
                        row);
                assertEquals(number.applyAsDouble(11), look.rangeRateMetresPerSecond(), 0.01, row);
            }
        }
    }

    @Test
    void theThreeFormatsGiveOneOrbit() throws IOException {
        Instant later = START.plusSeconds(90_000);
        Constellation tle = read("0 LEO\r\n" + FIRST + "  \r\n" + SECOND + "\r\n\r\n");
        assertEquals("LEO", tle.satellites().get(0).name());
        for (String text : List.of(CSV, JSON)) {
            assertEquals(1, read(text).satellites().size());
            assertEquals(
                    tle.satellites().get(0).at(later),
                    read(text).satellites().get(0).at(later));
        }
        Expect.mentions(read(CSV).notes().get(0), "newest elements count");
    }

    @Test
    void mistakesAndOldElementsAreNamed() throws IOException {
        Expect.refused(
                () -> read("LEO\n" + FIRST + "\n" + SECOND.replace("53.05", "53.06")), "line 3", "checksum is 6");
        Expect.refused(() -> read(FIRST.replace("   ", " ") + "\n" + SECOND), "line 1", "69 columns");
        Expect.refused(() -> read(FIRST), "the file ends");
        Expect.refused(() -> read("<ndm><omm>"), "XML");
        Constellation one = read(FIRST + "\n" + SECOND);
        assertEquals(List.of(), one.warnings(START, START.plus(Duration.ofDays(13))));
        Expect.mentions(one.warnings(START, START.plus(Duration.ofDays(15))).get(0), "'99901'", "two weeks");
        Expect.mentions(
                read(CSV.replace(".2E-3", ".5"))
                        .warnings(START, START.plus(Duration.ofDays(90)))
                        .get(1),
                "come down");
    }

    @Test
    void onlyAnEccentricOrbitInDeepSpaceIsWarnedOf() throws IOException {
        String deep = JSON.replace("15.05491974", "2.0061");
        assertEquals(List.of(), read(deep).warnings(START, START));
        Expect.mentions(
                read(deep.replace("0.00014", "0.72")).warnings(START, START).get(0), "eccentric");
    }

    @Test
    void aDamagedFileGivesOrbitsOrARefusal() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int turn = 0; turn < 600; turn++) {
            StringBuilder text =
                    new StringBuilder(List.of(FIRST + "\n" + SECOND, CSV, JSON).get(turn % 3));
            int at = random.nextInt(text.length() - 3);
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", " ", "0", "9e9", "-", "\n", ",", "\"", "[").get(random.nextInt(9)));
            try {
                read(text.toString()).satellites().forEach(satellite -> satellite.at(START.plusSeconds(5000)));
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().startsWith(folder.toString()), e::getMessage);
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 600, "refused: " + refused);
    }

    @Test
    void aShellStartsOverLongitudeZeroAndItsVelocityIsItsMotion() {
        List<Satellite> shell = Constellation.walker(53, 24, 4, 1, 600e3, START).satellites();
        Look overhead = Ground.at(0, 0).look(shell.get(0), START, 0, 0, 0).orElseThrow();
        assertEquals(600e3, overhead.up(), 1e-3);
        assertEquals(600e3, overhead.rangeMetres(), 1e-3);
        // The second plane's node is at 90 degrees, and its first satellite 15 degrees beyond.
        assertEquals(
                6_978_137 * Math.sin(Math.toRadians(15)) * Math.sin(Math.toRadians(53)),
                shell.get(6).at(START).orElseThrow().z(),
                1e-3);
        IntFunction<Look> look = ms -> Ground.at(5, 4)
                .look(shell.get(0), START.plusMillis(ms), 900, -300, 2)
                .orElseThrow();
        assertEquals(
                (look.apply(10).rangeMetres() - look.apply(-10).rangeMetres()) / 0.02,
                look.apply(0).rangeRateMetresPerSecond(),
                1e-3);
        assertTrue(look.apply(0).dopplerHz(2e9) > 0);
    }

    /** A terminal 100 km to the north sees a distant satellite in the south lower, by the turn of its vertical and a little parallax. */
    @Test
    void elevationIsFromTheTerminalsOwnVertical() {
        Satellite geo = Constellation.geostationary(11).satellites().get(0);
        Place north = new Projection(48, 11).toMetres(Place.of("north", 11.5, 49));
        assertEquals(
                Ground.at(49, 11.5).look(geo, START, 0, 0, 30).orElseThrow().elevationDeg(),
                Ground.at(48, 11)
                        .look(geo, START, north.x(), north.y(), 30)
                        .orElseThrow()
                        .elevationDeg(),
                1e-7);
        Look fixed = Ground.at(48, 11)
                .look(
                        Constellation.fixed(Ground.at(48, 11), 200, 10, 600e3)
                                .satellites()
                                .get(0),
                        START,
                        0,
                        0,
                        0)
                .orElseThrow();
        assertArrayEquals(
                new double[] {200, 10, 1931.64},
                new double[] {fixed.azimuthDeg(), fixed.elevationDeg(), fixed.rangeMetres() / 1000},
                0.01);
    }

    @Test
    void theSkyMissesNoSatelliteInAnyOrderOfTimesAndPlaces() {
        List<Satellite> shell =
                Constellation.walker(53, 200, 10, 3, 550e3, START).satellites();
        Ground ground = Ground.at(48, 11);
        Sky sky = Sky.over(ground, shell, 10);
        SplittableRandom random = new SplittableRandom(1);
        int seen = 0;
        for (int step = 0; step < 400; step++) {
            Instant time = START.plusSeconds(5L * step - random.nextInt(30));
            double x = step % 7 == 0 ? random.nextDouble(-4e5, 4e5) : step;
            List<Satellite> expected = shell.stream()
                    .filter(each ->
                            ground.look(each, time, x, 0, 2).orElseThrow().elevationDeg() >= 10)
                    .toList();
            assertEquals(
                    expected,
                    sky.visible(time, x, 0, 2).stream().map(Look::satellite).toList());
            seen += expected.size();
        }
        assertTrue(seen > 400);
    }
}
