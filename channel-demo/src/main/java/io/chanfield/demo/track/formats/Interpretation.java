package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.columns.AxisPair;
import io.chanfield.demo.track.columns.ColumnRoles;
import io.chanfield.demo.track.columns.Headings;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.NumberColumn;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.columns.TimeColumns;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a reader understood of a file. The texts name where each thing came from, and are empty if the file has none.
 *
 * @param stated what the file or the user says that x and y are
 * @param times what read the times, if there are any
 * @param roles of its columns, if it is a table, so that the user could name others
 */
record Interpretation(
        String format,
        Optional<Coordinates> stated,
        String id,
        String time,
        Optional<TimeReader> times,
        String position,
        Optional<ColumnRoles> roles) {
    static Interpretation ofTable(String format, ColumnRoles roles, Optional<TimeReader> times) {
        return new Interpretation(
                format,
                roles.position.stated(),
                roles.rowsAreTerminals ? "the row's number" : Headings.list(roles.ids()),
                Headings.list(roles.time.stream().flatMap(TimeColumns::columns).toList()),
                times,
                roles.position.pairs().stream().map(AxisPair::quoted).collect(Collectors.joining(", ")),
                Optional.of(roles));
    }

    Coordinates coordinates() {
        return stated.orElse(Coordinates.METRES);
    }

    Optional<NumberColumn> height() {
        return roles.flatMap(columns -> columns.height);
    }

    /** How the times were written. */
    String timeForm() {
        return times.map(TimeReader::description).orElse("");
    }

    /** One line, without the file's name. */
    String summary(Role role, Hints hints, RowStatistics statistics) {
        List<String> parts = new ArrayList<>();
        parts.add(counts(role, statistics));
        String name = role == Role.MEASUREMENTS ? "site" : "id";
        parts.add(id.isEmpty() ? "no " + name : name + " from " + id);
        if (role.readsTimes(hints.columns())) {
            parts.add(time.isEmpty() ? "no time" : "time from " + time + " (" + timeForm() + ")");
        }
        String units = roles.map(columns -> columns.position.units()).orElse("");
        parts.add("position from " + position + " ("
                + (units.isEmpty() ? coordinates().word() : units) + ")");
        Optional<String> set = hints.height().stream()
                .mapToObj(metres -> Decimals.exact(metres) + " m by " + role.heightFlag())
                .findFirst();
        parts.add(height().map(z -> "height from " + Headings.quote(z.column()) + " (" + z.meaning() + ")"
                        + set.map(text -> ", else " + text).orElse(""))
                .orElse(set.map(text -> "height " + text).orElse("no height")));
        roles.ifPresent(columns -> addOtherColumns(columns, parts));
        return String.join("; ", parts);
    }

    static String counts(Role role, RowStatistics statistics) {
        return (role == Role.MEASUREMENTS
                        ? ""
                        : count(statistics.ids(), role == Role.SITES ? "site" : "terminal") + " and ")
                + count("" + statistics.count(), role == Role.TERMINALS ? "position" : "row")
                + (statistics.withoutFix() > 0
                        ? ", after skipping " + count("" + statistics.withoutFix(), "row") + " without a fix"
                        : "");
    }

    private static void addOtherColumns(ColumnRoles roles, List<String> parts) {
        roles.attributes.roles().forEach((column, role) -> parts.add(role + " from " + Headings.quote(column)));
        Stream.of(roles.position.first().y(), roles.position.first().x())
                .flatMap(axis -> axis.hemisphere().stream())
                .forEach(column -> parts.add("a sign from " + Headings.quote(column)));
        List<Column> left = roles.free.stream()
                .filter(column -> !column.heading().isEmpty())
                .toList();
        if (!left.isEmpty()) {
            parts.add("not used: " + Headings.list(left));
        }
    }

    private static String count(String number, String thing) {
        return number + " " + thing + (number.equals("1") ? "" : "s");
    }
}
