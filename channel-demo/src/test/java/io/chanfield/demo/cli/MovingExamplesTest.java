package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands with which the manual's page on drones starts, on their own files. */
class MovingExamplesTest {
    private static final Path FILES = Path.of("../docs/examples/moving");

    private Shell shell;

    @BeforeEach
    void copyFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        try (Stream<Path> files = Files.list(FILES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** By TR 36.777, a drone above 100 m in UMa is in line of sight, and has the loss 28 + 22 lg d + 20 lg fc. */
    @Test
    void aDroneClimbsOverANetwork() throws IOException {
        String command = command("air");
        assertFalse(shell.succeed(command).err().contains("outside the distances"));
        List<List<String>> high = shell.rows("air/links.csv").stream()
                .filter(row -> number(row, 5) > 100)
                .toList();
        assertTrue(high.size() > 500);
        for (List<String> row : high) {
            double metres = Math.hypot(
                    Math.hypot(number(row, 3) - number(row, 22), number(row, 4) - number(row, 23)),
                    number(row, 5) - 25);
            assertEquals("LOS", row.get(6));
            assertEquals(28 + 22 * Math.log10(metres) + 20 * Math.log10(2), number(row, 8), 1e-3);
        }
        assertEquals(1001, shell.rows("air/serving.csv").size());
        assertTrue(
                Arrays.stream(shell.numbers("air/serving.csv", "sinr_db")).max().orElseThrow() > 5);
        Expect.mentions(
                shell.read("air/report.html"),
                "LOS share against height",
                "Gain against height",
                "SINR against height");
        Expect.mentions(
                shell.succeed(command.replace("--aerial ", "").replace(" --power 46dBm", ""))
                        .err(),
                "a height of 200 m",
                "add --aerial");
    }

    @Test
    void robotsHearEachOtherInAHall() throws IOException {
        String messages = shell.succeed(command("hall")).err();
        assertFalse(messages.contains("warning"), messages);
        int links = 3 * 301;
        assertEquals(links, shell.rows("hall/links.csv").size());
        assertTrue(NpyFile.read(shell.folder().resolve("hall/taps.npy")).shape().startsWith("(" + links + ", 1, 1, "));
        Expect.mentions(shell.read("hall/report.html"), "Gain against distance", "Received power", "Doppler spectrum");
    }

    @Test
    void aRelayFliesOverWalkers() throws IOException {
        String messages = shell.succeed(command("relay")).err();
        assertFalse(messages.contains("warning"), messages);
        assertEquals(3 * 101, shell.rows("relay/serving.csv").size());
        List<String> halfway = shell.rows("relay/links.csv").get(3 * 25);
        assertEquals(
                List.of("2.5", "-35", "0", "40"),
                List.of(halfway.get(2), halfway.get(22), halfway.get(23), halfway.get(24)));
    }

    /** The command that writes to a folder. */
    private static String command(String out) throws IOException {
        String line = Files.readString(Path.of("../docs/drones.md"))
                .replaceAll("\\\\\n +", "")
                .lines()
                .filter(each -> each.endsWith("--out " + out))
                .findFirst()
                .orElseThrow();
        return line.substring("chanfield ".length())
                .replaceAll("(\\w+\\.csv)", "@$1")
                .replace("--out ", line.contains("--provider") ? "--out @" : "--provider sos:sinusoids=128 --out @");
    }

    private static double number(List<String> row, int column) {
        return Double.parseDouble(row.get(column));
    }
}
