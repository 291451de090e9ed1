package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.track.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Manifests that release 0.2.0 wrote, each with the SHA-256 of that release's results. They are our own output, not theory. Their
 * inputs lie beside them.
 */
class ReleasedRunsTest {
    private static final Path RUNS = Path.of("src/test/resources/released-runs");
    private static final Pattern INPUT = Pattern.compile("(?m)^setting\\.(sites|terminals|parameters)=.*/(.+)$");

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
        for (String stored : Files.readAllLines(RUNS.resolve(run + ".sha256"))) {
            String file = stored.substring(66);
            assertEquals(
                    stored.substring(0, 64), Checksum.of(folder.resolve("out").resolve(file)), run + ": " + file);
        }
    }
}
