package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java in the manual, against the packaged modules. The blocks of a page make one program, which runs in the project's folder. */
class ManualIT {
    private static final Path PROJECT = Path.of("..");
    private static final Path DOCS = PROJECT.resolve("docs");
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\(([^:#)]*)(?:#([^)]+))?\\)");

    /** Its Java is part of a provider's own tests. {@link PluginIT} puts that provider through the same kit. */
    private static final Path PROVIDERS = DOCS.resolve("providers.md");

    @TempDir
    Path folder;

    static List<Named<String>> programs() throws IOException {
        List<Named<String>> programs = new ArrayList<>();
        for (Path page : pages()) {
            String code = JAVA.matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .collect(Collectors.joining());
            if (!code.isEmpty() && !page.equals(PROVIDERS)) {
                programs.add(Named.of(page.getFileName().toString(), code));
            }
        }
        assertTrue(programs.size() >= 7);
        return programs;
    }

    @ParameterizedTest
    @MethodSource("programs")
    void theJavaInTheManualCompilesAndRuns(String code) throws IOException {
        String imports = Stream.concat(exportedPackages(), Stream.of("java.util", "java.nio.file"))
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                imports + "class Snippet { public static void main(String[] args) throws Exception {\n" + code + "}}");
        run(source, "Snippet");
    }

    @Test
    void theSimulatorOfTheManualRunsAndPrintsWhatThePageShows() throws IOException {
        String printed =
                run(DOCS.resolve("examples/host/src/main/java/org/example/host/Host.java"), "org.example.host.Host");
        String results = printed.replaceFirst(".* slots a second.*\\R", "");
        Expect.mentions(Files.readString(DOCS.resolve("simulator.md")), "```text\n" + results + "```");
    }

    @Test
    void everyLinkInTheManualLeadsToAFileAndAHeadingThatExist() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + " " + link.group());
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(
                            Stream.of(PROJECT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static Stream<String> exportedPackages() {
        return ModuleFinder.of(Launch.LIB).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(exported -> !exported.isQualified())
                .map(exported -> exported.source());
    }

    /** Returns what it prints. */
    private String run(Path source, String mainClass) {
        Launch.tool(
                "javac",
                "-encoding",
                "UTF-8",
                "--module-path=" + Launch.LIB,
                "--add-modules=ALL-MODULE-PATH",
                "-d",
                folder.toString(),
                source.toString());
        return Launch.succeed(Launch.program(folder, mainClass).directory(PROJECT.toFile()));
    }
}
