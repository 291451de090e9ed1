package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FollowerTest {
    private static final double C = Geometry.EXACT_SPEED_OF_LIGHT;

    private static ModelBuilder street(StateChoice state) {
        return Models.at(Scenario.UMI, 3.5).state(state).detail(Detail.RAYS);
    }

    private static SiteModel site(ModelBuilder builder) {
        return Models.origin(builder.build(), "site");
    }

    @ParameterizedTest
    @CsvSource({"LOS, false", "NLOS, false", "NLOS, true", "AUTO, true"})
    void aTrackStartsAsTheDropWhateverTheModelsProcedure(StateChoice state, boolean additions) {
        ModelBuilder builder = Models.at(Scenario.UMI, 60)
                .state(state)
                .softLos(state == StateChoice.AUTO)
                .detail(Detail.RAYS)
                .oxygen(additions)
                .absoluteDelays(state == StateChoice.AUTO)
                .blockage(additions ? Blockage.LANDSCAPE : Blockage.NONE);
        Link drop = site(builder).link(60, 20, 1.5);
        assertAlike(drop, site(builder).follower().moveTo(60, 20, 1.5), 1e-9);
        assertAlike(drop, site(builder.procedure(Procedure.ANCHORED)).follower().moveTo(60, 20, 1.5), 1e-9);
    }

    @Test
    void aLongMoveIsTakenInStepsOfAMetre() {
        SiteModel site = site(street(StateChoice.NLOS));
        Follower atOnce = site.follower();
        Follower byMetres = site.follower();
        atOnce.moveTo(100, 0, 1.5);
        Link stepped = IntStream.rangeClosed(0, 50)
                .mapToObj(i -> byMetres.moveTo(100 + 0.6 * i, 0.8 * i, 1.5))
                .toList()
                .get(50);
        assertAlike(stepped, atOnce.moveTo(130, 40, 1.5), 1e-6);
        Expect.refused(() -> atOnce.moveTo(2e5, 0, 1.5), "200 km", "new track");
    }

    /** A cluster is an image that stands still: seen from the terminal, it stays where its delay and its direction first put it. */
    @Test
    void everyClusterKeepsPointingAtItsImage() {
        Follower follower = site(street(StateChoice.NLOS).absoluteDelays(true).detail(Detail.CLUSTERS))
                .follower();
        List<Cluster> before = follower.moveTo(100, 0, 1.5).clusters();
        List<Cluster> after = follower.moveTo(112, 16, 1.5).clusters();
        for (int n = 0; n < before.size(); n++) {
            Vector moved =
                    image(after.get(n), new Vector(112, 16, 1.5)).minus(image(before.get(n), new Vector(100, 0, 1.5)));
            // Each of 20 steps errs by the square of its length over that of the path, and by more towards a pole.
            double sine = Math.sin(Math.toRadians(before.get(n).angles().zoaDeg()));
            assertEquals(0, moved.length(), 20 / 80.0 / sine);
        }
    }

    /** With X = -1 the departure turns against the arrival, and with +1 with it. The mean of such signs is 0. */
    @Test
    void halfOfTheClustersAreSeenInAnOddNumberOfWalls() {
        ChannelModel model = street(StateChoice.NLOS).detail(Detail.CLUSTERS).build();
        Expect.mean(
                0,
                IntStream.range(0, 100)
                        .mapToDouble(i -> {
                            Follower follower =
                                    Models.origin(model, "site " + i).follower();
                            List<Cluster> before = follower.moveTo(100, 0, 1.5).clusters();
                            List<Cluster> after = follower.moveTo(100, 0.1, 1.5).clusters();
                            return IntStream.range(0, before.size())
                                    .mapToDouble(n -> Math.signum(turn(before.get(n), after.get(n), Angles::aodDeg)
                                            * turn(before.get(n), after.get(n), Angles::aoaDeg)))
                                    .average()
                                    .orElseThrow();
                        })
                        .toArray());
    }

    /** Without shadowing, 7.5-5 leaves a straight line of log power over delay, whose slope the move must keep. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    void powersFollowTheDelaysAndTheSpreadsStay(StateChoice state) {
        SiteModel site = site(street(state).override("zeta", 0));
        Follower follower = site.follower();
        Link start = follower.moveTo(100, 0, 1.5);
        Link later = follower.moveTo(95, 12, 1.5);
        assertNotEquals(start.clusters().get(2).power(), later.clusters().get(2).power(), 1e-4);
        for (int n = 1; n < start.clusters().size(); n++) {
            assertEquals(1, slope(later, n) / slope(start, 1), 1e-6);
        }
        Link there = site.link(95, 12, 1.5);
        assertEquals(there.gainDb(), later.gainDb());
        assertEquals(start.largeScale().withShadowing(there.largeScale().sfDb()), later.largeScale());
    }

    /** Driving towards a cluster's image brings it ahead of the direct ray, which then is not the first tap. */
    @Test
    void theDirectRayKeepsItsOwnDelay() {
        ModelBuilder builder = street(StateChoice.LOS);
        Follower relative = site(builder).follower();
        Follower absolute = site(builder.absoluteDelays(true)).follower();
        relative.moveTo(30, 0, 1.5);
        absolute.moveTo(30, 0, 1.5);
        Link far = absolute.moveTo(230, 0, 1.5);
        double first = Arrays.stream(Models.values(far.clusters(), Cluster::delaySeconds))
                .min()
                .orElseThrow();
        assertEquals(Math.hypot(230, 8.5), C * far.directDelaySeconds(), 1e-9);
        assertTrue(first < far.directDelaySeconds());
        assertEquals(
                far.directDelaySeconds() - first, relative.moveTo(230, 0, 1.5).directDelaySeconds(), 1e-18);
        assertEquals(far.direct().aoaDeg(), far.clusters().get(0).angles().aoaDeg(), 1e-9);
    }

    @Test
    void aChangeOfStateStartsAnewAndSoftLosCarriesBothChannelsOn() {
        SiteModel site = site(street(StateChoice.AUTO));
        Follower follower = site.follower();
        Known clear = Known.NOTHING.sight(LinkState.LOS);
        follower.moveTo(50, 0, 1.5, clear);
        follower.moveTo(55, 0, 1.5, Known.NOTHING.sight(LinkState.NLOS));
        assertAlike(site.link(60, 0, 1.5, clear), follower.moveTo(60, 0, 1.5, clear), 1e-9);

        Follower soft = site(street(StateChoice.AUTO).softLos(true)).follower();
        List<Link> track = IntStream.range(0, 150)
                .mapToObj(x -> soft.moveTo(20 + x, 0, 1.5))
                .toList();
        assertEquals(2, track.stream().map(Link::state).distinct().count());
        assertEquals(
                1,
                track.stream()
                        .map(link ->
                                link.clusters().stream().map(Cluster::index).toList())
                        .distinct()
                        .count());
    }

    /** LOS and NLOSv both carry the direct ray, and each has clusters that get ahead of it. */
    @Test
    void theTwoChannelsOfSoftLosShareOneOriginOfTime() {
        ModelBuilder builder = Models.at(Scenario.V2V_HIGHWAY, 5.9).softLos(true);
        Follower relative = builder.build().vehicles().follower();
        Follower absolute = builder.absoluteDelays(true).build().vehicles().follower();
        for (int metres = 0; metres < 60; metres++) {
            Link link = relative.moveTo(metres, 0, 1.6, 80 + 2 * metres, 4, 1.6, Known.NOTHING);
            double[] flights = Models.values(
                    absolute.moveTo(metres, 0, 1.6, 80 + 2 * metres, 4, 1.6, Known.NOTHING)
                            .clusters(),
                    Cluster::delaySeconds);
            double first = Arrays.stream(flights).min().orElseThrow();
            assertArrayEquals(
                    Arrays.stream(flights).map(flight -> flight - first).toArray(),
                    Models.values(link.clusters(), Cluster::delaySeconds),
                    1e-18);
            assertEquals(Math.hypot(80 + metres, 4), C * (first + link.directDelaySeconds()), 1e-9);
        }
    }

    /** 7.6-45 over one step: each end's move along the ray's direction there, in wavelengths. */
    @Test
    void aRaysPhaseAdvancesByTheDopplerShiftOfBothEnds() {
        Follower follower = Models.at(Scenario.V2V_URBAN, 5.9)
                .state(StateChoice.NLOS)
                .detail(Detail.RAYS)
                .build()
                .vehicles()
                .follower();
        List<Ray> before = follower.moveTo(0, 0, 1.6, 80, 5, 1.6, Known.NOTHING)
                .clusters()
                .get(3)
                .rays();
        List<Ray> after = follower.moveTo(0.3, -0.2, 1.7, 79.6, 5.5, 1.6, Known.NOTHING)
                .clusters()
                .get(3)
                .rays();
        for (int m = 0; m < RayBundle.RAYS; m++) {
            Angles path = before.get(m).angles();
            double metres = Vector.towards(path.zodDeg(), path.aodDeg()).dot(new Vector(0.3, -0.2, 0.1))
                    + Vector.towards(path.zoaDeg(), path.aoaDeg()).dot(new Vector(-0.4, 0.5, 0));
            double turns = (after.get(m).phasePhiPhiRad() - before.get(m).phasePhiPhiRad()) / (2 * Math.PI);
            assertEquals(0, Math.IEEEremainder(turns - metres * 5.9e9 / C, 1), 1e-9);
        }
    }

    @Test
    void swappingTwoMovingVehiclesExchangesDepartureAndArrival() {
        VehicleModel road = Models.at(Scenario.V2V_URBAN, 5.9)
                .state(StateChoice.NLOS)
                .build()
                .vehicles();
        Follower forth = road.follower();
        Follower back = road.follower();
        forth.moveTo(0, 0, 1.6, 80, 5, 1.6, Known.NOTHING);
        back.moveTo(80, 5, 1.6, 0, 0, 1.6, Known.NOTHING);
        List<Cluster> one = forth.moveTo(9, 2, 1.6, 70, 15, 1.6, Known.NOTHING).clusters();
        List<Cluster> other = back.moveTo(70, 15, 1.6, 9, 2, 1.6, Known.NOTHING).clusters();
        for (int n = 0; n < one.size(); n++) {
            assertEquals(one.get(n).delaySeconds(), other.get(n).delaySeconds(), 1e-18);
            assertEquals(one.get(n).angles().aodDeg(), other.get(n).angles().aoaDeg(), 1e-9);
            assertEquals(one.get(n).angles().zoaDeg(), other.get(n).angles().zodDeg(), 1e-9);
        }
        assertThrows(UnsupportedOperationException.class, () -> forth.moveTo(1, 2, 1.6));
    }

    @Test
    void aLinkStaysFiniteThroughTheSiteAndOverKilometres() {
        Follower follower = site(street(StateChoice.LOS).absoluteDelays(true)).follower();
        for (double[] at : new double[][] {{5, 0, 10}, {0, 0, 10}, {0, 0, 10}, {0, 0, 1}, {-3000, 40, 1.5}}) {
            String link = follower.moveTo(at[0], at[1], at[2]).toString();
            assertFalse(link.contains("NaN") || link.contains("Infinity"));
        }
    }

    private static Vector image(Cluster cluster, Vector terminal) {
        return terminal.plus(
                Vector.towards(cluster.angles().zoaDeg(), cluster.angles().aoaDeg())
                        .times(C * cluster.delaySeconds()));
    }

    private static double turn(Cluster from, Cluster to, ToDoubleFunction<Angles> angle) {
        return Math.IEEEremainder(angle.applyAsDouble(to.angles()) - angle.applyAsDouble(from.angles()), 360);
    }

    private static double slope(Link link, int n) {
        Cluster first = link.clusters().get(0);
        Cluster other = link.clusters().get(n);
        return Math.log(other.power() / first.power()) / (other.delaySeconds() - first.delaySeconds());
    }

    /** In dB, degrees, radians, nanoseconds and shares of the power. */
    private static void assertAlike(Link expected, Link actual, double tolerance) {
        assertEquals(expected.state(), actual.state());
        assertEquals(expected.gainDb(), actual.gainDb(), tolerance);
        assertEquals(expected.largeScale().directShare(), actual.largeScale().directShare(), tolerance);
        assertEquals(expected.clusters().size(), actual.clusters().size());
        for (int n = 0; n < expected.clusters().size(); n++) {
            Cluster a = expected.clusters().get(n);
            Cluster b = actual.clusters().get(n);
            assertEquals(a.index(), b.index());
            assertEquals(a.powerWithDirectRay(), b.powerWithDirectRay(), tolerance);
            for (int m = 0; m < RayBundle.RAYS; m++) {
                assertArrayEquals(numbers(a.rays().get(m)), numbers(b.rays().get(m)), tolerance);
            }
        }
    }

    private static double[] numbers(Ray ray) {
        Angles angles = ray.angles();
        return new double[] {
            1e9 * ray.delaySeconds(),
            ray.power(),
            angles.aodDeg(),
            angles.aoaDeg(),
            angles.zodDeg(),
            angles.zoaDeg(),
            ray.xprDb(),
            ray.phaseThetaThetaRad(),
            ray.phasePhiThetaRad()
        };
    }
}
