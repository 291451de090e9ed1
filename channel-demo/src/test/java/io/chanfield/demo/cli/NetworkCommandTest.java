package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.network.HexagonalLayout;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code chanfield layout}, and {@code channel} with sectors, a power, and what the user knows. */
class NetworkCommandTest {
    private static final String UMA =
            "channel --scenario UMa --frequency 3.5GHz --sites @sites.csv --terminals @terminals.csv ";
    private static final String STUDY = UMA
            + "--sectors 3 --wrap-around --site-array 8x2x2 --downtilt 4 --electrical-tilt 8 --power 40W --bandwidth 20MHz --noise-figure 7 ";
    private static final int STATE = 6;
    private static final int SECTOR = 25;

    private Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) {
        shell = new Shell(folder);
        shell.succeed("layout --rings 1 --spacing 500 --terminals 20 --seed 3 --out @");
    }

    @ParameterizedTest
    @CsvSource({"lsp, LSP", "clusters, RAYS"})
    void aStudyGivesWhatTheLibraryDoes(String flag, Detail detail) throws IOException {
        shell.succeed(STUDY + "--detail " + flag + " --out @out");
        HexagonalLayout layout = HexagonalLayout.of(1, 500);
        AntennaArray port = AntennaArray.panel(8, 2, Polarisation.SLANTED, Element.SECTOR)
                .ports(8, 2, 8, 0)
                .oriented(0, 4, 0);
        Network network = Network.of(
                        ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                                .detail(detail)
                                .build(),
                        Sector.around(layout.sites(25), 3),
                        port)
                .wrappedAround();
        List<Reception> expected = network.receive(layout.drop(20, 35, 1.5, 3));
        List<List<String>> links = shell.rows("out/links.csv");
        List<List<String>> serving = shell.rows("out/serving.csv");
        assertEquals(List.of(20 * 21, 20), List.of(links.size(), serving.size()));
        Expect.mentions(
                shell.read("out/serving.csv"),
                "terminal,time_s,x_m,y_m,z_m,site,sector,coupling_gain_db,sir_db,sinr_db,snr_db\n");
        for (int i = 0; i < 20; i++) {
            Reception reception = expected.get(i);
            assertEquals(
                    List.of("" + (reception.serving() / 3 + 1), "" + (reception.serving() % 3 + 1)),
                    serving.get(i).subList(5, 7));
            assertArrayEquals(
                    new double[] {reception.couplingGainDb(), reception.sirDb(), reception.sinrDb(46.0206, 20e6, 7)},
                    serving.get(i).subList(7, 10).stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    1e-4);
            for (int sector = 0; sector < 21; sector++) {
                assertEquals(
                        reception.gainDb(sector),
                        Double.parseDouble(links.get(21 * i + sector).get(SECTOR + 1)),
                        1e-4);
            }
        }
    }

    @Test
    void aManifestRepeatsAStudyAndItsPageSuitsADrop() throws IOException {
        shell.succeed(STUDY + "--detail lsp --height 2 --site-height 30 --threads 1 --out @first");
        shell.succeed("channel --manifest @first --threads 3 --out @second");
        for (String name : List.of("links.csv", "serving.csv", "report.html", "manifest.properties")) {
            assertEquals(shell.read("first/" + name), shell.read("second/" + name), name);
        }
        List<String> row = shell.rows("second/links.csv").get(0);
        assertEquals(List.of("2", "30"), List.of(row.get(5), row.get(24)));
        String page = shell.read("first/report.html");
        Expect.mentions(
                page,
                "SINR, CDF",
                "Gain, CDF",
                "Angle spreads, CDF",
                "LOS share against distance",
                "Serving sector",
                "no line of sight",
                "class=\"site\"");
        assertFalse(page.contains("Along the track"));
    }

    @Test
    void rowsWithOneIdAndBearingsAreTheSectorsOfOneSite() throws IOException {
        shell.write("sites.csv", "id,x,y,bearing\na,0,0,90\nb,0,0,0\na,0,0,-90\n");
        shell.write("terminals.csv", "x,y\n0,-200\n");
        Expect.mentions(
                shell.succeed(UMA + "--site-array 1x1x1 --coefficients response --subcarriers 1 --state los --out @out")
                        .err(),
                "'a' and 'b'",
                "shadowing is independent",
                "compass");
        List<List<String>> rows = shell.rows("out/links.csv");
        assertEquals(
                List.of("a 1 90", "a 2 -90", "b 1 0"),
                rows.stream()
                        .map(row -> row.get(0) + " " + row.get(SECTOR) + " " + row.get(SECTOR + 6))
                        .toList());
        assertEquals(rows.get(0).subList(0, 17), rows.get(1).subList(0, 17));
        assertEquals(
                List.of("-90.0000", "90.0000", "96.7015", "83.2985"),
                rows.get(0).subList(SECTOR + 2, SECTOR + 6));
        float[] h = NpyFile.read(shell.folder().resolve("out/response.npy")).floats(0, 4);
        assertTrue(Math.hypot(h[2], h[3]) > 10 * Math.hypot(h[0], h[1]));
        shell.refuse(UMA + "--sectors 3 --out @out", "bearings of its own");
        shell.refuse(UMA + "--wrap-around --out @out", "7 or 19");
        shell.write("sites.csv", "id,x,y,bearing\na,0,0,90\na,5,0,-90\n");
        shell.refuse(UMA + "--out @out", "'a' twice");
    }

    @Test
    void whatTheUserKnowsIsUsedOnlyWhenItIsNamed() throws IOException {
        shell.write("sites.csv", "id,x,y\nmast,0,0\n");
        shell.write(
                "terminals.csv",
                "id,time,x,y,z,LOS,indoor,depth\ncar,0,900,0,1.5,1,0,\ncar,1,910,0,1.5,NLOS,no,\ncar,2,920,0,1.5,0,no,\ndesk,0,900,50,4.5,,,6\n");
        Expect.mentions(shell.succeed(UMA + "--out @out").err(), "column 'LOS' is not used", "--columns indoor=indoor");
        shell.succeed(
                UMA + "--columns los=LOS,indoor=7,indoor_distance=depth --indoor-share 1 --interval 0.5s --out @out");
        List<List<String>> rows = shell.rows("out/links.csv");
        assertEquals(
                List.of("LOS", "LOS", "NLOS", "NLOS", "NLOS", "O2I"),
                rows.stream().map(row -> row.get(STATE)).toList());
        assertEquals(List.of("2", "6.0000"), rows.get(5).subList(19, 21));
        shell.refuse(UMA + "--columns los=depth --out @out", "line 5, column 'depth'", "NLOSv");
    }

    @Test
    void betweenVehiclesTheMoreBlockedRowCounts() throws IOException {
        shell.write("road.csv", "id,time,x,y,sight\na,0,0,0,los\nb,0,250,0,\nc,0,5,0,0\nd,0,9,0,nlos\n");
        shell.succeed(
                "channel --scenario V2V-Urban --frequency 5.9GHz --terminals @road.csv --columns los=sight --out @out");
        assertEquals(
                List.of("LOS", "NLOSv", "NLOS", "NLOSv", "NLOS", "NLOS"),
                shell.rows("out/links.csv").stream().map(row -> row.get(STATE)).toList());
    }

    /** Each piece of a line starts with a move. */
    @Test
    void noLineBridgesAGapInATrack() throws IOException {
        shell.write("terminals.csv", "time,x,y\n0,100,0\n1,110,0\n2,120,0\n60,400,0\n61,410,0\n");
        shell.succeed(UMA + "--out @out");
        Matcher line = Pattern.compile("(?s)<figcaption>Delay spread<.*?class=\"LINE series0\" d=\"([^\"]*)")
                .matcher(shell.read("out/report.html"));
        assertTrue(line.find());
        assertEquals("MLLML", line.group(1).replaceAll("[^ML]", ""));
    }

    @Test
    void flagsThatCannotWorkAreRefusedOrWarnedOf() {
        shell.refuse(UMA + "--power 46 --out @out", "46dBm");
        shell.refuse("channel --scenario V2V-Urban --frequency 5.9GHz --sectors 3 --out @out", "leave out --sectors");
        shell.refuse("layout --spacing 50 --min-distance 35 --out @out", "--min-distance");
        Expect.mentions(
                shell.succeed(UMA + "--sectors 3 --detail lsp --noise-figure 5 --out @out")
                        .err(),
                "same gain",
                "no effect without --power");
    }
}
