package io.chanfield.demo.model;

import io.chanfield.api.Acf;
import io.chanfield.api.JointLaw;
import io.chanfield.demo.fields.Recent;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Oxygen;
import io.chanfield.demo.propagation.Regime;
import io.chanfield.demo.propagation.ScenarioFacts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a {@link ModelBuilder} was told. The constructor refuses choices that contradict each other or the scenario. */
record Settings(
        Scenario scenario,
        double frequencyHz,
        double referenceHz,
        long seed,
        Edition edition,
        Detail detail,
        Procedure procedure,
        StateChoice stateChoice,
        double indoorShare,
        BuildingLoss buildingLoss,
        JointLaw law,
        OptionalDouble anchorSpacing,
        Recent<AnchoredClusters.Key, AnchorPaths> recentAnchors,
        boolean softLos,
        Blockage blockage,
        boolean absoluteDelays,
        boolean oxygen,
        boolean aerial,
        Optional<Surroundings> surroundings,
        Optional<Acf> shadowingAcf,
        Sky sky) {
    /** What only satellites have. */
    record Sky(Optional<ElevationTables> tables, boolean nearMagneticEquator) {}

    /** Carriers within this ratio of each other are in one band, as the two of FDD are. */
    static final double ONE_BAND = 1.25;

    Settings {
        Profile profile = scenario.profile;
        refuseIf(
                indoorShare > 0 && !profile.hasIndoors(),
                scenario,
                "has no outdoor-to-indoor links, so its indoor share must be 0");
        refuseIf(stateChoice == StateChoice.NLOS && !profile.has(LinkState.NLOS), scenario, "has no NLOS state");
        refuseIf(
                procedure == Procedure.B && profile.kind().bothEndsMove(),
                scenario,
                "has no procedure B; use drop or anchored");
        profile.buildings()
                .ifPresent(rules -> refuseIf(rules.lacking().contains(buildingLoss), scenario, rules.reason()));
        refuseIf(
                anchorSpacing.isPresent() && procedure != Procedure.ANCHORED,
                scenario,
                "has an anchor spacing, but its procedure is not anchored");
        refuseIf(
                softLos && stateChoice != StateChoice.AUTO,
                scenario,
                "has a forced state, which leaves soft LOS nothing to blend");
        refuseIf(
                blockage != Blockage.NONE && !profile.facts().has(ScenarioFacts.Trait.BLOCKERS),
                scenario,
                "has no values for blockage model A, which is for UMa, UMi, RMa, SMa and InH");
        refuseIf(
                aerial && profile.facts().airspace().isEmpty(),
                scenario,
                "has no aerial terminals, which TR 36.777 gives for UMa, UMi and RMa");
        refuseIf(
                referenceHz != frequencyHz && procedure != Procedure.DROP && procedure != Procedure.ANCHORED,
                scenario,
                "shares the paths of a reference frequency only under the procedures drop and anchored");
        if (scenario.hasSatellites()) {
            refuseIf(
                    procedure != Procedure.DROP && procedure != Procedure.ANCHORED,
                    scenario,
                    "has only the procedures drop and anchored");
            refuseIf(oxygen, scenario, "has the loss to gases already, and takes no absorption by oxygen");
            refuseIf(referenceHz != frequencyHz, scenario, "cannot share the paths of a reference frequency");
            refuseIf(
                    buildingLoss == BuildingLoss.LEGACY || buildingLoss == BuildingLoss.TIMBER,
                    scenario,
                    "has the buildings of ITU-R P.2109: low (traditional), high (thermally efficient) or mixed");
        } else {
            refuseIf(sky.tables.isPresent(), scenario, "has no satellites, and so no tables by elevation");
        }
    }

    boolean interpolatesElevation() {
        return sky.tables.map(ElevationTables.SMOOTH::equals).orElse(procedure == Procedure.ANCHORED);
    }

    /** Refuses what cannot serve two terminals. */
    void checkPairs() {
        refuseIf(procedure == Procedure.B, scenario, "has no procedure B for pairs; use drop or anchored");
        refuseIf(
                blockage != Blockage.NONE,
                scenario,
                "has no blockage for pairs, since model A covers only one end of a link");
    }

    /** The regimes that the links may be in. */
    List<Regime> regimes() {
        return aerial ? List.of(Regime.GROUND, Regime.ALOFT) : List.of(Regime.GROUND);
    }

    /** Whether a terminal at a height in metres takes the formulas of TR 36.777. */
    boolean flies(double z, KnownPlace place) {
        return aerial && z > profile().facts().aerialHeight() && !place.isIndoors();
    }

    Profile profile() {
        return scenario.profile;
    }

    /** In metres. */
    double wavelength() {
        return Geometry.EXACT_SPEED_OF_LIGHT / frequencyHz;
    }

    /** In metres. It sets what carriers share: the soft states, and the lattice of anchors. */
    double referenceWavelength() {
        return Geometry.EXACT_SPEED_OF_LIGHT / referenceHz;
    }

    /** Whether the paths are those of another carrier. */
    boolean sharesPaths() {
        return referenceHz != frequencyHz;
    }

    boolean isInReferenceBand() {
        return frequencyHz <= ONE_BAND * referenceHz;
    }

    double oxygenDbPerMetre() {
        return oxygen ? Oxygen.dbPerMetre(frequencyHz) : 0;
    }

    /** Whether a link's gain depends on its clusters, which must then be drawn at every detail. */
    boolean attenuatesClusters() {
        return blockage != Blockage.NONE || oxygenDbPerMetre() > 0;
    }

    /** InF-HH has one state, whose weight is always 1. */
    boolean blends() {
        return softLos && profile().has(profile().blocked());
    }

    private static void refuseIf(boolean wrong, Scenario scenario, String cause) {
        if (wrong) {
            throw new IllegalArgumentException(scenario.label() + " " + cause);
        }
    }
}
