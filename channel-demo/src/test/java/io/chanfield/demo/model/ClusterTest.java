package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.independent;
import static io.chanfield.demo.model.Models.origin;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.Expect;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** UMa at 3.5 GHz, V19.2, 200 m from the site. */
class ClusterTest {
    private static final List<Link> NLOS =
            independent(at(Scenario.UMA, 3.5).state(StateChoice.NLOS).detail(Detail.RAYS), 200, 1.5, 600);
    private static final List<Link> LOS = independent(at(Scenario.UMA, 3.5).state(StateChoice.LOS), 200, 1.5, 600);

    @Test
    void clustersAreSortedFromDelayZeroAndTheWeakAreLeftOutWithoutRenormalising() {
        for (Link link : NLOS) {
            double[] delays = values(link.clusters(), Cluster::delaySeconds);
            double[] powers = values(link.clusters(), Cluster::power);
            assertEquals(0, delays[0]);
            assertArrayEquals(Arrays.stream(delays).sorted().toArray(), delays);
            assertTrue(Arrays.stream(powers).min().orElseThrow()
                    >= Math.pow(10, -2.5) * Arrays.stream(powers).max().orElseThrow());
            assertEquals(powers.length == 20, Math.abs(Arrays.stream(powers).sum() - 1) < 1e-12);
        }
        assertTrue(NLOS.stream().anyMatch(link -> link.clusters().size() < 20));
    }

    /** The gap from the first of 20 exponential delays to the second has mean r_tau DS / 19, and in LOS 1/11 over C_tau. */
    @Test
    void delaysAndPowersFollowStepsFiveAndSix() {
        Expect.mean(2.3 / 19, values(NLOS, link -> secondDelay(link)));
        Expect.mean(2.5 / 11, values(LOS, link -> {
            double k = link.largeScale().kDb().orElseThrow();
            return secondDelay(link) * (0.7705 - 0.0433 * k + 0.0002 * k * k + 0.000017 * k * k * k);
        }));
        Expect.deviation(3 * Math.sqrt(2), 0, values(NLOS, link -> {
            double ratio =
                    link.clusters().get(1).power() / link.clusters().get(0).power();
            return 10 * Math.log10(ratio / Math.exp(-secondDelay(link) * 1.3 / 2.3));
        }));
    }

    /** The strongest cluster has only its jitter. The ZOD offset here is -3.176 degrees. */
    @Test
    void theStrongestClusterLiesAboutTheDirectPath() {
        double[] azimuths = values(
                NLOS,
                link -> strongest(link).angles().aodDeg() / link.largeScale().asdDeg());
        Expect.mean(0, azimuths);
        Expect.deviation(1 / 7.0, 0, azimuths);
        Expect.mean(
                -3.176,
                0.001,
                values(
                        NLOS,
                        link -> strongest(link).angles().zodDeg()
                                - link.direct().zodDeg()));
        List<Link> indoors = independent(at(Scenario.UMA, 3.5).indoorShare(1), 50, 1.5, 300);
        Expect.mean(90, values(indoors, link -> strongest(link).angles().zoaDeg()));
    }

    @Test
    void inLosTheFirstClusterCarriesTheDirectRay() {
        for (Link link : LOS) {
            Cluster first = link.clusters().get(0);
            double k = Math.pow(10, link.largeScale().kDb().orElseThrow() / 10);
            assertEquals(
                    new Angles(0, -180, link.direct().zodDeg(), link.direct().zoaDeg()), first.angles());
            assertEquals(
                    90 + Math.toDegrees(Math.atan(23.5 / 200)), first.angles().zodDeg(), 1e-12);
            assertEquals((first.power() + k) / (k + 1), first.powerWithDirectRay(), 1e-12);
        }
    }

    @Test
    void aKFactorAtTheZeroOfItsPolynomialLeavesTheZenithAnglesCompact() {
        ModelBuilder weak = at(Scenario.UMA, 3.5)
                .state(StateChoice.LOS)
                .override("mu_K", -9.99)
                .override("sigma_K", 0);
        Link link = origin(
                        weak.override("mu_lgZSA", 0).override("sigma_lgZSA", 0).build(), "a")
                .link(200, 0, 1.5);
        link.clusters()
                .forEach(cluster ->
                        assertEquals(link.direct().zoaDeg(), cluster.angles().zoaDeg(), 15));
    }

    @Test
    void zenithAnglesFoldAndAzimuthsWrap() {
        assertEquals(new Angles(-170, 170, 170, 10), new Angles(170, -170, 170, 10).plus(20, -20, 20, -20));
    }

    @Test
    void theRayOffsetsSumToZeroAndHaveRmsOne() {
        for (Cluster cluster : NLOS.get(0).clusters()) {
            double[] offsets = values(cluster.rays(), ray -> aoaOffset(cluster, ray));
            assertEquals(20, offsets.length);
            assertEquals(0, Arrays.stream(offsets).sum(), 1e-9);
            assertEquals(
                    1,
                    Math.sqrt(Arrays.stream(offsets)
                            .map(offset -> offset * offset)
                            .average()
                            .orElseThrow()),
                    5e-4);
            assertEquals(
                    cluster.power(),
                    Arrays.stream(values(cluster.rays(), Ray::power)).sum(),
                    1e-15);
        }
    }

    /** c_DS is 6.5622 - 3.4084 lg 6 = 3.91 ns. Sub-cluster 3 has the offsets of rays 13 to 16. */
    @Test
    void theTwoStrongestClustersAreSplitAndCoupledWithinTheirParts() {
        for (Link link : NLOS.subList(0, 20)) {
            List<Cluster> byPower = link.clusters().stream()
                    .sorted(Comparator.comparingDouble(Cluster::power).reversed())
                    .toList();
            for (int rank = 0; rank < byPower.size(); rank++) {
                Cluster cluster = byPower.get(rank);
                for (Ray ray : cluster.rays()) {
                    int part = rank >= 2 || ray.index() <= 8 || ray.index() >= 19
                            ? 0
                            : ray.index() >= 13 && ray.index() <= 16 ? 2 : 1;
                    assertEquals(part * 1.28 * 3.91, 1e9 * (ray.delaySeconds() - cluster.delaySeconds()), 0.001);
                    double size = Math.abs(aoaOffset(cluster, ray));
                    assertTrue(rank >= 2 || (part == 2) == (size > 0.88 && size < 1.15));
                }
            }
        }
    }

    @Test
    void couplingPolarisationAndPhasesAreRandomAsStepsEightToTenSay() {
        List<Cluster> unsplit = NLOS.stream()
                .map(link -> link.clusters().stream()
                        .min(Comparator.comparingDouble(Cluster::power))
                        .orElseThrow())
                .toList();
        Expect.correlation(
                0,
                0,
                values(unsplit, cluster -> aoaOffset(cluster, cluster.rays().get(19))),
                values(
                        unsplit,
                        cluster -> Math.IEEEremainder(
                                cluster.rays().get(19).angles().aodDeg()
                                        - cluster.angles().aodDeg(),
                                360)));
        List<Ray> rays = IntStream.range(0, unsplit.size())
                .mapToObj(i -> unsplit.get(i).rays().get(i % 20))
                .toList();
        Expect.mean(7, values(rays, Ray::xprDb));
        Expect.deviation(3, 0, values(rays, Ray::xprDb));
        List<double[]> phases = List.of(
                values(rays, Ray::phaseThetaThetaRad), values(rays, Ray::phaseThetaPhiRad),
                values(rays, Ray::phasePhiThetaRad), values(rays, Ray::phasePhiPhiRad));
        for (int i = 0; i < phases.size(); i++) {
            assertTrue(GoodnessOfFit.against(phase -> 0.5 + phase / (2 * Math.PI), phases.get(i))
                            .probability()
                    > 1e-4);
            Expect.correlation(0, 0, phases.get(i), phases.get((i + 1) % phases.size()));
        }
    }

    private static double secondDelay(Link link) {
        return link.clusters().get(1).delaySeconds() / link.largeScale().dsSeconds();
    }

    private static Cluster strongest(Link link) {
        return link.clusters().stream()
                .max(Comparator.comparingDouble(Cluster::power))
                .orElseThrow();
    }

    /** In units of c_ASA, which is 15 degrees. */
    private static double aoaOffset(Cluster cluster, Ray ray) {
        return Math.IEEEremainder(ray.angles().aoaDeg() - cluster.angles().aoaDeg(), 360) / 15;
    }
}
