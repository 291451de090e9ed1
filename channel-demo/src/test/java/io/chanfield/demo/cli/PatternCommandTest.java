package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Antenna patterns from files, in {@code chanfield channel}. */
class PatternCommandTest {
    private static final String RUN = "channel --scenario UMi --frequency 3.5GHz --provider sos:sinusoids=128"
            + " --sites @sites.csv --terminals @terminals.csv --detail lsp ";

    /** It points 90 degrees clockwise from its bearing. */
    private static final String MSI =
            "GAIN 10 dBi\nHORIZONTAL 4\n0 5\n90 0\n180 9\n270 20\nVERTICAL 4\n0 0\n90 9\n180 9\n270 9\n";

    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("sites.csv", "id,x,y,z\nmast,0,0,10\n");
        shell.write("terminals.csv", "id,x,y,z\nsouth,0,-100,10\nnorth,0,100,10\n");
        shell.write("panel.msi", MSI);
    }

    @Test
    void aSitesPatternAddsItsGainTowardsEachTerminalAndIsStatedPlottedAndRecorded() throws IOException {
        shell.succeed(RUN + "--out @plain");
        String peak = "a peak of 10 dBi at azimuth -90 and zenith 90 degrees";
        Expect.mentions(
                shell.succeed(RUN + "--site-element @panel.msi --out @out").err(), "panel.msi: ", peak);
        assertEquals(10, gainDb("out", 0) - gainDb("plain", 0), 0.002);
        assertEquals(-10, gainDb("out", 1) - gainDb("plain", 1), 0.002);
        Expect.mentions(shell.read("out/report.html"), peak, "Horizontal cut of the site", "Vertical cut of the site");
        Expect.mentions(shell.read("out/manifest.properties"), "sha256.site-element=", "panel.msi", peak);
    }

    @Test
    void aRepeatFindsAMovedPatternAndStopsAtAChangedOne() throws IOException {
        shell.succeed(RUN + "--site-element @panel.msi --out @out");
        Files.move(shell.folder().resolve("panel.msi"), shell.folder().resolve("moved.msi"));
        shell.refuse("channel --manifest @out --out @again", "--site-element", "no file", "panel.msi");
        shell.succeed("channel --manifest @out --site-element @moved.msi --out @again");
        assertEquals(shell.read("out/links.csv"), shell.read("again/links.csv"));
        shell.write("moved.msi", MSI.replace("10 dBi", "10 dBd"));
        shell.refuse("channel --manifest @out --site-element @moved.msi --out @again", "has changed");
    }

    @Test
    void aTerminalsPatternOfTwentyDecibelsAllRoundMultipliesEveryTapByTen() throws IOException {
        shell.write("grid.csv", "azimuth_deg,zenith_deg,gain_dbi\n0,0,20\n0,90,20\n180,90,20\n0,180,20\n");
        shell.succeed(RUN + "--coefficients taps --out @plain");
        shell.succeed(RUN + "--coefficients taps --terminal-element @grid.csv --out @out");
        float[] plain = NpyFile.read(shell.folder().resolve("plain/taps.npy")).floats(0, 10);
        float[] raised = NpyFile.read(shell.folder().resolve("out/taps.npy")).floats(0, 10);
        for (int i = 0; i < plain.length; i++) {
            assertEquals(10 * plain[i], raised[i], 1e-4 * Math.pow(10, gainDb("plain", 0) / 20));
        }
        Expect.mentions(shell.read("out/report.html"), "Vertical cut of the terminal");
        Expect.mentions(
                shell.succeed(RUN + "--terminal-element @grid.csv --out @out").err(),
                "--terminal-element has no effect without --coefficients");
    }

    @Test
    void inspectRecognisesAPatternAndARunWarnsOfItsFrequency() throws IOException {
        shell.write("panel.txt", "FREQUENCY 900\n" + MSI);
        Expect.mentions(shell.succeed("inspect @panel.txt").out(), "an antenna pattern", "10 dBi", "900 MHz");
        Expect.mentions(
                shell.succeed(RUN + "--site-element @panel.txt --out @out").err(),
                "warning: ",
                "stated for 900 MHz, but the carrier is 3500 MHz");
        shell.refuse("inspect src/test/resources/patterns/bare-values.ant", "Radio Mobile");
    }

    private double gainDb(String out, int row) throws IOException {
        List<String> headings = List.of(
                shell.read(out + "/links.csv").lines().findFirst().orElseThrow().split(",", -1));
        return Double.parseDouble(shell.rows(out + "/links.csv").get(row).get(headings.indexOf("gain_db")));
    }
}
