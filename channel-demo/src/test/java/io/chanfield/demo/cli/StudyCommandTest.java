package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that make a page, from the command line to the figures in their files. */
class StudyCommandTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    /** Sixteen sinusoids are by far the faster, and too few for one drop. No assertion here rests on a time. */
    @Test
    @Tag("slow")
    void compareHeadsItsPageWithAdviceThatWeighsOneDrop() throws IOException {
        shell.write("track.csv", "x,y,z\n0,0,1\n50,0,20\n");
        List<String> out = shell.succeed(
                        "compare sos:sinusoids=16 filter sos:sinusoids=1024 --dimensions 3 --terminals @track.csv --out @out")
                .out()
                .lines()
                .toList();
        Expect.mentions(String.join("\n", out), "filter cannot do this workload");
        Expect.mentions(
                out.get(out.size() - 1),
                "For 7 variables at 2 positions, use sos:sinusoids=1024:",
                "sos:sinusoids=16 misses the tolerance: one field's ACF is off by",
                "a bank's variables correlate by");
        assertEquals("sos:sinusoids=16", shell.rows("out/comparison.csv").get(0).get(0));
        assertEquals(
                "sos:sinusoids=16 and sos:sinusoids=1024",
                shell.rows("out/break-even.csv").get(0).get(5));
        Expect.mentions(
                page(),
                "</h1>\n<p class=\"verdict\">For 7 variables",
                "ACF of sos:sinusoids=16",
                "along z",
                "Total cost of 2288 variables",
                "CDF of SF");
    }

    @Test
    void calibrateRunsEveryExperimentAtASmallSize() throws IOException {
        Shell.Outcome outcome = shell.succeed("calibrate --quick --out @out");
        Expect.mentions(outcome.out(), "quick run", "Coupling gain", "Spatial consistency", "same bits", "Rayleigh");
        Expect.mentions(
                page(),
                "</p>\n<p class=\"verdict\">This is a quick run",
                "largest difference from 3GPP in 2 satellite cases",
                "CDF of ASD",
                "CDF of the smaller singular value, config 2",
                "Correlation of the channel response",
                "class=\"RANGE",
                "CDF of the ASA, blockage A",
                "Echo between two terminals",
                "Doppler spectrum, UMi NLOS");

        // Independent implementations are about 1 dB above 3GPP's median. One drop's median has a deviation of 2.4 dB.
        List<String> median = shell.rows("out/coupling-gain.csv").get(1);
        assertEquals(List.of("UMi", "6", "50"), median.subList(0, 3));
        assertEquals(1.2, Double.parseDouble(median.get(5)), Expect.STANDARD_ERRORS * 2.4 / Math.sqrt(3));
        for (List<String> statistic : shell.rows("out/large-scale-parameters.csv")) {
            assertTrue(Integer.parseInt(statistic.get(1)) >= 10, statistic::toString);
            assertEquals("0", statistic.get(2), statistic::toString);
        }
        assertTrue(shell.rows("out/doppler-spectrum-along-straight-tracks.csv")
                .get(0)
                .get(5)
                .startsWith("met"));
        assertEquals(
                "1.00 +/- 0.00",
                shell.rows("out/procedure-a-and-anchored.csv").get(2).get(2));
    }

    /** Without its pictures. */
    private String page() throws IOException {
        String html = shell.read("out/report.html").replaceAll("base64,[^\"]*", "");
        assertFalse(html.contains("NaN"));
        return html;
    }
}
