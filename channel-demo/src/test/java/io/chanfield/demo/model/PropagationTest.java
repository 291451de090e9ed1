package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.independent;
import static io.chanfield.demo.model.Models.origin;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Regime;
import io.chanfield.demo.propagation.Situation;
import io.chanfield.demo.propagation.StateTable;
import io.chanfield.demo.tables.ParameterTable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the standard's formulas, evaluated apart from this code. */
class PropagationTest {
    /** The first eleven agree with the test values of ns-3. */
    @ParameterizedTest
    @CsvSource({
        "RMA, 10, 77.38, 77.38",
        "RMA, 100, 87.30, 95.77",
        "RMA, 1000, 108.56, 133.52",
        "UMA, 10, 72.94, 82.51",
        "UMA, 100, 86.24, 106.14",
        "UMA, 1000, 109.73, 144.76",
        "UMI, 10, 69.86, 76.76",
        "UMI, 100, 88.41, 107.94",
        "UMI, 1000, 119.31, 143.19",
        "INH_MIXED, 10, 63.76, 73.19",
        "INH_OPEN, 100, 80.98, 111.31",
        "INF_SL, 100, 88.12, 97.98",
        "INF_DL, 100, 88.12, 103.98",
        "INF_DL, 10, 66.62, 72.48",
        "INF_SH, 100, 88.14, 92.40",
        "INF_DH, 100, 88.14, 91.43",
        "V2V_URBAN, 100, 84.89, 110.06",
        "V2V_HIGHWAY, 100, 86.38, 110.06"
    })
    void pathLossAtFiveGigahertz(Scenario scenario, double distance, double los, double nlos) {
        Geometry link = Geometry.of(
                distance,
                scenario.siteHeight(),
                scenario == Scenario.INH_MIXED || scenario == Scenario.INH_OPEN ? 1.5 : scenario.terminalHeight());
        assertEquals(los, formulas(scenario, 5).pathLossDb(link, true, 0.5), 0.0051);
        assertEquals(nlos, formulas(scenario, 5).pathLossDb(link, false, 0.5), 0.0051);
    }

    @Test
    void ruralLossRisesFortyDecibelsADecadeBeyondTheBreakpointWithWiderShadowing() {
        Propagation rural = formulas(Scenario.RMA, 0.7);
        double rise = rural.pathLossDb(Geometry.of(10_000, 35, 1.5), true, 0)
                - rural.pathLossDb(Geometry.of(1000, 35, 1.5), true, 0);
        assertEquals(40, rise, 0.01);
        List<Link> far = independent(at(Scenario.RMA, 0.7).detail(Detail.LSP).state(StateChoice.LOS), 900, 1.5, 2000);
        Expect.deviation(6, 0, values(far, link -> link.largeScale().sfDb()));
    }

    @ParameterizedTest
    @CsvSource({
        "UMA, 100, 1.5, 0.3477",
        "UMA, 100, 22.5, 0.5543",
        "UMA, 18.01, 22.5, 1",
        "UMI, 100, 1.5, 0.2310",
        "RMA, 1010, 1.5, 0.3679",
        "INH_MIXED, 5, 1, 0.4455",
        "INH_MIXED, 39.1, 1, 0.1177",
        "INH_OPEN, 40, 1, 0.6100",
        "INH_OPEN, 100, 1, 0.4244",
        "INF_SL, 10, 1.5, 0.8",
        "INF_DL, 2, 1.5, 0.4",
        "INF_SH, 130, 1.5, 0.8",
        "INF_DH, 26, 1.5, 0.000262",
        "INF_SH, 130, 3, 1",
        "INF_HH, 300, 1.5, 1",
        "V2V_URBAN, 100, 1.6, 0.3358",
        "V2V_HIGHWAY, 100, 1.6, 0.8403",
        "V2V_HIGHWAY, 675, 1.6, 0.34"
    })
    void losProbability(Scenario scenario, double distance, double height, double expected) {
        assertEquals(
                expected,
                formulas(scenario, 5).losProbability(distance, Geometry.of(distance, scenario.siteHeight(), height)),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "UMA, LOS, 1.5, 0.54, 0",
        "UMA, NLOS, 1.5, 0.69, -4.881",
        "UMA, NLOS, 11.5, 0.59, -0.974",
        "UMI, LOS, 1.5, -0.21, 0",
        "UMI, NLOS, 20, -0.01, -1.995",
        "RMA, LOS, 1.5, 0.203, 0",
        "RMA, O2I, 1.5, 0.261, -1.036"
    })
    void zenithSpreadAndOffsetAtAHundredMetres(
            Scenario scenario, LinkState state, double height, double meanLgZsd, double offsetDeg) {
        Geometry link = Geometry.of(100, scenario.siteHeight(), height);
        assertEquals(meanLgZsd, column(scenario, 3.5, state).mean(Lsp.ZSD, in(state, link)), 1e-3);
        assertEquals(offsetDeg, column(scenario, 3.5, state).zodOffsetDeg(in(state, link)), 1e-3);
    }

    @Test
    void aFactorysDelaySpreadFollowsItsHall() {
        assertEquals(
                Math.log10(26 * 4 + 14) - 9.35,
                column(Scenario.INF_SL, 5, LinkState.LOS).mean(Lsp.DS, in(LinkState.LOS, Geometry.of(20, 1.5, 1.5))),
                1e-12);
        assertEquals(
                Math.log10(30 * 4 + 32) - 9.44,
                column(Scenario.INF_SL, 5, LinkState.NLOS).mean(Lsp.DS, in(LinkState.NLOS, Geometry.of(20, 1.5, 1.5))),
                1e-12);
    }

    @Test
    void anElevationTakenForAHeightIsOutOfRange() {
        assertFalse(at(Scenario.UMA, 3.5)
                .build()
                .site(new Site("a", 0, 0, 540))
                .link(100, 0, 1.5)
                .inRange());
        assertFalse(at(Scenario.V2V_URBAN, 5.9)
                .build()
                .vehicles()
                .link(0, 0, 520, 50, 0, 520)
                .inRange());
    }

    @Test
    void theDrawnStateHasItsProbabilityAndAgreesWithTheSoftWeight() {
        List<Link> links = independent(at(Scenario.UMA, 3.5).detail(Detail.LSP), 100, 1.5, 6000);
        Expect.mean(0.348, values(links, link -> link.los() ? 1 : 0));
        assertTrue(links.stream().allMatch(link -> link.los() == (link.softLos() > 0.5)));
        assertEquals(
                1, origin(at(Scenario.UMA, 3.5).build(), "a").link(15, 0, 1.5).softLos());
    }

    @ParameterizedTest
    @CsvSource({"LOS, 0, 4", "NLOS, 0, 6", "LOS, 1, 7"})
    void shadowingComesFromTheRightColumn(StateChoice state, double indoorShare, double deviationDb) {
        List<Link> links = independent(
                at(Scenario.UMA, 3.5).detail(Detail.LSP).state(state).indoorShare(indoorShare), 100, 1.5, 3000);
        Expect.deviation(deviationDb, 0, values(links, link -> link.largeScale().sfDb()));
        assertTrue(links.stream().allMatch(link -> link.largeScale().kDb().isPresent() == (deviationDb == 4)));
        assertEquals(
                104,
                links.stream()
                        .mapToDouble(link -> link.largeScale().asaDeg())
                        .max()
                        .orElseThrow());
    }

    /** UMa's frequency floor of 6 GHz gives -7.067 - 0.0794 lg 6. */
    @Test
    void lowFrequenciesTakeTheFloorOfTheTable() {
        assertEquals(-7.1288, ParameterTable.standard("V19.2", "UMa", 3.5).get("LOS", "mu_lgDS"), 1e-4);
        assertEquals(0.25, ParameterTable.standard("V19.2", "UMa", 100).get("LOS", "c_DS"));
    }

    @Test
    void aLinkThatIsTooNearIsComputedAtTheNearestValidDistance() {
        SiteModel site = origin(at(Scenario.UMA, 3.5).state(StateChoice.NLOS).build(), "a");
        assertTrue(site.link(10, 0, 1.5).inRange());
        assertFalse(site.link(0, 0, 1.5).inRange() || site.link(100, 0, 0).inRange());
        assertEquals(site.link(10, 0, 1.5).pathLossDb(), site.link(0, 0, 1.5).pathLossDb());
    }

    /** The slopes are those of Table 7.4.1-1; RMa's is 43.42 - 3.1 lg 35. */
    @ParameterizedTest
    @CsvSource({
        "RMA, NLOS, 5000, 38.63",
        "RMA, LOS, 10000, 40",
        "UMA, NLOS, 5000, 39.08",
        "UMI, LOS, 5000, 40",
        "INH_OPEN, NLOS, 149, 38.3",
        "INF_SL, LOS, 600, 21.5"
    })
    void beyondItsLargestDistancePathLossKeepsItsSlopeAndIsFlagged(
            Scenario scenario, StateChoice state, double largest, double dbPerDecade) {
        SiteModel site =
                origin(at(scenario, 0.7).state(state).detail(Detail.LSP).build(), "a");
        Link last = site.link(largest, 0, 1.5);
        Link beyond = site.link(2 * largest, 0, 1.5);
        assertTrue(last.inRange() && !beyond.inRange());
        assertEquals(dbPerDecade * Math.log10(2), beyond.pathLossDb() - last.pathLossDb(), 0.01);
    }

    private static Propagation formulas(Scenario scenario, double ghz) {
        return scenario.profile
                .formulas()
                .orElseThrow()
                .at(ghz, ParameterTable.standard("V19.2", scenario.label(), ghz));
    }

    private static StateTable column(Scenario scenario, double ghz, LinkState state) {
        return new StateTable(
                ParameterTable.standard("V19.2", scenario.label(), ghz), state.label(), formulas(scenario, ghz), false);
    }

    private static Situation in(LinkState state, Geometry link) {
        return new Condition(
                Layer.outdoors(Regime.GROUND, state), state == LinkState.LOS, () -> 0, Penetration.NONE, link);
    }
}
