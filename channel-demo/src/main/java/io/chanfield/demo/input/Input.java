package io.chanfield.demo.input;

import io.chanfield.internal.io.FileErrors;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where a track comes from.
 *
 * @param name for messages
 * @param file if it is one
 */
public record Input(String name, Optional<Path> file, Supplier<InputStream> opener) {
    public static final String STANDARD_INPUT = "-";
    private static final String BUNDLED = "the bundled ";

    /** A path, or a hyphen for standard input. */
    public static Input of(String argument) {
        if (argument.equals(STANDARD_INPUT)) {
            return new Input("standard input", Optional.empty(), () -> System.in);
        }
        return of(argument, Path.of(argument));
    }

    public static Input of(Path file) {
        return of(file.toString(), file);
    }

    private static Input of(String name, Path file) {
        return new Input(name, Optional.of(file), () -> FileErrors.openInput(file));
    }

    /** The first million characters, by which the kind of a file is told. */
    public String start() throws IOException {
        try (InputStream bytes = opener.get()) {
            return peek(TextDecoder.open(name, bytes, Optional.empty(), note -> {}), 1 << 20);
        }
    }

    /** Up to so many characters, which are left to be read. */
    public static String peek(BufferedReader text, int most) throws IOException {
        char[] start = new char[most];
        int length = 0;
        text.mark(most + 1);
        for (int count = 0; count >= 0 && length < most; length += Math.max(0, count)) {
            count = text.read(start, length, most - length);
        }
        text.reset();
        return new String(start, 0, length);
    }

    /** Two sites on the street grid of {@link #bundledCars}. */
    public static Input bundledSites() {
        return bundled("sites.csv");
    }

    /** Ten cars on a 360 m street grid for 80 s, simulated by SUMO 1.15. */
    public static Input bundledCars() {
        return bundled("cars.csv");
    }

    /** Invented buildings between the streets of {@link #bundledCars}. */
    public static Input bundledMap() {
        return bundled("buildings.poly.xml");
    }

    /** By its name. */
    public static boolean isBundled(String name) {
        return name.startsWith(BUNDLED);
    }

    private static Input bundled(String resource) {
        return new Input(BUNDLED + resource, Optional.empty(), () -> Input.class.getResourceAsStream(resource));
    }
}
