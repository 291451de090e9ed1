package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.output.TextColumns;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.StepStatistics;
import io.chanfield.demo.track.Unit;
import io.chanfield.demo.track.columns.ColumnRoles;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows how a file was read: each column's role, what the rows amount to, and the first of them as they were understood. */
public final class Inspection {
    private static final int ROWS_SHOWN = 5;

    private record Shown(String heading, Function<Point, String> cell) {}

    private final Track track;
    private final Interpretation read;
    private final RowStatistics statistics;
    private final List<String> lines = new ArrayList<>();

    private Inspection(Track track) {
        this.track = track;
        read = track.interpretation();
        statistics = track.statistics();
    }

    /** The lines to print. */
    public static List<String> of(Track track, Optional<Projection> projection) throws IOException {
        Inspection inspection = new Inspection(track);
        inspection.lines.add(track.name() + ": " + inspection.read.format() + " with "
                + Interpretation.counts(track.role(), inspection.statistics));
        inspection.addTable(inspection.read.roles().map(inspection::columns).orElseGet(inspection::sources));
        inspection.addTable(inspection.totals(projection));
        inspection.addTable(
                inspection.firstRows(track.inMetres(projection).cursor().next(ROWS_SHOWN)));
        return inspection.lines;
    }

    private List<List<String>> columns(ColumnRoles roles) {
        Map<Column, String> used = roles.roles(read.timeForm());
        return Stream.concat(
                        Stream.of(List.of("column", "heading", "first value", "read as")),
                        roles.all.stream()
                                .map(column -> List.of(
                                        "" + (column.index() + 1),
                                        Column.shortened(column.heading()),
                                        roles.firstRow.isEmpty()
                                                ? ""
                                                : Column.shortened(roles.firstRow.get(column.index())),
                                        used.getOrDefault(column, "not used"))))
                .toList();
    }

    /** Of a format without columns. */
    private List<List<String>> sources() {
        return List.of(
                List.of("id", "from " + read.id()),
                List.of("time", track.hasTimes() ? "from " + read.time() + " (" + read.timeForm() + ")" : "not used"),
                List.of(
                        "position",
                        "from " + read.position() + " (" + read.coordinates().word() + ")"));
    }

    private List<List<String>> totals(Optional<Projection> projection) {
        List<List<String>> rows = new ArrayList<>();
        StepStatistics steps = statistics.steps();
        if (track.hasTimes()) {
            rows.add(List.of(
                    "duration",
                    Unit.inWords(statistics.duration())
                            + (steps.meanSeconds() > 0
                                    ? ", with " + Unit.inWords(steps.meanSeconds())
                                            + " between a terminal's rows on average"
                                    : "")));
        }
        rows.add(List.of("extent", extent()));
        projection.ifPresent(origin -> rows.add(List.of("origin", origin + ", from which x counts east and y north")));
        if (track.hasTimes()) {
            rows.add(List.of(
                    "speeds",
                    steps.speed() > 0
                            ? Decimals.rough(steps.speed()) + " m/s on average while moving, and at most "
                                    + Decimals.rough(steps.topSpeed()) + " m/s"
                            : "nothing moves"));
        }
        rows.add(List.of("heights", heights(statistics.heights)));
        return rows;
    }

    private String extent() {
        Extent box = track.extent();
        double middle = (box.south() + box.north()) / 2;
        Coordinates coordinates = read.coordinates();
        double width = coordinates.roughMetres(
                new Point("", 0, box.west(), middle, 0), new Point("", 0, box.east(), middle, 0));
        double depth =
                coordinates.roughMetres(new Point("", 0, 0, box.south(), 0), new Point("", 0, 0, box.north(), 0));
        boolean degrees = coordinates == Coordinates.DEGREES;
        return Decimals.rough(width) + " m by " + Decimals.rough(depth) + " m: " + (degrees ? "longitude " : "x ")
                + range(box.west(), box.east()) + (degrees ? ", latitude " : ", y ") + range(box.south(), box.north());
    }

    private String heights(DoubleSummaryStatistics heights) {
        String missing = "the scenario's usual one";
        return heights.getCount() == 0
                ? missing
                : range(heights.getMin(), heights.getMax()) + " m"
                        + (track.missingHeights() > 0
                                ? ", and " + missing + " in " + track.missingHeights() + " of the rows"
                                : "");
    }

    /** Leaves out what none of these rows has. */
    private List<List<String>> firstRows(List<Point> points) {
        List<Shown> shown = Stream.of(
                        new Shown(
                                track.role() == Role.SITES ? "site" : "terminal",
                                point -> Column.shortened(point.id())),
                        new Shown("time_s", point -> number(point.time())),
                        new Shown("x_m", point -> number(point.x())),
                        new Shown("y_m", point -> number(point.y())),
                        new Shown("z_m", point -> number(point.z())),
                        new Shown(
                                "bearing_deg",
                                point -> number(point.attributes().bearingDeg())),
                        new Shown("los", point -> word(point.attributes().sight(), Attributes.Sight.UNKNOWN)),
                        new Shown("indoor", point -> word(point.attributes().place(), Attributes.Place.UNKNOWN)),
                        new Shown(
                                "indoor_distance_m",
                                point -> number(point.attributes().indoorDistance())),
                        new Shown(
                                "heading_deg",
                                point -> number(point.attributes().headingDeg())),
                        new Shown(
                                "type",
                                point -> Column.shortened(point.attributes().vehicleType())))
                .filter(column -> points.stream().map(column.cell).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        return Stream.concat(
                        Stream.of(shown.stream().map(Shown::heading).toList()),
                        points.stream()
                                .map(point -> shown.stream()
                                        .map(column -> column.cell.apply(point))
                                        .toList()))
                .toList();
    }

    private void addTable(List<List<String>> rows) {
        lines.add("");
        lines.addAll(TextColumns.aligned(rows, column -> false));
    }

    private static String range(double least, double most) {
        return least == most ? number(least) : number(least) + " to " + number(most);
    }

    /** To six places, or as it is if it has fewer. */
    private static String number(double value) {
        return Double.isNaN(value) ? "" : Decimals.exact(Math.abs(value) < 1e9 ? Math.rint(value * 1e6) / 1e6 : value);
    }

    private static <T extends Enum<T>> String word(T value, T none) {
        return value.equals(none) ? "" : value.name().toLowerCase(Locale.ROOT);
    }
}
