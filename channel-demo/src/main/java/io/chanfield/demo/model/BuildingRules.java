package io.chanfield.demo.model;

import static io.chanfield.demo.model.BuildingLoss.HIGH;
import static io.chanfield.demo.model.BuildingLoss.LEGACY;
import static io.chanfield.demo.model.BuildingLoss.MIXED;
import static io.chanfield.demo.model.BuildingLoss.TIMBER;

import java.util.Set;

/**
 * The buildings of an outdoor scenario (7.4.3.1).
 *
 * @param storeys whether a terminal without a height gets a floor of Table 7.8-1
 * @param below6Ghz what the standard advises for the loss there
 * @param lacking the models of loss that the scenario does not have, and the reason
 */
record BuildingRules(
        boolean storeys, BuildingLoss below6Ghz, BuildingLoss from6Ghz, Set<BuildingLoss> lacking, String reason) {
    static final BuildingRules CITY = new BuildingRules(true, LEGACY, MIXED, Set.of(), "");
    static final BuildingRules COUNTRY =
            new BuildingRules(false, MIXED, MIXED, Set.of(LEGACY, HIGH), "has low-loss buildings only");
    static final BuildingRules SUBURB = new BuildingRules(
            false, TIMBER, TIMBER, Set.of(LEGACY), "has no legacy building loss, which is for UMa and UMi");

    /** The model that a choice comes to. */
    BuildingLoss loss(BuildingLoss chosen, boolean isBelow6Ghz) {
        return chosen != BuildingLoss.STANDARD ? chosen : isBelow6Ghz ? below6Ghz : from6Ghz;
    }
}
