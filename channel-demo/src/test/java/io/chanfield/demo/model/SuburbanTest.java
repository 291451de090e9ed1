package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.RuralMacro;
import io.chanfield.demo.propagation.SuburbanMacro;
import java.util.List;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out by hand from the formulas of Release 19, at 7 GHz with a site of 35 m. */
class SuburbanTest {
    private static ModelBuilder suburb() {
        return Models.at(Scenario.SMA, 7).detail(Detail.LSP);
    }

    private static Link link(ModelBuilder builder, double distance, double height) {
        return Models.origin(builder.build(), "site").link(distance, 0, height);
    }

    @ParameterizedTest
    @CsvSource({"100, 90.89, 103.44", "1000, 113.76, 141.19"})
    void pathLossIsThatOfTheStandard(double distance, double los, double nlos) {
        assertEquals(los, link(suburb().state(StateChoice.LOS), distance, 1.5).pathLossDb(), 0.006);
        assertEquals(nlos, link(suburb().state(StateChoice.NLOS), distance, 1.5).pathLossDb(), 0.006);
    }

    @Test
    void aHighTerminalNearTheSiteLosesLessInNlos() {
        DoublePredicate losesLess = distance ->
                link(suburb().state(StateChoice.NLOS), distance, 13.5).pathLossDb()
                        < link(suburb().state(StateChoice.LOS), distance, 13.5).pathLossDb();
        assertTrue(losesLess.test(74));
        assertFalse(losesLess.test(78));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0, 0.847",
        "100, 0.1, 0.736",
        "100, 0.2, 0.628",
        "1000, 0, 0.191",
        "1000, 0.1, 0.046",
        "1000, 0.2, 0.010"
    })
    void vegetationTakesLineOfSightAway(double distance, double vegetation, double probability) {
        SuburbanMacro formulas = new SuburbanMacro(new RuralMacro(7, 10, 10), vegetation);
        assertEquals(probability, formulas.losProbability(distance, Geometry.of(distance, 35, 1.5)), 0.0006);
        List<Link> links = Models.independent(suburb().override("vegetation_share", vegetation), distance, 1.5, 1000);
        Expect.mean(probability, 0.0005, Models.values(links, link -> link.los() ? 1 : 0));
    }

    /** Without spreads in zenith, every cluster leaves at the offset. */
    @ParameterizedTest
    @CsvSource({"NLOS, 100, 1.5, -1.036", "NLOS, 1000, 1.5, -0.114", "NLOS, 100, 4.5, 0", "LOS, 100, 1.5, 0"})
    void clustersLeaveTowardsTheRoofsOfLowTerminals(StateChoice state, double distance, double height, double offset) {
        Link link = link(suburb().detail(Detail.CLUSTERS).state(state).override("mu_lgZSD", -12), distance, height);
        assertEquals(
                offset, link.clusters().get(3).angles().zodDeg() - link.direct().zodDeg(), 0.0006);
    }

    /** The smaller of two uniform distances has a third of the largest as its mean: 10 m in nine buildings of ten, else 25. */
    @Test
    void buildingsHaveTimberWallsAndOneInTenIsCommercial() {
        List<Link> links = Models.independent(suburb().indoorShare(1), 300, 1.5, 2000);
        double[] walls = Models.values(
                links,
                link -> link.penetration().lossDb() - 0.5 * link.penetration().indoorDistance());
        Expect.mean(7.54, 0.005, walls);
        Expect.deviation(4.4, 0, walls);
        Expect.mean(
                (0.9 * 10 + 0.1 * 25) / 3,
                Models.values(links, link -> link.penetration().indoorDistance()));
        Expect.mean(
                0.1 * 0.6 * 0.6, Models.values(links, link -> link.penetration().indoorDistance() > 10 ? 1 : 0));
    }

    @Test
    void whatTheScenarioLacksIsRefused() {
        Expect.refused(() -> suburb().edition(Edition.V16_1), "SMa", "Release 19");
        Expect.refused(() -> Models.at(Scenario.SMA, 39), "37 GHz");
        Expect.refused(() -> suburb().buildingLoss(BuildingLoss.LEGACY).build(), "no legacy");
        assertFalse(link(suburb(), 100, 15).inRange());
    }
}
