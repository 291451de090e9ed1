package io.chanfield.internal.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * The lines of a text file in UTF-8, UTF-16 or UTF-32, with any line ending. A line that is not valid UTF-8 is read as
 * Windows-1252, with a note, because nothing in a file names its code page.
 */
final class TextLines implements Closeable {
    static final int MAX_LENGTH = 1 << 20;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** A line without its ending. Numbers count from 1. */
    record Line(long number, String text) {}

    private final String name;
    private final Consumer<String> notes;
    private final Charset charset;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int next;
    private int filled;
    private long number;
    private boolean afterCarriageReturn;
    private boolean codePageNoted;

    TextLines(String name, InputStream stream, Consumer<String> notes) throws IOException {
        this.name = name;
        this.notes = notes;
        InputStream in = new BufferedInputStream(stream);
        in.mark(4);
        charset = detect(in.readNBytes(4));
        in.reset();
        reader = new InputStreamReader(in, charset);
    }

    /** Returns the next line, or null at the end. */
    Line next() throws IOException {
        StringBuilder text = new StringBuilder();
        while (next < filled || refill()) {
            char c = buffer[next++];
            boolean secondHalfOfEnding = afterCarriageReturn && c == '\n';
            afterCarriageReturn = c == '\r';
            if (secondHalfOfEnding) {
                continue;
            }
            if (c == '\n' || c == '\r') {
                return finish(text);
            }
            if (c == 0) {
                throw refusal("this is not a text file; save it as CSV, uncompressed");
            }
            if (text.append(c).length() > MAX_LENGTH) {
                throw refusal("a line may have up to " + MAX_LENGTH + " characters");
            }
        }
        return text.isEmpty() ? null : finish(text);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean refill() throws IOException {
        next = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }

    private Line finish(StringBuilder raw) {
        number++;
        String text = raw.toString();
        if (charset.equals(StandardCharsets.ISO_8859_1) && text.chars().anyMatch(c -> c > 127)) {
            text = decode(text.getBytes(StandardCharsets.ISO_8859_1));
        }
        return new Line(number, text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text);
    }

    private String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            if (!codePageNoted) {
                codePageNoted = true;
                notes.accept(name + ", line " + number
                        + " is not UTF-8 and is read as Windows-1252; if names come out wrong, save the file as UTF-8");
            }
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(name + ", line " + (number + 1) + ": " + cause);
    }

    /** Goes by a byte-order mark, or by the zeros in a first ASCII character. ISO 8859-1 stands for "bytes". */
    private static Charset detect(byte[] start) {
        int word = start.length < 4 ? -1 : ByteBuffer.wrap(start).getInt();
        if (word == 0xFFFE0000 || word == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        }
        if (word >>> 16 == 0xFFFE || (word & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (word >>> 16 == 0xFEFF || (word & 0xFF00FF00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.ISO_8859_1;
    }
}
