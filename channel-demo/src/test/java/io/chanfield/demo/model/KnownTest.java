package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.origin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownTest {
    private static final Positions TERMINALS = Scatter.inBox("terminals", 600, 300, 12);
    private static final Positions OTHERS = Scatter.inBox("others", 600, 300, 3);

    /** The second model would have drawn none of it. */
    @ParameterizedTest
    @CsvSource({"3.5, DROP", "28, ANCHORED"})
    void aLinkThatIsToldWhatItWouldHaveDrawnKeepsItsBits(double ghz, Procedure procedure) {
        ModelBuilder builder = at(Scenario.UMA, ghz).procedure(procedure);
        List<Link> drawn = origin(builder.indoorShare(0.5).build(), "a").links(TERMINALS);
        List<Known> known = drawn.stream()
                .map(link -> {
                    Known sight = Known.NOTHING.sight(link.los() ? LinkState.LOS : LinkState.NLOS);
                    return link.state() == LinkState.O2I
                            ? sight.indoors(link.penetration().indoorDistance())
                            : sight.outdoors();
                })
                .toList();
        SiteModel other = origin(builder.indoorShare(0).state(StateChoice.LOS).build(), "a");
        assertEquals(drawn, other.links(TERMINALS, known));
        assertEquals(drawn.get(599), other.link(TERMINALS.x(599), TERMINALS.y(599), TERMINALS.z(599), known.get(599)));
    }

    @Test
    void vehiclesTakeAnyOfTheirThreeStatesLinkByLink() {
        ModelBuilder builder = at(Scenario.V2V_URBAN, 5.9);
        VehicleModel road = builder.build().vehicles();
        List<Link> drawn = road.links(OTHERS, TERMINALS);
        List<Link> behindBuildings =
                builder.state(StateChoice.NLOS).build().vehicles().links(OTHERS, TERMINALS);
        List<Link> expected = IntStream.range(0, 600)
                .mapToObj(i -> (i % 3 == 0 ? behindBuildings : drawn).get(i))
                .toList();
        assertEquals(
                expected,
                road.links(
                        OTHERS,
                        TERMINALS,
                        expected.stream()
                                .map(link -> Known.NOTHING.sight(link.state()))
                                .toList()));
        assertEquals(
                LinkState.NLOSV,
                road.link(0, 0, 1.6, 2, 0, 1.6, Known.NOTHING.sight(LinkState.NLOSV))
                        .state());
    }

    @Test
    void aTerminalThatIsToldToBeOutdoorsStaysSoAndOnTheGround() {
        ChannelModel model =
                at(Scenario.UMI, 3.5).indoorShare(0.9).detail(Detail.LSP).build();
        List<Known> outdoors = Collections.nCopies(600, Known.NOTHING.outdoors());
        assertEquals(
                origin(at(Scenario.UMI, 3.5).detail(Detail.LSP).build(), "a").links(TERMINALS),
                origin(model, "a").links(TERMINALS, outdoors));
        assertTrue(Arrays.stream(model.usualHeights(TERMINALS, outdoors)).allMatch(height -> height == 1.5));
    }

    /** Table 7.4.3-3: 20 dB and half a decibel a metre. The 5 m that are left outdoors are always in line of sight. */
    @Test
    void aKnownDepthSetsTheLossAndAnUnknownOneIsDrawn() {
        SiteModel site = origin(at(Scenario.UMI, 3.5).detail(Detail.LSP).build(), "a");
        Link deep = site.link(45, 0, 7.5, Known.NOTHING.indoors(40));
        assertEquals(new Penetration(40, 3, 40), deep.penetration());
        assertEquals(1, deep.softLos());
        assertEquals(
                origin(at(Scenario.UMI, 3.5).detail(Detail.LSP).indoorShare(1).build(), "a")
                        .links(TERMINALS),
                site.links(TERMINALS, Collections.nCopies(600, Known.NOTHING.indoors())));
    }

    @Test
    void aKnownSightIsNotBlended() {
        Known blocked = Known.NOTHING.sight(LinkState.NLOS);
        assertEquals(
                origin(at(Scenario.UMI, 3.5).build(), "a").link(60, 0, 1.5, blocked),
                origin(at(Scenario.UMI, 3.5).softLos(true).build(), "a").link(60, 0, 1.5, blocked));
    }

    @Test
    void whatAScenarioDoesNotHaveIsRefused() {
        SiteModel office = origin(at(Scenario.INH_OPEN, 3.5).build(), "a");
        Expect.refused(() -> office.link(5, 0, 1, Known.NOTHING.indoors()), "InH-open", "indoors");
        Expect.refused(() -> office.link(5, 0, 1, Known.NOTHING.sight(LinkState.NLOSV)), "no NLOSv");
        Expect.refused(
                () -> at(Scenario.V2V_HIGHWAY, 5.9)
                        .build()
                        .vehicles()
                        .link(0, 0, 1, 9, 0, 1, Known.NOTHING.sight(LinkState.NLOS)),
                "no NLOS state");
        Expect.refused(() -> office.links(TERMINALS, List.of(Known.NOTHING)), "known must have length 600");
        Expect.refused(() -> Known.NOTHING.sight(LinkState.O2I), "indoors()");
        Expect.refused(() -> Known.NOTHING.indoors(-1), "indoor distance");
    }
}
