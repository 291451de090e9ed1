package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.chanfield.demo.Pins;
import io.chanfield.demo.input.Checksum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checksums pin our own streams, as release 0.4.0 writes them. They are not theory, and never change. */
class PinnedRunsTest {
    private static final String TOWN = "--scenario UMi --frequency 3.5GHz --map bundled ";
    private static final String PASS =
            "--scenario NTN-Urban --frequency 2GHz --satellites ../docs/examples/satellites/pass.tle --terminals ../docs/examples/satellites/walker.csv ";

    static Stream<Arguments> runs() {
        return Stream.of(
                arguments(
                        "fast",
                        "channel " + TOWN
                                + "--procedure anchored --site-array 2x1x2 --coefficients response --subcarriers 4 --fast",
                        "response.npy"),
                arguments(
                        "coverage",
                        "coverage " + TOWN + "--sectors 3 --site-array 4x1x1 --power 30dBm --cell 10",
                        "sinr.npy"),
                arguments(
                        "pass",
                        "channel " + PASS
                                + "--interval 5s --procedure anchored --site-element aperture:2m --circular right --coefficients taps",
                        "taps.npy"),
                arguments(
                        "snr",
                        "channel --scenario V2V-Urban --frequency 5.9GHz --map bundled --detail lsp --fading --power 23dBm",
                        "links.csv snr_db"),
                arguments(
                        "estimate",
                        "estimate --scenario UMa --frequency 1.8GHz --sites ../docs/examples/drive/site.csv --terminals ../docs/examples/drive/drive.csv --columns power=rx_dbm --power 43dBm",
                        "parameters.csv value"));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aResultKeepsItsBits(String name, String command, String fileAndColumn, @TempDir Path folder)
            throws IOException {
        Shell shell = new Shell(folder);
        shell.succeed(command + " --out @out");
        String[] result = fileAndColumn.split(" ", -1);
        if (result.length > 1) {
            shell.write(
                    "out/" + result[0],
                    shell.column("out/" + result[0], result[1]).toString());
        }
        assertEquals(Pins.read("pinned-runs.txt").get(name), Checksum.of(folder.resolve("out/" + result[0])), name);
    }
}
