package io.chanfield.demo.settings;

import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Oxygen;
import io.chanfield.demo.propagation.ScenarioFacts.Trait;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;

/** The steps of those {@link ModelFlags} that do more than call the builder. */
final class ModelSteps {
    /** In wavelengths. Closer anchors have correlated phases, so their rays do not add up in power. */
    private static final double CLOSEST_ANCHORS = 4;

    private ModelSteps() {}

    @SuppressWarnings("deprecation") // This is its warning.
    static void procedure(ChosenModel model, Flag flag) {
        model.set(flag, builder -> builder.procedure(model.procedure));
        model.flags.warnIf(
                model.procedure == Procedure.CONTINUOUS,
                "--procedure continuous is deprecated: its delays move faster than real paths can, its rays have no fast fading, it biases each site's angles, it correlates departure with arrival in V2V, and it widens short delay spreads; use --procedure anchored");
    }

    static void anchorSpacing(ChosenModel model, Flag flag) {
        double metres = model.flags.arguments.number(flag, 0.1, 0.1, 1000);
        model.flags.refuseIf(model.procedure != Procedure.ANCHORED, flag, "needs --procedure anchored");
        model.builder.anchorSpacing(metres);
        double closest = CLOSEST_ANCHORS * Geometry.EXACT_SPEED_OF_LIGHT / model.frequencyHz;
        model.flags.warnIf(
                metres < closest,
                flag.name() + " is under " + Decimals.rough(CLOSEST_ANCHORS) + " wavelengths ("
                        + Decimals.rough(closest)
                        + " m), where the anchors' phases are correlated and the mean power of the coefficients can be off by 1 dB or more");
    }

    static void blockage(ChosenModel model, Flag flag) {
        if (model.blockage != Blockage.NONE) {
            model.set(flag, builder -> builder.blockage(model.blockage));
            model.entitle(Flags.word(model.blockage) + " blockage");
        }
    }

    static void absoluteDelays(ChosenModel model, Flag flag) {
        model.turnOn(flag, builder -> builder.absoluteDelays(true), "absolute delays");
        model.flags.noteIf(
                model.flags.isOn(flag) && model.facts.has(Trait.NLOS_ONLY_IF_KNOWN) && model.state == StateChoice.NLOS,
                "the standard has no excess delay for NLOS between vehicles, so that of UMi is used");
    }

    static void oxygen(ChosenModel model, Flag flag) {
        model.turnOn(flag, builder -> builder.oxygen(true), "oxygen");
        model.flags.unusedIf(
                model.flags.isOn(flag) && Oxygen.dbPerMetre(model.frequencyHz) == 0, flag, "outside 52 to 68 GHz");
    }

    static void reference(ChosenModel model, Flag flag) {
        RunFlags flags = model.flags;
        double hertz = flags.recorded(flag, model.referenceHz(), Quantity::inHertz);
        flags.refuseIf(model.follows && hertz != model.frequencyHz, flag, "needs --procedure drop or anchored");
        model.set(flag, builder -> builder.referenceFrequency(hertz));
        model.entitle("paths of " + Decimals.exact(hertz / 1e9) + " GHz");
        flags.warnIf(
                model.facts.has(Trait.ZSD_SHRINKS_WITH_CARRIER) && model.frequencyHz > 1.25 * hertz,
                "in " + model.scenario.label() + ", links in line of sight keep about the ZSD of " + flag.name()
                        + ", which is much wider than that of links.csv");
    }

    static void parameters(ChosenModel model, Flag flag) throws IOException {
        RunFlags flags = model.flags;
        flags.file(flag, model.builder::overrides);
        flags.noteIf(
                model.linksPairs && !model.vehiclesBlock,
                "both ends of a pair take the spreads of arrival, so rows of --parameters for the size or correlation distance of ASD and ZSD have no effect, and nor has rho_sites_SF"
                        + (model.facts.has(Trait.PAIRS_HAVE_OWN_BUILDINGS)
                                ? "; high_loss_share_pairs takes the place of high_loss_share"
                                : ""));
        flags.noteIf(
                flags.isOn(ModelFlags.AERIAL), "--parameters has no effect on the K-factor or the shadowing of drones");
    }
}
