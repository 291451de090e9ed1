package io.chanfield.demo.model;

import static io.chanfield.demo.model.Journey.apart;
import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.JointLaw;
import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.report.Periodogram;
import io.chanfield.demo.study.measure.Scatter;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two terminals outside V2V: walkers, robots and drones. */
class PairTest {
    private static final int COUNT = 1500;

    @ParameterizedTest
    @CsvSource({
        "UMA, ANCHORED, true, 0.5, 60",
        "RMA, DROP, true, 0.5, 20",
        "SMA, DROP, false, 0.5, 10",
        "UMI, DROP, false, 0, 10",
        "INH_MIXED, DROP, false, 0, 3",
        "INF_DH, ANCHORED, false, 0, 10",
        "INF_HH, DROP, false, 0, 10"
    })
    void aSwapMirrorsTheLinkToTheBitAndTransposesTheCoefficients(
            Scenario scenario, Procedure procedure, boolean aerial, double indoorShare, double highest) {
        VehicleModel pairs = at(scenario, 3.5)
                .detail(Detail.RAYS)
                .procedure(procedure)
                .aerial(aerial)
                .indoorShare(indoorShare)
                .softLos(true)
                .absoluteDelays(true)
                .build()
                .vehicles();
        Positions a = Scatter.inBox("a", 12, 100, highest);
        Positions b = Scatter.inBox("b", 12, 100, highest);
        assertEquals(pairs.links(a, b).stream().map(Mirror::of).toList(), pairs.links(b, a));

        AntennaArray one =
                AntennaArray.panel(1, 2, Polarisation.SLANTED, Element.SECTOR).oriented(40, 5, 0);
        AntennaArray other = AntennaArray.panel(3, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
        Taps there = Taps.of(pairs, a, b, one, other).get(0);
        Taps back = Taps.of(pairs, b, a, other, one).get(0);
        double tolerance = 1e-5 * Math.pow(10, pairs.links(a, b).get(0).gainDb() / 20);
        assertTrue(there.count() <= pairs.maxTaps(false));
        for (int i = 0; i < 12 * there.count(); i++) {
            assertEquals(there.real(i % 3, i / 3 % 4, i / 12), back.real(i / 3 % 4, i % 3, i / 12), tolerance);
            assertEquals(
                    there.imaginary(i % 3, i / 3 % 4, i / 12), back.imaginary(i / 3 % 4, i % 3, i / 12), tolerance);
        }
    }

    /** Worked out apart from our code, from Tables 7.4.1-1 and 7.4.2-1 and from TR 36.777, at 2 GHz. */
    @ParameterizedTest
    @CsvSource({
        "UMA, 1.5, 1.5, 50, 0.5196, 90.73, 90.73, 7.82",
        "SMA, 1.5, 1.5, 5, 1, 53.10, 53.49, 7.82",
        "RMA, 1.5, 35, 100, 0.9139, 79.34, 87.81, 8",
        "INF_SH, 1.5, 0.3, 40, 0.4096, 72.01, 79.88, 5.7",
        "INF_SL, 1.5, 8, 40, 0.9336, 72.13, 75.40, 5.9",
        "INF_DL, 7, 8, 40, 1, 72.01, 74.74, 4",
        "UMA, 1.5, 50, 200, 0.7359, 86.43, 108.49, 8",
        "UMI, 30, 100, 1000, 0.8533, 100.69, 122.45, 8",
        "RMA, 1.5, 15, 2000, 0.2958, 108.43, 151.52, 8"
    })
    void theHeightsPickTheFormulas(
            Scenario scenario,
            double low,
            double high,
            double d2D,
            double probability,
            double losDb,
            double nlosDb,
            double nlosSigmaDb) {
        ModelBuilder builder =
                at(scenario, 2).detail(Detail.LSP).aerial(high > 10 && (scenario != Scenario.RMA || d2D > 100));
        Expect.mean(probability, 1e-4, values(links(builder, high, d2D, low), link -> link.los() ? 1 : 0));
        assertEquals(
                losDb,
                links(builder.state(StateChoice.LOS), low, d2D, high).get(0).pathLossDb(),
                0.01);
        List<Link> blocked = links(builder.state(StateChoice.NLOS), low, d2D, high);
        assertEquals(nlosDb, blocked.get(0).pathLossDb(), 0.01);
        Expect.deviation(
                nlosSigmaDb, 0, values(blocked, link -> link.largeScale().sfDb()));
    }

    /** In LOS, where step 4's caps hardly act. */
    @ParameterizedTest
    @CsvSource({"SMA, UMi, 1.5", "INF_SL, InF-SL, 1.5", "RMA, UMi, 50"})
    void bothEndsHaveTheSpreadsOfArrival(Scenario scenario, String tableName, double height) {
        List<Link> links =
                links(at(scenario, 28).detail(Detail.LSP).aerial(height > 10).state(StateChoice.LOS), 1.5, 60, height);
        ParameterTable table = ParameterTable.standard("V19.2", tableName, 28);
        List<ToDoubleFunction<LargeScale>> spreads =
                List.of(LargeScale::asdDeg, LargeScale::asaDeg, LargeScale::zsdDeg, LargeScale::zsaDeg);
        for (int i = 0; i < 4; i++) {
            ToDoubleFunction<LargeScale> spread = spreads.get(i);
            String name = i < 2 ? "lgASA" : "lgZSA";
            double[] scores = values(
                    links,
                    link -> (Math.log10(spread.applyAsDouble(link.largeScale())) - table.get("LOS", "mu_" + name))
                            / table.get("LOS", "sigma_" + name));
            Expect.mean(
                    0.5, Arrays.stream(scores).map(score -> score < 0 ? 1 : 0).toArray());
            Expect.mean(
                    0.1587,
                    Arrays.stream(scores).map(score -> score < -1 ? 1 : 0).toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 80})
    void theTwoEndsScatterIndependentlyAndAboutTheDirectPath(double height) {
        List<Link> links = links(at(Scenario.UMI, 3.5).aerial(true).state(StateChoice.NLOS), 1.5, 40, height);
        double[] out = values(
                links,
                link -> Math.signum(
                        link.clusters().get(2).angles().zodDeg() - link.direct().zodDeg()));
        double[] in = values(
                links,
                link -> Math.signum(
                        link.clusters().get(2).angles().zoaDeg() - link.direct().zoaDeg()));
        Expect.correlation(0, 0, out, in);
        Expect.correlation(
                0,
                0,
                values(
                        links,
                        link -> Math.sin(
                                Math.toRadians(link.clusters().get(2).angles().aodDeg()
                                        - link.direct().aodDeg()))),
                values(
                        links,
                        link -> Math.sin(
                                Math.toRadians(link.clusters().get(2).angles().aoaDeg()
                                        - link.direct().aoaDeg()))));
    }

    /** Shadowing has 13 m in UMi NLOS. One end moves that far: sideways on the ground, and upwards aloft. */
    @ParameterizedTest
    @CsvSource({"PRODUCT, 1.5, 0.368", "SUM, 1.5, 0.684", "PRODUCT, 60, 0.368"})
    void movingEitherEndDecorrelatesTheLinkByItsLaw(JointLaw law, double z, double expected) {
        ModelBuilder builder = at(Scenario.UMI, 3.5)
                .aerial(true)
                .detail(Detail.LSP)
                .state(StateChoice.NLOS)
                .law(law);
        double east = z > 10 ? 0 : 13;
        double up = 13 - east;
        Positions first = Positions.of(new double[] {0, east, 0}, new double[3], new double[] {z, z + up, z});
        Positions second =
                Positions.of(new double[] {0, 0, east}, new double[] {200, 200, 200}, new double[] {z, z, z + up});
        List<List<Link>> drops = IntStream.range(0, 500)
                .mapToObj(seed -> builder.seed(seed).build().vehicles().links(first, second))
                .toList();
        for (int moved : new int[] {1, 2}) {
            Expect.correlation(
                    expected,
                    0.02,
                    values(drops, drop -> drop.get(0).largeScale().sfDb()),
                    values(drops, drop -> drop.get(moved).largeScale().sfDb()));
        }
    }

    /** One end moves, and the direct ray is the strongest line: at the cosine between the move and the way to the other end. */
    @ParameterizedTest
    @CsvSource({"INF_SL, 1.5, true", "INF_SL, 1.5, false", "UMI, 40, true"})
    void eachEndGivesItsOwnDopplerShift(Scenario scenario, double height, boolean firstMoves) {
        VehicleModel pairs = at(scenario, 3.5)
                .aerial(height > 10)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .state(StateChoice.LOS)
                .build()
                .vehicles();
        Vector first = new Vector(0, 0, height);
        Vector second = new Vector(0, 300, 1.5);
        Vector speed = height > 10 ? new Vector(0, 0.6, 0.8) : new Vector(0.8, 0.6, 0);
        Periodogram spectrum = Journey.spectrum(
                pairs::links, first, firstMoves ? speed : Vector.ZERO, second, firstMoves ? Vector.ZERO : speed);
        assertEquals(0, spectrum.beyond(1.1), 0.005);
        double[] shares = spectrum.shares();
        int peak = IntStream.range(0, shares.length)
                .boxed()
                .max(Comparator.comparingDouble(bin -> shares[bin]))
                .orElseThrow();
        Vector way = second.minus(first);
        assertEquals((firstMoves ? 1 : -1) * speed.dot(way) / way.length(), Periodogram.shifts()[peak], 2.0 / 64);
    }

    @Test
    void eachIndoorEndAddsItsOwnWall() {
        VehicleModel pairs = at(Scenario.UMA, 3.5).build().vehicles();
        Function<Known, Link> link = known -> pairs.link(0, 0, 7.5, 90, 0, 1.5, known);
        Link first = link.apply(Known.NOTHING.firstIndoors(4));
        Link second = link.apply(Known.NOTHING.indoors(6));
        assertEquals(
                new Penetration(
                        first.penetration().lossDb() + second.penetration().lossDb(), 3, 10),
                link.apply(Known.NOTHING.firstIndoors(4).indoors(6)).penetration());
        assertEquals(Mirror.of(first), pairs.link(90, 0, 1.5, 0, 0, 7.5, Known.NOTHING.indoors(4)));
        // Tables 7.4.3-1 and -2 give 12.70 dB for a low-loss wall and 27.50 for a high-loss one, which a fifth of the
        // buildings have.
        Expect.mean(
                0.8 * 12.70 + 0.2 * 27.50 + 2,
                0.01,
                values(
                        pairs.links(
                                apart(0, 0, 1.5, COUNT),
                                apart(0, 90, 1.5, COUNT),
                                Collections.nCopies(COUNT, Known.NOTHING.firstIndoors(4))),
                        each -> each.penetration().lossDb()));
    }

    @ParameterizedTest
    @EnumSource(names = {"UMA", "RMA", "INH_OPEN", "INF_DL"})
    void lowAntennasAndEndsAtOneSpotGiveFiniteValues(Scenario scenario) {
        boolean outdoors = scenario == Scenario.UMA || scenario == Scenario.RMA;
        VehicleModel pairs = at(scenario, 3.5)
                .aerial(outdoors)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .build()
                .vehicles();
        Positions first = Positions.of(new double[] {5, 5, 5, 5}, new double[4], new double[] {0.3, 0.3, 50, 0});
        Positions second = Positions.of(new double[] {25, 5, 5, 5}, new double[4], new double[] {0.3, 0.3, 50, 50});
        assertEquals(
                List.of(!outdoors, false, false, !outdoors),
                pairs.links(first, second).stream().map(Link::inRange).toList());
        for (Taps taps : Taps.of(pairs, first, second, Journey.ONE, Journey.ONE)) {
            double amplitude = Math.abs(taps.response(1, 1).real(0, 0, 0));
            assertTrue(amplitude > 0 && amplitude < 1, () -> "" + amplitude);
        }
    }

    /** Both formulas have about 21 dB a decade, so the loss is within 3 dB of free space. */
    @ParameterizedTest
    @CsvSource({"true, 300, 500", "false, 25, 85"})
    void endsAboveTheGreatestHeightKeepTheLossOfTheirDistance(boolean aerial, double lower, double higher) {
        Link link = at(Scenario.UMI, 3.5).aerial(aerial).build().vehicles().link(0, 0, lower, 1, 0, higher);
        assertFalse(link.inRange());
        assertEquals(32.44 + 20 * Math.log10(3.5 * (higher - lower)), link.pathLossDb(), 3);
    }

    @Test
    void aPairTakesTheUsersValuesIntoTheTableThatItBorrows() {
        Link link =
                at(Scenario.UMA, 3.5).override("sigma_SF", 0).build().vehicles().link(0, 0, 1.5, 90, 0, 1.5);
        assertEquals(0, link.largeScale().sfDb(), 0);
    }

    @Test
    void anOptionThatCannotServePairsIsRefusedByName() {
        Expect.refused(at(Scenario.UMI, 3.5).procedure(Procedure.B).build()::vehicles, "procedure B", "pairs");
        Expect.refused(at(Scenario.UMI, 3.5).blockage(Blockage.PORTRAIT).build()::vehicles, "blockage", "pairs");
    }

    private static List<Link> links(ModelBuilder builder, double firstHeight, double d2D, double secondHeight) {
        return builder.build().vehicles().links(apart(0, 0, firstHeight, COUNT), apart(0, d2D, secondHeight, COUNT));
    }
}
