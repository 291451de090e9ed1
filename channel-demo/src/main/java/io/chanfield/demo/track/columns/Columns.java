package io.chanfield.demo.track.columns;

import io.chanfield.demo.track.Unit;
import io.chanfield.demo.track.Unit.Quantity;
import io.chanfield.demo.track.columns.NumberColumn.Sense;
import io.chanfield.demo.track.time.TimeForm;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that a user has named, as in {@code id=uid,time=3:ms,z=alt:ft:down}: by heading or by number from 1, and each
 * perhaps with suffixes that give its unit, direction or form.
 */
public final class Columns {
    public static final String NONE = "none";
    public static final String DOWN = "down";
    static final String COMPASS = "compass";

    private static final Pattern WITH_SUFFIX = Pattern.compile("(?i)(.+?):(mm:ss|hh:mm|[^:]+)");

    /** What the user wrote for one key, and its parts. */
    private record Choice(String text, String column, Optional<String> unit, List<String> ways) {}

    private final Role role;
    private final Map<ColumnKey, Choice> named = new LinkedHashMap<>();

    /** Reads the value of the role's flag, if it is given. */
    public Columns(Role role, Optional<String> text) {
        this.role = role;
        text.ifPresent(all -> Stream.of(all.split(",(?=[^,=]*=)", -1)).forEach(this::add));
        if (has(ColumnKey.X) != has(ColumnKey.Y)
                || has(ColumnKey.LAT) != has(ColumnKey.LON)
                || (isGiven(ColumnKey.X) && isGiven(ColumnKey.LAT))) {
            throw new IllegalArgumentException(flag() + " must name either both x and y, or both lat and lon");
        }
    }

    String flag() {
        return role.columnsFlag();
    }

    /** Whether the user has said nothing, or only this. */
    public boolean isAtMost(String item) {
        return items(List.of()).allMatch(item::equalsIgnoreCase);
    }

    /** Whether the user has settled it, as a column or as none. */
    public boolean has(ColumnKey key) {
        return named.containsKey(key);
    }

    public boolean isGiven(ColumnKey key) {
        return has(key) && !named.get(key).text.equalsIgnoreCase(NONE);
    }

    /** What the user says of the order of a date, or else of the form of a time. */
    Optional<TimeForm> form(boolean ofDate) {
        return Stream.of(TimeForm.values())
                .filter(form -> form.isOrder() == ofDate
                        && (says(ColumnKey.TIME, form.suffix) || says(ColumnKey.DATE, form.suffix)))
                .findFirst();
    }

    /** The keys of the position, if the user has named it, in the user's order. */
    List<ColumnKey> position() {
        return named.keySet().stream()
                .filter(key -> List.of(ColumnKey.X, ColumnKey.Y, ColumnKey.LAT, ColumnKey.LON)
                                .contains(key)
                        && isGiven(key))
                .toList();
    }

    /** From 0, if it is named by a number. */
    Optional<Integer> place(ColumnKey key) {
        return Optional.ofNullable(named.get(key))
                .map(Choice::column)
                .filter(text -> text.matches("[0-9]{1,6}"))
                .map(text -> Integer.parseInt(text) - 1);
    }

    /** A heading as it is spelled goes before one that differs in its letter case, punctuation or unit. */
    List<Column> matches(ColumnKey key, List<Column> columns) {
        Choice wanted = named.get(key);
        Optional<Integer> place = place(key);
        String name = Column.of(0, wanted.column).name();
        return (place.isPresent()
                        ? Stream.<Predicate<Column>>of(column -> place.get() == column.index())
                        : Stream.<Predicate<Column>>of(
                                column -> column.heading().equals(wanted.text),
                                column -> column.heading().equals(wanted.column),
                                column -> column.heading().equalsIgnoreCase(wanted.column),
                                column -> column.name().equals(name)))
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The column that the user named, or else the guess. */
    Optional<Column> or(ColumnKey key, Table table, Supplier<Optional<Column>> guess) {
        if (!isGiven(key)) {
            return has(key) ? Optional.empty() : guess.get();
        }
        List<Column> found = matches(key, table.columns());
        if (found.size() != 1) {
            throw table.refusal(flag() + " has " + key.word() + "=" + named.get(key).text + ", but the file has "
                    + (found.isEmpty() ? "no such column" + suffixHelp(key) : "several of them; give a number"));
        }
        return Optional.of(found.get(0));
    }

    /** The unit that the user gives, or else the heading. One that measures something else is refused. */
    Optional<Unit> unit(ColumnKey key, Column column, Quantity quantity, Table table) {
        Optional<String> given = Optional.ofNullable(named.get(key))
                .filter(choice -> !choice.text.equals(column.heading()))
                .flatMap(Choice::unit);
        Optional<Unit> unit = given.isPresent() ? quantity.parse(given.get()) : quantity.inHeading(column);
        if (unit.isEmpty() && (given.isPresent() || column.hasUnit())) {
            throw table.refusal(
                    column,
                    "expected " + quantity.base.label() + ", but " + (given.isPresent() ? flag() : "the heading")
                            + " says " + given.orElse(column.unit())
                            + "; name another column, or give this one a unit or a factor, as in "
                            + flag() + " " + item(key, column, table.columns(), quantity.base.symbol()));
        }
        return unit;
    }

    /** A column with the unit and the direction that the user or its heading gives it. */
    NumberColumn numbers(ColumnKey key, Column column, Quantity quantity, Table table) {
        Sense sense = switch (key) {
            case Z -> says(key, DOWN) ? Sense.DOWN : Sense.PLAIN;
            case BEARING -> says(key, COMPASS) ? Sense.COMPASS : Sense.PLAIN;
            case X, LON -> quantity == Quantity.ANGLE ? Sense.LONGITUDE : Sense.PLAIN;
            case Y, LAT -> quantity == Quantity.ANGLE ? Sense.LATITUDE : Sense.PLAIN;
            default -> Sense.PLAIN;
        };
        return new NumberColumn(
                column,
                unit(key, column, quantity, table).orElse(quantity.base),
                sense,
                NumberColumn.Part.WHOLE,
                Optional.empty());
    }

    /** The flag to paste: what the user has said so far, changed by items such as {@code z=none}. */
    public String with(String... changes) {
        List<String> keys = Stream.of(changes)
                .map(change -> change.substring(0, change.indexOf('=')))
                .toList();
        List<String> replaced = keys.contains("x") || keys.contains("lat")
                ? Stream.concat(keys.stream(), Stream.of("x", "y", "lat", "lon"))
                        .toList()
                : keys;
        String value = Stream.concat(items(replaced), Stream.of(changes)).collect(Collectors.joining(","));
        return flag() + " " + (value.matches("[\\w.,:=/+-]*") ? value : '"' + value + '"');
    }

    /** The flag's value without the keys that only measurements have. */
    public String forTerminals() {
        return items(Stream.of(ColumnKey.values())
                        .filter(key -> !Role.TERMINALS.takes(key))
                        .map(ColumnKey::word)
                        .toList())
                .collect(Collectors.joining(","));
    }

    /** An item for {@link #with}. It has the column's number if its heading would not do on a command line. */
    public static String item(ColumnKey key, Column column, List<Column> all, String suffix) {
        boolean byHeading = column.heading().matches("(?!(?i:none)$|\\d+$)[^,=:\"$`!\\\\\\p{Cc}]{1,60}")
                && all.stream()
                                .filter(each -> each.heading().equals(column.heading()))
                                .count()
                        == 1;
        return key.word() + "=" + (byHeading ? column.heading() : column.index() + 1)
                + (suffix.isEmpty() ? "" : ":" + suffix);
    }

    /** A direction for a key, after any unit that the user has given it. */
    public String afterUnit(ColumnKey key, String way) {
        return Optional.ofNullable(named.get(key))
                .flatMap(Choice::unit)
                .map(unit -> unit + ":" + way)
                .orElse(way);
    }

    /** If the user may have meant a part of some column's name as a suffix, a remark on those that there are. */
    String suffixHelp(ColumnKey key) {
        return key.quantity()
                .filter(quantity -> named.get(key).column.contains(":"))
                .map(quantity -> " (after a colon, " + key.word() + " takes "
                        + Stream.concat(Stream.of(quantity.choices()), key.ways().stream())
                                .collect(Collectors.joining(", "))
                        + ")")
                .orElse("");
    }

    private boolean says(ColumnKey key, String way) {
        return has(key) && named.get(key).ways.contains(way);
    }

    private Stream<String> items(List<String> except) {
        return named.entrySet().stream()
                .filter(entry -> !except.contains(entry.getKey().word()))
                .map(entry -> entry.getKey().word() + "=" + entry.getValue().text);
    }

    private void add(String item) {
        List<ColumnKey> keys = Stream.of(ColumnKey.values()).filter(role::takes).toList();
        String[] parts = item.split("=", 2);
        ColumnKey key = keys.stream()
                .filter(each -> each.word().equalsIgnoreCase(parts[0].strip().replace('-', '_')))
                .findFirst()
                .filter(found -> parts.length == 2 && !parts[1].isBlank())
                .orElseThrow(() -> new IllegalArgumentException(flag()
                        + " must be like id=uid,x=3,y=4,z=alt:ft, with the keys "
                        + keys.stream().map(ColumnKey::word).collect(Collectors.joining(", ")) + ", but has '" + item
                        + "'"));
        if (named.put(key, choice(key, parts[1].strip())) != null) {
            throw new IllegalArgumentException(flag() + " has " + key.word() + " twice");
        }
        if (place(key).orElse(0) < 0) {
            throw new IllegalArgumentException(flag() + " counts columns from 1, but has '" + item + "'");
        }
    }

    /** Takes off the suffixes that the key knows. Any other is a part of the heading. */
    private static Choice choice(ColumnKey key, String text) {
        String column = text;
        Optional<String> unit = Optional.empty();
        List<String> ways = new ArrayList<>();
        for (Matcher parts = WITH_SUFFIX.matcher(text); parts.matches(); parts.reset(column)) {
            String suffix = parts.group(2).strip();
            if (key.ways().contains(suffix.toLowerCase(Locale.ROOT))) {
                ways.add(suffix.toLowerCase(Locale.ROOT));
            } else if (unit.isEmpty()
                    && key.quantity()
                            .flatMap(quantity -> quantity.parse(suffix))
                            .isPresent()) {
                unit = Optional.of(suffix);
            } else {
                break;
            }
            column = parts.group(1);
        }
        return new Choice(text, column, unit, ways);
    }
}
