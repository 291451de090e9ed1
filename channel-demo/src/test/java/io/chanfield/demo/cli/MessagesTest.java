package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing misleads in silence. */
class MessagesTest {
    private static final String CHANNEL = "channel --provider sos:sinusoids=128 --terminals @car.csv --out @out ";
    private static final String UMI = CHANNEL + "--scenario UMi --frequency 3GHz --sites @site.csv ";

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("site.csv", "id,x,y,z\nmast,0,0,10\n");
        shell.write("car.csv", "time,x,y,z\n0,50,0,1.5\n0.02,50.2,0,1.5\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UMi --detail lsp --law sum --procedure anchored --anchor-spacing 2 --absolute-delays --building high --aerial | --aerial --law --procedure --anchor-spacing --absolute-delays --building",
                "InF-HH --detail lsp --soft-los --spec V16.1 --oxygen --noise-figure 5 | --soft-los --spec --oxygen --noise-figure"
            })
    void aFlagWithoutEffectIsNamedAndIndeedHasNone(String line, String unused) throws IOException {
        String start = CHANNEL + "--frequency 3GHz --sites @site.csv --scenario ";
        String messages = shell.succeed(start + line).err();
        for (String flag : unused.split(" ", -1)) {
            Expect.mentions(messages, "warning: " + flag + " has no effect");
        }
        String links = shell.read("out/links.csv");
        assertFalse(shell.succeed(start + line.split(" ", -1)[0] + " --detail lsp")
                .err()
                .contains("no effect"));
        assertEquals(links, shell.read("out/links.csv"));
    }

    /** At 10 m/s and 3 GHz, half a wavelength takes just under 5 ms. */
    @Test
    void theReportRepeatsTheWarningsOfCoarseStepsCloseAnchorsAndAnUnusedTilt() throws IOException {
        String taps = UMI + "--procedure anchored --coefficients taps --site-array 2x1 ";
        String messages = shell.succeed(
                        taps + "--interval 5ms --anchor-spacing 0.2 --electrical-tilt 10 --height 40 --columns z=none")
                .err();
        Expect.mentions(
                messages,
                "--interval is too long",
                "--interval 4.9ms resolves",
                "--anchor-spacing is under 4 wavelengths",
                "--electrical-tilt changes gain_db but not the coefficients",
                "5 of 5 links are outside");
        String page = shell.read("out/report.html").replace("&#39;", "'");
        Expect.mentions(
                page,
                messages.lines().filter(line -> line.startsWith("warning: ")).toArray(String[]::new));

        assertFalse(shell.succeed(taps + "--interval 4.9ms --anchor-spacing 0.5")
                .err()
                .contains("warning"));
        assertFalse(shell.read("out/report.html").contains("Warnings"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frequncy 3GHz | did you mean --frequency?",
                "--freq 3GHz | did you mean --frequency?",
                "--site_aray 2x1 | did you mean --site-array?",
                "-sede 2 | did you mean --seed?",
                "--colour red | --help lists the flags",
                "--scenario UMi --frequency 300GHz | --frequency 300GHz: the frequency of UMi must be from 0.5 to 100 GHz",
                "--scenario UMi --frequency 3GHz --anchor-spacing 1e7 | --anchor-spacing must be from 0.1 to 1000.0, but is 1e7",
                "--scenario UMi --frequency 3GHz --anchor-spacing 2 | --anchor-spacing needs --procedure anchored",
                "--scenario UMi --frequency 3GHz --state los --soft-los | --soft-los: UMi has a forced state",
                "--scenario InH-open --frequency 3GHz --indoor-share 0.5 | --indoor-share 0.5: InH-open has no",
                "--scenario UMi --frequency 3GHz --reference-frequency 28GHz | --reference-frequency 28GHz: the reference frequency of 28 GHz is over 25 %",
                "--scenario UMi --frequency 3GHz --reference-frequency 2GHz --procedure a | --reference-frequency needs --procedure drop or anchored",
                "--scenario UMi --frequency 3GHz --reference-frequency 2GHz --procedure b | --reference-frequency 2GHz: ",
                "--scenario UMi --frequency 3GHz --wrap-around | --wrap-around: wrap-around needs 7 or 19"
            })
    void aRefusalNamesTheFlag(String line, String cause) {
        shell.refuse(CHANNEL + line, cause);
    }
}
