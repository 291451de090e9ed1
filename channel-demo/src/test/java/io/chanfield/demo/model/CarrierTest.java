package io.chanfield.demo.model;

import static io.chanfield.demo.model.Journey.apart;
import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.mimo.Velocity;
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

/** Runs at two carriers with one reference frequency. */
class CarrierTest {
    @ParameterizedTest
    @CsvSource({
        "UMA, DROP, 28, false, 1.5",
        "UMI, ANCHORED, 28, false, 4.5",
        "UMI, ANCHORED, 2.9, true, 1.5",
        "UMA, DROP, 28, true, 40",
        "V2V_URBAN, DROP, 60, true, 1.6"
    })
    void statesAndPathsAreThoseOfTheReference(
            Scenario scenario, Procedure procedure, double ghz, boolean pairs, double height) {
        Function<Double, List<Link>> run = carrier -> links(
                at(scenario, carrier)
                        .referenceFrequency(3.5e9)
                        .procedure(procedure)
                        .softLos(true)
                        .absoluteDelays(true)
                        .indoorShare(scenario.isVehicular() ? 0 : 0.5)
                        .aerial(height > 30),
                pairs,
                height,
                40);
        List<Link> reference = run.apply(3.5);
        List<Link> other = run.apply(ghz);
        assertEquals(
                reference.stream().map(CarrierTest::shared).toList(),
                other.stream().map(CarrierTest::shared).toList());
        assertEquals(
                Math.signum(ghz - 3.5),
                Math.signum(other.get(0).pathLossDb() - reference.get(0).pathLossDb()));
    }

    @Test
    void anIndoorLinkHasTheWallOfItsOwnCarrier() {
        Function<ModelBuilder, double[]> wallsDb = builder -> values(
                links(builder.indoorShare(1).detail(Detail.LSP), false, 1.5, 20),
                link -> link.penetration().lossDb() - 0.5 * link.penetration().indoorDistance());
        assertArrayEquals(
                wallsDb.apply(at(Scenario.UMA, 28)),
                wallsDb.apply(at(Scenario.UMA, 28).referenceFrequency(3.5e9)),
                1e-9);
    }

    @Test
    void aRunAtItsOwnReferenceKeepsItsBits() {
        ModelBuilder builder = at(Scenario.UMI, 3.5)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .indoorShare(0.5);
        assertEquals(links(builder, false, 1.5, 8), links(builder.referenceFrequency(3.5e9), false, 1.5, 8));
    }

    @ParameterizedTest
    @CsvSource({"UMA, NLOS, 0, false", "UMI, LOS, 0, false", "UMI, NLOS, 0, true", "UMA, NLOS, 1, false"})
    void farFromTheReferenceTheClustersHaveTheCarriersOwnSpreads(
            Scenario scenario, StateChoice state, double indoorShare, boolean pairs) {
        ModelBuilder builder = at(scenario, 28).state(state).indoorShare(indoorShare);
        List<Link> own = links(builder, pairs, 1.5, 2000);
        List<Link> shared = links(builder.referenceFrequency(3.5e9), pairs, 1.5, 2000);
        // Delays count as small angles, whose circular spread is their rms spread.
        for (ToDoubleFunction<Cluster> degrees : List.<ToDoubleFunction<Cluster>>of(
                cluster -> 1e6 * cluster.delaySeconds(),
                cluster -> cluster.angles().aodDeg(),
                cluster -> cluster.angles().aoaDeg(),
                cluster -> cluster.angles().zodDeg(),
                cluster -> cluster.angles().zoaDeg())) {
            assertEquals(1, medianSpread(shared, degrees) / medianSpread(own, degrees), 0.2);
        }
    }

    /**
     * In FDD the two channels are independent draws from one set of rays. So their best beams agree as often as those of one carrier do
     * when the terminal's antenna is put somewhere else, under the same plane waves.
     */
    @Test
    void inFddTheBeamsAgreeAsTheSharedPowersImplyAndTheChannelsAreUncorrelated() {
        Function<Double, List<Link>> run = ghz -> links(
                at(Scenario.UMI, ghz)
                        .referenceFrequency(1.95e9)
                        .detail(Detail.RAYS)
                        .state(StateChoice.NLOS),
                false,
                1.5,
                600);
        List<Link> up = run.apply(1.95);
        List<Link> down = run.apply(2.14);
        AntennaArray row = AntennaArray.panel(1, 16, Polarisation.VERTICAL, Element.ISOTROPIC);
        double[][] agree = new double[2][up.size()];
        double[][] real = new double[2][up.size()];
        for (int i = 0; i < up.size(); i++) {
            assertEquals(powersAndAngles(up.get(i)), powersAndAngles(down.get(i)));
            Taps uplink = Taps.of(up.get(i), 150, 1.95e9, row, Journey.ONE);
            Taps downlink = Taps.of(down.get(i), 150, 2.14e9, row, Journey.ONE);
            Taps elsewhere = uplink.after(1, Velocity.ZERO, new Velocity(700, 900, 500));
            agree[0][i] = bestBeam(uplink) == bestBeam(downlink) ? 1 : 0;
            agree[1][i] = bestBeam(uplink) == bestBeam(elsewhere) ? 1 : 0;
            real[0][i] =
                    uplink.response(1, 1).real(0, 0, 0) / Math.pow(10, up.get(i).gainDb() / 20);
            real[1][i] = downlink.response(1, 1).real(0, 0, 0)
                    / Math.pow(10, down.get(i).gainDb() / 20);
        }

        Expect.sameMean(agree[0], agree[1]);
        Expect.correlation(0, 0, real[0], real[1]);
    }

    @Test
    void whatCannotShareItsPathsIsRefusedWithTheReason() {
        Expect.refused(() -> at(Scenario.UMA, 3.5).referenceFrequency(4.4e9), "4.4 GHz", "25 %", "lowest carrier");
        Expect.refused(() -> at(Scenario.UMA, 3.5).referenceFrequency(3.5), "reference frequency", "3.5 Hz");
        Expect.refused(
                at(Scenario.UMA, 28).referenceFrequency(3.5e9).procedure(Procedure.B)::build, "drop and anchored");
        Expect.refused(
                Models.origin(at(Scenario.UMA, 28).referenceFrequency(3.5e9).build(), "mast")::follower, "procedure A");
    }

    private record Shared(LinkState state, int floor, boolean los, double depth, List<Cluster> paths) {}

    private static Shared shared(Link link) {
        return new Shared(
                link.state(),
                link.penetration().floor(),
                link.los(),
                link.penetration().indoorDistance(),
                link.clusters().stream()
                        .map(cluster -> new Cluster(
                                cluster.index(), cluster.delaySeconds(), 0, 0, false, cluster.angles(), List.of()))
                        .toList());
    }

    private static List<Ray> powersAndAngles(Link link) {
        return link.clusters().stream()
                .flatMap(cluster -> cluster.rays().stream())
                .map(ray -> new Ray(ray.index(), ray.delaySeconds(), ray.power(), ray.angles(), 0, 0, 0, 0, 0))
                .toList();
    }

    /** Of 16 beams, by the power of all taps. */
    private static int bestBeam(Taps taps) {
        double[] powers = new double[16];
        for (int beam = 0; beam < 16; beam++) {
            double[] real = new double[taps.count()];
            double[] imaginary = new double[taps.count()];
            for (int n = 0; n < 16; n++) {
                double cos = Math.cos(2 * Math.PI * beam * n / 16);
                double sin = Math.sin(2 * Math.PI * beam * n / 16);
                for (int tap = 0; tap < real.length; tap++) {
                    real[tap] += taps.real(0, n, tap) * cos - taps.imaginary(0, n, tap) * sin;
                    imaginary[tap] += taps.real(0, n, tap) * sin + taps.imaginary(0, n, tap) * cos;
                }
            }
            for (int tap = 0; tap < real.length; tap++) {
                powers[beam] += real[tap] * real[tap] + imaginary[tap] * imaginary[tap];
            }
        }
        return IntStream.range(0, 16)
                .boxed()
                .max(Comparator.comparingDouble(beam -> powers[beam]))
                .orElseThrow();
    }

    /** TR 38.901 Annex A, over the clusters. */
    private static double medianSpread(List<Link> links, ToDoubleFunction<Cluster> degrees) {
        return Arrays.stream(values(links, link -> {
                    double[] sums = new double[3];
                    for (Cluster cluster : link.clusters()) {
                        sums[0] +=
                                cluster.powerWithDirectRay() * Math.cos(Math.toRadians(degrees.applyAsDouble(cluster)));
                        sums[1] +=
                                cluster.powerWithDirectRay() * Math.sin(Math.toRadians(degrees.applyAsDouble(cluster)));
                        sums[2] += cluster.powerWithDirectRay();
                    }
                    return Math.sqrt(-2 * Math.log(Math.min(1, Math.hypot(sums[0], sums[1]) / sums[2])));
                }))
                .sorted()
                .toArray()[links.size() / 2];
    }

    private static List<Link> links(ModelBuilder builder, boolean pairs, double height, int count) {
        ChannelModel model = builder.build();
        Positions first = apart(0, 0, pairs ? 1.5 : model.scenario().siteHeight(), count);
        Positions second = apart(150, 0, height, count);
        return pairs
                ? model.vehicles().links(first, second)
                : Models.origin(model, "mast").links(first, second, Collections.nCopies(count, Known.NOTHING));
    }
}
