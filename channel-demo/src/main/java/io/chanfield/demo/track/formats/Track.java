package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.columns.ColumnKey;
import io.chanfield.demo.track.columns.ColumnRoles;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.time.Dates;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.Message;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The rows of a track or site file, checked to the end before any work starts. They wait in a temporary file, so that
 * memory does not grow with them.
 */
public final class Track implements Closeable {
    /** By this a user asks for the times of sites in XML, which has no columns. */
    static final String OWN_TIMES = "time=time";

    private final String name;
    private final Role role;
    private final Hints hints;
    private final String sha256;
    private final TrackIntake rows;
    private final RowStatistics statistics;
    private final Interpretation interpretation;

    private Track(String name, Role role, Hints hints, String sha256, TrackIntake rows, Interpretation interpretation) {
        this.name = name;
        this.role = role;
        this.hints = hints;
        this.sha256 = sha256;
        this.rows = rows;
        statistics = rows.statistics;
        this.interpretation = interpretation;
    }

    /** Reads a file in any format, and says in the notes what it understood. */
    public static Track read(Input input, Role role, Hints hints, Consumer<Message> notes) throws IOException {
        return read(input, role, hints, Optional.empty(), notes);
    }

    /** The same, for a file whose dates are to count from the same moment as those of another. */
    public static Track read(Input input, Role role, Hints hints, Optional<Track> beside, Consumer<Message> notes)
            throws IOException {
        try (TrackFile file = new TrackFile(input.name(), role, hints)) {
            String sha256 = file.copy(input);
            try {
                return load(file, input.name(), sha256, role, hints, beside, notes);
            } catch (IllegalArgumentException e) {
                throw file.explain(e);
            }
        }
    }

    public String name() {
        return name;
    }

    /** Which columns were taken for what, and what they held. */
    public String summary() {
        return interpretation.summary(role, hints, statistics);
    }

    public long size() {
        return statistics.count();
    }

    public long missingHeights() {
        return size() - statistics.heights.getCount();
    }

    public boolean hasTimes() {
        return role.readsTimes(hints.columns())
                && !Double.isNaN(statistics.first().time());
    }

    /** Of sites that were read without times, though they would then move: the flag that reads them so. */
    public Optional<String> columnsForTimes() {
        Optional<ColumnRoles> roles = interpretation.roles();
        return roles.isPresent()
                ? roles.get()
                        .unusedTime
                        .map(column -> hints.columns().with(Columns.item(ColumnKey.TIME, column, roles.get().all, "")))
                : Optional.of(hints.columns().with(OWN_TIMES))
                        .filter(flag -> !hasTimes() && statistics.steps().moves());
    }

    /** Whether some row has a bearing. */
    public boolean hasBearings() {
        return statistics.hasBearings();
    }

    /** Whether some row has SUMO's angle. */
    public boolean hasHeadings() {
        return statistics.hasHeadings();
    }

    /** Those that the rows name, in the order in which they come. */
    public List<String> vehicleTypes() {
        return rows.spool.vehicleTypes();
    }

    public Extent extent() {
        return statistics.extent();
    }

    /** Whether some rows have no id of their own. */
    public boolean hasUnnamed() {
        return rows.hasUnnamed();
    }

    /** Whether a terminal with times is at more than one position. */
    public boolean moves() {
        return role.readsTimes(hints.columns()) && statistics.steps().moves();
    }

    /** Whether some row leaves it open whether its terminal is indoors. */
    public boolean leavesIndoorsOpen() {
        return statistics.leavesIndoorsOpen();
    }

    /** Whether some row says that its terminal is indoors. */
    public boolean hasIndoorRows() {
        return statistics.hasIndoorRows();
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
        return interpretation.coordinates();
    }

    /** Of the bytes as they came. */
    public String sha256() {
        return sha256;
    }

    /** The projection for this file and those that go with it: about the user's origin, or else near the first row. */
    public Optional<Projection> projection(Optional<String> origin) {
        if (coordinates() == Coordinates.DEGREES) {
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
            Cursor all = rows.spool.cursor(name, projection);
            for (long left = size(); left > 0; ) {
                left -= all.next(4096).size();
            }
        }
        return new PointSource(name, size(), statistics.inTimeOrder(), () -> rows.spool.cursor(name, projection));
    }

    @Override
    public void close() throws IOException {
        rows.spool.close();
    }

    public Role role() {
        return role;
    }

    Interpretation interpretation() {
        return interpretation;
    }

    RowStatistics statistics() {
        return statistics;
    }

    private Optional<Instant> zeroOfDates() {
        return interpretation.times().flatMap(TimeReader::zero);
    }

    /** The moment of its time 0, if it has dates or Unix times. */
    public Optional<Instant> zero() {
        return zeroOfDates()
                .or(() -> Optional.of(Instant.EPOCH)
                        .filter(epoch -> Dates.isUnixTime(statistics.first().time())));
    }

    /** Its earliest time and its latest, in seconds. */
    public DoubleSummaryStatistics times() {
        return statistics.times;
    }

    private static Track load(
            TrackFile file,
            String name,
            String sha256,
            Role role,
            Hints hints,
            Optional<Track> beside,
            Consumer<Message> notes)
            throws IOException {
        LateFindings findings = new LateFindings(beside.flatMap(Track::zeroOfDates));
        while (true) {
            List<Message> said = new ArrayList<>();
            Consumer<Message> about = note -> said.add(note.about(name));
            TrackIntake rows = new TrackIntake(role, hints, findings);
            try {
                Track track = new Track(name, role, hints, sha256, rows, file.read(rows, findings, said::add, about));
                if (!findings.needAnotherPass()) {
                    rows.spool.flush();
                    track.judge(findings, beside, notes, about);
                    said.forEach(notes);
                    return track;
                }
                track.close();
            } catch (IOException | RuntimeException e) {
                rows.spool.close();
                throw e;
            }
        }
    }

    private void judge(
            LateFindings findings, Optional<Track> beside, Consumer<Message> summary, Consumer<Message> notes) {
        Plausibility plausibility = new Plausibility(name, role, hints, interpretation, statistics);
        plausibility.refuseNonsense();
        summary.accept(Message.info(name + ": " + summary()));
        plausibility.judge(notes);
        if (hints.height().isPresent() && !rows.usesGivenHeight()) {
            notes.accept(Message.warning(
                    role.heightFlag() + " has no effect, as every row has a height in the column that is named"));
        }
        if (findings.hasSharedIds()) {
            notes.accept(
                    Message.info(
                            "vehicles, persons or containers share ids, so the later kinds have theirs in front, as in 'person 0'"));
        }
        if (hasUnnamed() && role == Role.SITES && !hasTimes()) {
            notes.accept(Message.info("sites without an id are named by their position"));
        }
        beside.filter(other -> hasTimes()
                        && other.hasTimes()
                        && zeroOfDates().isPresent() != other.zeroOfDates().isPresent())
                .ifPresent(other -> notes.accept(Message.warning("either it or " + other.name
                        + " has dates, but not both, so their times may count from different moments")));
    }
}
