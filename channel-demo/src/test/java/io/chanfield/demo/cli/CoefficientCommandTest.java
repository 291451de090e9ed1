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
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code chanfield channel} for moving terminals: resampling, coefficients and NumPy files. */
class CoefficientCommandTest {
    private static final String UMI =
            "channel --scenario UMi --frequency 3.5GHz --sites @sites.csv --terminals @cars.csv ";
    private static final String ANCHORED = UMI + "--procedure anchored ";
    private static final AntennaArray PHONE = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC);

    private Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("sites.csv", "id,x,y,z\nmast,0,0,25\nother,200,0,10\n");
        shell.write("cars.csv", "id,time,x,y\ncar,0,100,20\ncar,1,100.5,20\n");
    }

    @Test
    void theResponseOfEachRowIsThatOfTheLibraryAndItsSizeIsAnnounced() throws IOException {
        String messages = shell.succeed(
                        ANCHORED
                                + "--interval 20ms --coefficients response --site-array 4x8x2 --terminal-array 1x2x2 --downtilt 12 --bandwidth 20MHz --subcarriers 33 --detail lsp --out @out")
                .err();
        Expect.mentions(messages, "will take about 6.91 MB, for 102 links", "links.csv, response.npy, report.html");
        NpyFile response = npy("out/response.npy");
        assertEquals(List.of("'<c8'", "(102, 4, 64, 33)"), List.of(response.type(), response.shape()));
        int each = 2 * 4 * 64 * 33;
        assertEquals(102 * each * Float.BYTES, response.data().limit());
        AntennaArray panel =
                AntennaArray.panel(4, 8, Polarisation.SLANTED, Element.SECTOR).oriented(0, 12, 0);
        for (int row : new int[] {0, 37, 101}) {
            assertArrayEquals(
                    library("out", row, panel, PHONE).response(20e6, 33).toArray(), response.floats(row * each, each));
        }
    }

    @Test
    void tapsArePaddedWithZerosAndAnEndWithoutAnArrayHasOneIsotropicElement() throws IOException {
        shell.succeed(ANCHORED + "--coefficients taps --terminal-array 1x2x2 --out @out");
        NpyFile taps = npy("out/taps.npy");
        NpyFile delays = npy("out/delays.npy");
        // Three anchors with 19 clusters, two of them in three parts, and the direct ray.
        assertEquals(
                List.of("(4, 4, 1, 70)", "'<f8'", "(4, 70)"), List.of(taps.shape(), delays.type(), delays.shape()));
        Taps expected = library("out", 3, AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC), PHONE);
        assertTrue(expected.count() < 70);
        for (int tap = 0; tap < 70; tap++) {
            boolean real = tap < expected.count();
            assertEquals(real ? expected.delaySeconds(tap) : 0, delays.data().getDouble(8 * (3 * 70 + tap)));
            assertEquals(real ? expected.imaginary(2, 0, tap) : 0, taps.floats(2 * ((3 * 4 + 2) * 70 + tap), 2)[1]);
        }
        assertFalse(Files.exists(shell.folder().resolve("out/rays.csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clusters", "rays"})
    void recordsHaveTheNumbersOfTheCsvUnderItsNames(String table) throws IOException {
        shell.succeed(ANCHORED + "--detail rays --out @csv");
        shell.succeed(ANCHORED + "--detail rays --format npy --out @npy");
        NpyFile records = npy("npy/" + table + ".npy");
        List<List<String>> rows = shell.rows("csv/" + table + ".csv");
        List<MatchResult> fields = Pattern.compile("\\('(\\w+)', '<([if])8'\\)")
                .matcher(records.type())
                .results()
                .toList();
        assertEquals(
                shell.read("csv/" + table + ".csv").lines().findFirst().orElseThrow(),
                fields.stream().map(field -> field.group(1)).collect(Collectors.joining(",", "site,terminal,", "")));
        assertEquals("(" + rows.size() + ",)", records.shape());
        for (List<String> row : rows) {
            for (int i = 0; i < fields.size(); i++) {
                double cell = Double.parseDouble(row.get(i + 2));
                assertEquals(
                        cell,
                        fields.get(i).group(2).equals("i")
                                ? (double) records.data().getLong()
                                : records.data().getDouble(),
                        row.get(i + 2).contains("e") ? 1e-6 * cell : 5.1e-5);
            }
        }
        assertFalse(records.data().hasRemaining());
    }

    @Test
    void aManifestRepeatsEveryFileWithOtherThreads() throws IOException {
        shell.write("road.csv", "id,time,x,y\na,0,0,0\na,1,1,0\nb,0.3,60,3\nb,1.2,59,3\n");
        shell.succeed(
                "channel --scenario V2V-Urban --frequency 5.9GHz --terminals @road.csv --procedure anchored --soft-los --anchor-spacing 2 --interval 5ms --coefficients response --site-array 1x2 --site-element isotropic --downtilt 3 --terminal-array 1x1x2 --bandwidth 10MHz --subcarriers 8 --format npy --threads 1 --out @first");
        shell.succeed("channel --manifest @first --threads 3 --out @second");
        assertEquals("(141, 2, 2, 8)", npy("second/response.npy").shape());
        for (String name : List.of("links.csv", "clusters.npy", "response.npy", "report.html", "manifest.properties")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            shell.folder().resolve("first/" + name),
                            shell.folder().resolve("second/" + name)),
                    name);
        }
        shell.refuse("channel --manifest @first --subcarriers 9", "--subcarriers cannot be changed");
    }

    @Test
    void theReportShowsTheFirstTerminalThatMoves() throws IOException {
        shell.write("cars.csv", "id,time,x,y\nparked,0,50,0\nvan,0,100,20\nparked,1,50,0\nvan,1,106,20\n");
        shell.succeed(ANCHORED + "--coefficients taps --out @out");
        Expect.mentions(
                shell.read("out/report.html"),
                "first of &#39;van&#39;",
                "Doppler shift is 70 Hz",
                "Received power",
                "Delay profile",
                "<figcaption>Doppler spectrum",
                "do not resolve");
        shell.write("cars.csv", "x,y\n50,0\n100,20\n");
        shell.succeed(ANCHORED + "--coefficients taps --out @out");
        Expect.mentions(shell.read("out/report.html"), "no fading to show");
    }

    @Test
    void proceduresThatFailAMovingTerminalPointToAnchoredOnce() throws IOException {
        assertEquals(1, pointers(UMI + "--out @out"));
        assertEquals(1, pointers(UMI + "--procedure continuous --out @out"));
        assertEquals(0, pointers(ANCHORED + "--out @out"));
        shell.write("cars.csv", "id,time,x,y\na,0,100,20\nb,0,50,20\na,1,100,20\n");
        assertEquals(0, pointers(UMI + "--out @out"));
        Expect.mentions(
                shell.succeed(UMI + "--subcarriers 9 --out @out").err(),
                "--subcarriers has no effect without --coefficients");
    }

    /** The first needs 27 petabytes. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--interval 1us --coefficients response --site-array 32x32x2 --subcarriers 2048 | PB for 800000002 links",
                "--coefficients taps --site-array 64x64x2 | limit is 4096",
                "--coefficients taps --site-array 32x32x2 --terminal-array 8x8x2 | coefficients a link",
                "--coefficients response --subcarriers 70000 | from 1 to 65536",
                "--coefficients response --bandwidth 100 | write 100MHz",
                "--coefficients response --bandwidth 100GHz | carrier frequency",
                "--coefficients taps --site-array 4x8x3 | as in 4x8x2",
                "--interval 2 | like 2ms",
                "--interval 0ms | from 1us",
                "--soft-los --state los | nothing to blend",
                "--soft-los=perhaps | true, false"
            })
    void whatCannotBeDoneIsRefusedBeforeAnythingIsWritten(String flags, String cause) throws IOException {
        shell.write("cars.csv", "id,time,x,y\ncar,0,100,20\ncar,400,100.5,20\n");
        shell.refuse(ANCHORED + flags + " --out @out", cause);
        assertFalse(Files.exists(shell.folder().resolve("out")));
    }

    private long pointers(String line) {
        return shell.succeed(line)
                .err()
                .lines()
                .filter(message -> message.contains("use --procedure anchored"))
                .count();
    }

    private NpyFile npy(String name) throws IOException {
        return NpyFile.read(shell.folder().resolve(name));
    }

    /** For the site and the position in a row of links.csv. */
    private Taps library(String folder, int row, AntennaArray siteArray, AntennaArray terminalArray)
            throws IOException {
        List<String> cells = shell.rows(folder + "/links.csv").get(row);
        IntToDoubleFunction number = column -> Double.parseDouble(cells.get(column));
        SiteModel site = ChannelModel.builder(Scenario.UMI, 3.5e9, SpatialConsistency.provider("sos"))
                .procedure(Procedure.ANCHORED)
                .detail(Detail.RAYS)
                .build()
                .site(new Site(
                        cells.get(0), number.applyAsDouble(22), number.applyAsDouble(23), number.applyAsDouble(24)));
        return Taps.of(
                site,
                number.applyAsDouble(3),
                number.applyAsDouble(4),
                number.applyAsDouble(5),
                siteArray,
                terminalArray);
    }
}
