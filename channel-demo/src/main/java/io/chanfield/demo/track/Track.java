package io.chanfield.demo.track;

import io.chanfield.demo.output.Scratch;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;

/**
 * The rows of a track or site file, checked to the end before any work starts. They wait in a temporary file, so that
 * memory does not grow with them.
 */
public final class Track implements Closeable {
    static final int MAX_ID_LENGTH = 1000;

    private static final int NUMBER_BYTES = 4 * Double.BYTES + Attributes.BYTES + Long.BYTES;

    /** What the rows are, which decides their names where the file has none. */
    public enum Role {
        /** Named by their position, so that their order does not matter. */
        SITES,
        /** One terminal if there are times, and otherwise one for each row. */
        TERMINALS;

        public String columnsFlag() {
            return this == SITES ? "--site-columns" : "--columns";
        }

        public String heightFlag() {
            return this == SITES ? "--site-height" : "--height";
        }

        boolean takes(Columns.Key key) {
            return switch (key) {
                case TIME, DATE, INDOOR, INDOOR_DISTANCE, LOS -> this == TERMINALS;
                default -> true;
            };
        }
    }

    /**
     * What the user says of a file.
     *
     * @param coordinates what its x and y are
     * @param encoding if it marks none
     * @param height of every antenna that has none in a column that the user named, in metres
     */
    public record Hints(
            Optional<Coordinates> coordinates, Optional<Charset> encoding, Columns columns, OptionalDouble height) {}

    private final String name;
    private final Scratch spool = Scratch.temporary();
    private RowStatistics statistics = new RowStatistics();
    private Coordinates coordinates = Coordinates.METRES;
    private String sha256 = "";
    private String summary = "";
    private boolean unnamed;

    private Track(String name) throws IOException {
        this.name = name;
    }

    /** Reads a file in any format, and says in the notes what it understood. */
    public static Track read(Input input, Role role, Hints hints, Consumer<String> notes) throws IOException {
        Track track = new Track(input.name());
        try (TrackFile file = new TrackFile(input.name(), role, hints)) {
            track.sha256 = file.copy(input);
            track.load(file, role, hints, notes);
            return track;
        } catch (IOException | RuntimeException e) {
            track.close();
            throw e;
        }
    }

    /** Ids that look alike are the same: in Unicode's composed form, and with one kind of space. */
    static String normalised(String id) {
        Require.between("the length of an id", id.length(), 0, MAX_ID_LENGTH);
        return id.chars().allMatch(c -> c < 0x80)
                ? id
                : Normalizer.normalize(id, Normalizer.Form.NFC)
                        .replaceAll("\\p{Zs}", " ")
                        .replaceAll("[\\u200B\\u2060\\uFEFF]", "");
    }

    public String name() {
        return name;
    }

    /** Which columns were taken for what, and what they held. */
    public String summary() {
        return summary;
    }

    public long size() {
        return statistics.count();
    }

    public long missingHeights() {
        return size() - statistics.heights.getCount();
    }

    public boolean hasTimes() {
        return !Double.isNaN(statistics.first().time());
    }

    /** Whether some rows have no id of their own. */
    public boolean hasUnnamed() {
        return unnamed;
    }

    /** Whether a terminal with times is at more than one position. */
    public boolean moves() {
        return statistics.steps().moves();
    }

    /** Whether some row leaves it open whether its terminal is indoors. */
    public boolean leavesIndoorsOpen() {
        return statistics.leavesIndoorsOpen();
    }

    /** Whether some row says that its terminal is indoors. */
    public boolean hasIndoorRows() {
        return statistics.hasIndoorRows();
    }

    /** Whether some row has a bearing. */
    public boolean hasBearings() {
        return statistics.hasBearings();
    }

    /** Whether some row says whether its links are in line of sight. */
    public boolean hasSight() {
        return statistics.hasSight();
    }

    /** Whether every height that the file gives is this one. */
    public boolean isLevelAt(double height) {
        return statistics.heights.getMin() >= height && statistics.heights.getMax() <= height;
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
            return Optional.of(origin.map(Projection::parse).orElseGet(() -> Projection.near(statistics.first())));
        }
        if (origin.isPresent()) {
            throw new IllegalArgumentException(
                    "--origin is for latitudes and longitudes, but " + name + " is in metres");
        }
        return Optional.empty();
    }

    /** The rows in metres. One that is too far from the projection's origin is refused now. */
    public PointSource inMetres(Optional<Projection> projection) throws IOException {
        if (projection.isPresent()) {
            Cursor all = cursor(projection);
            for (long left = size(); left > 0; ) {
                left -= all.next(4096).size();
            }
        }
        return new PointSource(name, size(), statistics.inTimeOrder(), () -> cursor(projection));
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    /** Starts a pass over the rows, which ends any earlier pass. */
    private Cursor cursor(Optional<Projection> projection) throws IOException {
        DataInputStream in = new DataInputStream(spool.reread());
        ByteBuffer row = ByteBuffer.allocate(NUMBER_BYTES);
        AtomicLong left = new AtomicLong(size());
        return most -> {
            List<Point> points = new ArrayList<>();
            while (points.size() < most && left.getAndDecrement() > 0) {
                String id = in.readUTF();
                in.readFully(row.clear().array());
                Point point = new Point(
                        id, row.getDouble(), row.getDouble(), row.getDouble(), row.getDouble(), Attributes.readFrom(row));
                try {
                    points.add(projection.isPresent() ? projection.get().toMetres(point) : point);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(name + ", line " + row.getLong() + ": " + e.getMessage(), e);
                }
            }
            return points;
        };
    }

    private void load(TrackFile file, Role role, Hints hints, Consumer<String> notes) throws IOException {
        LateFindings findings = new LateFindings();
        List<String> said = new ArrayList<>();
        Consumer<String> about = note -> said.add(
                note.startsWith("warning: ")
                        ? note.replaceFirst(" ", Matcher.quoteReplacement(" " + name + ": "))
                        : name + ": " + note);
        Intake intake;
        Interpretation interpretation;
        do {
            said.clear();
            intake = new Intake(role, hints.height().orElse(Double.NaN), findings);
            interpretation = file.read(intake, findings, said::add, about);
            intake.out.flush();
        } while (findings.needAnotherPass());

        Plausibility plausibility = new Plausibility(name, role, hints, interpretation, statistics);
        coordinates = plausibility.coordinates();
        summary = plausibility.summary(intake.withoutFix);
        notes.accept(name + ": " + summary);
        plausibility.check(about);
        if (findings.hasSharedIds()) {
            about.accept(
                    "vehicles, persons or containers share ids, so the later kinds have theirs in front, as in 'person 0'");
        }
        if (unnamed && role == Role.SITES) {
            about.accept("sites without an id are named by their position");
        }
        said.forEach(notes);
    }

    /** Takes the rows of one pass. */
    private final class Intake implements PointSink {
        private final DataOutputStream out = new DataOutputStream(spool.rewrite());
        private final ByteBuffer row = ByteBuffer.allocate(NUMBER_BYTES);
        private final Role role;
        private final double height;
        private final LateFindings findings;
        private long withoutFix;

        Intake(Role role, double height, LateFindings findings) throws IOException {
            this.role = role;
            this.height = height;
            this.findings = findings;
            statistics = new RowStatistics();
        }

        @Override
        public void accept(Point read, Coordinates unit, long line) throws IOException {
            if (unit == Coordinates.DEGREES && findings.isNoFix(read)) {
                noFix();
                return;
            }
            unnamed |= read.id().isEmpty();
            Point point = read.named(read.id().isEmpty() ? nameFor(read) : normalised(read.id()))
                    .withHeightIfMissing(height);
            statistics.add(point, unit, line);
            out.writeUTF(point.id());
            row.clear()
                    .putDouble(point.time())
                    .putDouble(point.x())
                    .putDouble(point.y())
                    .putDouble(point.z());
            out.write(point.attributes().writeTo(row).putLong(line).array());
        }

        @Override
        public void noFix() {
            withoutFix++;
        }

        private String nameFor(Point point) {
            if (role == Role.SITES) {
                return "at " + Decimals.exact(point.x()) + " " + Decimals.exact(point.y());
            }
            return Double.isNaN(point.time()) ? Long.toString(size() + 1) : "1";
        }
    }
}
