package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the packaged modules export, and which way their packages depend on each other. */
class StructureIT {
    /** From the top down. A package may use only those after it. */
    private static final List<String> ROOMS = List.of(
            "cli",
            "cli.channel",
            "study.estimate",
            "run.report",
            "run.results",
            "run",
            "study.calibrate",
            "study.compare",
            "study.paper",
            "study.measure",
            "host",
            "settings",
            "links",
            "network",
            "scene",
            "scene.files",
            "mimo",
            "orbit",
            "orbit.elements",
            "model",
            "access",
            "fields",
            "antenna.files",
            "antenna.sum",
            "propagation",
            "tables",
            "track.formats",
            "track.columns",
            "track.time",
            "track",
            "report",
            "input",
            "geo",
            "math",
            "output",
            "parallel");

    /** The file is the output of {@link Signatures} for the releases. Its lines never change. */
    private static List<String> released() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released-signatures.txt"));
    }

    @Test
    void everyReleasedSignatureIsStillExported() throws IOException, ClassNotFoundException {
        Set<String> now = Signatures.of(Launch.LIB);
        assertEquals(
                List.of(),
                released().stream().filter(line -> !now.contains(line)).toList());
    }

    /** Users' providers would no longer compile. */
    @Test
    void noReleasedTypeGainsAnAbstractMethod() throws IOException, ClassNotFoundException {
        List<String> released = released();
        Set<String> types = released.stream().map(StructureIT::owner).collect(Collectors.toSet());
        assertEquals(
                List.of(),
                Signatures.of(Launch.LIB).stream()
                        .filter(line ->
                                line.contains(" abstract ") && types.contains(owner(line)) && !released.contains(line))
                        .toList());
    }

    @Test
    void eachPackageOfTheDemoUsesOnlyThoseBelowIt() {
        StringWriter log = new StringWriter();
        ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        new PrintWriter(log),
                        new PrintWriter(log),
                        "--module-path",
                        Launch.LIB.toString(),
                        "--module",
                        "io.chanfield.demo",
                        "-verbose:package",
                        "-filter:package");
        Matcher use = Pattern.compile("io.chanfield.demo.(\\S+) +-> io.chanfield.demo.(\\S+)")
                .matcher(log.toString());
        assertTrue(use.find(), log::toString);
        do {
            int user = ROOMS.indexOf(use.group(1));
            assertTrue(user >= 0 && user < ROOMS.indexOf(use.group(2)), use.group());
        } while (use.find());
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(':'));
    }
}
