package io.chanfield.internal.io;

import java.io.IOException;
import java.io.Reader;

/** The lines of a text, with any line ending. Unlike {@code readLine}, it refuses a huge line before holding it. */
final class TextLines {
    static final int MAX_LENGTH = 1 << 20;

    /** A line without its ending. Numbers count from 1. */
    record Line(long number, String text) {}

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int next;
    private int filled;
    private long number;
    private boolean afterCarriageReturn;

    TextLines(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    /** Returns the next line, or null at the end. */
    Line next() throws IOException {
        StringBuilder text = new StringBuilder();
        while (next < filled || refill()) {
            char c = buffer[next++];
            boolean secondHalfOfEnding = afterCarriageReturn && c == '\n';
            afterCarriageReturn = c == '\r';
            if (secondHalfOfEnding || c == '\uFEFF' || c == '\u001A') {
                continue; // Joined files leave byte-order marks inside, and DOS an end-of-file mark.
            }
            if (c == '\n' || c == '\r') {
                return new Line(++number, text.toString());
            }
            if (c == 0) {
                throw refusal("this is not a text file; save it as CSV");
            }
            if (text.append(c).length() > MAX_LENGTH) {
                throw refusal("a line may have up to " + MAX_LENGTH + " characters");
            }
        }
        return text.isEmpty() ? null : new Line(++number, text.toString());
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
