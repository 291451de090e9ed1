package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.independent;
import static io.chanfield.demo.model.Models.origin;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndoorTest {
    private static final int LINKS = 3000;

    /** The walls are Table 7.4.3-2 at 28 GHz; the indoor distance is the smaller of two uniform ones. */
    @ParameterizedTest
    @CsvSource({"V19_2, LOW, 17.83, 4.4", "V19_2, HIGH, 35.03, 6.5", "V16_1, HIGH, 37.95, 6.5"})
    void theLossIsAWallAndHalfADecibelAMetre(
            Edition edition, BuildingLoss building, double wallDb, double deviationDb) {
        List<Link> links = independent(indoors(28).edition(edition).buildingLoss(building), 100, 1.5, LINKS);
        double[] walls = values(
                links,
                link -> link.penetration().lossDb() - 0.5 * link.penetration().indoorDistance());
        Expect.mean(wallDb, 0.005, walls);
        Expect.deviation(deviationDb, 0, walls);
        Expect.mean(25 / 3.0, values(links, link -> link.penetration().indoorDistance()));
    }

    @Test
    void halfOfTheBuildingsHaveHighLoss() {
        List<Link> links = independent(indoors(28), 100, 1.5, LINKS);
        Expect.mean(
                (17.83 + 35.03) / 2 + 25 / 6.0,
                0.005,
                values(links, link -> link.penetration().lossDb()));
    }

    @Test
    void belowSixGigahertzTheLegacyModelHasOneUniformDistanceForEachSite() {
        List<Link> links = independent(indoors(3.5), 100, 1.5, LINKS);
        Expect.mean(12.5, values(links, link -> link.penetration().indoorDistance()));
        links.forEach(link -> assertEquals(
                20 + 0.5 * link.penetration().indoorDistance(),
                link.penetration().lossDb()));
        ChannelModel model = indoors(3.5).build();
        assertNotEquals(
                origin(model, "a").link(99, 0, 1.5).penetration(),
                origin(model, "b").link(99, 0, 1.5).penetration());
    }

    @Test
    void theBuildingIsTheSameTowardsEverySiteAndTheRestIsEachSitesOwn() {
        ChannelModel model = indoors(28).indoorShare(0.8).build();
        Positions terminals = Scatter.inBox("terminals", LINKS, 1e6, 0);
        List<Link> a = origin(model, "a").links(terminals);
        List<Link> b = origin(model, "b").links(terminals);
        assertEquals(
                a.stream().map(Link::penetration).toList(),
                b.stream().map(Link::penetration).toList());
        Expect.mean(0.8, values(a, link -> link.state() == LinkState.O2I ? 1 : 0));
        Expect.correlation(
                0,
                0,
                values(a, link -> link.largeScale().sfDb()),
                values(b, link -> link.largeScale().sfDb()));
    }

    @Test
    void statesAndFloorsShareNoFields() {
        double[] ground = shadowing(indoors(28), 1.5);
        Expect.correlation(0, 0, ground, shadowing(indoors(28), 4.5));
        Expect.correlation(1, 1e-12, ground, shadowing(indoors(28), 2.5));
        ModelBuilder outdoors = indoors(28).indoorShare(0);
        Expect.correlation(
                0,
                0,
                shadowing(outdoors.state(StateChoice.LOS), 1.5),
                shadowing(outdoors.state(StateChoice.NLOS), 1.5));
    }

    /** A building has 6 floors on average, so a terminal is on floor 3.5. */
    @Test
    void indoorTerminalsGetAFloorOfABuildingOfFourToEight() {
        double[] heights = indoors(28).build().usualHeights(Scatter.inBox("terminals", LINKS, 1e6, 0));
        Expect.mean(1.5 + 3 * 2.5, heights);
        assertEquals(
                IntStream.range(0, 8).mapToObj(floor -> 1.5 + 3 * floor).toList(),
                Arrays.stream(heights).distinct().sorted().boxed().toList());
    }

    @Test
    void terminalsInCarsLoseWhatTheTableSays() {
        ModelBuilder cars = at(Scenario.RMA, 2)
                .detail(Detail.LSP)
                .override("mu_car_loss", 9)
                .override("sigma_car_loss", 5);
        double[] losses = values(
                independent(cars, 100, 1.5, LINKS), link -> link.penetration().lossDb());
        Expect.mean(9, losses);
        Expect.deviation(5, 0, losses);
    }

    private static ModelBuilder indoors(double ghz) {
        return at(Scenario.UMI, ghz).detail(Detail.LSP).indoorShare(1);
    }

    private static double[] shadowing(ModelBuilder builder, double height) {
        return values(
                independent(builder, 100, height, 1000),
                link -> link.largeScale().sfDb());
    }
}
