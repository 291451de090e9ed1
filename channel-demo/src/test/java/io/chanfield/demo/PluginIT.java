package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the manual's example provider against the packaged api jar, and uses it as a plugin. */
class PluginIT {
    private static final Path EXAMPLE = Path.of("../docs/examples/provider/src/main");

    @TempDir
    Path folder;

    private Path plugins;
    private Path classes;

    @BeforeEach
    void compileTheExample() throws IOException {
        plugins = Files.createDirectory(folder.resolve("plugins"));
        classes = folder.resolve("classes");
        try (Stream<Path> jars = Files.list(Launch.LIB)) {
            Path api = jars.filter(jar -> jar.getFileName().toString().startsWith("api-"))
                    .findFirst()
                    .orElseThrow();
            Launch.tool(
                    "javac",
                    "--module-path=" + api,
                    "-d",
                    classes.toString(),
                    EXAMPLE.resolve("java/module-info.java").toString(),
                    EXAMPLE.resolve("java/org/example/bands/BandsProvider.java").toString());
        }
    }

    @Test
    void aModularJarPassesVerifyAndRunsTheModel() throws IOException {
        modularJar("bands.jar");
        Expect.mentions(Launch.succeed(with("verify", "bands")), "second process: values", "bands passes all");
        Path out = folder.resolve("out");
        Launch.succeed(with("channel", "--provider=bands", "--scenario=UMi", "--frequency=28GHz", "--out=" + out));
        assertEquals(1017, Files.readAllLines(out.resolve("links.csv")).size());
    }

    @Test
    void aPlainJarInTheDistributionsFolderIsFoundUnasked() throws IOException {
        plainJar("bands.jar");
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("lib"), Launch.LIB);
        ProcessBuilder process = Launch.chanfield("", "providers");
        process.command()
                .set(
                        0,
                        Files.copy(Launch.HOME.resolve("bin/chanfield"), bin.resolve("chanfield"))
                                .toString());
        assertEquals(
                List.of("bands"),
                Launch.succeed(process).lines().filter("bands"::equals).toList());
    }

    @Test
    void brokenJarsAreNamedAndTheOthersWork() throws IOException {
        modularJar("good.jar");
        Files.writeString(plugins.resolve("garbage.jar"), "not a zip");
        Launch.tool(
                "jar",
                "cf",
                plugins.resolve("hollow.jar").toString(),
                "-C",
                EXAMPLE.resolve("resources").toString(),
                ".");
        Expect.mentions(
                Launch.succeed(with("providers")), "garbage.jar: ", "hollow.jar: ", "not found", "\nbands\n", "sos: ");
    }

    @Test
    void twoProvidersWithOneNameAreAnErrorThatNamesBoth() {
        modularJar("one.jar");
        plainJar("two.jar");
        Launch launch = Launch.of(with("verify", "bands"));
        assertEquals(2, launch.status());
        Expect.mentions(launch.output(), "more than one provider is named 'bands'", "one.jar", "two.jar");
    }

    @Test
    void aReplayStopsIfThePluginsJarHasChanged() throws IOException {
        modularJar("bands.jar");
        Path out = folder.resolve("out");
        Launch.succeed(with(
                "channel", "--provider=bands", "--scenario=UMi", "--frequency=28GHz", "--detail=lsp", "--out=" + out));
        Launch.succeed(with("channel", "--manifest=" + out));
        plainJar("bands.jar");
        Launch launch = Launch.of(with("channel", "--manifest=" + out));
        assertEquals(2, launch.status());
        Expect.mentions(launch.output(), "plugin bands", "has changed");
    }

    @Test
    void aProvidersNanEndsTheRunWithItsName() throws IOException {
        plugin("Holes", """
        import io.chanfield.api.*;
        public class Holes implements SpatialConsistencyProvider {
            public String name() { return "holes"; }
            public CorrelatedRandomSource source(FieldSpec spec) { return (x, y, z) -> x > 300 ? Double.NaN : 0; }
        }
        """);
        for (String command : List.of(
                "channel --scenario=UMi --frequency=28GHz --provider=holes",
                "sample --provider=holes",
                "compare sos holes")) {
            Launch launch =
                    Launch.of(with((command + " --out=" + folder.resolve(command.substring(0, 6))).split(" ", -1)));
            assertEquals(1, launch.status(), launch.output());
            Expect.mentions(launch.output(), "provider holes gave NaN");
        }
    }

    /** The salt needs an option of the JVM, so the second process must have that as well as the plain jar. */
    @Test
    void verifyFindsAValueThatDiffersInASecondProcess() throws IOException {
        plugin("Salt", """
        import io.chanfield.api.*;
        public class Salt implements SpatialConsistencyProvider {
            static final double SALT = System.getProperty("salt").length() * new Object().hashCode();
            public String name() { return "salt"; }
            public java.util.Set<Capability> capabilities() { return java.util.Set.of(Capability.LINEAR); }
            public CorrelatedRandomSource source(FieldSpec spec) { return (x, y, z) -> SALT; }
        }
        """);
        ProcessBuilder process = with("verify", "salt");
        process.environment().put("CHANFIELD_OPTS", "-Dsalt=1");
        Launch launch = Launch.of(process);
        assertEquals(1, launch.status());
        Expect.mentions(launch.output(), "from one process to the next: rebuilt from 'salt' in another process");
    }

    /** Puts a plain jar of one class among the plugins. */
    private void plugin(String name, String code) throws IOException {
        Path source = Files.writeString(folder.resolve(name + ".java"), code);
        Path own = Files.createDirectories(folder.resolve("own/META-INF/services"));
        Files.writeString(own.resolve("io.chanfield.api.SpatialConsistencyProvider"), name);
        Launch.tool(
                "javac",
                "-p",
                Launch.LIB.toString(),
                "--add-modules=io.chanfield.api",
                "-d",
                folder + "/own",
                source.toString());
        Launch.tool("jar", "cf", plugins + "/own.jar", "-C", folder + "/own", ".");
    }

    private void modularJar(String name) {
        Launch.tool("jar", "cf", plugins.resolve(name).toString(), "-C", classes.toString(), ".");
    }

    private void plainJar(String name) {
        Launch.tool(
                "jar",
                "cf",
                plugins.resolve(name).toString(),
                "-C",
                classes.toString(),
                "org",
                "-C",
                EXAMPLE.resolve("resources").toString(),
                ".");
    }

    private ProcessBuilder with(String... words) {
        ProcessBuilder process = Launch.chanfield(words[0].equals("verify") ? "" : Launch.BRIEF, words);
        process.command().addAll(List.of("--plugins", plugins.toString()));
        return process;
    }
}
