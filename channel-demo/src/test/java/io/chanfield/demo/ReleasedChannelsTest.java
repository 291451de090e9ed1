package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The digests are the output of releases 0.2.0 and 0.3.0, not theory: they keep every value that users may have published. */
class ReleasedChannelsTest {
    @TestFactory
    Stream<DynamicTest> everyComponentKeepsItsBits() throws IOException {
        Map<String, String> pinned = Pins.read("released-channels.txt");
        pinned.putAll(Pins.read("released-channels-0.3.0.txt"));
        pinned.putAll(
                Pins.read("corrected-channels.txt")); // The results that docs/compatibility.md lists as corrected.
        Map<String, Supplier<Digest>> cases = ReleasedChannels.cases();
        cases.putAll(ReleasedChannels030.cases());
        assertEquals(pinned.keySet(), cases.keySet());
        return pinned.keySet().stream()
                .map(name -> DynamicTest.dynamicTest(
                        name,
                        () -> assertEquals(
                                pinned.get(name), cases.get(name).get().toString(), name)));
    }
}
