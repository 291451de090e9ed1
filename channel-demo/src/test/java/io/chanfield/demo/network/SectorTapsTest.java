package io.chanfield.demo.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SectorTapsTest {
    /**
     * With a K-factor of 100 dB a link is its direct ray. The taps' power is then the gain by which the network chose, which
     * needs the right copy and bearing, and their phase is that of the path from the copy.
     */
    @Test
    void underWrapAroundTheServingSectorsTapsHaveItsGainAndThePhaseOfItsPath() {
        ModelBuilder builder = ChannelModel.builder(
                        Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .override(LinkState.LOS, "mu_K", 100)
                .state(StateChoice.LOS);
        HexagonalLayout layout = HexagonalLayout.of(1, 500);
        List<Sector> sectors = Sector.around(layout.sites(25), 3);
        AntennaArray element = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.SECTOR);
        AntennaArray phone = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
        Network network = Network.of(builder.detail(Detail.RAYS).build(), sectors, element)
                .wrappedAround();
        Positions drop = layout.drop(60, 35, 1.5, 1);
        List<Reception> receptions = Network.of(builder.detail(Detail.LSP).build(), sectors, element)
                .wrappedAround()
                .receive(drop);

        int copies = 0;
        for (int i = 0; i < drop.size(); i++) {
            int serving = receptions.get(i).serving();
            FrequencyResponse h = network.taps(serving, drop.x(i), drop.y(i), 1.5, element, phone)
                    .response(1, 1);
            double real = h.real(0, 0, 0);
            double imaginary = h.imaginary(0, 0, 0);
            assertEquals(receptions.get(i).couplingGainDb(), 20 * Math.log10(Math.hypot(real, imaginary)), 0.02);

            Site copy = network.nearest(serving, drop.x(i), drop.y(i)).site();
            double metres = Math.hypot(Math.hypot(copy.x() - drop.x(i), copy.y() - drop.y(i)), 23.5);
            double turns = Math.atan2(imaginary, real) / (2 * Math.PI) + metres * 3.5e9 / 299_792_458;
            assertEquals(0, Math.IEEEremainder(turns, 1), 0.002);
            copies += copy.equals(sectors.get(serving).site()) ? 0 : 1;
        }
        assertTrue(copies > 0, "no terminal was served by a copy");
    }

    /** The terminal crosses the whole layout, so the nearest copy changes on the way. */
    @Test
    void aSectorsChannelGivesItsTapsWhicheverCopyIsNearest() {
        ChannelModel model = ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .procedure(Procedure.ANCHORED)
                .state(StateChoice.LOS)
                .detail(Detail.RAYS)
                .build();
        AntennaArray panel = AntennaArray.panel(2, 4, Polarisation.VERTICAL, Element.SECTOR);
        AntennaArray phone = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);
        Network network = Network.of(
                        model, Sector.around(HexagonalLayout.of(1, 500).sites(25), 3), panel)
                .wrappedAround();
        LinkChannel channel = network.channel(4, panel, phone);
        assertNotEquals(network.nearest(4, -900, 70), network.nearest(4, 900, 70));
        for (int x = -900; x <= 900; x += 300) {
            AntennaArray beam = panel.ports(2, 4, 5, x / 20.0);
            float[] expected = network.taps(4, x, 70, 1.5, beam, phone).toArray();
            float[] actual =
                    channel.moveTo(x, 70, 1.5).antennas(beam, phone).taps().toArray();
            double meanSquare = IntStream.range(0, expected.length)
                    .mapToDouble(i -> (double) expected[i] * expected[i])
                    .average()
                    .orElseThrow();
            assertArrayEquals(expected, actual, (float) (1e-3 * Math.sqrt(meanSquare)));
        }
    }
}
