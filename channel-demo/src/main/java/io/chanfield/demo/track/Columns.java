package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvReader;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that a user has named, as in {@code id=uid,time=3:ms,z=none}: by heading, or by number from 1. */
public final class Columns {
    enum Key {
        ID,
        TIME,
        DATE,
        X,
        Y,
        Z,
        LAT,
        LON,
        BEARING,
        INDOOR,
        INDOOR_DISTANCE,
        LOS;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String NONE = "none";
    private static final Pattern WITH_FORM = Pattern.compile("(?i)(.+):(s|ms|us|ns|min|h|d|hms|dmy|mdy|ymd)");

    private final Track.Role role;
    private final Map<Key, String> named = new EnumMap<>(Key.class);
    private final Set<TimeForm> forms = EnumSet.noneOf(TimeForm.class);

    /** Reads the value of the role's flag, if it is given. */
    public Columns(Track.Role role, Optional<String> text) {
        this.role = role;
        text.ifPresent(all -> Stream.of(all.split(",(?=[^,=]*=)", -1)).forEach(this::add));
        if (has(Key.X) != has(Key.Y) || has(Key.LAT) != has(Key.LON) || (isGiven(Key.X) && isGiven(Key.LAT))) {
            throw new IllegalArgumentException(flag() + " must name either both x and y, or both lat and lon");
        }
    }

    String flag() {
        return role.columnsFlag();
    }

    boolean isEmpty() {
        return named.isEmpty();
    }

    /** Whether the user has settled it, as a column or as none. */
    boolean has(Key key) {
        return named.containsKey(key);
    }

    boolean isGiven(Key key) {
        return has(key) && !named.get(key).equalsIgnoreCase(NONE);
    }

    /** What the user says of the order of a date, or else of a time's numbers. */
    Optional<TimeForm> form(boolean ofDate) {
        return forms.stream().filter(form -> form.isOrder() == ofDate).findFirst();
    }

    /** The keys of the position, if the user has named it. */
    List<Key> position() {
        return isGiven(Key.X) ? List.of(Key.X, Key.Y) : isGiven(Key.LAT) ? List.of(Key.LON, Key.LAT) : List.of();
    }

    /** From 0, if it is named by a number. */
    Optional<Integer> place(Key key) {
        return Optional.ofNullable(named.get(key))
                .filter(text -> text.matches("[0-9]{1,6}"))
                .map(text -> Integer.parseInt(text) - 1);
    }

    /** A heading as it is spelled goes before one that differs in its letter case, punctuation or unit. */
    List<Column> matches(Key key, List<Column> columns) {
        String wanted = named.get(key);
        return Stream.<Predicate<Column>>of(
                        column -> place(key)
                                .map(place -> place == column.index())
                                .orElse(column.heading().equals(wanted)),
                        column -> place(key).isEmpty() && column.heading().equalsIgnoreCase(wanted),
                        column -> place(key).isEmpty()
                                && column.name().equals(Column.of(0, wanted).name()))
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The column that the user named, or else the guess. */
    Optional<Column> or(Key key, CsvReader csv, Supplier<Optional<Column>> guess) {
        if (!isGiven(key)) {
            return has(key) ? Optional.empty() : guess.get();
        }
        List<Column> found = matches(key, csv.columns());
        if (found.size() != 1) {
            throw csv.refusal(flag() + " has " + key.word() + "=" + named.get(key) + ", but the file has "
                    + (found.isEmpty() ? "no such column" : "several of them; give a number") + "; its "
                    + csv.columns().size() + " columns are " + Headings.list(csv.columns()));
        }
        return Optional.of(found.get(0));
    }

    private void add(String item) {
        List<Key> keys = Stream.of(Key.values()).filter(role::takes).toList();
        String[] parts = item.split("=", 2);
        Key key = keys.stream()
                .filter(each -> each.word().equalsIgnoreCase(parts[0].strip().replace('-', '_')))
                .findFirst()
                .filter(found -> parts.length == 2 && !parts[1].isBlank())
                .orElseThrow(() -> new IllegalArgumentException(flag()
                        + " must be like id=uid,x=3,y=4,z=none, with the keys "
                        + keys.stream().map(Key::word).collect(Collectors.joining(", ")) + ", but has '" + item + "'"));
        String column = parts[1].strip();
        Matcher form = WITH_FORM.matcher(column);
        if ((key == Key.TIME || key == Key.DATE) && form.matches()) {
            forms.add(TimeForm.valueOf(form.group(2).toUpperCase(Locale.ROOT)));
            column = form.group(1);
        }
        if (named.put(key, column) != null) {
            throw new IllegalArgumentException(flag() + " has " + key.word() + " twice");
        }
        if (place(key).orElse(0) < 0) {
            throw new IllegalArgumentException(flag() + " counts columns from 1, but has '" + item + "'");
        }
    }
}
