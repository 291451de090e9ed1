package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The digests are the output of release 0.2.0, not theory: they keep every value that users may have published. */
class ReleasedChannelsTest {
    @TestFactory
    Stream<DynamicTest> everyComponentKeepsItsBits() throws IOException {
        Map<String, String> pinned = read("released-channels.txt");
        pinned.putAll(read("corrected-channels.txt")); // The results that docs/compatibility.md lists as corrected.
        Map<String, Supplier<Digest>> cases = ReleasedChannels.cases();
        assertEquals(pinned.keySet(), cases.keySet());
        return pinned.keySet().stream()
                .map(name -> DynamicTest.dynamicTest(
                        name,
                        () -> assertEquals(
                                pinned.get(name), cases.get(name).get().toString(), name)));
    }

    private static Map<String, String> read(String file) throws IOException {
        Map<String, String> digests = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources", file))) {
            digests.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 2));
        }
        return digests;
    }
}
