package io.chanfield.demo.cli;

import io.chanfield.api.Capability;
import io.chanfield.api.Discovery;
import io.chanfield.api.JointLaw;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.BuildingLoss;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.propagation.Oxygen;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The flags of {@code chanfield channel} that shape the model, with every default filled in.
 *
 * @param follows whether the procedure is A, which moves the clusters of a drop
 */
record ChannelSettings(
        Scenario scenario,
        double frequencyHz,
        SpatialConsistencyProvider provider,
        long seed,
        Edition edition,
        Detail detail,
        StateChoice state,
        double indoorShare,
        BuildingLoss building,
        Procedure procedure,
        boolean follows,
        OptionalDouble anchorSpacing,
        boolean softLos,
        Blockage blockage,
        boolean absoluteDelays,
        boolean oxygen,
        JointLaw law,
        double range,
        Optional<Path> parameters) {

    static final Flag SCENARIO = new Flag(
            "--scenario",
            "NAME",
            Stream.of(Scenario.values()).map(Scenario::label).collect(Collectors.joining(", ")));
    static final Flag FREQUENCY = new Flag("--frequency", "F", "the carrier, as 3.5GHz, 3500MHz or 3.5e9");
    static final Flag SPEC = new Flag("--spec", "VERSION", "of TR 38.901: V19.2 (default) or V16.1");
    static final Flag DETAIL = new Flag("--detail", "LEVEL", "lsp, clusters (default) or rays");
    static final Flag STATE = new Flag("--state", "STATE", "auto (default), los or nlos");
    static final Flag INDOOR_SHARE =
            new Flag("--indoor-share", "SHARE", "from 0 (default) to 1, in UMa, UMi, RMa and SMa");
    static final Flag BUILDING = new Flag(
            "--building", "MODEL", "the loss into buildings: standard (default), mixed, low, high, timber or legacy");
    static final Flag PROCEDURE = new Flag(
            "--procedure",
            "NAME",
            "drop (default), anchored (for moving terminals), a or b (7.6.3.2), or continuous (deprecated)");
    static final Flag ANCHOR_SPACING = new Flag(
            "--anchor-spacing", "METRES", "between the anchors of that procedure (default: by state and carrier)");
    static final Flag SOFT_LOS =
            new Flag("--soft-los", "", "blend the channels of the two states, so that a change has no jump (7.6-19)");
    static final Flag BLOCKAGE = new Flag(
            "--blockage",
            "GRIP",
            "blockage model A (7.6.4.1), for a terminal held in portrait or landscape (default none)");
    static final Flag ABSOLUTE_DELAYS = new Flag("--absolute-delays", "", "make every delay a time of flight (7.6.9)");
    static final Flag OXYGEN = new Flag("--oxygen", "", "add the absorption by oxygen, from 52 to 68 GHz (7.6.1)");
    static final Flag PARAMETERS =
            new Flag("--parameters", "FILE", "CSV of state, parameter and value, to replace the tables'");
    static final Flag RANGE = new Flag("--range", "METRES", "V2V: link vehicles up to this far apart (default 300)");
    static final Flag LAW =
            new Flag("--law", "LAW", "V2V: product (default) or sum, for how both ends decorrelate a link");

    private static final String FOLLOWING = "a";

    static ChannelSettings of(Arguments arguments, Discovery providers) {
        Scenario scenario = arguments.choice(SCENARIO, List.of(Scenario.values()), Scenario::label);
        for (Flag flag : List.of(RANGE, LAW)) {
            if (!scenario.isVehicular() && arguments.optional(flag).isPresent()) {
                throw new IllegalArgumentException(
                        flag.name() + " is for the V2V scenarios, not for " + scenario.label());
            }
        }
        List<String> procedures = Stream.concat(Stream.of(Procedure.values()).map(Flags::word), Stream.of(FOLLOWING))
                .toList();
        boolean follows =
                arguments.choice(PROCEDURE, procedures, word -> word, "").equals(FOLLOWING);
        return new ChannelSettings(
                scenario,
                Quantity.carrierHz(FREQUENCY, arguments.required(FREQUENCY)),
                providers.provider(Flags.provider(arguments)),
                Flags.seed(arguments),
                arguments.choice(SPEC, List.of(Edition.values()), Edition::label, Edition.V19_2),
                Flags.choice(arguments, DETAIL, Detail.CLUSTERS),
                Flags.choice(arguments, STATE, StateChoice.AUTO),
                arguments.number(INDOOR_SHARE, 0, 0, 1),
                Flags.choice(arguments, BUILDING, BuildingLoss.STANDARD),
                follows ? Procedure.DROP : Flags.choice(arguments, PROCEDURE, Procedure.DROP),
                follows,
                Flags.optionalNumber(arguments, ANCHOR_SPACING, 0.1, 1000),
                arguments.isOn(SOFT_LOS),
                Flags.choice(arguments, BLOCKAGE, Blockage.NONE),
                arguments.isOn(ABSOLUTE_DELAYS),
                arguments.isOn(OXYGEN),
                Flags.choice(arguments, LAW, JointLaw.PRODUCT),
                arguments.number(RANGE, 300, 1, 1e6),
                arguments.optional(PARAMETERS).map(Path::of));
    }

    ModelBuilder builder() throws IOException {
        if (scenario.isVehicular()
                && law == JointLaw.PRODUCT
                && !provider.capabilities().contains(Capability.PRODUCT_LINKS)) {
            throw new IllegalArgumentException("provider " + provider.name() + " has no product law for links; say "
                    + LAW.name() + " sum, under which half the correlation remains however far one vehicle moves");
        }
        ModelBuilder builder = ChannelModel.builder(scenario, frequencyHz, new Guarded(provider))
                .seed(seed)
                .edition(edition)
                .state(state)
                .indoorShare(indoorShare)
                .buildingLoss(building)
                .procedure(procedure)
                .softLos(softLos)
                .blockage(blockage)
                .absoluteDelays(absoluteDelays)
                .oxygen(oxygen)
                .law(law);
        anchorSpacing.ifPresent(builder::anchorSpacing);
        return parameters.isPresent() ? builder.overrides(parameters.get()) : builder;
    }

    @SuppressWarnings("deprecation") // This is its warning.
    void warn(boolean terminalsMove, Consumer<String> warnings) {
        int measuredGhz = scenario == Scenario.RMA ? 7 : scenario == Scenario.SMA ? 24 : 100;
        if (frequencyHz > 1e9 * measuredGhz) {
            warnings.accept("warning: above " + measuredGhz + " GHz only the path loss of " + scenario.label()
                    + " rests on measurements");
        }
        if (building != BuildingLoss.STANDARD && indoorShare == 0) {
            warnings.accept("warning: " + BUILDING.name() + " has no effect without " + INDOOR_SHARE.name());
        }
        if (oxygen && Oxygen.dbPerMetre(frequencyHz) == 0) {
            warnings.accept("warning: " + OXYGEN.name() + " has no effect outside 52 to 68 GHz");
        }
        if (absoluteDelays && scenario == Scenario.V2V_URBAN && state == StateChoice.NLOS) {
            warnings.accept("note: the standard has no excess delay for NLOS between vehicles, so that of UMi is used");
        }
        if (procedure == Procedure.B && detail != Detail.LSP) {
            warnings.accept("warning: the clusters of procedure B have well under the spreads of links.csv;"
                    + " --procedure anchored keeps them");
        }
        if (procedure == Procedure.CONTINUOUS) {
            warnings.accept(
                    "warning: --procedure continuous is deprecated: its delays move faster than real paths can, its rays have no fast fading, it biases each site's angles, it correlates departure with arrival in V2V, and it widens short delay spreads; use --procedure anchored");
        }
        if (procedure == Procedure.DROP && !follows && terminalsMove) {
            warnings.accept(
                    "note: these terminals move, and under --procedure drop their clusters jump, their delays move faster than real paths can, and their rays have no fast fading; use --procedure anchored");
        }
    }

    String title() {
        return scenario.label() + " at " + Decimals.exact(frequencyHz / 1e9) + " GHz, " + edition.label() + ", "
                + provider.selector() + ", seed " + seed + ", procedure " + procedureWord()
                + (softLos ? " with soft LOS" : "")
                + (blockage == Blockage.NONE ? "" : ", " + Flags.word(blockage) + " blockage")
                + (absoluteDelays ? ", absolute delays" : "")
                + (oxygen ? ", oxygen" : "");
    }

    private String procedureWord() {
        return follows ? FOLLOWING : Flags.word(procedure);
    }

    void recordIn(Manifest manifest) throws IOException {
        manifest.setting(SCENARIO, scenario.label());
        manifest.setting(FREQUENCY, Decimals.exact(frequencyHz) + "Hz");
        manifest.setting(Flags.PROVIDER, provider.selector());
        manifest.setting(Flags.SEED, Long.toString(seed));
        manifest.setting(SPEC, edition.label());
        manifest.setting(DETAIL, Flags.word(detail));
        manifest.setting(STATE, Flags.word(state));
        manifest.setting(INDOOR_SHARE, Decimals.exact(indoorShare));
        manifest.setting(BUILDING, Flags.word(building));
        manifest.setting(PROCEDURE, procedureWord());
        anchorSpacing.ifPresent(metres -> manifest.setting(ANCHOR_SPACING, Decimals.exact(metres)));
        if (softLos) {
            manifest.setting(SOFT_LOS, "true");
        }
        if (blockage != Blockage.NONE) {
            manifest.setting(BLOCKAGE, Flags.word(blockage));
        }
        if (absoluteDelays) {
            manifest.setting(ABSOLUTE_DELAYS, "true");
        }
        if (oxygen) {
            manifest.setting(OXYGEN, "true");
        }
        if (scenario.isVehicular()) {
            manifest.setting(LAW, Flags.word(law));
            manifest.setting(RANGE, Decimals.exact(range));
        }
        manifest.provider(provider);
    }
}
