package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Pins;
import io.chanfield.demo.input.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Manifests that releases 0.2.0 and 0.3.0 wrote, each with the SHA-256 of that release's results. They are our own output, not
 * theory. Their inputs lie beside them. New columns go last, so a CSV file is cut to those that released-columns.txt gives it.
 */
class ReleasedRunsTest {
    private static final Path RUNS = Path.of("src/test/resources/released-runs");
    private static final Pattern INPUT = Pattern.compile("(?m)^setting\\.([a-z-]+)=.*/(.+)$");

    @TempDir
    Path folder;

    static List<String> runs() throws IOException {
        try (Stream<Path> files = Files.list(RUNS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".properties"))
                    .map(name -> name.replace(".properties", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aStoredManifestGivesTheSameBytes(String run) throws IOException {
        Path manifest = RUNS.resolve(run + ".properties");
        StringBuilder line = new StringBuilder("channel --out @out --manifest " + manifest);
        for (Matcher input = INPUT.matcher(Files.readString(manifest)); input.find(); ) {
            line.append(" --").append(input.group(1)).append(' ').append(RUNS.resolve(input.group(2)));
        }
        new Shell(folder).succeed(line.toString());
        Map<String, String> headers = Pins.read("released-columns.txt");
        Map<String, String> corrected =
                Pins.read("corrected-runs.txt"); // The results that docs/compatibility.md lists as corrected.
        for (String stored : Files.readAllLines(RUNS.resolve(run + ".sha256"))) {
            String name = run + "/" + stored.substring(66);
            Path file = folder.resolve("out").resolve(stored.substring(66));
            if (name.endsWith(".csv")) {
                keepColumns(file, headers.get(name));
            }
            assertEquals(corrected.getOrDefault(name, stored.substring(0, 64)), Checksum.of(file), name);
        }
    }

    /** No cell of these runs is quoted. */
    private static void keepColumns(Path file, String header) throws IOException {
        int count = header.split(",", -1).length;
        String kept = Stream.of(Files.readString(file).split("\n", -1))
                .map(row -> Stream.of(row.split(",", -1)).limit(count).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        assertEquals(header, kept.substring(0, kept.indexOf('\n')));
        Files.writeString(file, kept);
    }
}
