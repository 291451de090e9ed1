package io.chanfield.demo.input;

import io.chanfield.internal.Require;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/**
 * Walks JSON (RFC 8259) value by value, and holds none of it. A text may have several documents, such as one a line, each
 * perhaps after the record separator of RFC 8142. Python's {@code NaN} is read as {@code null}.
 *
 * <p>Values nest at most {@value #MAX_DEPTH} deep, and a string or number has at most {@value #MAX_LENGTH} characters.
 */
public final class Json {
    static final int MAX_DEPTH = 100;
    static final int MAX_LENGTH = 1 << 20;

    private static final int END = -1;
    private static final char RECORD_SEPARATOR = 0x1e;

    public enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private final Reader text;
    private final char[] buffer = new char[8192];
    private final StringBuilder token = new StringBuilder();
    private int next;
    private int filled;
    private long line = 1;
    private long column = 1;
    private int depth;
    private boolean justOpened;
    private String key = "";

    Json(Reader text) {
        this.text = text;
    }

    /** Reads a value, or a whole document. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    @FunctionalInterface
    public interface Format {
        void read(Json json) throws IOException;
    }

    /** Reads each document of a text. A mistake is refused with the file's name and the place. */
    public static void read(String name, Reader text, Format format) throws IOException {
        Json json = new Json(text);
        try {
            do {
                json.nextDocument();
                format.read(json);
            } while (json.nextDocument());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    name + ", line " + json.line + ", column " + json.column + ": " + e.getMessage(), e);
        }
    }

    /** Enters an array, and takes a step at each of its elements. */
    public void forEachElement(Step step) throws IOException {
        open(Kind.ARRAY);
        while (nextElement()) {
            step.run();
        }
    }

    public long line() {
        return line;
    }

    /** Moves to the next document, and returns false at the end of the text. */
    boolean nextDocument() throws IOException {
        while (afterBlanks() == RECORD_SEPARATOR) {
            take();
        }
        return look() != END;
    }

    /** What the next value is, without reading it. */
    public Kind peek() throws IOException {
        int first = afterBlanks();
        return switch (first) {
            case '{' -> Kind.OBJECT;
            case '[' -> Kind.ARRAY;
            case '"' -> Kind.STRING;
            case 't', 'f' -> Kind.BOOLEAN;
            case 'n', 'N' -> Kind.NULL;
            default -> {
                if (first != '-' && !isDigit(first)) {
                    throw unexpected("a value");
                }
                yield Kind.NUMBER;
            }
        };
    }

    /** Enters an object or an array. */
    public void open(Kind kind) throws IOException {
        require(kind);
        take();
        Require.between("the depth of nested values", ++depth, 1, MAX_DEPTH);
        justOpened = true;
    }

    /** Moves to the value of the open object's next member, or leaves the object and returns false. */
    public boolean nextMember() throws IOException {
        if (!nextBefore('}')) {
            return false;
        }
        if (afterBlanks() != '"') {
            throw unexpected("a name in double quotes");
        }
        key = string();
        afterBlanks();
        expect(':');
        return true;
    }

    /** The name of the member that {@link #nextMember} found. */
    public String key() {
        return key;
    }

    /** Moves to the open array's next element, or leaves the array and returns false. */
    boolean nextElement() throws IOException {
        return nextBefore(']');
    }

    /** Reads a string, or a number or truth value as it is written. Null gives the empty string. */
    public String scalar() throws IOException {
        return switch (peek()) {
            case STRING -> string();
            case NUMBER -> digits();
            case BOOLEAN -> word(look() == 't' ? "true" : "false");
            case NULL -> {
                word(look() == 'n' ? "null" : "NaN");
                yield "";
            }
            case OBJECT, ARRAY -> throw unexpected("a string or a number");
        };
    }

    public double number() throws IOException {
        require(Kind.NUMBER);
        return Require.finite("a number", Double.parseDouble(digits()));
    }

    /** Passes over the next value, whatever it holds. */
    public void skip() throws IOException {
        Kind kind = peek();
        if (kind != Kind.OBJECT && kind != Kind.ARRAY) {
            scalar();
            return;
        }
        open(kind);
        while (kind == Kind.OBJECT ? nextMember() : nextElement()) {
            skip();
        }
    }

    private boolean nextBefore(char closing) throws IOException {
        boolean first = justOpened;
        justOpened = false;
        if (afterBlanks() == closing) {
            take();
            depth--;
            return false;
        }
        if (!first) {
            if (look() != ',') {
                throw unexpected("',' or '" + closing + "'");
            }
            take();
        }
        return true;
    }

    private void require(Kind kind) throws IOException {
        if (peek() != kind) {
            throw unexpected((kind == Kind.NUMBER ? "a " : "an ") + kind.name().toLowerCase(Locale.ROOT));
        }
    }

    private String string() throws IOException {
        token.setLength(0);
        take();
        while (look() != '"') {
            if (look() < ' ') {
                throw unexpected("the string's closing quote");
            }
            char next = take();
            keep(next == '\\' ? escaped() : next);
        }
        take();
        return token.toString();
    }

    private char escaped() throws IOException {
        int simple = "\"\\/bfnrt".indexOf(look());
        if (simple >= 0) {
            take();
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        if (look() != 'u') {
            throw unexpected("an escape such as \\n or \\\\");
        }
        take();
        int code = 0;
        for (int i = 0; i < 4; i++) {
            if (look() > 'f' || Character.digit(look(), 16) < 0) {
                throw unexpected("four hexadecimal digits");
            }
            code = 16 * code + Character.digit(take(), 16);
        }
        return (char) code;
    }

    private String digits() throws IOException {
        token.setLength(0);
        keepIfOneOf("-");
        keepDigits();
        if (keepIfOneOf(".")) {
            keepDigits();
        }
        if (keepIfOneOf("eE")) {
            keepIfOneOf("+-");
            keepDigits();
        }
        return token.toString();
    }

    private void keepDigits() throws IOException {
        if (!isDigit(look())) {
            throw unexpected("a digit");
        }
        while (isDigit(look())) {
            keep(take());
        }
    }

    private boolean keepIfOneOf(String characters) throws IOException {
        boolean found = characters.indexOf(look()) >= 0;
        if (found) {
            keep(take());
        }
        return found;
    }

    private void keep(char character) {
        Require.between(
                "the length of a string or number", token.append(character).length(), 0, MAX_LENGTH);
    }

    private String word(String word) throws IOException {
        for (int i = 0; i < word.length(); i++) {
            if (look() != word.charAt(i)) {
                throw unexpected("the rest of '" + word + "'");
            }
            take();
        }
        return word;
    }

    private void expect(char character) throws IOException {
        if (look() != character) {
            throw unexpected("'" + character + "'");
        }
        take();
    }

    private int afterBlanks() throws IOException {
        while (look() == ' ' || look() == '\n' || look() == '\r' || look() == '\t') {
            take();
        }
        return look();
    }

    private int look() throws IOException {
        if (next == filled) {
            next = 0;
            filled = Math.max(0, text.read(buffer));
        }
        return next < filled ? buffer[next] : END;
    }

    /** Only after {@link #look} has found a character. */
    private char take() {
        char taken = buffer[next++];
        line += taken == '\n' ? 1 : 0;
        column = taken == '\n' ? 1 : column + 1;
        return taken;
    }

    private IllegalArgumentException unexpected(String expected) throws IOException {
        int found = look();
        String what = found > ' ' && found < 0x7f ? "'" + (char) found + "'" : String.format("U+%04X", found);
        return new IllegalArgumentException("expected " + expected + " in JSON, but "
                + (found == END ? "the file ends; is it cut short?" : "found " + what));
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
