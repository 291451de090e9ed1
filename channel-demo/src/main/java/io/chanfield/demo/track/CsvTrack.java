package io.chanfield.demo.track;

import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.DecimalMark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads positions from CSV, SUMO's included. */
final class CsvTrack {
    private static final Pattern NO_FIX = Pattern.compile("(?i)|nan|null|none|n/?a|-+");

    private static final Map<String, Boolean> YES = Map.of(
            "1",
            true,
            "true",
            true,
            "yes",
            true,
            "indoor",
            true,
            "indoors",
            true,
            "0",
            false,
            "false",
            false,
            "no",
            false,
            "outdoor",
            false,
            "outdoors",
            false);

    private final String name;
    private final CsvReader csv;
    private final CsvColumns columns;
    private final Columns named;
    private final LateFindings findings;
    private final Optional<TimeReader> clock;
    private long rows;

    /** Takes a reader that is at the header, and what its columns are. */
    CsvTrack(String name, CsvReader csv, CsvColumns columns, Columns named, LateFindings findings) {
        this.name = name;
        this.csv = csv;
        this.columns = columns;
        this.named = named;
        this.findings = findings;
        clock = columns.time.map(time -> time.clock(findings));
        ids().forEach(csv::holdsText);
    }

    Interpretation read(PointSink sink) throws IOException {
        while (csv.next()) {
            List<AxisPair> places =
                    columns.position.places().stream().filter(this::isThere).toList();
            if ((places.isEmpty() && isEmptyTimeStep()) || repeatsHeader()) {
                continue;
            }
            if (places.isEmpty() && columns.position.coordinates() == Coordinates.DEGREES) {
                sink.noFix();
                continue;
            }
            double seconds = columns.time.map(this::seconds).orElse(Double.NaN);
            for (AxisPair place : places.isEmpty() ? List.of(columns.position.first()) : places) {
                sink.accept(point(place, seconds), columns.position.coordinates(), csv.line());
            }
        }
        if (clock.filter(TimeReader::isAmbiguous).isPresent()) {
            TimeColumns time = columns.time.orElseThrow();
            Column date = time.date().orElse(time.time());
            throw new IllegalArgumentException(name + ": no date in " + Headings.quote(date)
                    + " shows whether the day or the month comes first; say " + named.flag()
                    + (time.date().isPresent() ? " date=" : " time=") + date.heading() + ":dmy, or :mdy");
        }
        return interpretation();
    }

    private Point point(AxisPair place, double seconds) {
        Coordinates coordinates = columns.position.coordinates();
        rows++;
        String id = columns.id.or(place::id).map(this::id).orElse(columns.rowsAreTerminals ? Long.toString(rows) : "");
        return new Point(
                columns.position.places().size() > 1 && columns.id.isEmpty()
                        ? findings.travellerId(place.kind(), id)
                        : id,
                seconds,
                signed(place.x(), coordinates::checkX),
                signed(place.y(), coordinates::checkY),
                csv.filled(columns.height)
                        .map(z -> number(z, Coordinates::checkMetres))
                        .orElse(Double.NaN),
                columns.attributes.isEmpty() ? Attributes.NONE : attributes());
    }

    private Attributes attributes() {
        double depth = filled(Columns.Key.INDOOR_DISTANCE)
                .map(column ->
                        number(column, value -> Require.between("an indoor distance in metres", value, 0.0, 1000.0)))
                .orElse(Double.NaN);
        Optional<Boolean> indoors = filled(Columns.Key.INDOOR).map(column -> isYes(column, "1 or 0"));
        if (depth > 0 && !indoors.orElse(true)) {
            throw csv.refusal("the terminal is told to be outdoors, but has an indoor distance");
        }
        return new Attributes(
                filled(Columns.Key.LOS).map(this::sight).orElse(Attributes.Sight.UNKNOWN),
                indoors.or(() -> Double.isNaN(depth) ? Optional.empty() : Optional.of(depth > 0))
                        .map(is -> is ? Attributes.Place.INDOORS : Attributes.Place.OUTDOORS)
                        .orElse(Attributes.Place.UNKNOWN),
                depth,
                filled(Columns.Key.BEARING)
                        .map(column ->
                                number(column, value -> Require.between("a bearing in degrees", value, -360.0, 360.0)))
                        .orElse(Double.NaN));
    }

    private Attributes.Sight sight(Column column) {
        return Stream.of(Attributes.Sight.LOS, Attributes.Sight.NLOS, Attributes.Sight.NLOSV)
                .filter(sight -> sight.name().equalsIgnoreCase(csv.text(column)))
                .findFirst()
                .orElseGet(() -> isYes(column, "LOS, NLOS, NLOSv, 1 or 0") ? Attributes.Sight.LOS : Attributes.Sight.BLOCKED);
    }

    private boolean isYes(Column column, String expected) {
        return Optional.ofNullable(
                        YES.get(csv.text(column).toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "")))
                .orElseThrow(() -> csv.refusal(
                        column, "expected " + expected + ", or an empty cell, but found '" + csv.text(column) + "'"));
    }

    private Optional<Column> filled(Columns.Key key) {
        return csv.filled(Optional.ofNullable(columns.attributes.get(key)));
    }

    private boolean isThere(AxisPair place) {
        return !NO_FIX.matcher(csv.text(place.x())).matches()
                || !NO_FIX.matcher(csv.text(place.y())).matches();
    }

    /** Logs that were joined have it between them. */
    private boolean repeatsHeader() {
        return !DecimalMark.isNumber(csv.text(columns.position.first().x()))
                && csv.columns().stream().allMatch(column -> csv.text(column).equals(column.heading()));
    }

    private double signed(Column column, DoubleUnaryOperator check) {
        double value = number(column, check);
        Optional<Column> side = Optional.ofNullable(columns.hemispheres.get(column));
        return side.filter(letter -> csv.text(letter).matches("(?i)[SW]")).isPresent() ? -Math.abs(value) : value;
    }

    /** SUMO writes a row with only the time when no one is on the road. */
    private boolean isEmptyTimeStep() {
        Optional<Column> time = columns.time.map(TimeColumns::time);
        return columns.position.coordinates() == Coordinates.METRES
                && csv.columns().stream()
                        .allMatch(column -> time.equals(Optional.of(column))
                                || csv.text(column).isEmpty());
    }

    private String id(Column column) {
        String id = csv.text(column);
        if (id.isEmpty() || id.length() > Track.MAX_ID_LENGTH) {
            throw csv.refusal(
                    column,
                    "expected an id of 1 to " + Track.MAX_ID_LENGTH + " characters; if this column is no id, say "
                            + named.flag() + " id=none");
        }
        return id;
    }

    private double seconds(TimeColumns time) {
        double plain = time.form() != TimeForm.HMS && DecimalMark.isNumber(csv.text(time.time()))
                ? csv.number(time.time())
                : Double.NaN;
        return inCell(
                time.time(),
                () -> Require.finite("a time in seconds", time.seconds(clock.orElseThrow(), csv::text, () -> plain)));
    }

    private double number(Column column, DoubleUnaryOperator check) {
        double value = csv.number(column);
        return inCell(column, () -> check.applyAsDouble(value));
    }

    private double inCell(Column column, DoubleSupplier reading) {
        try {
            return reading.getAsDouble();
        } catch (IllegalArgumentException e) {
            throw csv.refusal(column, e.getMessage());
        }
    }

    private List<Column> ids() {
        return columns.id
                .map(List::of)
                .orElseGet(() -> columns.position.places().stream()
                        .flatMap(place -> place.id().stream())
                        .toList());
    }

    private Interpretation interpretation() {
        List<String> more = new ArrayList<>();
        columns.attributes.forEach((key, column) -> more.add(key.word() + " from " + Headings.quote(column)));
        columns.hemispheres.values().forEach(column -> more.add("a sign from " + Headings.quote(column)));
        List<Column> left = columns.free.stream()
                .filter(column -> !column.heading().isEmpty())
                .toList();
        if (!left.isEmpty()) {
            more.add("not used: " + Headings.list(left));
        }
        return new Interpretation(
                true,
                columns.position.stated(),
                columns.rowsAreTerminals ? "the row's number" : Headings.list(ids()),
                Headings.list(
                        columns.time.stream().flatMap(TimeColumns::columns).toList()),
                clock.map(TimeReader::description).orElse(""),
                columns.position.places().stream().map(AxisPair::quoted).collect(Collectors.joining(", ")),
                Headings.list(columns.height.stream().toList()),
                more);
    }
}
