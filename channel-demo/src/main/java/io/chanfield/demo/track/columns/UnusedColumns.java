package io.chanfield.demo.track.columns;

import io.chanfield.internal.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Names the columns that were left unused, though their headings suggest something that the reading lacks. */
public final class UnusedColumns {
    public static final String USUAL_RATE = "25Hz";

    /** Columns whose name matches may hold what the key stands for. A warning is for what a user hardly meant to leave out. */
    private record Offer(ColumnKey key, Pattern names, String suffix, String holds, boolean warns) {
        Offer(ColumnKey key, String names, String suffix, String holds, boolean warns) {
            this(key, Pattern.compile(names), suffix, holds, warns);
        }
    }

    private static final List<Offer> OFFERS = List.of(
            new Offer(
                    ColumnKey.Z,
                    "(?!.*(geoid|ellips|msl|sea|max|err|acc|sonar))(agl.*|.*agl|.*(height|above(ground|takeoff|home)|rel(ative)?alt|alt(itude)?rel).*)",
                    "",
                    "the antenna's height above the ground",
                    true),
            new Offer(ColumnKey.TIME, Headings.FRAMES, USUAL_RATE, "frame numbers, and put in their rate", true),
            new Offer(ColumnKey.TIME, ".*times(tamps)?", "", "the times", true),
            new Offer(
                    ColumnKey.BEARING,
                    ".*azimuth.*|azim?|az|direction|heading",
                    Columns.COMPASS,
                    "the sectors' directions on a compass",
                    true),
            new Offer(ColumnKey.LOS, "(is)?los", "", "the line of sight", false),
            new Offer(ColumnKey.INDOOR, "(is)?indoors?", "", "whether a terminal is indoors", false),
            new Offer(ColumnKey.INDOOR_DISTANCE, "indoordistances?", "", "the distance from the outer wall", false));

    private UnusedColumns() {}

    public static void offer(
            ColumnRoles roles, Role role, Hints hints, boolean doubtsHeights, Consumer<Message> notes) {
        Columns named = hints.columns();
        for (Offer offer : OFFERS) {
            boolean lacks = switch (offer.key) {
                case Z -> hints.height().isEmpty() && (roles.height.isEmpty() || doubtsHeights);
                case TIME -> role == Role.TERMINALS && roles.time.isEmpty();
                case BEARING -> role == Role.SITES && roles.attributes.bearing().isEmpty();
                default -> role.takes(offer.key);
            };
            roles.free.stream()
                    .filter(column ->
                            offer.names.matcher(column.name()).matches() && !Headings.isSideOfBox(column, roles.all))
                    .findFirst()
                    .or(() -> offer.key == ColumnKey.Z ? roles.thirdAxis() : Optional.empty())
                    .filter(column -> lacks && !named.has(offer.key))
                    .ifPresent(column -> notes.accept(new Message(
                            offer.warns ? Message.Severity.WARNING : Message.Severity.INFO,
                            "column " + Headings.quote(column)
                                    + " is not used; say "
                                    + named.with(Columns.item(offer.key, column, roles.all, offer.suffix))
                                    + " if it has " + offer.holds)));
        }
        roles.free.stream()
                .filter(column -> Headings.isElevation(column, roles.all))
                .findFirst()
                .ifPresent(column -> notes.accept(Message.info("column " + Headings.quote(column)
                        + " is an elevation, not an antenna height, and is not used")));
        roles.attributes
                .bearing()
                .filter(bearing -> bearing.sense() != NumberColumn.Sense.COMPASS)
                .ifPresent(bearing -> notes.accept(Message.info("bearings count from +x (east) towards +y (north); if "
                        + Headings.quote(bearing.column()) + " counts as on a compass, say "
                        + named.with(Columns.item(
                                ColumnKey.BEARING,
                                bearing.column(),
                                roles.all,
                                named.afterUnit(ColumnKey.BEARING, Columns.COMPASS))))));
    }
}
