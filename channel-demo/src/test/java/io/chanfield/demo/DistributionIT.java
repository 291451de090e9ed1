package io.chanfield.demo;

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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged product, run as users run it: on the module path, by its script. */
class DistributionIT {
    private static final Path CARS = Path.of("src/main/resources/io/chanfield/demo/track/cars.csv");

    @TempDir
    Path folder;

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
        Launch.succeed(channel("", "plain", "--terminals", CARS.toString()));
        Launch.succeed(channel("-Duser.language=tr -Duser.country=TR", "piped", "--terminals", "-")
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
    void aMillionPositionsStreamThroughA64MegabyteHeap() throws IOException {
        Launch.succeed(channel(
                "-Xmx64m", "out", "--terminals", manyPositions(1_000_000), "--sites", oneSite(), "--detail", "lsp"));
        try (Stream<String> rows = Files.lines(folder.resolve("out/links.csv"))) {
            assertEquals(1_000_001, rows.count());
        }
        assertTrue(Files.size(folder.resolve("out/report.html")) < 300_000);
    }

    /** 20 cars are on the road at a time. The followers of all 4,000 would take twice the heap. */
    @Test
    void procedureAHoldsOnlyTheLinksThatItIsFollowing() throws IOException {
        Stream<String> rows = IntStream.range(0, 8000)
                .mapToObj(i -> "car " + (i / 40 * 20 + i % 20) + "," + i / 20 + "," + (i % 20 + 0.0005 * i) + ",7");
        Path cars = Files.write(
                folder.resolve("cars.csv"),
                Stream.concat(Stream.of("id,time,x,y"), rows).toList());
        Launch.succeed(channel(
                "-Xmx64m", "out", "--terminals=" + cars, "--sites", oneSite(), "--procedure=a", "--coefficients=taps"));
        assertEquals(8001, Files.readAllLines(folder.resolve("out/links.csv")).size());
    }

    /** The coefficients are ten times the heap. */
    @Test
    void coefficientsStreamThroughA64MegabyteHeap() throws IOException {
        Path car = Files.writeString(folder.resolve("car.csv"), "id,time,x,y\ncar,0,600,520\ncar,1.25,610,520\n");
        Launch.succeed(channel(
                "-Xmx64m",
                "out",
                "--terminals=" + car,
                "--sites",
                oneSite(),
                "--procedure=anchored",
                "--interval=1ms",
                "--coefficients=response",
                "--site-array=4x8x2",
                "--terminal-array=1x2x2"));
        assertEquals(512 + 1251L * 4 * 64 * 256 * 8, Files.size(folder.resolve("out/response.npy")));
    }

    @Test
    void theFilterProviderMakesRaysInA512MegabyteHeap() throws IOException {
        Launch.succeed(channel("-Xmx512m", "out", "--provider", "filter", "--detail", "rays"));
        assertTrue(Files.size(folder.resolve("out/rays.csv")) > 1016 * 10 * 20 * 50);
    }

    @Test
    void anInterruptedRunLeavesEarlierResultsWhole() throws IOException, InterruptedException {
        Launch.succeed(channel("", "out", "--detail", "rays"));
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
            Launch.succeed(channel("", "out", "--detail", "lsp"));
            assertEquals(3 + 5, folder.resolve("out").toFile().list().length);
        } finally {
            process.destroyForcibly().waitFor();
        }
        Launch.succeed(channel("", "out", "--detail", "lsp"));
        assertEquals(3, folder.resolve("out").toFile().list().length);
    }

    /** A limit on the size of files stands in for the full disk. */
    @Test
    void aFullDiskLeavesEarlierResultsWhole() throws IOException {
        Launch.succeed(channel("", "out"));
        String links = Files.readString(folder.resolve("out/links.csv"));
        ProcessBuilder limited = channel("", "out", "--seed", "2");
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../README.md",
                "../docs/concepts.md",
                "../docs/model.md",
                "../docs/coefficients.md",
                "../docs/network.md"
            })
    void theJavaInTheManualCompilesAndRuns(String page) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map((MatchResult block) -> block.group(1))
                .toList();
        assertFalse(blocks.isEmpty());
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                "import io.chanfield.api.*; import io.chanfield.api.check.*; import io.chanfield.demo.model.*; import io.chanfield.demo.mimo.*; import io.chanfield.demo.network.*; import java.util.*;"
                        + " class Snippet { public static void main(String[] args) {\n" + String.join("", blocks)
                        + "}}");
        Launch.succeed(Launch.java(Launch.JDK, List.of("-cp", Launch.LIB + "/*", source.toString())));
    }

    @Test
    void theSimulatorOfTheManualRunsAndPrintsWhatThePageShows() throws IOException {
        String printed = Launch.succeed(Launch.java(
                Launch.JDK,
                List.of("-cp", Launch.LIB + "/*", "../docs/examples/host/src/main/java/org/example/host/Host.java")));
        Expect.mentions(Files.readString(Path.of("../docs/simulator.md")), "```text\n" + printed + "```");
    }

    private ProcessBuilder channel(String options, String out, String... flags) {
        ProcessBuilder process = Launch.chanfield(
                options, "channel", "--scenario=UMa", "--frequency=3.5GHz", "--out=" + folder.resolve(out));
        process.command().addAll(List.of(flags));
        return process;
    }

    private String manyPositions(int count) throws IOException {
        Stream<String> rows = IntStream.range(0, count)
                .mapToObj(i -> "car " + i % 1000 + "," + i / 1000 + "," + i % 997 + "," + i % 991);
        return Files.write(
                        folder.resolve("many.csv"),
                        Stream.concat(Stream.of("id,time,x,y"), rows).toList())
                .toString();
    }

    private String oneSite() throws IOException {
        return Files.writeString(folder.resolve("site.csv"), "id,x,y\nmast,500,500\n")
                .toString();
    }
}
