package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the manual, against the packaged modules. */
class ManualIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../README.md",
                "../docs/concepts.md",
                "../docs/model.md",
                "../docs/motion.md",
                "../docs/additions.md",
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
}
