package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.network.HexagonalLayout;
import java.util.stream.Stream;

/**
 * How the calibration sets a scenario up. The sizes indoors and between vehicles are our choice.
 *
 * @param pairs whether its links join two vehicles, and not a site and a terminal
 * @param siteSpacing in metres
 * @param leastDistance between the ends of a link, in metres
 */
record Deployment(Scenario scenario, boolean pairs, double siteSpacing, double leastDistance) {
    /** Those that have one. */
    static Stream<Scenario> scenarios() {
        return Stream.of(Scenario.values()).filter(scenario -> !scenario.hasSatellites());
    }

    static Deployment of(Scenario scenario) {
        return switch (scenario) {
            case RMA -> new Deployment(scenario, false, 1732, 35);
            case SMA -> new Deployment(scenario, false, 1299, 35);
            case UMA -> new Deployment(scenario, false, 500, 35);
            case UMI -> new Deployment(scenario, false, 200, 10);
            case INH_MIXED, INH_OPEN, INF_SL, INF_DL, INF_SH, INF_DH, INF_HH -> new Deployment(scenario, false, 50, 1);
            case V2V_URBAN, V2V_HIGHWAY -> new Deployment(scenario, true, 500, 10);
            case NTN_DENSE_URBAN, NTN_URBAN, NTN_SUBURBAN, NTN_RURAL ->
                throw new IllegalArgumentException(scenario.label() + " has no layout of cells");
        };
    }

    HexagonalLayout layout(int rings) {
        return HexagonalLayout.of(rings, siteSpacing);
    }

    /** On the ground, uniform over the cells. */
    Positions terminals(int rings, int count, long seed) {
        return layout(rings).drop(count, leastDistance, scenario.terminalHeight(), seed);
    }
}
