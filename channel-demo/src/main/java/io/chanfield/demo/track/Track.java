package io.chanfield.demo.track;

import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The rows of a track or site file, checked to the end before any work starts. They wait in a temporary file, so that
 * memory does not grow with them and standard input needs reading only once.
 */
public final class Track implements Closeable {
    static final int MAX_ID_LENGTH = 1000;

    /** What the rows are, which decides their names where the file has none. */
    public enum Role {
        /** Named by their position, so that their order does not matter. */
        SITES,
        /** One terminal if there are times, and otherwise one for each row. */
        TERMINALS
    }

    private final String name;
    private final FileChannel spool;
    private final Survey survey = new Survey();
    private Coordinates coordinates = Coordinates.METRES;
    private String sha256 = "";
    private boolean unnamed;

    private Track(String name) throws IOException {
        this.name = name;
        spool = temporaryFile();
    }

    static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("chanfield", ".track"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** What the user says of a file: what its x and y are, and its encoding if it marks none. */
    public record Hints(Optional<Coordinates> coordinates, Optional<Charset> encoding) {}

    /** Reads a file in any format. */
    public static Track read(Input input, Role role, Hints hints, Consumer<String> notes) throws IOException {
        Track track = new Track(input.name());
        try {
            track.load(input, role, hints, notes);
            return track;
        } catch (IOException | RuntimeException e) {
            track.close();
            throw e;
        }
    }

    public String name() {
        return name;
    }

    public long size() {
        return survey.count();
    }

    public long missingHeights() {
        return survey.missingHeights();
    }

    public boolean hasTimes() {
        return !Double.isNaN(survey.first().time());
    }

    /** Whether a terminal with times is at more than one position. */
    public boolean moves() {
        return hasTimes() && survey.moves();
    }

    /** Whether every height that the file gives is this one. */
    public boolean isLevelAt(double height) {
        return survey.isLevelAt(height);
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    /** Of the bytes as they came. */
    public String sha256() {
        return sha256;
    }

    /** The projection for this file and those that go with it: about the user's origin, or else near the first row. */
    public Optional<Projection> projection(Optional<String> origin) {
        if (coordinates == Coordinates.DEGREES) {
            return Optional.of(origin.map(Projection::parse).orElseGet(() -> Projection.near(survey.first())));
        }
        if (origin.isPresent()) {
            throw new IllegalArgumentException(
                    "--origin is for latitudes and longitudes, but " + name + " is in metres");
        }
        return Optional.empty();
    }

    /** Starts a pass over the rows in metres, which ends any earlier pass. */
    public Cursor cursor(Optional<Projection> projection) throws IOException {
        return new Pass(projection);
    }

    public PointSource inMetres(Optional<Projection> projection) {
        return new PointSource(name, size(), survey.inTimeOrder(), () -> cursor(projection));
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private final class Pass implements Cursor {
        private final Optional<Projection> projection;
        private final DataInputStream in;
        private long left = size();

        Pass(Optional<Projection> projection) throws IOException {
            this.projection = projection;
            in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(spool.position(0)), 1 << 16));
        }

        @Override
        public List<Point> next(int most) throws IOException {
            List<Point> points = new ArrayList<>();
            for (; left > 0 && points.size() < most; left--) {
                Point point =
                        new Point(in.readUTF(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
                try {
                    points.add(projection.isPresent() ? projection.get().toMetres(point) : point);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
                }
            }
            return points;
        }
    }

    private void load(Input input, Role role, Hints hints, Consumer<String> notes) throws IOException {
        Optional<Coordinates> declared = hints.coordinates();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spool), 1 << 16));
        PointSink sink = point -> {
            survey.add(point);
            unnamed |= point.id().isEmpty();
            out.writeUTF(point.id().isEmpty() ? nameFor(point, role) : point.id());
            out.writeDouble(point.time());
            out.writeDouble(point.x());
            out.writeDouble(point.y());
            out.writeDouble(point.z());
        };
        MessageDigest digest = Checksum.start();
        Optional<Coordinates> stated;
        try (InputStream in = new DigestInputStream(input.opener().get(), digest)) {
            BufferedReader text = TextDecoder.open(name, in, hints.encoding(), notes);
            if (skipToXml(text)) {
                stated = new XmlTrack(name, text, declared, notes).read(sink);
            } else {
                CsvTrack csv = new CsvTrack(name, text, declared, notes);
                csv.read(sink);
                stated = csv.stated();
            }
        }
        out.flush();
        sha256 = Checksum.finish(digest);
        coordinates = settle(stated, declared);
        if (survey.last().id().matches("(?i)(grand )?total|sum|average|mean")) {
            notes.accept(
                    "warning: " + name + " ends with a row '" + survey.last().id() + "', which is read as a position");
        }
        if (unnamed && role == Role.SITES) {
            notes.accept(name + " has sites without an id, which are named by their position");
        }
    }

    private Coordinates settle(Optional<Coordinates> stated, Optional<Coordinates> declared) {
        if (size() == 0) {
            throw new IllegalArgumentException(name + ": expected at least one position, but the file has none");
        }
        if (declared.isPresent() && !declared.equals(stated)) {
            throw new IllegalArgumentException(name + " has latitudes and longitudes, but --coordinates says metres");
        }
        if (stated.isEmpty() && survey.looksLikeDegrees()) {
            throw new IllegalArgumentException(name + ": x and y look like degrees (the first position is "
                    + Decimals.exact(survey.first().x()) + ", "
                    + Decimals.exact(survey.first().y())
                    + "); say --coordinates degrees if x is longitude and y latitude, or else --coordinates metres");
        }
        return stated.orElse(Coordinates.METRES);
    }

    private String nameFor(Point point, Role role) {
        if (role == Role.SITES) {
            return "at " + Decimals.exact(point.x()) + " " + Decimals.exact(point.y());
        }
        return Double.isNaN(point.time()) ? Long.toString(size()) : "1";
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
