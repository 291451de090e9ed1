package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Roadside units, relays, and terminals that are linked to each other. */
class PairsCommandTest {
    private static final String CHANNEL = "channel --provider sos:sinusoids=128 --frequency 5.9GHz --out @out ";
    private static final String ROAD = CHANNEL + "--scenario V2V-Highway --terminals @cars.csv --detail lsp ";

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("cars.csv", "id,time,x,y,z\n1,0,50,0,1.6\n1,1,150,0,1.6\n1,2,250,0,1.6\n1,3,350,0,1.6\n");
    }

    /** A unit may have the id of a car. Its link is that of a car which is parked there. */
    @Test
    void roadsideUnitsServeTheTerminalsInTheirRange() throws IOException {
        shell.write("units.csv", "id,x,y,z\n1,0,10,5\n2,200,10,5\n");
        String messages = shell.succeed(
                        ROAD + "--sites @units.csv --range 120 --sectors 2 --site-array 1x1 --power 23dBm")
                .err();
        List<List<String>> links = shell.rows("out/links.csv");
        assertEquals(List.of("1 0", "1 0", "2 1", "2 1", "2 2", "2 2"), cells(links, 0, 2));
        assertEquals(List.of("0 1 1", "1 2 2", "2 2 1"), cells(shell.rows("out/serving.csv"), 1, 5, 6));
        Expect.mentions(messages, "1 position has no link, because no site is within --range 120 m");
        Expect.mentions(shell.read("out/report.html"), "Gain against distance", "SINR, CDF");

        shell.write("cars.csv", "id,time,x,y,z\nparked,0,0,10,5\ncar,0,50,0,1.6\n");
        shell.succeed(ROAD.strip());
        assertEquals(
                links.get(0).subList(2, 17), shell.rows("out/links.csv").get(0).subList(2, 17));
    }

    @Test
    void aRoadsideUnitWithoutAHeightHasThatOfTheStandard() throws IOException {
        shell.write("units.csv", "id,x,y\nunit,200,10\n");
        Expect.mentions(shell.succeed(ROAD + "--sites @units.csv").err(), "using 5 m");
        assertEquals(Set.of("5"), Set.copyOf(cells(shell.rows("out/links.csv"), 24)));
    }

    /** Aloft, a rural pair has UMi's tables, which the two versions do not have alike. */
    @Test
    void aRuralMastIsToldWhatItCountsAs() throws IOException {
        shell.write("mast.csv", "id,x,y,z\nmast,200,10,35\n");
        String rural = CHANNEL + "--scenario RMa --pairs --terminals @cars.csv --sites @mast.csv --detail lsp";
        Expect.mentions(shell.succeed(rural).err(), "RMa takes an end above 10 m for a mast", "--aerial");
        Expect.mentions(shell.succeed(rural + " --aerial").err(), "'mast', has the channel of a hovering drone");
        List<String> delaySpreads = cells(shell.rows("out/links.csv"), 12);
        String messages = shell.succeed(rural + " --aerial --spec V16.1").err();
        assertNotEquals(delaySpreads, cells(shell.rows("out/links.csv"), 12));
        assertFalse(messages.contains("--spec has no effect"), messages);
    }

    @Test
    void parametersThatPairsAndDronesPassOverAreNamed() throws IOException {
        shell.write("two.csv", "id,x,y,z\nwalker,0,0,1.5\ndrone,10,0,50\n");
        shell.write("own.csv", "state,parameter,value\nLOS,mu_lgASD,0.3\nLOS,mu_K,3\n");
        String city = CHANNEL + "--scenario UMi --pairs --aerial --terminals @two.csv --detail lsp";
        shell.succeed(city);
        List<List<String>> standard = shell.rows("out/links.csv");
        Expect.mentions(shell.succeed(city + " --parameters @own.csv").err(), "ASD and ZSD have no effect", "K-factor");
        assertEquals(standard, shell.rows("out/links.csv"));
    }

    /** The site turns back at 2 s, and its rows are not in order. */
    @Test
    void aSiteThatMovesIsLinkedDuringItsTrackAndBetweenItsRows() throws IOException {
        shell.write("relay.csv", "t,x,y,z\n2.5,100,20,8\n0.5,100,10,4\n2,250,40,10\n");
        String relay = "--sites @relay.csv --site-columns time=t --power 30dBm";
        Expect.mentions(shell.succeed(ROAD + relay).err(), "2 positions have no link");
        List<List<String>> links = shell.rows("out/links.csv");
        assertEquals(List.of("1 150 20 6", "2 250 40 10"), cells(links, 2, 22, 23, 24));
        assertEquals(List.of("1", "2"), cells(shell.rows("out/serving.csv"), 1));

        shell.succeed("channel --manifest @out --out @again");
        assertEquals(links, shell.rows("again/links.csv"));
        // Procedure A keeps the delay spread with which a link starts, so the site's move does not start it anew.
        shell.succeed(ROAD + relay + " --procedure a --state los --sectors 2");
        assertEquals(1, Set.copyOf(cells(shell.rows("out/links.csv"), 12)).size());
    }

    @Test
    void aSiteTurnsEvenlyAndTheShorterWayBetweenItsRows() throws IOException {
        shell.write("bus.csv", "t,x,y,z,bearing\n0,100,10,3,340\n3,130,10,3,25\n");
        shell.succeed(ROAD + "--sites @bus.csv --site-columns time=t");
        assertEquals(List.of("340", "355", "10", "25"), cells(shell.rows("out/links.csv"), 31));
    }

    @Test
    void aSiteWithOneTimeStandsAndOneOnAnotherClockIsNamed() throws IOException {
        shell.write("units.csv", "id,t,x,y,z\nunit,0,200,10,5\nbus,100,0,0,3\nbus,101,10,0,3\n");
        Expect.mentions(
                shell.succeed(ROAD + "--sites @units.csv --site-columns time=t").err(),
                "1 moving site has no link",
                "'bus'");
        assertEquals(List.of("unit 0", "unit 1", "unit 2", "unit 3"), cells(shell.rows("out/links.csv"), 0, 2));
    }

    @Test
    void aSiteFileThatLooksLikeATrackIsToldOfPairs() throws IOException {
        shell.write("relay.csv", "time,x,y,z\n0,100,10,4\n1,110,10,4\n2,120,10,4\n");
        String cells = CHANNEL + "--scenario UMi --terminals @cars.csv --detail lsp --sites @relay.csv";
        Expect.mentions(shell.succeed(cells).err(), "looks like a track", "say --pairs --site-columns time=time");
        shell.refuse(cells + " --site-columns time=time", "add --pairs");
    }

    @Test
    void everyPairInRangeIsFoundOnce() throws IOException {
        Random random = new Random(1);
        List<int[]> places = Stream.generate(() -> new int[] {random.nextInt(400) - 200, random.nextInt(400) - 200})
                .limit(80)
                .toList();
        StringBuilder file = new StringBuilder("x,y\n");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            file.append(places.get(i)[0]).append(',').append(places.get(i)[1]).append('\n');
            for (int j = i + 1; j < places.size(); j++) {
                if (Math.hypot(places.get(i)[0] - places.get(j)[0], places.get(i)[1] - places.get(j)[1]) <= 70) {
                    expected.add((i + 1) + " " + (j + 1));
                }
            }
        }
        shell.write("cars.csv", file.toString());
        shell.succeed(ROAD + "--range 70");
        assertEquals(expected, cells(shell.rows("out/links.csv"), 0, 1));
    }

    /** Each indoor end adds its own wall, whichever row comes first. */
    @Test
    void theIndoorColumnCountsForBothEnds() throws IOException {
        shell.write(
                "walkers.csv",
                "id,x,y,z,indoor\nin,0,0,1.5,1\nout,60,0,1.5,0\nalso in,0,80,1.5,1\nalso out,60,80,1.5,0\n");
        shell.succeed(CHANNEL + "--scenario UMi --pairs --detail lsp --terminals @walkers.csv --columns indoor=indoor");
        assertEquals(
                List.of("O2I", "O2I", "O2I", "O2I", "O2I"),
                Stream.of(0, 1, 2, 3, 5)
                        .map(cells(shell.rows("out/links.csv"), 6)::get)
                        .toList());
        assertEquals(
                "out also out 0.0000",
                cells(shell.rows("out/links.csv"), 0, 1, 9).get(4));
    }

    /** Ends off the usual height have more anchors, whether they are terminals or sites. */
    @Test
    void theTapsOfEndsAtAnyHeightFitTheirArray() throws IOException {
        shell.write("robots.csv", "x,y\n10,0\n0,17\n23,9\n");
        shell.write("unit.csv", "x,y,z\n3,4,2.2\n");
        String hall = CHANNEL
                + "--scenario InF-SL --pairs --procedure anchored --coefficients taps --detail lsp --terminals @robots.csv ";
        int level = taps(hall.strip());
        assertTrue(taps(hall + "--height 0.3") > level);
        assertTrue(taps(hall + "--sites @unit.csv") > level);
    }

    private int taps(String command) throws IOException {
        shell.succeed(command);
        return Integer.parseInt(
                NpyFile.read(shell.folder().resolve("out/taps.npy")).shape().replaceAll(".* |\\)", ""));
    }

    @Test
    void clocksThatNeverCoincideAreToldOfTheInterval() throws IOException {
        shell.write("cars.csv", "id,time,x,y\na,0,0,0\na,1,10,0\nb,0.3,50,0\nb,1.3,60,0\n");
        Expect.mentions(shell.succeed(ROAD.strip()).err(), "4 positions have no link", "--interval, as in");
        assertFalse(shell.succeed(ROAD + "--interval 0.5s").err().contains("--interval"));
        assertEquals(List.of("0.5", "1"), cells(shell.rows("out/links.csv"), 2));
    }

    @Test
    void whatCannotServePairsIsRefusedByName() {
        shell.refuse(ROAD + "--wrap-around", "--wrap-around cannot serve pairs");

        shell.refuse(ROAD + "--aerial", "--aerial: ");
        shell.refuse(CHANNEL + "--scenario UMi --pairs --blockage portrait", "--blockage portrait: ");
        shell.refuse(CHANNEL + "--scenario UMi --pairs --procedure b", "--procedure b: ");
        shell.refuse(ROAD + "--procedure b", "--procedure b: ");
        shell.refuse(ROAD + "--blockage portrait", "--blockage portrait: ");
    }

    /** Some columns of each row, parted by spaces. */
    private static List<String> cells(List<List<String>> rows, int... columns) {
        return rows.stream()
                .map(row -> IntStream.of(columns).mapToObj(row::get).collect(Collectors.joining(" ")))
                .toList();
    }
}
