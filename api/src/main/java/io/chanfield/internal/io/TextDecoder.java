package io.chanfield.internal.io;

import io.chanfield.internal.Message;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The text of a file, gzipped or not, in the encoding that the file marks or else in UTF-8. Bytes that are not valid
 * UTF-8 are read as Windows-1252, with a note, because nothing in a file names its code page.
 */
public final class TextDecoder extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)[\"']");

    private final String name;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final Consumer<Message> notes;
    private final ByteBuffer bytes = ByteBuffer.allocate(8192).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(8192).limit(0);
    private boolean ended;
    private boolean codePageNoted;

    private TextDecoder(String name, InputStream in, Optional<Charset> unmarked, Consumer<Message> notes)
            throws IOException {
        this.name = name;
        this.in = in;
        this.notes = notes;
        Optional<Charset> marked = marked(peek(in));
        if (marked.isPresent() && unmarked.isPresent() && !marked.equals(unmarked)) {
            notes.accept(
                    Message.warning("--encoding has no effect on " + name + ", which is marked as " + marked.get()));
        }
        decoder = marked.or(() -> unmarked).orElse(StandardCharsets.UTF_8).newDecoder();
    }

    /** Opens the text, past any byte-order mark. The name is for messages, and the user may name an encoding. */
    public static BufferedReader open(
            String name, InputStream stream, Optional<Charset> unmarked, Consumer<Message> notes) throws IOException {
        try {
            InputStream in = new BufferedInputStream(stream);
            byte[] start = peek(in);
            if (start.length > 1 && start[0] == 0x1f && start[1] == (byte) 0x8b) {
                in = new BufferedInputStream(new GZIPInputStream(in));
            }
            BufferedReader text = new BufferedReader(new TextDecoder(name, in, unmarked, notes));
            do {
                text.mark(1);
            } while (text.read() == '\uFEFF');
            text.reset();
            return text;
        } catch (ZipException | EOFException e) {
            throw damaged(name, e);
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void decodeMore() throws IOException {
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        if (result.isError() && chars.hasRemaining()) {
            chars.put(fromCodePage(bytes.get()));
        } else if (result.isUnderflow() && !ended) {
            try {
                bytes.compact();
                int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(0, count)).flip();
            } catch (ZipException | EOFException e) {
                throw damaged(name, e);
            }
        }
        chars.flip();
    }

    private String fromCodePage(byte invalid) {
        if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
            throw new IllegalArgumentException(
                    name + ": the file is not valid " + decoder.charset() + "; is it cut short?");
        }
        if (!codePageNoted) {
            codePageNoted = true;
            notes.accept(
                    Message.warning(name + " is not UTF-8 and is read as Windows-1252; if it has another code page,"
                            + " its names come out wrong unless --encoding says which"));
        }
        return new String(new byte[] {invalid}, WINDOWS);
    }

    private static IllegalArgumentException damaged(String name, IOException cause) {
        return new IllegalArgumentException(name + ": the gzip data is damaged or cut short", cause);
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(256);
        byte[] start = in.readNBytes(256);
        in.reset();
        return start;
    }

    /** Goes by a byte-order mark, the zeros in the first ASCII characters, or an XML declaration. */
    private static Optional<Charset> marked(byte[] start) {
        int word = start.length < 4 ? -1 : ByteBuffer.wrap(start).getInt();
        if (word >>> 8 == 0xEFBBBF) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (word == 0xFFFE0000 || word == 0x0000FEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (word >>> 16 == 0xFFFE || (word & 0x00FF00FF) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (word >>> 16 == 0xFEFF || (word & 0xFF00FF00) == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        Matcher declared = DECLARED.matcher(new String(start, StandardCharsets.ISO_8859_1));
        boolean codePage = declared.lookingAt()
                && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                && Charset.isSupported(declared.group(1));
        return codePage ? Optional.of(Charset.forName(declared.group(1))) : Optional.empty();
    }
}
