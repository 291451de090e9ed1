package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.chanfield.api.JointLaw;
import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VehicleTest {
    @ParameterizedTest
    @CsvSource({
        "V2V_URBAN, PRODUCT, AUTO, DROP",
        "V2V_URBAN, SUM, NLOS, DROP",
        "V2V_HIGHWAY, PRODUCT, AUTO, CONTINUOUS",
        "V2V_URBAN, PRODUCT, AUTO, ANCHORED",
        "V2V_HIGHWAY, SUM, AUTO, ANCHORED"
    })
    void swappingTwoVehiclesExchangesDepartureWithArrivalAndKeepsAllElse(
            Scenario scenario, JointLaw law, StateChoice state, Procedure procedure) {
        VehicleModel model = at(scenario, 5.9)
                .law(law)
                .state(state)
                .procedure(procedure)
                .detail(Detail.RAYS)
                .build()
                .vehicles();
        Positions a = Scatter.inBox("a", 30, 200, 3);
        Positions b = Scatter.inBox("b", 30, 200, 3);
        List<Link> there = model.links(a, b);
        assertEquals(there.stream().map(Mirror::of).toList(), model.links(b, a));
        assertNotEquals(
                there.get(0).largeScale().asdDeg(), there.get(0).largeScale().asaDeg());
    }

    /** max(0, X) has the mean μ Φ(μ/σ) + σ φ(μ/σ). */
    @ParameterizedTest
    @CsvSource({"1.6, 5.202", "0.75, 9.038", "3, 0"})
    void vehiclesBlockALinkWithItsProbabilityAndByTheirHeight(double antennaHeight, double meanLossDb) {
        List<Link> links = pairs(100, antennaHeight);
        Expect.mean(0.3358, values(links, link -> link.state() == LinkState.LOS ? 1 : 0));
        List<Link> blocked =
                links.stream().filter(link -> link.state() == LinkState.NLOSV).toList();
        Expect.mean(meanLossDb, values(blocked, link -> link.penetration().lossDb()));
        assertEquals(1, links.stream().map(Link::pathLossDb).distinct().count());
    }

    /** Both ends move by ten correlation distances. This goes over seeds, because one field keeps its ripple. */
    @Test
    void aLinkDecorrelatesAsBothVehiclesDrive() {
        ModelBuilder builder = at(Scenario.V2V_URBAN, 5.9).detail(Detail.LSP);
        List<VehicleModel> models = IntStream.range(0, 1500)
                .mapToObj(seed -> builder.seed(seed).build().vehicles())
                .toList();
        Expect.correlation(
                0,
                0,
                values(
                        models,
                        model -> model.link(0, 0, 1.6, 0, 3, 1.6).largeScale().sfDb()),
                values(
                        models,
                        model -> model.link(100, 0, 1.6, 100, 3, 1.6)
                                .largeScale()
                                .sfDb()));
    }

    private static List<Link> pairs(double separation, double height) {
        double[] xs = IntStream.range(0, 4000).mapToDouble(i -> 1000.0 * i).toArray();
        double[] zs = Arrays.stream(xs).map(x -> height).toArray();
        return at(Scenario.V2V_URBAN, 5.9)
                .detail(Detail.LSP)
                .build()
                .vehicles()
                .links(
                        Positions.of(xs, new double[xs.length], zs),
                        Positions.of(xs, Arrays.stream(xs).map(x -> separation).toArray(), zs));
    }
}
