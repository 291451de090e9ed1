package io.chanfield.demo.track.columns;

import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Unit.Quantity;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns of a table that say more than where and when.
 *
 * @param types for each kind of traveller, where the empty kind stands for any
 * @param angles SUMO's, likewise
 */
public record AttributeColumns(
        Optional<Column> los,
        Optional<Column> indoor,
        Optional<NumberColumn> indoorDistance,
        Optional<NumberColumn> bearing,
        Optional<Column> loss,
        Optional<Column> power,
        Map<String, Column> types,
        Map<String, Column> angles) {
    private static final Set<String> YES = Set.of("1", "true", "yes", "indoor", "indoors");
    private static final Set<String> NO = Set.of("0", "false", "no", "outdoor", "outdoors");
    private static final Pattern NOT_MEASURED = Pattern.compile("(?i)|nan|null|none|n/?a|-+");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0+$");

    /** Only a site's bearing and SUMO's own columns are taken without being named. */
    static AttributeColumns find(Table table, Columns named, Role role, PositionColumns position, List<Column> free) {
        Map<String, Column> types = new HashMap<>();
        Map<String, Column> angles = new HashMap<>();
        for (AxisPair pair : position.pairs()) {
            List<Column> sumo = !pair.kind().isEmpty() || Headings.isSumo(table.columns()) ? free : List.of();
            named.or(ColumnKey.TYPE, table, () -> withName(sumo, pair.kind() + "type"))
                    .ifPresent(column -> types.put(pair.kind(), column));
            withName(sumo, pair.kind() + "angle").ifPresent(column -> angles.put(pair.kind(), column));
        }
        return new AttributeColumns(
                named.or(ColumnKey.LOS, table, Optional::empty),
                named.or(ColumnKey.INDOOR, table, Optional::empty),
                named.or(ColumnKey.INDOOR_DISTANCE, table, Optional::empty)
                        .map(column -> named.numbers(ColumnKey.INDOOR_DISTANCE, column, Quantity.LENGTH, table)),
                named.or(
                                ColumnKey.BEARING,
                                table,
                                () -> role == Role.SITES
                                        ? ColumnRoles.preferred(free, table, List.of(ColumnKey.BEARING.word()))
                                        : Optional.empty())
                        .map(column -> named.numbers(ColumnKey.BEARING, column, Quantity.ANGLE, table)),
                named.or(ColumnKey.LOSS, table, Optional::empty),
                named.or(ColumnKey.POWER, table, Optional::empty),
                types,
                angles);
    }

    /** In a few words for each. */
    public Map<Column, String> roles() {
        Map<Column, String> roles = new LinkedHashMap<>();
        bearing.ifPresent(found -> roles.put(found.column(), ColumnKey.BEARING.word() + " (" + found.meaning() + ")"));
        indoor.ifPresent(column -> roles.put(column, ColumnKey.INDOOR.word()));
        indoorDistance.ifPresent(
                found -> roles.put(found.column(), ColumnKey.INDOOR_DISTANCE.word() + " (" + found.meaning() + ")"));
        los.ifPresent(column -> roles.put(column, ColumnKey.LOS.word()));
        loss.ifPresent(column -> roles.put(column, "loss (dB)"));
        power.ifPresent(column -> roles.put(column, "received power (dBm)"));
        Stream.of(angles, types)
                .forEach(byKind -> byKind.values().stream()
                        .sorted(Comparator.comparingInt(Column::index))
                        .forEach(column -> roles.put(
                                column, byKind.equals(angles) ? "heading (on request)" : "vehicle type (on request)")));
        return roles;
    }

    /** Of the table's current row, for one kind of traveller. */
    public Attributes read(Table table, String kind) {
        double depth = number(table, indoorDistance, "an indoor distance in metres", 0, 1000);
        Optional<Boolean> indoors = table.filled(indoor).map(column -> isYes(table, column, "1 or 0"));
        if (depth > 0 && !indoors.orElse(true)) {
            throw table.refusal("the row says that its terminal is outdoors, but has an indoor distance");
        }
        return new Attributes(
                        table.filled(los).map(column -> sight(table, column)).orElse(Attributes.Sight.UNKNOWN),
                        indoors.or(() -> Double.isNaN(depth) ? Optional.empty() : Optional.of(depth > 0))
                                .map(is -> is ? Attributes.Place.INDOORS : Attributes.Place.OUTDOORS)
                                .orElse(Attributes.Place.UNKNOWN),
                        depth,
                        number(table, bearing, "a bearing in degrees", -360, 360),
                        "",
                        Double.NaN,
                        loss.isPresent()
                                ? level(table, loss.get(), "a loss in dB", 0, 300, "power=")
                                : power.isPresent()
                                        ? level(table, power.get(), "a received power in dBm", -250, 30, "loss=")
                                        : Double.NaN)
                .ofTraveller(
                        kind,
                        types.containsKey(kind) ? table.text(types.get(kind)) : "",
                        angles.containsKey(kind) ? DecimalMark.valueOf(table.text(angles.get(kind))) : Double.NaN);
    }

    private static Optional<Column> withName(List<Column> columns, String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** NaN for no column, or an empty cell. */
    private static double number(Table table, Optional<NumberColumn> numbers, String what, int least, int most) {
        if (numbers.isEmpty() || table.text(numbers.get().column()).isEmpty()) {
            return Double.NaN;
        }
        double value = numbers.get().read(table);
        if (value < least || value > most) {
            throw table.refusal(
                    numbers.get().column(),
                    "expected " + what + " from " + least + " to " + most + ", but found '"
                            + table.text(numbers.get().column()) + "'");
        }
        return value;
    }

    /** NaN where nothing was measured. The other key is that for a number of the other sign. */
    private static double level(Table table, Column column, String what, int least, int most, String otherKey) {
        if (NOT_MEASURED.matcher(table.text(column)).matches()) {
            return Double.NaN;
        }
        double value = table.number(column);
        if (value < least || value > most) {
            throw table.refusal(
                    column,
                    "expected " + what + " from " + least + " to " + most + ", but found '" + table.text(column) + "'; "
                            + (Math.abs(value) < 250
                                    ? "is this column for " + otherKey + "?"
                                    : "if that stands for no measurement, empty the cell"));
        }
        return value;
    }

    private static Attributes.Sight sight(Table table, Column column) {
        return Stream.of(Attributes.Sight.LOS, Attributes.Sight.NLOS, Attributes.Sight.NLOSV)
                .filter(sight -> sight.name().equalsIgnoreCase(table.text(column)))
                .findFirst()
                .orElseGet(() -> isYes(table, column, "LOS, NLOS, NLOSv, 1 or 0")
                        ? Attributes.Sight.LOS
                        : Attributes.Sight.BLOCKED);
    }

    private static boolean isYes(Table table, Column column, String expected) {
        String word = ZERO_DECIMALS
                .matcher(table.text(column).toLowerCase(Locale.ROOT))
                .replaceFirst("");
        if (!YES.contains(word) && !NO.contains(word)) {
            throw table.refusal(
                    column, "expected " + expected + ", or an empty cell, but found '" + table.text(column) + "'");
        }
        return YES.contains(word);
    }
}
