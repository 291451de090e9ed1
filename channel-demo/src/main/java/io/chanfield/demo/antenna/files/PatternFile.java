package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.FileErrors;
import io.chanfield.internal.io.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A file of antenna patterns, with one for each frequency that it states. Its format is told from its content. */
public record PatternFile(String name, List<PowerPattern> patterns) {
    @FunctionalInterface
    private interface Parser<T> {
        /** The start has up to one character more than a file of cuts may. */
        T parse(String start, Reader rest) throws IOException;
    }

    public static PatternFile read(Path file) throws IOException {
        String name = file.toString();
        return new PatternFile(name, open(file, (start, rest) -> {
            if (MsiFile.starts(start)) {
                return List.of(MsiFile.read(name, start));
            }
            return NsmaFile.starts(start)
                    ? NsmaFile.read(name, start)
                    : grid(name, start, rest).patterns();
        }));
    }

    /** Whether a file has the look of a pattern, in a format that is read or only known. It may still have mistakes. */
    public static boolean looksLikeOne(Path file) throws IOException {
        try {
            return open(
                    file,
                    (start, rest) -> MsiFile.starts(start)
                            || NsmaFile.starts(start)
                            || ForeignPatterns.describe(start).isPresent()
                            || grid("", start, rest).hasNoPositions());
        } catch (IllegalArgumentException noGrid) {
            return false;
        }
    }

    /** The pattern that is stated for the frequency nearest to a carrier. */
    public PowerPattern nearest(double carrierHz) {
        return Collections.min(
                patterns,
                Comparator.comparingDouble(pattern ->
                        pattern.band().map(band -> band.distance(carrierHz)).orElse(Double.MAX_VALUE)));
    }

    /** What {@code inspect} prints. */
    public List<String> inspection() {
        List<String> lines = new ArrayList<>();
        for (PowerPattern pattern : patterns) {
            lines.add(name + ": an antenna pattern, from " + pattern.summary());
            pattern.figures().forEach(figure -> lines.add("  " + figure));
        }
        return lines;
    }

    private static <T> T open(Path file, Parser<T> parser) throws IOException {
        try (InputStream in = FileErrors.openInput(file)) {
            // No name in the file is used, so a note about its code page would be of no consequence.
            Reader text = TextDecoder.open(file.toString(), in, Optional.empty(), note -> {});
            CharBuffer start = CharBuffer.allocate(PatternLines.MAX_CHARACTERS + 1);
            for (int count = 0; count >= 0 && start.hasRemaining(); ) {
                count = text.read(start);
            }
            return parser.parse(start.flip().toString(), text);
        }
    }

    private static GridFile grid(String name, String start, Reader rest) throws IOException {
        char[] plain = GridFile.withPlainHeader(start).toCharArray();
        PushbackReader text = new PushbackReader(rest, plain.length + 1);
        text.unread(plain);
        try {
            return new GridFile(name, text);
        } catch (IllegalArgumentException noHeader) {
            throw ForeignPatterns.describe(start)
                    .map(format -> new IllegalArgumentException(name + ": " + format, noHeader))
                    .orElse(noHeader);
        }
    }
}
