package io.chanfield.demo.mimo;

import static io.chanfield.demo.mimo.Links.CROSSED;
import static io.chanfield.demo.mimo.Links.FREQUENCY_HZ;
import static io.chanfield.demo.mimo.Links.VERTICAL;
import static io.chanfield.demo.mimo.Links.assertNear;
import static io.chanfield.demo.mimo.Links.at;
import static io.chanfield.demo.mimo.Links.power;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The blend of 7.6-19, in the coefficients. */
class SoftLosTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");
    private static final Site MAST = new Site("mast", 0, 0, 10);
    private static final Positions TERMINALS = Scatter.inBox("terminals", 40, 100, 2);

    @ParameterizedTest
    @EnumSource(names = {"DROP", "ANCHORED"})
    void theChannelIsTheWeightedSumOfTheTwoForcedOnes(Procedure procedure) {
        SiteModel soft =
                builder(Scenario.UMI).procedure(procedure).softLos(true).build().site(MAST);
        List<Link> links = soft.links(TERMINALS);
        List<Taps> blend = Taps.of(soft, TERMINALS, CROSSED, CROSSED);
        List<Taps> clear = Taps.of(
                builder(Scenario.UMI)
                        .procedure(procedure)
                        .state(StateChoice.LOS)
                        .build()
                        .site(MAST),
                TERMINALS,
                CROSSED,
                CROSSED);
        List<Taps> blocked = Taps.of(
                builder(Scenario.UMI)
                        .procedure(procedure)
                        .state(StateChoice.NLOS)
                        .build()
                        .site(MAST),
                TERMINALS,
                CROSSED,
                CROSSED);
        for (int i = 0; i < links.size(); i++) {
            double weight = links.get(i).softLos();
            assertNear(
                    probe(clear.get(i)).times(weight).plus(probe(blocked.get(i)).times(Math.sqrt(1 - weight * weight))),
                    probe(blend.get(i)),
                    1e-5 * Math.pow(10, links.get(i).gainDb() / 20));
        }
    }

    /** The two channels of an indoor link have the same rays, and LOS and NLOSv the same direct ray. */
    @ParameterizedTest
    @CsvSource({"UMI, 1", "V2V_URBAN, 0"})
    void theMeanPowerIsTheBlendsGainWhereTheTwoChannelsAreAlike(Scenario scenario, double indoorShare) {
        ModelBuilder builder =
                builder(scenario).softLos(true).indoorShare(indoorShare).override("weak_cluster_db", 1000);
        Expect.mean(
                1,
                IntStream.range(0, 600)
                        .mapToDouble(seed -> {
                            Link link = along(builder.seed(seed).build(), 35).get(0);
                            return power(at(Links.taps(link, VERTICAL, VERTICAL).response(1, 1), 0, 0, 0))
                                    / Math.pow(10, link.gainDb() / 10);
                        })
                        .toArray());
    }

    /** It finds the first change of state to within 0.1 µm. */
    @ParameterizedTest
    @EnumSource(names = {"UMI", "V2V_URBAN"})
    void aChangeOfStateHasNoJump(Scenario scenario) {
        ChannelModel hard = builder(scenario).procedure(Procedure.ANCHORED).build();
        double near = 3;
        double far = 2000;
        assertTrue(along(hard, near).get(0).los() && !along(hard, far).get(0).los());
        while (far - near > 1e-7) {
            double middle = (near + far) / 2;
            boolean los = along(hard, middle).get(0).los();
            near = los ? middle : near;
            far = los ? far : middle;
        }
        List<Link> blended = along(
                builder(scenario).procedure(Procedure.ANCHORED).softLos(true).build(), near, far);
        assertNotEquals(blended.get(0).state(), blended.get(1).state());
        assertEquals(0, jump(blended), 1e-3);
        assertTrue(jump(along(hard, near, far)) > 0.1);
    }

    private static double jump(List<Link> links) {
        Complex before = probe(Links.taps(links.get(0), CROSSED, CROSSED));
        Complex after = probe(Links.taps(links.get(1), CROSSED, CROSSED));
        return Math.sqrt(power(after.plus(before.times(-1))) / power(before));
    }

    private static List<Link> along(ChannelModel model, double... xs) {
        return Arrays.stream(xs)
                .mapToObj(x -> model.scenario().isVehicular()
                        ? model.vehicles().link(0, 0, 1.6, x, 0, 1.6)
                        : model.site(MAST).link(x, 0, 1.5))
                .toList();
    }

    /** Off the carrier, so that the delays count. */
    private static Complex probe(Taps taps) {
        return at(taps.response(20e6, 2), 1, 1, 0);
    }

    private static ModelBuilder builder(Scenario scenario) {
        return ChannelModel.builder(scenario, FREQUENCY_HZ, SOS).detail(Detail.RAYS);
    }
}
