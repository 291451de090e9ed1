package io.chanfield.demo.model;

import static io.chanfield.demo.model.Journey.apart;
import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Vector;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class AerialTest {
    private static final int COUNT = 1500;

    @ParameterizedTest
    @CsvFileSource(resources = "/aerial-values.csv", numLinesToSkip = 1)
    void theFormulasGiveTheValuesOfTr36777(
            String name,
            double ghz,
            double hBs,
            double hUt,
            double d2D,
            double d3D,
            double probability,
            double losDb,
            Double nlosDb,
            double losSigmaDb,
            Double nlosSigmaDb) {
        Scenario scenario = Scenario.valueOf(name.substring(0, 3).toUpperCase(Locale.ROOT));
        ModelBuilder builder = at(scenario, ghz).aerial(true).detail(Detail.LSP);
        Expect.mean(probability, 1e-6, values(links(builder, hBs, d2D, hUt), link -> link.los() ? 1 : 0));
        List<Link> clear = links(builder.state(StateChoice.LOS), hBs, d2D, hUt);
        assertEquals(losDb, values(clear, Link::pathLossDb)[0], 1e-3);
        assertTrue(clear.get(0).inRange());
        Expect.deviation(losSigmaDb, 0, values(clear, link -> link.largeScale().sfDb()));
        List<Link> blocked = links(builder.state(StateChoice.NLOS), hBs, d2D, hUt);
        assertEquals(nlosDb != null, blocked.get(0).inRange());
        if (nlosDb != null) {
            assertEquals(nlosDb, blocked.get(0).pathLossDb(), 1e-3);
        }
        if (nlosSigmaDb != null) {
            Expect.deviation(
                    nlosSigmaDb, 0, values(blocked, link -> link.largeScale().sfDb()));
        }
    }

    @ParameterizedTest
    @CsvSource({"UMA, 22.5", "UMI, 22.5", "RMA, 10"})
    void upToTheThresholdALinkKeepsItsBitsAndAboveItHasAKFactorOf15Db(Scenario scenario, double threshold) {
        ModelBuilder builder = at(scenario, 3.5)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .indoorShare(0.5)
                .blockage(Blockage.PORTRAIT);
        Positions climb = Positions.of(
                new double[] {90, 15, 400, 15}, new double[4], new double[] {1.5, threshold + 0.01, threshold, 300});
        List<Link> without = Models.origin(builder.build(), "mast").links(climb);
        List<Link> with = Models.origin(builder.aerial(true).build(), "mast").links(climb);
        for (int i = 0; i < 4; i += 2) {
            assertEquals(without.get(i), with.get(i));
            assertEquals(15, with.get(i + 1).largeScale().kDb().orElseThrow(), 1e-12);
            assertEquals(Penetration.NONE, with.get(i + 1).penetration());
        }
    }

    @Test
    void aloftTheFieldsDecorrelateUpwardsAsTheyDoSideways() {
        ModelBuilder builder =
                at(Scenario.UMI, 3.5).aerial(true).detail(Detail.LSP).state(StateChoice.NLOS);
        Positions three = Positions.of(new double[] {200, 213, 200}, new double[3], new double[] {80, 80, 93});
        List<List<Link>> drops = IntStream.range(0, 800)
                .mapToObj(seed ->
                        Models.origin(builder.seed(seed).build(), "mast").links(three))
                .toList();
        for (int other : new int[] {1, 2}) {
            Expect.correlation(
                    Math.exp(-1),
                    0.02,
                    values(drops, drop -> drop.get(0).largeScale().sfDb()),
                    values(drops, drop -> drop.get(other).largeScale().sfDb()));
        }
    }

    @ParameterizedTest
    @CsvSource({"UMA, LOS", "UMI, NLOS", "RMA, AUTO"})
    void aClimbingDroneStaysWithinTheDopplerLimit(Scenario scenario, StateChoice state) {
        SiteModel site = Models.origin(
                at(scenario, 3.5)
                        .aerial(true)
                        .detail(Detail.RAYS)
                        .procedure(Procedure.ANCHORED)
                        .state(state)
                        .softLos(state == StateChoice.AUTO)
                        .build(),
                "mast");
        double leak = Journey.spectrum(
                        (mast, drone) -> site.links(drone),
                        new Vector(0, 0, scenario.siteHeight()),
                        Vector.ZERO,
                        new Vector(900, 0, 30),
                        new Vector(0, 0, 1))
                .beyond(1.1);
        assertEquals(0, leak, 0.005);
    }

    /** The table's formula would give 1,000 degrees here. */
    @Test
    void theRaysOfAClusterKeepTogetherAtAnyHeight() {
        Link link = Models.origin(
                        at(Scenario.UMI, 3.5)
                                .aerial(true)
                                .detail(Detail.RAYS)
                                .state(StateChoice.LOS)
                                .build(),
                        "mast")
                .link(0, 0, 300);
        assertTrue(link.inRange());
        for (Cluster cluster : link.clusters()) {
            cluster.rays()
                    .forEach(ray -> assertEquals(
                            cluster.angles().zodDeg(), ray.angles().zodDeg(), 3.0 / 8 * 52 * 2.1551 + 1e-9));
        }
    }

    @Test
    void aTerminalThatIsKnownToBeIndoorsDoesNotFly() {
        ModelBuilder builder = at(Scenario.UMA, 3.5);
        assertEquals(
                Models.origin(builder.build(), "mast").link(90, 0, 40, Known.NOTHING.indoors(5)),
                Models.origin(builder.aerial(true).build(), "mast").link(90, 0, 40, Known.NOTHING.indoors(5)));
    }

    @Test
    void whatCannotFlyIsRefusedWithTheReason() {
        Expect.refused(at(Scenario.SMA, 3.5).aerial(true)::build, "SMa", "UMa, UMi and RMa");
        Expect.refused(
                ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("filter"))
                        .aerial(true)::build,
                "3-D fields",
                "filter");
    }

    private static List<Link> links(ModelBuilder builder, double hBs, double d2D, double hUt) {
        return Models.origin(builder.build(), "mast")
                .links(apart(0, 0, hBs, COUNT), apart(0, d2D, hUt, COUNT), Collections.nCopies(COUNT, Known.NOTHING));
    }
}
