package io.chanfield.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A file of pinned values in src/test/resources, with lines of "name: value". */
public final class Pins {
    private Pins() {}

    public static Map<String, String> read(String file) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources", file))) {
            values.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 2));
        }
        return values;
    }
}
