package io.chanfield.internal.io;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** The lines of a text, with any line ending. Unlike {@code readLine}, it refuses a huge line before holding it. */
public final class TextLines {
    static final int MAX_LENGTH = 1 << 20;

    /** Some loggers fill their cells to a fixed width with NUL bytes. */
    private static final Pattern PADDING = Pattern.compile("^\\x00++|(?<!\\x00)\\x00++(?=[,;\\t|]|$)");

    /** A line without its ending. Numbers count from 1. */
    public record Line(long number, String text) {}

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int next;
    private int filled;
    private long number;
    private boolean afterCarriageReturn;

    public TextLines(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    /** Returns the next line, or null at the end. */
    public Line next() throws IOException {
        if (afterCarriageReturn && next < filled && buffer[next] == '\n') {
            afterCarriageReturn = false;
            next++;
        }
        int end = next;
        while (end < filled && isPlain(buffer[end])) {
            end++;
        }
        if (end == filled || (buffer[end] != '\n' && buffer[end] != '\r')) {
            return nextByCharacters();
        }
        Line line = new Line(++number, new String(buffer, next, end - next));
        afterCarriageReturn = buffer[end] == '\r';
        next = end + 1;
        return line;
    }

    private static boolean isPlain(char c) {
        return (c >= ' ' && c != '\uFEFF') || c == '\t';
    }

    /** For a line that crosses the buffer's end, or has characters to leave out. */
    private Line nextByCharacters() throws IOException {
        StringBuilder text = new StringBuilder();
        while (next < filled || refill()) {
            char c = buffer[next++];
            boolean secondHalfOfEnding = afterCarriageReturn && c == '\n';
            afterCarriageReturn = c == '\r';
            if (secondHalfOfEnding || c == '\uFEFF' || c == '\u001A') {
                continue; // Joined files leave byte-order marks inside, and DOS an end-of-file mark.
            }
            if (c == '\n' || c == '\r') {
                return withoutPadding(text.toString());
            }
            if (text.append(c).length() > MAX_LENGTH) {
                throw refusal("a line may have up to " + MAX_LENGTH + " characters");
            }
        }
        return text.isEmpty() ? null : withoutPadding(text.toString());
    }

    private Line withoutPadding(String text) {
        boolean hasNul = text.indexOf(0) >= 0;
        String rest = hasNul ? PADDING.matcher(text).replaceAll("") : text;
        if (hasNul && rest.chars().anyMatch(c -> c < '\t')) {
            throw refusal(
                    "it has NUL bytes within a cell, so this is not a text file, or a damaged one; save it as CSV");
        }
        return new Line(++number, rest);
    }

    private boolean refill() throws IOException {
        next = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }

    private IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(name + ", line " + (number + 1) + ": " + cause);
    }
}
