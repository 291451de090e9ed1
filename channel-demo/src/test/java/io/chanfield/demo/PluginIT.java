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
        Expect.mentions(Launch.succeed(with("verify", "bands")), "bands passes all");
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
        Path source = Files.writeString(folder.resolve("Holes.java"), """
        import io.chanfield.api.*;
        public class Holes implements SpatialConsistencyProvider {
            public String name() { return "holes"; }
            public CorrelatedRandomSource source(FieldSpec spec) { return (x, y, z) -> x > 300 ? Double.NaN : 0; }
        }
        """);
        Path own = Files.createDirectories(folder.resolve("own/META-INF/services"));
        Files.writeString(own.resolve("io.chanfield.api.SpatialConsistencyProvider"), "Holes");
        Launch.tool(
                "javac",
                "-p",
                Launch.LIB.toString(),
                "--add-modules=io.chanfield.api",
                "-d",
                folder + "/own",
                source.toString());
        Launch.tool("jar", "cf", plugins + "/holes.jar", "-C", folder + "/own", ".");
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
        ProcessBuilder process = Launch.chanfield("", words);
        process.command().addAll(List.of("--plugins", plugins.toString()));
        return process;
    }
}
