package io.chanfield.demo.track.formats;

import io.chanfield.demo.input.Checksum;
import io.chanfield.demo.input.ForeignFormat;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.input.Xml;
import io.chanfield.demo.output.Scratch;
import io.chanfield.demo.track.columns.ColumnRoles;
import io.chanfield.demo.track.columns.FirstRows;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.PositionCandidate;
import io.chanfield.demo.track.columns.PositionColumns;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.Table;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A copy of an input's bytes, which can be read in its format as often as it takes, even if it came from standard input. */
final class TrackFile implements Closeable {
    private static final String FORMATS =
            "Tracks and sites are read from CSV, GeoJSON, GPX, SUMO's floating-car XML and ns-3's mobility traces";

    private static final int START_LENGTH = ForeignFormat.START_LENGTH;

    /** A title or a heading may start with a bracket too. */
    private static final Pattern JSON_START = Pattern.compile("\\x1e|[\\[\\s]*+\\{\\s*+[\"}]");

    /** A logger may write its settings as one line of JSON, above a table. */
    private static final Pattern JSON_TITLE =
            Pattern.compile("\\s*+(?!.*\"coordinates\")\\{.*}\\h*+\\R\\s*+[^,\\[\\]{}\\x1e]");

    private final String name;
    private final Role role;
    private final Hints hints;
    private final Scratch bytes = Scratch.temporary();

    /** The columns with their first values, once they are known. */
    private Optional<String> listing = Optional.empty();

    TrackFile(String name, Role role, Hints hints) throws IOException {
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
    Interpretation read(PointSink sink, LateFindings findings, Consumer<Message> wholeNotes, Consumer<Message> notes)
            throws IOException {
        String start = start();
        String content = start.stripLeading();
        if (content.startsWith("<")) {
            BufferedReader text = text(wholeNotes);
            text.skip(start.length() - content.length());
            return readXml(text, sink, findings, notes);
        }
        if (JSON_START.matcher(start).lookingAt() && !JSON_TITLE.matcher(start).lookingAt()) {
            try (GeoJsonTable table = new GeoJsonTable(name, text(wholeNotes), hints.coordinates(), notes)) {
                FirstRows firstRows = new FirstRows(table);
                table.restart();
                return readTable("GeoJSON", table, firstRows, Optional.of(table.position()), sink, findings, notes);
            }
        }
        if (Ns3Trace.starts(content)) {
            FirstRows firstRows = new FirstRows(new Ns3Trace(name, text(note -> {})));
            return readTable(
                    "ns-3's mobility trace",
                    new Ns3Trace(name, text(wholeNotes)),
                    firstRows,
                    Optional.empty(),
                    sink,
                    findings,
                    notes);
        }
        CsvLayout layout = PositionColumns.layout(hints.columns());
        FirstRows firstRows = new FirstRows(new CsvReader(name, text(note -> {}), layout, note -> {}));
        CsvReader csv = new CsvReader(name, text(wholeNotes), layout, wholeNotes);
        return readTable("CSV", csv, firstRows, Optional.empty(), sink, findings, notes);
    }

    /** Adds to a refusal the columns that the file has, or names its format if that is not one of ours. */
    IllegalArgumentException explain(IllegalArgumentException refusal) throws IOException {
        Optional<String> foreign = listing.isPresent()
                ? Optional.empty()
                : ForeignFormat.ofTrack(
                        new String(bytes.reread().readNBytes(START_LENGTH), StandardCharsets.ISO_8859_1));
        if (listing.isEmpty() && foreign.isEmpty()) {
            foreign = ForeignFormat.ofTrack(start());
        }
        return foreign.map(what -> name + ": " + what + ". " + FORMATS)
                .or(() -> listing.map(
                        columns -> refusal.getMessage() + "\n  its columns and their first values are " + columns))
                .map(message -> new IllegalArgumentException(message, refusal))
                .orElse(refusal);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private Interpretation readXml(BufferedReader text, PointSink sink, LateFindings findings, Consumer<Message> notes)
            throws IOException {
        if (!hints.columns().isAtMost(Track.OWN_TIMES)) {
            throw new IllegalArgumentException(role.columnsFlag() + " is for CSV and GeoJSON, but " + name + " is XML"
                    + (role == Role.SITES ? "; only " + Track.OWN_TIMES + " applies to it" : ""));
        }
        return Xml.read(name, text, xml -> switch (xml.element()) {
            case "gpx" -> new GpxTrack(xml, sink, findings, role).read(notes);
            case "fcd-export" -> new SumoTrack(xml, sink, findings).read(hints.coordinates(), notes);
            default ->
                throw new IllegalArgumentException(
                        "expected SUMO's <fcd-export> or <gpx>, but found <" + xml.element() + ">");
        });
    }

    private Interpretation readTable(
            String format,
            Table table,
            FirstRows firstRows,
            Optional<PositionCandidate> own,
            PointSink sink,
            LateFindings findings,
            Consumer<Message> notes)
            throws IOException {
        listing = Optional.of(Column.listed(table.columns(), firstRows.first()));
        PositionColumns position = PositionColumns.find(table, firstRows, own, hints, notes);
        ColumnRoles roles = new ColumnRoles(table, firstRows, position, role, hints, notes);
        return new TableTrack(table, roles, hints.columns(), findings).read(format, sink);
    }

    /** The XML parser closes what it has read, and the copy must outlast that. */
    private BufferedReader text(Consumer<Message> notes) throws IOException {
        InputStream unclosed = new FilterInputStream(bytes.reread()) {
            @Override
            public void close() {}
        };
        return TextDecoder.open(name, unclosed, hints.encoding(), notes);
    }

    private String start() throws IOException {
        char[] start = new char[START_LENGTH];
        return new String(start, 0, Math.max(0, text(note -> {}).read(start)));
    }
}
