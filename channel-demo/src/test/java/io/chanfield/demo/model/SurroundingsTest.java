package io.chanfield.demo.model;

import static io.chanfield.demo.model.Journey.apart;
import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Taps;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurroundingsTest {
    private static final Known BLOCKED = Known.NOTHING.sight(LinkState.NLOS);

    /** It hides whatever has a negative y at its second end, and the path clears it by the whole fade at y = 1. */
    private record Corner(Known more) implements Surroundings {
        @Override
        public Known between(double x1, double y1, double z1, double x2, double y2, double z2) {
            return y2 < 0 ? more.sight(LinkState.NLOS) : more.clear();
        }

        @Override
        public double clearance(double x1, double y1, double z1, double x2, double y2, double z2, double wavelength) {
            return 0.3 * y2;
        }
    }

    @Test
    void aMapGivesTheLinksThatTellingThemWould() {
        SiteModel plain = Models.origin(at(Scenario.UMI, 3.5).build(), "mast");
        SiteModel mapped = Models.origin(
                at(Scenario.UMI, 3.5)
                        .surroundings(new Corner(Known.NOTHING.indoors(3).firstIndoors(9)))
                        .build(),
                "mast");
        for (double y : new double[] {-5, 5}) {
            Link told = plain.link(300, y, 1.5, Known.NOTHING.indoors(3).sight(y < 0 ? LinkState.NLOS : LinkState.LOS));
            Link link = mapped.link(300, y, 1.5);
            assertEquals(
                    List.of(told.los(), told.gainDb(), told.clusters()),
                    List.of(link.los(), link.gainDb(), link.clusters()));
            assertEquals(y < 0 ? 0 : 1, link.softLos());
        }
    }

    @Test
    void whatACallerTellsGoesBeforeTheMap() {
        SiteModel site = Models.origin(
                at(Scenario.UMI, 3.5)
                        .softLos(true)
                        .surroundings(new Corner(Known.NOTHING.indoors(3)))
                        .build(),
                "mast");
        assertEquals(
                Models.origin(at(Scenario.UMI, 3.5).build(), "mast").link(300, 0.5, 1.5, BLOCKED.outdoors()),
                site.link(300, 0.5, 1.5, BLOCKED.outdoors()));
        assertEquals(
                3, site.link(300, 5, 1.5, Known.NOTHING.indoors()).penetration().indoorDistance());
        assertEquals(
                8,
                site.link(300, 5, 1.5, Known.NOTHING.indoors(8)).penetration().indoorDistance());
    }

    @Test
    void betweenVehiclesAClearPathMayStillHaveAVehicleOnIt() {
        VehicleModel road = at(Scenario.V2V_URBAN, 5.9)
                .detail(Detail.LSP)
                .surroundings(new Corner(Known.NOTHING))
                .build()
                .vehicles();
        Positions first = apart(0, 5, 1.5, 2000);
        Positions second = apart(100, 5, 1.5, 2000);
        Function<Known, List<Link>> links = known -> road.links(first, second, Collections.nCopies(2000, known));
        Expect.mean(0.3358, values(links.apply(Known.NOTHING), link -> link.state() == LinkState.LOS ? 1 : 0));
        assertTrue(
                links.apply(Known.NOTHING.behindVehicle(0)).stream().allMatch(link -> link.state() == LinkState.LOS));
        // The means of max(0, X) for 9 ± 4.5 and 5 ± 4 dB.
        Expect.mean(
                9.038,
                values(
                        links.apply(Known.NOTHING.behindVehicle(3.4)),
                        link -> link.penetration().lossDb()));
        Expect.mean(
                5.202,
                values(
                        links.apply(Known.NOTHING.behindVehicle(1.5)),
                        link -> link.penetration().lossDb()));
        assertEquals(
                LinkState.NLOS,
                road.link(0, 5, 1.5, 100, -5, 1.5, Known.NOTHING.behindVehicle(3.4))
                        .state());
    }

    @Test
    void aVehicleInsideABuildingIsNlosWithoutAWall() {
        VehicleModel road = at(Scenario.V2V_URBAN, 5.9)
                .surroundings(new Corner(Known.NOTHING.firstIndoors(2)))
                .build()
                .vehicles();
        Link link = road.link(0, 5, 1.5, 100, 5, 1.5);
        assertEquals(List.of(LinkState.NLOS, Penetration.NONE), List.of(link.state(), link.penetration()));
        assertNotEquals(
                LinkState.NLOS,
                road.link(0, 5, 1.5, 100, 5, 1.5, Known.NOTHING.firstOutdoors()).state());
    }

    /** This map treats its two ends differently. */
    @Test
    void aSwapKeepsAPairsLinkWhateverTheMapDoes() {
        VehicleModel pairs = at(Scenario.UMI, 3.5)
                .softLos(true)
                .surroundings(new Corner(Known.NOTHING.indoors(3)))
                .build()
                .vehicles();
        assertEquals(Mirror.of(pairs.link(0, -5, 1.5, 80, 0.4, 4.5)), pairs.link(80, 0.4, 4.5, 0, -5, 1.5));
    }

    @ParameterizedTest
    @CsvSource({"UMI, false", "UMI, true", "V2V_URBAN, false"})
    void underSoftLosTheChannelHasNoJumpAtEitherEndOfTheFade(Scenario scenario, boolean indoors) {
        ModelBuilder builder = at(scenario, 3.5)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .surroundings(new Corner(indoors ? Known.NOTHING.indoors(3) : Known.NOTHING));
        assertTrue(jump(builder.build(), 0) > 0.1);
        ChannelModel soft = builder.softLos(true).build();
        assertEquals(0, jump(soft, 0), 1e-3);
        assertEquals(0, jump(soft, 1), 1e-3);
        Link halfway = link(soft, 0.5);
        assertEquals(
                halfway.clusters().size(),
                halfway.clusters().stream().map(Cluster::index).distinct().count());
        assertTrue(Taps.of(halfway, 1, 3.5e9, Journey.ONE, Journey.ONE).count() <= soft.maxTaps(false));
    }

    @Test
    void onAHighwayAMapHasNoNlosToFadeInto() {
        ModelBuilder builder = at(Scenario.V2V_HIGHWAY, 5.9).softLos(true);
        Link plain = link(builder.build(), 0.5);
        assertEquals(plain, link(builder.surroundings(new Corner(Known.NOTHING)).build(), 0.5));
    }

    @Test
    void betweenVehiclesTheSoftStateCountsTheMap() {
        ModelBuilder builder = at(Scenario.V2V_URBAN, 5.9).softLos(true);
        ChannelModel plain = builder.build();
        ChannelModel mapped = builder.surroundings(new Corner(Known.NOTHING)).build();
        assertEquals(0, link(mapped, -1).softLos());
        assertEquals(link(plain, 0.5).softLos() / 2, link(mapped, 0.5).softLos(), 1e-12);
        assertEquals(link(plain, 2).softLos(), link(mapped, 2).softLos());
        assertEquals(
                0,
                mapped.vehicles()
                        .link(0, 5, 1.6, 80, 2, 1.6, Known.NOTHING.behindVehicle(3))
                        .softLos());
    }

    @ParameterizedTest
    @CsvSource({"UMI, 0", "UMI, 1", "V2V_URBAN, 0", "V2V_URBAN, 1"})
    void underProcedureANoDelayJumpsAtEitherEndOfTheFade(Scenario scenario, double edge) {
        for (int seed = 0; seed < 5; seed++) {
            ChannelModel model = at(scenario, 3.5)
                    .seed(seed)
                    .softLos(true)
                    .surroundings(new Corner(Known.NOTHING))
                    .build();
            Follower follower = scenario.isVehicular()
                    ? model.vehicles().follower()
                    : Models.origin(model, "mast").follower();
            follower.moveTo(0, 5, 4, 40, 0.5, 1.5, Known.NOTHING);
            Link before = follower.moveTo(0, 5, 4, 80, edge + 1e-5, 1.5, Known.NOTHING);
            Link after = follower.moveTo(0, 5, 4, 80, edge - 1e-5, 1.5, Known.NOTHING);
            assertEquals(meanDelay(before), meanDelay(after), 1e-11);
        }
    }

    @Test
    void aBlendUnderOxygenStaysFiniteAtAnyDistance() {
        SiteModel site =
                Models.origin(at(Scenario.UMA, 60).softLos(true).oxygen(true).build(), "mast");
        Link link = site.link(250_000, 0, 1.5);
        double best = Math.max(
                site.gainDb(250_000, 0, 1.5, Known.NOTHING.sight(LinkState.LOS)) + 20 * Math.log10(link.softLos()),
                site.gainDb(250_000, 0, 1.5, BLOCKED) + 10 * Math.log10(1 - link.softLos() * link.softLos()));
        assertEquals(best + 1.5, link.gainDb(), 1.52); // A sum of two is up to twice the larger.
        assertEquals(
                1,
                link.clusters().stream()
                        .mapToDouble(Cluster::powerWithDirectRay)
                        .sum(),
                0.02);
    }

    private static double meanDelay(Link link) {
        return link.clusters().stream()
                .mapToDouble(cluster -> cluster.powerWithDirectRay() * cluster.delaySeconds())
                .sum();
    }

    @Test
    void anAnswerThatTheScenarioLacksIsRefused() {
        Expect.refused(
                () -> at(Scenario.V2V_HIGHWAY, 5.9)
                        .surroundings(new Corner(Known.NOTHING))
                        .build()
                        .vehicles()
                        .link(0, 0, 1.5, 9, -1, 1.5),
                "no NLOS state");
        Expect.refused(
                () -> Models.origin(at(Scenario.UMI, 3.5).build(), "mast")
                        .link(9, 9, 1.5, Known.NOTHING.behindVehicle(2)),
                "no vehicle can be in the way");
    }

    private static double jump(ChannelModel model, double y) {
        FrequencyResponse before = Taps.of(link(model, y - 1e-7), 80, 3.5e9, Journey.ONE, Journey.ONE)
                .response(1, 1);
        FrequencyResponse after = Taps.of(link(model, y + 1e-7), 80, 3.5e9, Journey.ONE, Journey.ONE)
                .response(1, 1);
        return Math.hypot(
                        after.real(0, 0, 0) - before.real(0, 0, 0),
                        after.imaginary(0, 0, 0) - before.imaginary(0, 0, 0))
                / Math.hypot(before.real(0, 0, 0), before.imaginary(0, 0, 0));
    }

    private static Link link(ChannelModel model, double y) {
        return model.scenario().isVehicular()
                ? model.vehicles().link(0, 5, 1.6, 80, y, 1.6)
                : Models.origin(model, "mast").link(80, y, 1.5);
    }
}
