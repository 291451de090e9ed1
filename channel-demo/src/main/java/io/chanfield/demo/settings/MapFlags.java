package io.chanfield.demo.settings;

import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.propagation.ScenarioFacts.Trait;
import io.chanfield.demo.scene.Building;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.scene.files.HeightRule;
import io.chanfield.demo.scene.files.MapFile;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flags by which a map of buildings is read. */
public final class MapFlags {
    private static final String BUNDLED = "bundled";

    public static final Flag MAP = new Flag(
            "--map",
            "FILE",
            "buildings, from OpenStreetMap, SUMO, GeoJSON or CSV with WKT; " + BUNDLED + " suits the bundled cars");
    public static final Flag BUILDING_HEIGHT =
            new Flag("--building-height", "METRES", "of a building that has none in the map (default 15)");
    public static final Flag HEIGHT_KEY = new Flag(
            "--map-height",
            "KEY[:ft]",
            "the map's property that has the heights, if it is not a usual one; KEY:levels counts storeys");
    public static final Flag ORIGIN = new Flag(
            "--origin",
            "LAT,LON",
            "where x = y = 0 on the Earth (default: the first position in degrees, to 0.1 degree)");

    public static final List<Flag> ALL = List.of(MAP, BUILDING_HEIGHT, HEIGHT_KEY);

    private MapFlags() {}

    /** Reads the map of a run, if it has one. */
    public static Optional<MapFile> read(RunFlags flags, ChosenModel model) throws IOException {
        flags.unusedIf(!flags.has(MAP), BUILDING_HEIGHT, "without " + MAP.name());
        flags.unusedIf(!flags.has(MAP), HEIGHT_KEY, "without " + MAP.name());
        if (!flags.has(MAP)) {
            return Optional.empty();
        }
        flags.refuseIf(
                !isAmongBuildings(model.scenario),
                MAP,
                "needs a scenario among buildings: " + thoseAmongBuildings() + ", and not " + model.scenario.label());
        flags.refuseIf(
                model.indoorShare > 0, ModelFlags.INDOOR_SHARE, "cannot go with --map, which says who is indoors");

        // Between vehicles a map decides only about buildings, and the state still decides about the vehicles.
        flags.unusedIf(
                model.state != StateChoice.AUTO && !model.vehiclesBlock,
                ModelFlags.STATE,
                "with --map, which decides each link's state");

        HeightRule heights = heights(flags.arguments);
        MapFile map =
                flags.checksummed(MAP, input(flags.arguments.required(MAP)), input -> MapFile.read(input, heights));
        if (map.guessedHeights() > 0) {
            flags.recorded(BUILDING_HEIGHT, heights.guessMetres(), Decimals::exact);
        }
        flags.unusedIf(map.guessedHeights() == 0, BUILDING_HEIGHT, "where every building has a height or levels");
        return Optional.of(map);
    }

    /** The buildings of a map that is in the metres of the positions. The user and the manifest are told how it was read. */
    public static BuildingMap buildings(RunFlags flags, MapFile placed) {
        flags.messages.accept(new Message(
                placed.guessedHeights() > 0 ? Message.Severity.NOTE : Message.Severity.INFO,
                placed.name() + ": " + placed.summary()));
        flags.manifest.understood(MAP, placed.summary());
        return BuildingMap.of(placed.buildings(
                (height, underside, rings) -> Building.of(height, rings).openBelow(underside)));
    }

    public static Input input(String argument) {
        return argument.equals(BUNDLED) ? Input.bundledMap() : Input.of(argument);
    }

    public static HeightRule heights(Arguments arguments) {
        return new HeightRule(
                arguments.optional(HEIGHT_KEY).map(MapFlags::key),
                arguments.number(BUILDING_HEIGHT, HeightRule.STANDARD.guessMetres(), 0.01, 1000));
    }

    private static boolean isAmongBuildings(Scenario scenario) {
        return ModelAccess.facts(scenario).has(Trait.AMONG_BUILDINGS);
    }

    private static String thoseAmongBuildings() {
        return Stream.of(Scenario.values())
                .filter(MapFlags::isAmongBuildings)
                .map(Scenario::label)
                .collect(Collectors.joining(", "));
    }

    /** A key may have colons of its own, as {@code building:height} does. */
    private static HeightRule.Key key(String text) {
        int colon = text.lastIndexOf(':');
        if (colon == 0 || text.isBlank()) {
            throw new IllegalArgumentException(HEIGHT_KEY.name() + " must name a property, as in HEIGHT_ROOF:ft");
        }
        return switch (colon < 0 || text.matches("(?i)(building|roof):levels")
                ? ""
                : text.substring(colon + 1).toLowerCase(Locale.ROOT)) {
            case "ft" -> new HeightRule.Key(text.substring(0, colon), HeightRule.FOOT_METRES);
            case "cm" -> new HeightRule.Key(text.substring(0, colon), 0.01);
            case "levels" -> new HeightRule.Key(text.substring(0, colon), HeightRule.LEVEL_METRES);
            case "m" -> new HeightRule.Key(text.substring(0, colon), 1);
            default -> new HeightRule.Key(text, 1);
        };
    }
}
