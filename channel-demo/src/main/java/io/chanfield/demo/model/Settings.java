package io.chanfield.demo.model;

import io.chanfield.api.JointLaw;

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
        JointLaw law) {
    Settings {
        refuseIf(
                indoorShare > 0 && !scenario.hasBuildings(),
                scenario,
                "has no outdoor-to-indoor links, so its indoor share must be 0");
        refuseIf(
                stateChoice == StateChoice.NLOS && (scenario == Scenario.INF_HH || scenario == Scenario.V2V_HIGHWAY),
                scenario,
                "has no NLOS state");
        refuseIf(
                procedure == Procedure.B && scenario.isVehicular(),
                scenario,
                "has no procedure B; use drop or continuous");
        refuseIf(
                scenario == Scenario.RMA && (buildingLoss == BuildingLoss.LEGACY || buildingLoss == BuildingLoss.HIGH),
                scenario,
                "has low-loss buildings only");
    }

    private static void refuseIf(boolean wrong, Scenario scenario, String cause) {
        if (wrong) {
            throw new IllegalArgumentException(scenario.label() + " " + cause);
        }
    }
}
