package io.chanfield.demo;

import static io.chanfield.demo.Launch.BRIEF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The packaged product, run as users run it: on the module path, by its script. */
class DistributionIT extends ChannelLaunches {
    private static final Path CARS = Path.of("src/main/resources/io/chanfield/demo/input/cars.csv");

    @Test
    void theZipRunsFromAFolderWithASpaceThroughALink() throws IOException {
        Path home = folder.resolve("my tools");
        try (ZipFile zip = new ZipFile("target/chanfield.zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Files.createDirectories(home.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), home.resolve(entry.getName()));
            }
        }
        assertTrue(home.resolve("chanfield/bin/chanfield").toFile().setExecutable(true));
        Path link = Files.createSymbolicLink(folder.resolve("cf"), Path.of("my tools/chanfield/bin/chanfield"));
        ProcessBuilder process = Launch.chanfield("", "providers");
        process.command().set(0, link.toString());
        Expect.mentions(Launch.succeed(process), "sos: ", "filter: ", "sinusoids=");
    }

    @Test
    void standardInputAndAnotherLocaleGiveTheSameBytes() throws IOException {
        Launch.succeed(channel(BRIEF, "plain", "--terminals", CARS.toString()));
        Launch.succeed(channel(BRIEF + " -Duser.language=tr -Duser.country=TR", "piped", "--terminals", "-")
                .redirectInput(CARS.toFile()));
        for (String file : List.of("links.csv", "clusters.csv", "report.html")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("plain").resolve(file),
                            folder.resolve("piped").resolve(file)),
                    file);
        }
    }

    @Test
    void anInterruptedRunLeavesEarlierResultsWhole() throws IOException, InterruptedException {
        Launch.succeed(channel(BRIEF, "out", "--detail", "rays"));
        String links = Files.readString(folder.resolve("out/links.csv"));
        Process process = channel("", "out", "--terminals", manyPositions(40_000), "--detail", "rays")
                .start();
        try (BufferedReader messages = process.errorReader(StandardCharsets.UTF_8)) {
            assertTrue(messages.lines().anyMatch(line -> line.startsWith("computing links") && line.contains("left")));
            process.destroy();
            assertNotEquals(0, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
        assertEquals(links, Files.readString(folder.resolve("out/links.csv")));
        assertEquals(5, folder.resolve("out").toFile().list().length);
    }

    @Test
    void theNextRunRemovesTheDraftsOfAKilledRunButNotThoseOfALiveOne() throws IOException, InterruptedException {
        Process process = channel("", "out", "--terminals", manyPositions(300_000), "--detail", "rays")
                .start();
        try (BufferedReader messages = process.errorReader(StandardCharsets.UTF_8)) {
            assertTrue(messages.lines().anyMatch(line -> line.startsWith("computing links")));
            Launch.succeed(channel(BRIEF, "out", "--detail", "lsp"));
            assertEquals(3 + 5, folder.resolve("out").toFile().list().length);
        } finally {
            process.destroyForcibly().waitFor();
        }
        Launch.succeed(channel(BRIEF, "out", "--detail", "lsp"));
        assertEquals(3, folder.resolve("out").toFile().list().length);
    }

    /** A limit on the size of files stands in for the full disk. */
    @Test
    void aFullDiskLeavesEarlierResultsWhole() throws IOException {
        Launch.succeed(channel(BRIEF, "out"));
        String links = Files.readString(folder.resolve("out/links.csv"));
        ProcessBuilder limited = channel(BRIEF, "out", "--seed", "2");
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 800; exec \"$@\"", "sh"));
        Launch launch = Launch.of(limited);
        assertEquals(1, launch.status(), launch.output());
        assertFalse(launch.output().contains("\tat "), launch.output());
        Expect.mentions(
                launch.output().lines().reduce((earlier, last) -> last).orElseThrow(),
                folder.resolve("out").toString());
        assertEquals(links, Files.readString(folder.resolve("out/links.csv")));
        assertEquals(4, folder.resolve("out").toFile().list().length);
    }
}
