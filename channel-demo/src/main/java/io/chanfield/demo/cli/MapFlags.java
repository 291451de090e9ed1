package io.chanfield.demo.cli;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.scene.files.HeightRule;
import io.chanfield.demo.scene.files.MapFile;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The flags by which a map of buildings is read. */
final class MapFlags {
    private static final String BUNDLED = "bundled";

    static final Flag MAP = new Flag(
            "--map",
            "FILE",
            "buildings, in GeoJSON, OSM XML or SUMO's polygons, gzipped or not; " + BUNDLED
                    + " suits the bundled cars");
    static final Flag BUILDING_HEIGHT =
            new Flag("--building-height", "METRES", "of a building that has none in the map (default 15)");
    static final Flag HEIGHT_KEY =
            new Flag("--map-height", "KEY[:ft]", "the map's property that has the heights, if it is not a usual one");
    static final List<Flag> ALL = List.of(MAP, BUILDING_HEIGHT, HEIGHT_KEY);

    private static final Set<Scenario> AMONG_BUILDINGS =
            EnumSet.of(Scenario.UMA, Scenario.UMI, Scenario.RMA, Scenario.SMA, Scenario.V2V_URBAN);

    private MapFlags() {}

    /** Reads the map of a run, if it has one. */
    static Optional<MapFile> read(RunFlags flags, ModelFlags model) throws IOException {
        flags.unusedIf(!flags.has(MAP), BUILDING_HEIGHT, "without " + MAP.name());
        flags.unusedIf(!flags.has(MAP), HEIGHT_KEY, "without " + MAP.name());
        if (!flags.has(MAP)) {
            return Optional.empty();
        }
        flags.refuseIf(
                !AMONG_BUILDINGS.contains(model.scenario),
                MAP,
                "needs a scenario among buildings: UMa, UMi, RMa, SMa or V2V-Urban, and not " + model.scenario.label());
        flags.refuseIf(
                model.indoorShare > 0, ModelFlags.INDOOR_SHARE, "cannot go with --map, which says who is indoors");
        flags.refuseIf(
                flags.isOn(SiteFlags.WRAP_AROUND),
                SiteFlags.WRAP_AROUND,
                "cannot go with --map, which does not repeat");
        flags.unusedIf(
                model.state != StateChoice.AUTO, ModelFlags.STATE, "with --map, which decides each link's state");

        HeightRule heights = heights(flags.arguments);
        MapFile map =
                flags.checksummed(MAP, input(flags.arguments.required(MAP)), input -> MapFile.read(input, heights));
        if (map.guessedHeights() > 0) {
            flags.recorded(BUILDING_HEIGHT, heights.guessMetres(), Decimals::exact);
        }
        flags.unusedIf(map.guessedHeights() == 0, BUILDING_HEIGHT, "where every building has a height or levels");
        return Optional.of(map);
    }

    static Input input(String argument) {
        return argument.equals(BUNDLED) ? Input.bundledMap() : Input.of(argument);
    }

    static HeightRule heights(Arguments arguments) {
        return new HeightRule(
                arguments.optional(HEIGHT_KEY).map(MapFlags::key),
                arguments.number(BUILDING_HEIGHT, HeightRule.STANDARD.guessMetres(), 0.01, 1000));
    }

    /** A key may have colons of its own, as {@code building:height} does. */
    private static HeightRule.Key key(String text) {
        int colon = text.lastIndexOf(':');
        if (colon == 0 || text.isBlank()) {
            throw new IllegalArgumentException(HEIGHT_KEY.name() + " must name a property, as in HEIGHT_ROOF:ft");
        }
        return switch (colon < 0 ? "" : text.substring(colon + 1).toLowerCase(Locale.ROOT)) {
            case "ft" -> new HeightRule.Key(text.substring(0, colon), HeightRule.FOOT_METRES);
            case "cm" -> new HeightRule.Key(text.substring(0, colon), 0.01);
            case "m" -> new HeightRule.Key(text.substring(0, colon), 1);
            default -> new HeightRule.Key(text, 1);
        };
    }
}
