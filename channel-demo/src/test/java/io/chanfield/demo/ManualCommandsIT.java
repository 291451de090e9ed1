package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands of the manual as a reader would, page by page in a folder that has the examples. */
@Tag("slow")
class ManualCommandsIT {
    /** A block for sh, or a command within a sentence or a table that has no placeholders. */
    private static final Pattern COMMANDS =
            Pattern.compile("(?s)```sh\n(.*?)```|`(chanfield \\w+ (?![^`]*(?:DIR|FILE))[^`]*(?:--out |\\.csv)[^`]*)`");

    static List<Named<String>> scripts() throws IOException {
        List<Named<String>> scripts = new ArrayList<>();
        for (Path page : ManualIT.pages()) {
            String script = COMMANDS.matcher(Files.readString(page))
                    .results()
                    .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
                    .collect(Collectors.joining("\n"));
            if (!script.isEmpty()) {
                scripts.add(Named.of(page.getFileName().toString(), script));
            }
        }
        assertTrue(scripts.size() >= 12);
        return scripts;
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void noCommandWarnsOrAdvisesAnotherProcedure(String script, @TempDir Path folder) throws IOException {
        Path project = Path.of("..");
        try (Stream<Path> files = Files.walk(project.resolve("docs/examples"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(csv|tle)"))
                    .toList()) {
                Path copy = folder.resolve(project.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        ProcessBuilder shell = Launch.chanfield("").command("sh", "-ec", script).directory(folder.toFile());
        shell.environment()
                .merge("PATH", Launch.HOME.resolve("bin").toString(), (path, bin) -> bin + File.pathSeparator + path);
        assertEquals(
                List.of(),
                Launch.succeed(shell)
                        .lines()
                        .filter(line -> line.contains("warning:") || line.contains("use --procedure anchored"))
                        .toList());
    }
}
