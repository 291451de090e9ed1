package io.chanfield.demo.settings;

import static io.chanfield.demo.settings.ModelFlags.AERIAL;
import static io.chanfield.demo.settings.ModelFlags.BLOCKAGE;
import static io.chanfield.demo.settings.ModelFlags.BUILDING;
import static io.chanfield.demo.settings.ModelFlags.DETAIL;
import static io.chanfield.demo.settings.ModelFlags.FREQUENCY;
import static io.chanfield.demo.settings.ModelFlags.INDOOR_SHARE;
import static io.chanfield.demo.settings.ModelFlags.LAW;
import static io.chanfield.demo.settings.ModelFlags.PAIRS;
import static io.chanfield.demo.settings.ModelFlags.PARAMETERS;
import static io.chanfield.demo.settings.ModelFlags.PROCEDURE;
import static io.chanfield.demo.settings.ModelFlags.RANGE;
import static io.chanfield.demo.settings.ModelFlags.REFERENCE_FREQUENCY;
import static io.chanfield.demo.settings.ModelFlags.SCENARIO;
import static io.chanfield.demo.settings.ModelFlags.SOFT_LOS;
import static io.chanfield.demo.settings.ModelFlags.SPEC;
import static io.chanfield.demo.settings.ModelFlags.STATE;

import io.chanfield.api.Capability;
import io.chanfield.api.Discovery;
import io.chanfield.api.JointLaw;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.BuildingLoss;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.propagation.ScenarioFacts;
import io.chanfield.demo.propagation.ScenarioFacts.Trait;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The model that some {@link ModelFlags} ask for. Each flag is checked and recorded, and one without effect is warned of. */
public final class ChosenModel {
    /** Procedure A, which moves the clusters of a drop. */
    private static final String FOLLOWING = "a";

    /** In metres, by TR 37.885. */
    private static final double ROADSIDE_UNIT_HEIGHT = 5;

    /** A run goes site by site and place by place, so it needs only the anchors of each thread's last batch. */
    private static final long RUNS_ANCHOR_CACHE_BYTES = 8_000_000;

    public final Scenario scenario;
    public final ScenarioFacts facts;
    public final double frequencyHz;
    public final Detail detail;
    public final double indoorShare;
    public final Edition edition;
    public final StateChoice state;
    public final BuildingLoss building;
    public final Blockage blockage;

    /** Whether the links are reciprocal pairs, and not those of sites. */
    public final boolean linksPairs;

    /** Whether vehicles can be in the way, as in V2V, whose links are always pairs. */
    public final boolean vehiclesBlock;

    /** Up to which the ends of a pair are linked, in metres. */
    public final double range;

    public final boolean follows;
    public final Procedure procedure;

    /** With these flags set, for others to add theirs. It has no map yet: see {@link MapFlags}. */
    public final ModelBuilder builder;

    final RunFlags flags;
    final SpatialConsistencyProvider provider;
    private final String details;
    private final StringJoiner title = new StringJoiner(", ");

    /** A host may ask one model for the links of sites and of pairs. */
    private ChosenModel(RunFlags flags, Discovery providers, boolean forHost) throws IOException {
        this.flags = flags;
        Arguments arguments = flags.arguments;
        scenario = flags.recorded(
                SCENARIO, arguments.choice(SCENARIO, List.of(Scenario.values()), Scenario::label), Scenario::label);
        facts = ModelAccess.facts(scenario);
        frequencyHz = flags.recorded(
                FREQUENCY, Quantity.carrierHz(FREQUENCY, arguments.required(FREQUENCY)), Quantity::inHertz);
        provider = flags.recorded(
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
        blockage = Flags.choice(arguments, BLOCKAGE, Blockage.NONE);
        title.add(scenario.label() + " at " + Decimals.exact(frequencyHz / 1e9) + " GHz");
        if (flags.isOn(SOFT_LOS)) {
            entitle("soft LOS");
        }
        details = "Procedure " + procedureWord + ", "
                + (scenario.hasSatellites() ? "TR 38.811" : "TR 38.901 " + edition.label()) + ", provider "
                + provider.name() + ", seed " + seed + ".";
        flags.refuseIf(
                scenario.hasSatellites() && follows, PROCEDURE, "a cannot serve satellites; use drop or anchored");
        flags.refuseIf(scenario.hasSatellites() && flags.isOn(PAIRS), PAIRS, "cannot go with satellites");
        SatelliteFlags.check(flags, this);
        SpatialConsistencyProvider source = forHost ? Guarded.ifForeign(provider) : new Guarded(provider);
        builder = flags.blaming(FREQUENCY, () -> ChannelModel.builder(scenario, frequencyHz, source))
                .seed(seed);
        vehiclesBlock = scenario.isVehicular();
        linksPairs = flags.isOn(PAIRS) || vehiclesBlock;
        flags.refuseIf(!linksPairs, RANGE, "needs --pairs or a V2V scenario");
        range = linksPairs ? flags.number(RANGE, 300, 1, 1e6) : Double.POSITIVE_INFINITY;
        if (linksPairs || scenario.hasSatellites() || (forHost && flags.has(LAW))) {
            readLaw();
        } else {
            flags.unusedIf(true, LAW, "on the links of sites, without --pairs");
        }
        for (ModelFlags.Row row : ModelFlags.table()) {
            if (flags.has(row.flag())) {
                row.step().apply(this, row.flag());
            }
        }
        warnOfScenario();
    }

    /** For a command. */
    public static ChosenModel forRun(RunFlags flags, Discovery providers) throws IOException {
        ChosenModel model = new ChosenModel(flags, providers, false);
        model.builder.anchorCacheBytes(RUNS_ANCHOR_CACHE_BYTES);
        return model;
    }

    /** For a program that asks for links as it goes. */
    public static ChosenModel forHost(RunFlags flags, Discovery providers) throws IOException {
        return new ChosenModel(flags, providers, true);
    }

    /** Of a site whose file gives none, in metres. */
    public double siteHeight() {
        return vehiclesBlock ? ROADSIDE_UNIT_HEIGHT : scenario.siteHeight();
    }

    /** The height above which a terminal is a drone, in metres. It is infinite where the standard has none. */
    public double aerialHeight() {
        return facts.aerialHeight();
    }

    /** Whether the coefficients along a track have fast fading. */
    public boolean hasFading() {
        return follows || procedure == Procedure.ANCHORED;
    }

    /** Of the report. */
    public String title() {
        return title.toString();
    }

    /** A sentence for under the title. */
    public String details() {
        return details;
    }

    /** Warns of the flags that act on clusters alone, where there are none. Blockage and oxygen draw them all the same. */
    public void warnOfClusterFlags(String where) {
        if (blockage == Blockage.NONE && !flags.isOn(ModelFlags.OXYGEN)) {
            // Under satellites the procedure also chooses the tables.
            flags.unusedIf(procedure != Procedure.DROP && !scenario.hasSatellites(), PROCEDURE, where);
            flags.unusedIf(true, ModelFlags.ANCHOR_SPACING, where);
            flags.unusedIf(flags.isOn(ModelFlags.ABSOLUTE_DELAYS), ModelFlags.ABSOLUTE_DELAYS, where);
            flags.unusedIf(referenceHz() != frequencyHz, REFERENCE_FREQUENCY, where);
        }
    }

    /** Says that no link will be NLOS, if that is so unless a link is told its state. */
    public void noteIfNeverNlos() {
        flags.noteIf(
                facts.has(Trait.NLOS_ONLY_IF_KNOWN) && state == StateChoice.AUTO && !flags.has(MapFlags.MAP),
                "no link will be NLOS, since " + scenario.label()
                        + " draws only LOS and NLOSv; --map gives it the buildings that block links");
    }

    /** Whether an indoor terminal has another model of the loss into buildings than it has at the reference carrier. */
    public boolean wallsDifferFromReference() {
        return facts.has(Trait.WALLS_CHANGE_AT_6_GHZ)
                && !linksPairs
                && building == BuildingLoss.STANDARD
                && (frequencyHz < 6e9) != (referenceHz() < 6e9);
    }

    /** The carrier whose paths the links share. */
    double referenceHz() {
        return flags.arguments
                .optional(REFERENCE_FREQUENCY)
                .map(text -> Quantity.carrierHz(REFERENCE_FREQUENCY, text))
                .orElse(frequencyHz);
    }

    /** Gives the builder the value of a flag. If the model refuses, the message names the flag. */
    void set(Flag flag, UnaryOperator<ModelBuilder> option) {
        flags.blaming(flag, () -> {
            ChannelModel model = option.apply(builder).build();
            return linksPairs ? model.vehicles() : model;
        });
    }

    /** The same for a switch, if it is on. The title gets the words. */
    void turnOn(Flag flag, UnaryOperator<ModelBuilder> option, String words) {
        if (flags.isOn(flag)) {
            set(flag, option);
            entitle(words);
        }
    }

    void entitle(String words) {
        title.add(words);
    }

    private void readLaw() {
        JointLaw law = flags.choice(LAW, JointLaw.PRODUCT);
        if (law == JointLaw.PRODUCT && !provider.capabilities().contains(Capability.PRODUCT_LINKS)) {
            throw new IllegalArgumentException("provider " + provider.name() + " has no product law for links; say "
                    + LAW.name() + " sum, under which half the correlation remains however far one end moves");
        }
        builder.law(law);
    }

    private void warnOfScenario() {
        flags.warnIf(
                frequencyHz > 1e9 * facts.measuredGhz(),
                "above " + facts.measuredGhz() + " GHz only the path loss of " + scenario.label()
                        + " rests on measurements");
        boolean borrowsTables = linksPairs && flags.isOn(AERIAL);
        boolean editionsDiffer = facts.has(Trait.EDITIONS_DIFFER) || borrowsTables || flags.has(PARAMETERS);
        flags.unusedIf(
                edition != Edition.V19_2 && !editionsDiffer,
                SPEC,
                "in " + scenario.label() + ", which both versions have alike");
        String allClear = "in " + scenario.label() + ", whose links are all in line of sight";
        flags.unusedIf(facts.has(Trait.ALWAYS_LOS) && state != StateChoice.AUTO, STATE, allClear);
        flags.unusedIf(facts.has(Trait.ALWAYS_LOS) && flags.isOn(SOFT_LOS), SOFT_LOS, allClear);
    }
}
