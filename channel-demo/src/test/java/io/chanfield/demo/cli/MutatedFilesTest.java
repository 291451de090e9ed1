package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A valid file that is damaged at random gives a result or a refusal that names its cause: never a stack trace or a hang. */
class MutatedFilesTest {
    private static final String SAMPLE = "sample --provider sos:sinusoids=128 --out @out.csv --terminals @file";
    private static final String CHANNEL =
            "channel --scenario UMi --frequency 3.5GHz --provider sos:sinusoids=128 --detail lsp --out @out --terminals @cars.csv ";

    /** What a damaged file is likely to have, and what parsers are likely to trip over. */
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\"",
            "\n",
            "\t",
            " ",
            "#",
            "-",
            ".",
            ":",
            "/",
            "=",
            "\\u",
            "0",
            "99999999999",
            "e999",
            "e-999",
            "NaN",
            "<",
            ">",
            "&",
            "<!--",
            "<!DOCTYPE a [<!",
            "m:",
            "\0",
            "é",
            "%s");

    private static final Pattern JAVA_WORDS = Pattern.compile("Exception|java\\.|For input string|\\bnull\\b|http://");

    private static final int MUTATIONS = Integer.getInteger("chanfield.mutations", 150);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unknown-id.csv",
                "date-beside-time.csv",
                "milliseconds.csv",
                "time-not-seconds.csv",
                "xy-beside-latlon.csv",
                "wide-degrees.xml",
                "nested-rider.xml",
                "gpx-merged.gpx",
                "gpx-extension.gpx",
                "timed-lines.geojson",
                "pose-headings.csv",
                "ns3-trace.mob"
            })
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTrack(String name) throws IOException {
        mutate(Files.readString(Path.of("src/test/resources/files", name)), SAMPLE, MUTATIONS);
    }

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aFrequencyTable() throws IOException {
        mutate(
                Files.readString(Path.of("../sos-provider/src/test/resources/table-format-1.csv")),
                "sample --provider sos:table=@file --dimensions 2 --terminals @cars.csv --out @out.csv",
                MUTATIONS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"overpass.json", "footprints-wkt.csv", "tall-part.osm", "type-by-reference.rou.xml"})
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMapOrVehicleTypes(String name) throws IOException {
        mutate(Files.readString(Path.of("src/test/resources/files", name)), "inspect @file", MUTATIONS);
    }

    /** These take whole runs, and so get fewer turns. */
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void parametersSitesAndAManifest() throws IOException {
        mutate(
                "state,parameter,a,b,value\nNLOS,sigma_SF,,,7.5\nLOS,mu_lgDS,-0.2,1,-7.1\n",
                CHANNEL + "--parameters @file",
                MUTATIONS / 6);
        mutate("id,x,y,z,bearing\na,0,0,10,30\na,0,0,10,150\n", CHANNEL + "--sites @file", MUTATIONS / 6);
        Shell shell = new Shell(folder);
        shell.succeed(CHANNEL + "--columns id=1 --height 2");
        mutate(shell.read("out/manifest.properties"), "channel --manifest @file --out @again", MUTATIONS / 3);
    }

    private void mutate(String valid, String command, int turns) throws IOException {
        Shell shell = new Shell(folder);
        shell.write("cars.csv", "id,time,x,y\na,0,100,20\na,1,110,20\n");
        shell.write("file", valid);
        shell.succeed(command);
        SplittableRandom random = new SplittableRandom(1);
        for (int turn = 0; turn < turns; turn++) {
            StringBuilder text = new StringBuilder(valid);
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                int at = random.nextInt(text.length() + 1);
                int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 2 : 30));
                text.replace(
                        at,
                        end,
                        switch (random.nextInt(4)) {
                            case 0 -> "";
                            case 1 -> text.substring(at, end).repeat(2);
                            default -> PIECES.get(random.nextInt(PIECES.size()));
                        });
            }
            shell.write("file", text.toString());
            Shell.Outcome outcome = assertDoesNotThrow(() -> shell.run(command), text::toString);
            String last = outcome.err().strip();
            assertTrue(
                    outcome.status() == 0
                            || (outcome.status() == 2
                                    && last.contains("chanfield ")
                                    && !JAVA_WORDS
                                            .matcher(last.replace("http://www.topografix", ""))
                                            .find()),
                    () -> text + "\n" + last);
        }
    }
}
