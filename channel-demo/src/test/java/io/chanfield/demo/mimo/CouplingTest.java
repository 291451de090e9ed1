package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Sector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CouplingTest {
    private static final AntennaArray PORTS = AntennaArray.panel(4, 4, Polarisation.SLANTED, Element.SECTOR)
            .oriented(20, 5, 10)
            .ports(4, 4, 12, 0);
    private static final AntennaArray PHONE =
            AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.SECTOR).oriented(200, 30, 15);

    private static ChannelModel model(StateChoice state) {
        return ChannelModel.builder(Scenario.UMI, Links.FREQUENCY_HZ, SpatialConsistency.provider("sos"))
                .state(state)
                .detail(Detail.RAYS)
                .build();
    }

    /** With a delay of its own, each ray is a tap, and the taps' powers are those of the rays. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    void theGainIsTheSumOfTheRaysPowersInStep11(StateChoice state) {
        Link drawn = model(state).site(new Site("site", 0, 0, 10)).link(80, 30, 1.5);
        List<Ray> rays = new ArrayList<>();
        drawn.clusters().stream()
                .flatMap(cluster -> cluster.rays().stream())
                .forEach(ray -> rays.add(new Ray(
                        1,
                        1e-9 * (rays.size() + 1),
                        ray.power(),
                        ray.angles(),
                        ray.xprDb(),
                        ray.phaseThetaThetaRad(),
                        ray.phaseThetaPhiRad(),
                        ray.phasePhiThetaRad(),
                        ray.phasePhiPhiRad())));
        Taps taps = Links.taps(Links.of(drawn.largeScale().kDb(), drawn.direct(), rays), PORTS, PHONE);
        double sum = 0;
        for (int element = 0; element < 4; element++) {
            for (int tap = 0; tap < taps.count(); tap++) {
                sum += Links.power(Links.at(taps, element, 0, tap)) / 4;
            }
        }
        assertEquals(
                drawn.gainDb() + 10 * Math.log10(sum), Coupling.of(drawn, PHONE).gainDb(PORTS), 1e-5);
    }

    @Test
    void aNetworkTowardsAnArrayRanksItsSectorsByThatGain() {
        Site site = new Site("site", 0, 0, 10);
        Positions terminal = Positions.of(new double[] {-60}, new double[] {40}, new double[] {1.5});
        Network network = Network.of(model(StateChoice.NLOS), Sector.around(List.of(site), 3), PORTS)
                .towards(PHONE);
        Coupling coupling = Coupling.of(network.links(site, terminal).get(0), PHONE);
        assertEquals(
                DoubleStream.of(30, 150, 270)
                        .map(bearing -> coupling.gainDb(PORTS.turned(bearing)))
                        .max()
                        .orElseThrow(),
                network.receive(terminal).get(0).couplingGainDb());
        ChannelModel bare = ChannelModel.builder(Scenario.UMI, 3.5e9, SpatialConsistency.provider("sos"))
                .build();
        Expect.refused(
                () -> Network.of(bare, network.sectors(), PORTS).towards(PHONE).receive(terminal), "Detail.RAYS");
    }
}
