package io.chanfield.demo.track;

import io.chanfield.demo.output.Scratch;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.function.Consumer;

/** A copy of an input's bytes, which can be read in its format as often as it takes, even if it came from standard input. */
final class TrackFile implements Closeable {
    private final String name;
    private final Track.Role role;
    private final Track.Hints hints;
    private final Scratch bytes = Scratch.temporary();

    TrackFile(String name, Track.Role role, Track.Hints hints) throws IOException {
        this.name = name;
        this.role = role;
        this.hints = hints;
    }

    /** Returns the SHA-256 of the bytes as they came. */
    String copy(Input input) throws IOException {
        MessageDigest digest = Checksum.start();
        try (InputStream in = new DigestInputStream(input.opener().get(), digest)) {
            OutputStream out = bytes.rewrite();
            in.transferTo(out);
            out.flush();
        }
        return Checksum.finish(digest);
    }

    /** One pass. The first kind of note names the file already. */
    Interpretation read(PointSink sink, LateFindings findings, Consumer<String> wholeNotes, Consumer<String> notes)
            throws IOException {
        if (skipToXml(text(note -> {}))) {
            if (!hints.columns().isEmpty()) {
                throw new IllegalArgumentException(role.columnsFlag() + " is for CSV files, but " + name + " is XML");
            }
            BufferedReader text = text(wholeNotes);
            skipToXml(text);
            return Xml.read(name, text, xml -> switch (xml.element()) {
                case "gpx" -> new GpxTrack(xml, sink, findings, role).read(notes);
                case "fcd-export" -> new SumoTrack(xml, sink, findings).read(hints.coordinates(), notes);
                default ->
                    throw new IllegalArgumentException(
                            "expected SUMO's <fcd-export> or <gpx>, but found <" + xml.element() + ">");
            });
        }
        CsvLayout layout = PositionColumns.layout(hints.columns());
        FirstRows firstRows = new FirstRows(new CsvReader(name, text(note -> {}), layout, note -> {}));
        CsvReader csv = new CsvReader(name, text(wholeNotes), layout, wholeNotes);
        return new CsvTrack(name, csv, new CsvColumns(csv, firstRows, role, hints, notes), hints.columns(), findings)
                .read(sink);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private BufferedReader text(Consumer<String> notes) throws IOException {
        return TextDecoder.open(name, bytes.reread(), hints.encoding(), notes);
    }

    /** Whether the first thing in the text is a tag. If so, any blanks before it are passed. */
    private static boolean skipToXml(BufferedReader text) throws IOException {
        text.mark(1024);
        int blanks = 0;
        int first = text.read();
        for (; Character.isWhitespace(first) && blanks < 1000; blanks++) {
            first = text.read();
        }
        text.reset();
        return first == '<' && text.skip(blanks) == blanks;
    }
}
