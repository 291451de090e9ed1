package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SatelliteCommandTest {
    private static final String EXAMPLES = "../docs/examples/satellites/";
    private static final String URBAN = "channel --scenario NTN-Urban --frequency 2GHz --out @out ";
    private static final String PASS = URBAN + "--satellites " + EXAMPLES + "pass.tle ";

    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("still.csv", "id,lat,lon\nme,48,11\n");
    }

    @Test
    void aPassRisesAndSetsAndItsDopplerShiftFollowsItsDistance() throws IOException {
        String said = shell.succeed(PASS + "--terminals " + EXAMPLES + "walker.csv --interval 1s --procedure anchored")
                .err();
        assertFalse(said.contains("warning"), said);
        double[] elevations = shell.numbers("out/links.csv", "elevation_deg");
        double[] metres = shell.numbers("out/links.csv", "distance_m");
        double[] shifts = shell.numbers("out/links.csv", "doppler_hz");
        assertTrue(Arrays.stream(elevations).allMatch(deg -> deg >= 10) && elevations[elevations.length / 2] > 45);
        for (int i = 1; i + 1 < metres.length; i++) {
            // The walker's own 1.5 m/s is in the distance, but not in the shift.
            assertEquals((metres[i - 1] - metres[i + 1]) / 2 * 2e9 / 299_792_458, shifts[i], 15);
        }
        Expect.mentions(
                shell.read("out/report.html"), "class=\"sky\"", "Doppler shift", "Elevation", "Serving satellite");
    }

    @Test
    void theBestOfAShellServesAndAManifestRepeatsIt() throws IOException {
        shell.succeed(
                URBAN
                        + "--satellites walker:53:1584/72/17:550km --origin 48.1,11.6 --map bundled --site-element aperture:2m --power 49dBm --bandwidth 30MHz --detail lsp --fading --min-elevation 40 --threads 1");
        List<List<String>> links = shell.rows("out/links.csv");
        double[] gains = shell.numbers("out/links.csv", "gain_db");
        List<String> first = shell.rows("out/serving.csv").get(0);
        double best = IntStream.range(0, gains.length)
                .filter(i -> links.get(i).subList(1, 3).equals(first.subList(0, 2)))
                .mapToDouble(i -> gains[i])
                .max()
                .orElseThrow();
        assertEquals(49 + best + 174 - 10 * Math.log10(30e6) - 9, shell.numbers("out/serving.csv", "snr_db")[0], 0.05);
        shell.succeed("channel --manifest @out --threads 3 --out @again");
        assertEquals(shell.read("out/links.csv"), shell.read("again/links.csv"));
        Expect.mentions(shell.read("out/report.html"), "class=\"skyline\"", "SNR");
    }

    @Test
    void aFixedSatelliteNeedsNoPlaceOnEarth() throws IOException {
        shell.write("here.csv", "x,y\n0,0\n");
        shell.succeed(URBAN + "--satellites fixed:180,30,600km --terminals @here.csv --duration 2s --interval 1s");
        assertArrayEquals(new double[] {30, 30, 30}, shell.numbers("out/links.csv", "elevation_deg"), 1e-3);
        assertEquals(-90, shell.numbers("out/links.csv", "direct_aoa_deg")[0], 1e-3);
        shell.refuse(URBAN + "--satellites geo:19.2 --terminals @here.csv", "--origin");
    }

    @Test
    void oldElementsAndAnEmptySkyAreNamed() {
        Expect.mentions(
                shell.run(PASS + "--terminals @still.csv --start 2026-01-01T22:00:00Z")
                        .err(),
                "rises at 2026-01-01T22:32");
        Expect.mentions(
                shell.run(PASS + "--terminals @still.csv --start 2026-03-01T00:00:00Z")
                        .err(),
                "warning",
                "two weeks");
    }

    @ParameterizedTest
    @CsvSource({
        "--procedure a,--procedure",
        "--procedure b,--procedure",
        "--pairs,--pairs",
        "--oxygen,--oxygen",
        "--blockage portrait,--blockage",
        "--aerial,--aerial",
        "--sites @still.csv,--sites",
        "--reference-frequency 3GHz,--reference-frequency"
    })
    void whatCannotServeIsRefusedByName(String flags, String name) {
        shell.refuse(PASS + "--terminals @still.csv --start 2026-01-01T22:35:00Z " + flags, name);
    }

    @Test
    void satellitesAndTheirScenariosNeedEachOther() {
        shell.refuse(URBAN.strip(), "--satellites");
        shell.refuse("channel --scenario UMa --frequency 2GHz --out @out --satellites geo:0", "--satellites");
    }
}
