package io.chanfield.demo.settings;

import static io.chanfield.demo.settings.Topic.ENDS;
import static io.chanfield.demo.settings.Topic.PATHS;
import static io.chanfield.demo.settings.Topic.RESULTS;
import static io.chanfield.demo.settings.Topic.SIGHT;
import static io.chanfield.demo.settings.Topic.TABLES;

import io.chanfield.demo.model.ElevationTables;
import io.chanfield.demo.model.Scenario;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The table of a model's settings. One row puts a setting into the help, the manifest, {@code Models.of} and so Python and ns-3.
 *
 * <p>The steps of the flags that the user gave run in the order of the rows. Each is checked against those before it, so of two
 * that contradict each other the later one is named.
 */
public final class ModelFlags {
    /** What a flag does to a model. */
    @FunctionalInterface
    interface Step {
        void apply(ChosenModel model, Flag flag) throws IOException;
    }

    record Row(Topic topic, Flag flag, Step step) {}

    private static final List<Row> TABLE = new ArrayList<>();

    public static final Flag SCENARIO = new Flag(
            "--scenario",
            "NAME",
            Stream.of(Scenario.values()).map(Scenario::label).collect(Collectors.joining(", ")));
    public static final Flag FREQUENCY = new Flag("--frequency", "F", "the carrier, as 3.5GHz, 3500MHz or 3.5e9");

    static {
        row(TABLES, Flags.SEED);
        row(TABLES, Flags.PROVIDER);
        MapFlags.ALL.forEach(flag -> row(SIGHT, flag));
    }

    public static final Flag DETAIL = row(
            RESULTS,
            new Flag("--detail", "LEVEL", "lsp, clusters (default) or rays"),
            (model, flag) -> model.builder.detail(model.detail));

    public static final Flag PAIRS = row(
            ENDS,
            new Flag("--pairs", "", "link terminals to each other, or to --sites that may move; V2V implies it"),
            (model, flag) -> model.turnOn(flag, builder -> builder, "pairs"));
    public static final Flag RANGE =
            row(ENDS, new Flag("--range", "METRES", "link pairs up to this far apart, horizontally (default 300)"));
    public static final Flag LAW = row(
            ENDS,
            new Flag("--law", "LAW", "for pairs: product (default) or sum, for how both ends decorrelate a link"));
    public static final Flag SPEC = row(
            TABLES,
            new Flag("--spec", "VERSION", "of TR 38.901: V19.2 (default) or V16.1"),
            (model, flag) -> model.set(flag, builder -> builder.edition(model.edition)));
    public static final Flag PROCEDURE = row(
            PATHS,
            new Flag(
                    "--procedure",
                    "NAME",
                    "drop (default), anchored (for moving terminals), a or b (7.6.3.2), or continuous (deprecated)"),
            ModelSteps::procedure);
    public static final Flag STATE = row(
            SIGHT,
            new Flag("--state", "STATE", "auto (default), los or nlos"),
            (model, flag) -> model.set(flag, builder -> builder.state(model.state)));
    public static final Flag SOFT_LOS = row(
            SIGHT,
            new Flag("--soft-los", "", "blend the channels of the two states, so that a change has no jump (7.6-19)"),
            (model, flag) -> model.set(flag, builder -> builder.softLos(model.flags.isOn(flag))));
    public static final Flag INDOOR_SHARE = row(
            SIGHT,
            new Flag("--indoor-share", "SHARE", "from 0 (default) to 1, in UMa, UMi, RMa, SMa and under satellites"),
            (model, flag) -> model.set(flag, builder -> builder.indoorShare(model.indoorShare)));
    public static final Flag BUILDING = row(
            SIGHT,
            new Flag(
                    "--building",
                    "MODEL",
                    "the loss into buildings: standard (default), mixed, low, high, timber or legacy"),
            (model, flag) -> model.set(flag, builder -> builder.buildingLoss(model.building)));
    public static final Flag ANCHOR_SPACING = row(
            PATHS,
            new Flag(
                    "--anchor-spacing",
                    "METRES",
                    "between the anchors of that procedure (default: by state and carrier)"),
            ModelSteps::anchorSpacing);
    public static final Flag BLOCKAGE = row(
            PATHS,
            new Flag(
                    "--blockage",
                    "GRIP",
                    "blockage model A (7.6.4.1), for a terminal held in portrait or landscape (default none)"),
            ModelSteps::blockage);
    public static final Flag ABSOLUTE_DELAYS = row(
            PATHS,
            new Flag("--absolute-delays", "", "make every delay a time of flight (7.6.9)"),
            ModelSteps::absoluteDelays);
    public static final Flag OXYGEN = row(
            PATHS,
            new Flag("--oxygen", "", "add the absorption by oxygen, from 52 to 68 GHz (7.6.1)"),
            ModelSteps::oxygen);
    public static final Flag AERIAL = row(
            ENDS,
            new Flag("--aerial", "", "TR 36.777 for drones above 22.5 m in UMa and UMi, or 10 m in RMa"),
            (model, flag) -> model.turnOn(flag, builder -> builder.aerial(true), "aerial"));
    public static final Flag REFERENCE_FREQUENCY = row(
            PATHS,
            new Flag(
                    "--reference-frequency",
                    "F",
                    "the carrier whose paths this run shares, as 3.5GHz (default: its own)"),
            ModelSteps::reference);
    public static final Flag PARAMETERS = row(
            TABLES,
            new Flag("--parameters", "FILE", "CSV of state, parameter and value, to replace the tables'"),
            ModelSteps::parameters);

    public static final Flag SHADOWING_ACF = row(
            TABLES,
            new Flag("--shadowing-acf", "FILE", "CSV of distance and correlation, for the shadowing of every state"),
            ShadowingAcf::apply);
    public static final Flag ELEVATION_TABLES = row(
            Topic.SATELLITES,
            new Flag("--elevation-tables", "WAY", "nearest, or smooth (the default with --procedure anchored)"),
            (model, flag) -> model.set(
                    flag,
                    builder -> builder.elevationTables(
                            Flags.choice(model.flags.arguments, flag, ElevationTables.NEAREST))));

    private ModelFlags() {}

    /** The scenario, the frequency, and the flags of all rows. */
    public static List<Flag> all() {
        return Stream.concat(Stream.of(SCENARIO, FREQUENCY), TABLE.stream().map(Row::flag))
                .toList();
    }

    static List<Row> table() {
        return List.copyOf(TABLE);
    }

    private static Flag row(Topic topic, Flag flag, Step step) {
        TABLE.add(new Row(topic, flag, step));
        return flag;
    }

    /** For a flag that {@link ChosenModel} or {@link MapFlags} reads, whether it is given or not. */
    private static Flag row(Topic topic, Flag flag) {
        return row(topic, flag, (model, itself) -> {});
    }
}
