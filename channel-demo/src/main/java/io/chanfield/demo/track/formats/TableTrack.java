package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Ids;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.AxisPair;
import io.chanfield.demo.track.columns.ColumnKey;
import io.chanfield.demo.track.columns.ColumnRoles;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Headings;
import io.chanfield.demo.track.columns.NumberColumn;
import io.chanfield.demo.track.columns.PositionCandidate;
import io.chanfield.demo.track.columns.TimeColumns;
import io.chanfield.demo.track.time.TimeForm;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads positions from a table: CSV, SUMO's included, or the features of GeoJSON. */
final class TableTrack {
    private static final Pattern NO_FIX = Pattern.compile("(?i)|nan|null|none|n/?a|-+");

    private final Table table;
    private final ColumnRoles roles;
    private final Columns named;
    private final LateFindings findings;
    private final Coordinates coordinates;
    private final boolean hasAttributes;
    private final Optional<TimeReader> times;
    private long rows;

    /** Takes a table that is at its header, and what its columns are. */
    TableTrack(Table table, ColumnRoles roles, Columns named, LateFindings findings) {
        this.table = table;
        this.roles = roles;
        this.named = named;
        this.findings = findings;
        coordinates = roles.position.coordinates();
        hasAttributes = !roles.attributes.roles().isEmpty()
                || !roles.position.first().kind().isEmpty();
        times = roles.time.map(time -> time.reader(findings.calendar));
        roles.ids().forEach(table::holdsText);
    }

    Interpretation read(String format, PointSink sink) throws IOException {
        while (table.next()) {
            readRow(sink);
        }
        if (times.filter(TimeReader::leavesOrderOpen).isPresent()) {
            TimeColumns time = roles.time.orElseThrow();
            Column date = time.date().orElse(time.time());
            ColumnKey key = time.date().isPresent() ? ColumnKey.DATE : ColumnKey.TIME;
            throw new IllegalArgumentException(table.name() + ": no date in " + Headings.quote(date)
                    + " shows whether the day or the month comes first; say "
                    + named.with(Columns.item(key, date, roles.all, TimeForm.DMY.suffix)) + ", or :mdy");
        }
        return Interpretation.ofTable(format, roles, times);
    }

    private void readRow(PointSink sink) throws IOException {
        if (repeatsHeader()) {
            return;
        }
        List<AxisPair> pairs = roles.position.pairs();
        boolean found = false;
        for (int i = 0; i < pairs.size(); i++) {
            if (isThere(pairs.get(i).x()) || isThere(pairs.get(i).y())) {
                found = true;
                sink.accept(point(pairs.get(i)), coordinates, table.line());
            }
        }
        if (!found && coordinates == Coordinates.DEGREES) {
            sink.noFix();
        } else if (!found && !isEmptyTimeStep()) {
            throw table.refusal(
                    pairs.get(0).x().column(),
                    "expected a position, but " + describe(pairs.get(0).x()));
        }
    }

    private String describe(NumberColumn axis) {
        return table.text(axis.column()).isEmpty() ? "the cell is empty" : "found '" + table.text(axis.column()) + "'";
    }

    private Point point(AxisPair pair) {

        rows++;
        Optional<Column> ids = roles.id.isPresent() ? roles.id : pair.id();
        String id = ids.isPresent() ? id(ids.get()) : roles.rowsAreTerminals ? Long.toString(rows) : "";
        times.ifPresent(reader -> reader.turnTo(id));
        double seconds = roles.time.isPresent() ? seconds(roles.time.get()) : Double.NaN;
        return new Point(
                roles.position.pairs().size() > 1 && roles.id.isEmpty() ? findings.travellerId(pair.kind(), id) : id,
                seconds,
                coordinate(pair.x(), true),
                coordinate(pair.y(), false),
                roles.height.isPresent() ? height(roles.height.get()) : Double.NaN,
                hasAttributes ? roles.attributes.read(table, pair.kind()) : Attributes.NONE);
    }

    private boolean isThere(NumberColumn axis) {
        String cell = table.text(axis.column());
        return endsInDigit(cell) || !NO_FIX.matcher(cell).matches();
    }

    /** Logs that were joined have it between them. */
    private boolean repeatsHeader() {
        Column x = roles.position.first().x().column();
        return table.text(x).equals(x.heading())
                && !DecimalMark.isNumber(x.heading())
                && roles.all.stream().allMatch(column -> table.text(column).equals(column.heading()));
    }

    /** SUMO writes a row with only the time when no one is on the road. */
    private boolean isEmptyTimeStep() {
        Optional<Column> time = roles.time.map(TimeColumns::time).or(() -> roles.unusedTime);
        return roles.all.stream()
                .allMatch(column ->
                        time.equals(Optional.of(column)) || table.text(column).isEmpty());
    }

    private String id(Column column) {
        String id = table.text(column);
        if (id.isEmpty() || id.length() > Ids.MAX_LENGTH) {
            throw table.refusal(
                    column,
                    "expected an id of 1 to " + Ids.MAX_LENGTH + " characters; if this column is no id, say "
                            + named.with("id=" + Columns.NONE));
        }
        return id;
    }

    private double seconds(TimeColumns time) {
        double number = time.form() != TimeForm.HMS && DecimalMark.isNumber(table.text(time.time()))
                ? table.number(time.time())
                : Double.NaN;
        try {
            return Require.finite("a time in seconds", time.seconds(times.orElseThrow(), table.cells(), number));
        } catch (IllegalArgumentException e) {
            throw table.refusal(time.time(), e.getMessage());
        }
    }

    private double coordinate(NumberColumn axis, boolean isX) {
        double value = axis.read(table);
        try {
            return isX ? coordinates.checkX(value) : coordinates.checkY(value);
        } catch (IllegalArgumentException e) {
            throw table.refusal(
                    axis.column(),
                    coordinates == Coordinates.METRES
                            ? e.getMessage()
                            : "expected " + Coordinates.degreesWanted(isX) + ", but found '" + table.text(axis.column())
                                    + "'; " + otherReading(value));
        }
    }

    /** Of degrees that are out of range. */
    private String otherReading(double value) {
        AxisPair pair = roles.position.first();
        if (Math.abs(value) <= 180 && !pair.x().column().equals(pair.y().column())) {
            PositionCandidate swapped =
                    new PositionCandidate(pair.y().column(), pair.x().column(), Coordinates.DEGREES);
            return "if the columns are swapped, say " + named.with(swapped.items(roles.all, ""));
        }
        boolean scaled = Math.abs(value) > 1e7 && value == Math.rint(value);
        PositionCandidate other = new PositionCandidate(
                pair.x().column(), pair.y().column(), scaled ? Coordinates.DEGREES : Coordinates.METRES);
        return (scaled
                        ? "if these are degrees times 1e7, say "
                        : "if these are metres, as SUMO writes for a network with no projection, say ")
                + named.with(other.items(roles.all, scaled ? "1e-7" : ""));
    }

    private double height(NumberColumn z) {
        if (table.text(z.column()).isEmpty()) {
            return Double.NaN;
        }
        double value = z.read(table);
        try {
            return Coordinates.checkMetres(value);
        } catch (IllegalArgumentException e) {
            throw table.refusal(z.column(), e.getMessage());
        }
    }

    private static boolean endsInDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    }
}
