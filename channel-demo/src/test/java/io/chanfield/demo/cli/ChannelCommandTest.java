package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.Quantity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelCommandTest {
    private static final String UMA = "channel --scenario UMa --frequency 3.5GHz ";
    private static final String V2V = "channel --scenario V2V-Urban --frequency 5.9GHz --detail lsp ";

    private Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("cars.csv", "id,time,x,y\na,0,120,35\nb,0,65,180\na,1,130,35\n");
    }

    @Test
    void theBundledRunSaysSoAndWritesARowForEachPositionAndSiteInOrder() throws IOException {
        Expect.mentions(shell.succeed(UMA + "--out @out").err(), "bundled cars.csv", "bundled sites.csv", "1016 links");
        assertTrue(shell.read("out/links.csv")
                .startsWith(
                        "site,terminal,time_s,x_m,y_m,z_m,state,los,path_loss_db,penetration_loss_db,sf_db,k_db,ds_s,"
                                + "asd_deg,asa_deg,zsd_deg,zsa_deg,"));
        List<List<String>> rows = shell.rows("out/links.csv");
        assertEquals(
                List.of("west", "0", "0", "1.6", "252.3", "1.5"), rows.get(0).subList(0, 6));
        assertEquals(
                List.of("east", "9", "79", "-1.6", "187.13", "1.5"),
                rows.get(1015).subList(0, 6));
        assertTrue(rows.stream()
                .allMatch(row -> row.get(6).equals("NLOS") == row.get(11).isEmpty()));
    }

    @Test
    void theFilesHoldWhatTheModelGivesAndCountWhatIsOutOfRange() throws IOException {
        Expect.mentions(
                shell.succeed(UMA + "--terminals @cars.csv --detail rays --out @out")
                        .err(),
                "warning: 1 of 6 links");
        Link link = ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                .detail(Detail.RAYS)
                .build()
                .site(new Site("west", 60, 180, 25))
                .link(120, 35, 1.5);
        var large = link.largeScale();
        assertCells(shell.rows("out/links.csv").get(0), 8, link.pathLossDb(), 0, large.sfDb());
        assertCells(
                shell.rows("out/links.csv").get(0),
                12,
                large.dsSeconds(),
                large.asdDeg(),
                large.asaDeg(),
                large.zsdDeg(),
                large.zsaDeg());
        var cluster = link.clusters().get(1);
        assertCells(
                shell.rows("out/clusters.csv").get(1),
                3,
                1,
                cluster.index(),
                cluster.delaySeconds(),
                cluster.power(),
                cluster.angles().aodDeg());
        Ray ray = cluster.rays().get(2);
        assertCells(
                shell.rows("out/rays.csv").get(22),
                5,
                3,
                ray.delaySeconds(),
                ray.power(),
                ray.angles().aodDeg(),
                ray.angles().aoaDeg(),
                ray.angles().zodDeg(),
                ray.angles().zoaDeg(),
                ray.xprDb(),
                ray.phaseThetaThetaRad(),
                ray.phaseThetaPhiRad());
    }

    @Test
    void addingAndReorderingSitesChangesNoOthersValues() throws IOException {
        shell.write("one.csv", "id,x,y\nmast,0,0\n");
        shell.write("three.csv", "id,x,y\nnew,5,5\nmast,0,0\nother,9,9\n");
        shell.succeed(UMA + "--sites @one.csv --terminals @cars.csv --out @one");
        shell.succeed(UMA + "--sites @three.csv --terminals @cars.csv --out @three");
        assertEquals(
                shell.rows("one/links.csv").stream()
                        .map(row -> row.subList(0, 17))
                        .toList(),
                shell.rows("three/links.csv").stream()
                        .filter(row -> row.get(0).equals("mast"))
                        .map(row -> row.subList(0, 17))
                        .toList());
    }

    /** 33,000 positions and two sites make more than one window. */
    @Test
    void theBytesAreTheSameForAnyNumberOfThreads() throws IOException {
        shell.write(
                "many.csv",
                IntStream.range(0, 33_000)
                        .mapToObj(i -> i % 499 + "," + i % 317)
                        .collect(Collectors.joining("\n", "x,y\n", "")));
        shell.succeed(UMA + "--terminals @many.csv --detail lsp --threads 1 --out @one");
        shell.succeed(UMA + "--terminals @many.csv --detail lsp --threads 5 --out @five");
        assertSameFiles("one", "five", "links.csv", "report.html", "manifest.properties");
        List<List<String>> rows = shell.rows("one/links.csv");
        assertEquals(66_000, rows.size());
        IntStream.range(0, rows.size())
                .forEach(i -> assertEquals(
                        List.of("" + (i / 2 + 1), "" + (i + 1)),
                        List.of(rows.get(i).get(1), rows.get(i).get(17))));
    }

    @Test
    void aManifestRepeatsARunByteForByteUnlessAnInputChanged() throws IOException {
        shell.write("sites.csv", "name,lat,lon\nmast,52.52,13.405\n");
        shell.write("gps.csv", "lat,lon\n52.5211,13.4061\n52.5213,13.4071\n");
        shell.write("mine.csv", "parameter,value\nsigma_SF,3\n");
        shell.succeed(
                "channel --scenario umi --frequency 28e9 --sites @sites.csv --terminals @gps.csv --parameters @mine.csv"
                        + " --seed -4 --spec V16.1 --indoor-share 0.5 --procedure b --provider sos:sinusoids=128 --out @first");
        Expect.mentions(shell.read("first/manifest.properties"), "format=1", "setting.origin=52.5,13.4");
        shell.succeed("channel --manifest @first/manifest.properties --out @second");
        assertSameFiles("first", "second", "links.csv", "clusters.csv", "report.html", "manifest.properties");
        shell.refuse("channel --manifest @first --seed 2", "--seed cannot be changed");
        shell.write("mine.csv", "parameter,value\nsigma_SF,4\n");
        shell.refuse("channel --manifest @first", "mine.csv has changed");
    }

    /** That file stands for users' stored manifests, and never changes. */
    @Test
    void aManifestOfFormatOneStillRunsAndALaterFormatIsRefused() throws IOException {
        String stored = Files.readString(Path.of("src/test/resources/manifest-format-1.properties"));
        shell.write("stored.properties", stored);
        shell.succeed("channel --manifest @stored.properties");
        shell.succeed(UMA + "--out @now");
        assertSameFiles("repeat", "now", "links.csv", "clusters.csv");
        shell.write("stored.properties", stored.replace("format=1", "format=2"));
        shell.refuse("channel --manifest @stored.properties", "format version 2");
    }

    @Test
    void vehiclesWithinRangeArePairedAtEachTimeInAnyRowOrder() throws IOException {
        shell.write("road.csv", "id,time,x,y\na,0,0,0\nb,0,-30,40\nc,0,51,0\na,1,10,0\nc,1,60,0\n");
        shell.write("by-car.csv", "id,time,x,y\nc,0,51,0\nc,1,60,0\nb,0,-30,40\na,0,0,0\na,1,10,0\n");
        shell.succeed(V2V + "--terminals @road.csv --range 50 --out @road");
        shell.succeed(V2V + "--terminals @by-car.csv --range 50 --out @swapped");
        List<List<String>> rows = shell.rows("road/links.csv");
        List<List<String>> swapped = shell.rows("swapped/links.csv");
        assertEquals(
                List.of(List.of("a", "b", "0"), List.of("a", "c", "1")),
                rows.stream().map(row -> row.subList(0, 3)).toList());
        assertEquals(List.of("c", "a", "1"), swapped.get(1).subList(0, 3));
        assertEquals(rows.get(1).subList(6, 13), swapped.get(1).subList(6, 13));
        assertEquals(rows.get(1).get(13), swapped.get(1).get(14));
        shell.refuse(V2V + "--terminals @road.csv --provider filter --out @filter", "--law sum");
        shell.succeed(V2V + "--terminals @road.csv --provider filter --law sum --out @filter");
    }

    @Test
    void settingsThatMayNotDoWhatWasMeantAreWarnedOf() {
        Expect.mentions(shell.succeed(V2V + "--terminals @cars.csv --out @out").err(), "1 position has no link");
        Expect.mentions(
                shell.succeed(UMA + "--terminals @cars.csv --indoor-share 0.5 --out @out")
                        .err(),
                "meant for drops");
        Expect.mentions(
                shell.succeed(UMA + "--terminals @cars.csv --building high --out @out")
                        .err(),
                "no effect");
        shell.refuse("sample --out @field.csv.gz", "plain files");
    }

    @Test
    void usersTextStaysTextInCsvAndHtml() throws IOException {
        shell.write("odd.csv", "id,x,y\n\"<b>\"\"a\"\", b</b>\",100,0\n=1+1,200,0\n");
        shell.succeed(UMA + "--terminals @odd.csv --out @out");
        Expect.mentions(shell.read("out/links.csv"), "\nwest,\"<b>\"\"a\"\", b</b>\",,100,", "\nwest,'=1+1,,200,");
        shell.write("moving.csv", "id,time,x,y\n<b>car,0,150,20\n<b>car,1,151,20\n");
        shell.succeed(UMA + "--sites @odd.csv --terminals @moving.csv --power 1W --coefficients taps --out @out");
        Expect.mentions(shell.read("out/report.html"), "&lt;b&gt;&quot;a&quot;", "&lt;b&gt;car");
        Expect.mentions(shell.read("out/serving.csv"), "<b>car,0,150,20,1.5,");
        assertFalse(Pattern.compile("<b>(car|\"|&quot;)")
                .matcher(shell.read("out/report.html"))
                .find());
    }

    @Test
    void aBadRowOrAClashWithAnInputLosesNothing() throws IOException {
        shell.succeed(UMA + "--terminals @cars.csv --out @out");
        String links = shell.read("out/links.csv");
        shell.write("bad.csv", shell.read("cars.csv") + "a,2,oops,35\n");
        shell.refuse(UMA + "--terminals @bad.csv --out @out", "bad.csv, line 5, column 'x'");
        shell.refuse(UMA + "--terminals @out/links.csv --out @out", "is an input");
        assertEquals(links, shell.read("out/links.csv"));
        assertEquals(4, shell.folder().resolve("out").toFile().list().length);
        Expect.mentions(
                shell.succeed(UMA + "--detail lsp --out @out").err(), "clusters.csv is left from an earlier run");
    }

    @Test
    void inputsThatDoNotGoTogetherAreRefused() throws IOException {
        shell.write("gps.csv", "lat,lon\n52.5211,13.4061\n");
        shell.refuse(UMA + "--terminals @gps.csv --out @out", "no --sites was given", "does not fit");
        shell.refuse(UMA + "--sites @cars.csv --out @out", "site 'a' twice");
        shell.write("twice.csv", "id,x,y\na,0,0\na,5,0\n");
        shell.refuse(V2V + "--terminals @twice.csv --out @out", "'a' has two positions");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--scenario UMx --frequency 3GHz | UMa, UMi, RMa",
                "--scenario UMa | --frequency F is missing",
                "--scenario UMa --frequency 3.5 | write 3.5GHz",
                "--scenario UMa --frequency 3,500MHz | like 3.5GHz",
                "--scenario UMa --frequency 300GHz | 0.5 to 100 GHz",
                "--scenario UMa --frequency 3GHz --provider sos:size=3 | sinusoids, table",
                "--scenario UMa --frequency 3GHz --indoor-share 80 | from 0.0 to 1.0",
                "--scenario UMa --frequency 3GHz --threads 0 | --threads",
                "--scenario UMa --frequency 3GHz --range 5 | V2V",
                "--scenario UMa --frequency 3GHz --origin 1,2 | in metres",
                "--scenario UMa --frequency 3GHz --sites @none.csv | none.csv: no such file",
                "--scenario UMa --frequency 3GHz --seed | needs a value",
                "--scenario UMa --frequency 3GHz --colour red | unknown argument '--colour'"
            })
    void badFlagsAreNamed(String flags, String cause) {
        shell.refuse("channel " + flags + " --out @out", cause);
    }

    @ParameterizedTest
    @CsvSource({"3.5GHz", "3500 MHz", "3.5e9", "'3,5 ghz'", "3500000kHz", "3500000000"})
    void aFrequencyIsReadAsUsersTypeIt(String text) {
        assertEquals(3.5e9, Quantity.carrierHz(ModelFlags.FREQUENCY, text));
    }

    private void assertSameFiles(String first, String second, String... names) throws IOException {
        for (String name : names) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            shell.folder().resolve(first).resolve(name),
                            shell.folder().resolve(second).resolve(name)),
                    name);
        }
    }

    /** To four places, or for the small values in scientific notation to seven digits. */
    private static void assertCells(List<String> row, int from, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            String cell = row.get(from + i);
            assertEquals(expected[i], Double.parseDouble(cell), cell.contains("e") ? 1e-6 * expected[i] : 5.1e-5);
        }
    }
}
