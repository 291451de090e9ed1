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
import io.chanfield.demo.propagation.Airspace;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Oxygen;
import io.chanfield.demo.report.Table;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flags of {@code chanfield channel} that shape the model. */
final class ModelFlags {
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
    static final Flag REFERENCE_FREQUENCY = new Flag(
            "--reference-frequency", "F", "the carrier whose paths this run shares, as 3.5GHz (default: its own)");
    static final Flag AERIAL =
            new Flag("--aerial", "", "TR 36.777 for drones above 22.5 m in UMa and UMi, or 10 m in RMa");
    static final Flag PAIRS =
            new Flag("--pairs", "", "link terminals to each other, or to --sites that may move; V2V implies it");
    static final Flag RANGE =
            new Flag("--range", "METRES", "link pairs up to this far apart, horizontally (default 300)");
    static final Flag LAW =
            new Flag("--law", "LAW", "for pairs: product (default) or sum, for how both ends decorrelate a link");

    /** Beside the scenario and the frequency, which the help lists first. */
    static final List<Flag> OPTIONS = List.of(
            Flags.PROVIDER,
            Flags.SEED,
            SPEC,
            DETAIL,
            STATE,
            INDOOR_SHARE,
            BUILDING,
            PROCEDURE,
            ANCHOR_SPACING,
            SOFT_LOS,
            BLOCKAGE,
            ABSOLUTE_DELAYS,
            OXYGEN,
            PARAMETERS,
            REFERENCE_FREQUENCY,
            AERIAL,
            PAIRS,
            RANGE,
            LAW);

    /** Procedure A, which moves the clusters of a drop. */
    private static final String FOLLOWING = "a";

    /** In wavelengths. Closer anchors have correlated phases, so their rays do not add up in power. */
    private static final double CLOSEST_ANCHORS = 4;

    /** In metres, by TR 37.885. */
    private static final double ROADSIDE_UNIT_HEIGHT = 5;

    /** A run goes site by site and place by place, so it needs only the anchors of each thread's last batch. */
    private static final long ANCHOR_CACHE_BYTES = 8_000_000;

    final Scenario scenario;
    final double frequencyHz;
    final Detail detail;
    final double indoorShare;
    final Edition edition;
    final StateChoice state;
    final BuildingLoss building;

    /** Whether the links are reciprocal pairs, and not those of sites. */
    final boolean linksPairs;

    /** Whether vehicles can be in the way, as in V2V, whose links are always pairs. */
    final boolean vehiclesBlock;

    /** Up to which the ends of a pair are linked, in metres. */
    final double range;

    final boolean follows;
    final Procedure procedure;

    /** With these flags set, for others to add theirs. */
    final ModelBuilder builder;

    private final RunFlags flags;

    private final StringJoiner title = new StringJoiner(", ");

    ModelFlags(RunFlags flags, Discovery providers) throws IOException {
        this.flags = flags;
        Arguments arguments = flags.arguments;
        scenario = flags.recorded(
                SCENARIO, arguments.choice(SCENARIO, List.of(Scenario.values()), Scenario::label), Scenario::label);
        frequencyHz = flags.recorded(
                FREQUENCY, Quantity.carrierHz(FREQUENCY, arguments.required(FREQUENCY)), Quantity::inHertz);
        SpatialConsistencyProvider provider = flags.recorded(
                Flags.PROVIDER, providers.provider(Flags.provider(arguments)), SpatialConsistencyProvider::selector);
        flags.manifest.provider(provider);
        Flags.filesOf(provider.selector()).forEach(flags::protect);
        long seed = flags.recorded(Flags.SEED, Flags.seed(arguments), String::valueOf);
        edition = flags.recorded(
                SPEC, arguments.choice(SPEC, List.of(Edition.values()), Edition::label, Edition.V19_2), Edition::label);
        List<String> procedures = Stream.concat(Stream.of(Procedure.values()).map(Flags::word), Stream.of(FOLLOWING))
                .toList();
        String procedureWord =
                flags.recorded(PROCEDURE, arguments.choice(PROCEDURE, procedures, word -> word, "drop"), word -> word);
        follows = procedureWord.equals(FOLLOWING);
        procedure = follows ? Procedure.DROP : Flags.choice(arguments, PROCEDURE, Procedure.DROP);
        detail = flags.choice(DETAIL, Detail.CLUSTERS);
        indoorShare = flags.number(INDOOR_SHARE, 0, 0, 1);
        state = flags.choice(STATE, StateChoice.AUTO);
        building = flags.choice(BUILDING, BuildingLoss.STANDARD);
        title.add(scenario.label() + " at " + Decimals.exact(frequencyHz / 1e9) + " GHz")
                .add(edition.label())
                .add(provider.selector())
                .add("seed " + seed)
                .add("procedure " + procedureWord + (flags.isOn(SOFT_LOS) ? " with soft LOS" : ""));
        builder = flags.blaming(FREQUENCY, () -> ChannelModel.builder(scenario, frequencyHz, new Guarded(provider)))
                .anchorCacheBytes(ANCHOR_CACHE_BYTES)
                .seed(seed);
        vehiclesBlock = scenario.isVehicular();
        linksPairs = flags.isOn(PAIRS) || vehiclesBlock;
        flags.refuseIf(!linksPairs, RANGE, "needs --pairs or a V2V scenario");
        range = linksPairs ? flags.number(RANGE, 300, 1, 1e6) : Double.POSITIVE_INFINITY;
        flags.unusedIf(!linksPairs, LAW, "on the links of sites, without --pairs");
        if (linksPairs) {
            readLaw(provider);
        }
        if (flags.isOn(PAIRS)) {
            title.add("pairs");
        }
        readOptions();
    }

    /** Gives the builder the value of a flag, if the user gave it. If the model refuses, the message names the flag. */
    void set(Flag flag, UnaryOperator<ModelBuilder> option) {
        if (flags.has(flag)) {
            flags.blaming(flag, () -> {
                ChannelModel model = option.apply(builder).build();
                return linksPairs ? model.vehicles() : model;
            });
        }
    }

    /** Of a site whose file gives none, in metres. */
    double siteHeight() {
        return vehiclesBlock ? ROADSIDE_UNIT_HEIGHT : scenario.siteHeight();
    }

    /** The height above which a terminal is a drone, in metres. It is infinite where the standard has none. */
    double aerialHeight() {
        return switch (scenario) {
            case UMA -> Airspace.UMA.threshold;
            case UMI -> Airspace.UMI.threshold;
            case RMA -> Airspace.RMA.threshold;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Whether the coefficients along a track have fast fading. */
    boolean hasFading() {
        return follows || procedure == Procedure.ANCHORED;
    }

    /** Of the report. */
    String title() {
        return title.toString();
    }

    private void readLaw(SpatialConsistencyProvider provider) {
        JointLaw law = flags.choice(LAW, JointLaw.PRODUCT);
        if (law == JointLaw.PRODUCT && !provider.capabilities().contains(Capability.PRODUCT_LINKS)) {
            throw new IllegalArgumentException("provider " + provider.name() + " has no product law for links; say "
                    + LAW.name() + " sum, under which half the correlation remains however far one end moves");
        }
        builder.law(law);
    }

    private void readOptions() throws IOException {
        set(SPEC, model -> model.edition(edition));
        set(PROCEDURE, model -> model.procedure(procedure));
        set(STATE, model -> model.state(state));
        set(SOFT_LOS, model -> model.softLos(flags.isOn(SOFT_LOS)));
        set(INDOOR_SHARE, model -> model.indoorShare(indoorShare));
        set(BUILDING, model -> model.buildingLoss(building));
        Flags.optionalNumber(flags.arguments, ANCHOR_SPACING, 0.1, 1000).ifPresent(this::setAnchorSpacing);
        Blockage blockage = Flags.choice(flags.arguments, BLOCKAGE, Blockage.NONE);
        if (blockage != Blockage.NONE) {
            set(BLOCKAGE, model -> model.blockage(blockage));
            title.add(Flags.word(blockage) + " blockage");
        }
        if (flags.isOn(ABSOLUTE_DELAYS)) {
            set(ABSOLUTE_DELAYS, model -> model.absoluteDelays(true));
            title.add("absolute delays");
            flags.noteIf(
                    scenario == Scenario.V2V_URBAN && state == StateChoice.NLOS,
                    "the standard has no excess delay for NLOS between vehicles, so that of UMi is used");
        }
        if (flags.isOn(OXYGEN)) {
            set(OXYGEN, model -> model.oxygen(true));
            title.add("oxygen");
            flags.unusedIf(Oxygen.dbPerMetre(frequencyHz) == 0, OXYGEN, "outside 52 to 68 GHz");
        }
        if (flags.isOn(AERIAL)) {
            set(AERIAL, model -> model.aerial(true));
            title.add("aerial");
        }
        flags.arguments.optional(REFERENCE_FREQUENCY).ifPresent(this::setReference);
        Optional<Path> parameters = flags.file(PARAMETERS);
        if (parameters.isPresent()) {
            builder.overrides(parameters.get());
        }
    }

    private void setReference(String text) {
        double hertz =
                flags.recorded(REFERENCE_FREQUENCY, Quantity.carrierHz(REFERENCE_FREQUENCY, text), Quantity::inHertz);
        flags.refuseIf(follows && hertz != frequencyHz, REFERENCE_FREQUENCY, "needs --procedure drop or anchored");
        set(REFERENCE_FREQUENCY, model -> model.referenceFrequency(hertz));
        title.add("paths of " + Decimals.exact(hertz / 1e9) + " GHz");
        flags.warnIf(
                (scenario == Scenario.INH_MIXED || scenario == Scenario.INH_OPEN) && frequencyHz > 1.25 * hertz,
                "in InH, links in line of sight keep about the ZSD of " + REFERENCE_FREQUENCY.name()
                        + ", which is much wider than that of links.csv");
    }

    private void setAnchorSpacing(double metres) {
        flags.refuseIf(procedure != Procedure.ANCHORED, ANCHOR_SPACING, "needs --procedure anchored");
        builder.anchorSpacing(metres);
        double closest = CLOSEST_ANCHORS * Geometry.EXACT_SPEED_OF_LIGHT / frequencyHz;
        flags.warnIf(
                metres < closest,
                ANCHOR_SPACING.name() + " is under " + Table.rough(CLOSEST_ANCHORS) + " wavelengths ("
                        + Table.rough(closest)
                        + " m), where the anchors' phases are correlated and the mean power of the coefficients can be off by 1 dB or more");
    }
}
