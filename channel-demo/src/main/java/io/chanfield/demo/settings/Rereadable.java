package io.chanfield.demo.settings;

import io.chanfield.demo.input.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives a reader that needs a path a copy of what comes through a pipe, which can be read only once. */
final class Rereadable {
    private static final int MAX_MEGABYTES = 64;

    private Rereadable() {}

    /** A refusal names the input, and not its copy. */
    static <T> T read(Input input, RunFlags.PathReader<T> reader) throws IOException {
        if (input.file().filter(Files::isRegularFile).isPresent()) {
            return reader.read(input.file().get());
        }
        byte[] bytes;
        try (InputStream in = input.opener().get()) {
            bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        }
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new IllegalArgumentException(
                    input.name() + " is a pipe with over " + MAX_MEGABYTES + " MB; save it as a file, and name that");
        }
        Path folder = Files.createTempDirectory("chanfield");
        Path copy = folder.resolve(
                input.file().map(file -> file.getFileName().toString()).orElse("input"));
        try {
            return reader.read(Files.write(copy, bytes));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).replace(copy.toString(), input.name()), e);
        } finally {
            Files.deleteIfExists(copy);
            Files.delete(folder);
        }
    }
}
