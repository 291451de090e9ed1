package io.chanfield.demo.model;

import io.chanfield.api.JointLaw;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Oxygen;
import java.util.OptionalDouble;

/** What a {@link ModelBuilder} was told. The constructor refuses choices that contradict each other or the scenario. */
record Settings(
        Scenario scenario,
        double frequencyHz,
        long seed,
        Edition edition,
        Detail detail,
        Procedure procedure,
        StateChoice stateChoice,
        double indoorShare,
        BuildingLoss buildingLoss,
        JointLaw law,
        OptionalDouble anchorSpacing,
        boolean softLos,
        Blockage blockage,
        boolean absoluteDelays,
        boolean oxygen) {
    Settings {
        refuseIf(
                indoorShare > 0 && !scenario.hasBuildings(),
                scenario,
                "has no outdoor-to-indoor links, so its indoor share must be 0");
        refuseIf(stateChoice == StateChoice.NLOS && !scenario.has(LinkState.NLOS), scenario, "has no NLOS state");
        refuseIf(
                procedure == Procedure.B && scenario.isVehicular(),
                scenario,
                "has no procedure B; use drop or anchored");
        refuseIf(
                scenario == Scenario.RMA && (buildingLoss == BuildingLoss.LEGACY || buildingLoss == BuildingLoss.HIGH),
                scenario,
                "has low-loss buildings only");
        refuseIf(
                scenario == Scenario.SMA && buildingLoss == BuildingLoss.LEGACY,
                scenario,
                "has no legacy building loss, which is for UMa and UMi");
        refuseIf(
                anchorSpacing.isPresent() && procedure != Procedure.ANCHORED,
                scenario,
                "has an anchor spacing, but its procedure is not anchored");
        refuseIf(
                softLos && stateChoice != StateChoice.AUTO,
                scenario,
                "has a forced state, which leaves soft LOS nothing to blend");
        refuseIf(
                blockage != Blockage.NONE && !scenario.hasBlockers(),
                scenario,
                "has no values for blockage model A, which is for UMa, UMi, RMa, SMa and InH");
    }

    /** In metres. */
    double wavelength() {
        return Geometry.EXACT_SPEED_OF_LIGHT / frequencyHz;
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
        return softLos && scenario.has(scenario.blocked());
    }

    private static void refuseIf(boolean wrong, Scenario scenario, String cause) {
        if (wrong) {
            throw new IllegalArgumentException(scenario.label() + " " + cause);
        }
    }
}
