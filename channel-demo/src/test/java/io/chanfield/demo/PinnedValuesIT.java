package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The values in the pinned-*.txt files are our own output, not theory: they pin the streams, so that no change or JVM moves a
 * published result. CHANFIELD_OTHER_JDKS lists further JDKs to run them on.
 */
class PinnedValuesIT {
    static Stream<Arguments> jvms() {
        Stream<Path> others = Stream.of(
                        System.getenv().getOrDefault("CHANFIELD_OTHER_JDKS", "").split(File.pathSeparator, -1))
                .filter(home -> !home.isEmpty())
                .map(Path::of);
        return Stream.concat(
                Stream.of(Arguments.of(Launch.JDK, "-Xint"), Arguments.of(Launch.JDK, "-XX:TieredStopAtLevel=1")),
                Stream.concat(Stream.of(Launch.JDK), others).map(jdk -> Arguments.of(jdk, "-Xbatch")));
    }

    @ParameterizedTest
    @MethodSource("jvms")
    void everyStreamKeepsItsBitsOnTheClassPath(Path jdk, String mode) throws IOException {
        List<String> pinned = new ArrayList<>();
        for (String name : List.of("values", "channels", "slots", "gains", "satellites")) {
            pinned.addAll(Files.readAllLines(Path.of("src/test/resources/pinned-" + name + ".txt")));
        }
        List<String> words =
                new ArrayList<>(List.of(mode, "-cp", Launch.LIB + "/*" + File.pathSeparator + "target/test-classes"));
        words.add(PinnedValues.class.getName());
        assertEquals(pinned, Launch.succeed(Launch.java(jdk, words)).lines().toList());
    }
}
