package org.example.host;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import java.util.List;
import java.util.Locale;

/** A small simulator with a map of its own: a car drives from one site to the next, and the host asks for its channel. */
public final class Host {
    private static final double FREQUENCY_HZ = 3.5e9;
    private static final double SPEED = 15;
    private static final double HEIGHT = 1.5;

    private Host() {}

    /** The host's map. A site sees the car within its own block, and the car is never in a building. */
    private static Known lookUp(Site site, double x) {
        return Known.NOTHING.outdoors().sight(Math.abs(x - site.x()) < 80 ? LinkState.LOS : LinkState.NLOS);
    }

    public static void main(String[] args) {
        // 1. One builder gives a quick model for choosing cells, and a full one with the same losses for the channel.
        ModelBuilder builder = ChannelModel.builder(Scenario.UMI, FREQUENCY_HZ, SpatialConsistency.provider("sos"))
                .seed(1)
                .procedure(Procedure.ANCHORED);
        ChannelModel largeScale = builder.detail(Detail.LSP).build();
        ChannelModel withRays = builder.detail(Detail.RAYS).build();

        // 2. Sectors and antennas. Each site's fields are built once, and kept.
        List<Site> sites = List.of(new Site("west", 0, 30, 10), new Site("east", 200, 30, 10));
        AntennaArray panel =
                AntennaArray.panel(4, 2, Polarisation.SLANTED, Element.SECTOR).oriented(0, 6, 0);
        AntennaArray roof = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);
        Network network = Network.of(largeScale, Sector.around(sites, 3), panel.ports(4, 1, 0, 0));
        Network channels = Network.of(withRays, network.sectors(), panel);

        for (int second = 0; second <= 12; second += 3) {
            // 3. Now and then, choose the serving cell.
            double start = SPEED * second;
            Positions car = Positions.of(new double[] {start}, new double[] {0}, new double[] {HEIGHT});
            Reception reception = network.receive(car, (site, terminal) -> lookUp(site, start))
                    .get(0);
            Sector serving = network.sectors().get(reception.serving());
            Site site = serving.site();
            System.out.printf(
                    Locale.ROOT,
                    "%2d s: %s at %3.0f degrees, SINR %4.1f dB; gain in four slots",
                    second,
                    site.id(),
                    serving.bearingDeg(),
                    reception.sinrDb(35, 20e6, 9));

            // 4. In every slot, ask for the channel where the car is. Its fading comes from the change of position.
            for (int slot = 0; slot < 4; slot++) {
                double x = start + SPEED * 0.002 * slot;
                Site seen = network.nearest(reception.serving(), x, 0).site();
                FrequencyResponse h = channels.taps(reception.serving(), x, 0, HEIGHT, lookUp(seen, x), panel, roof)
                        .response(20e6, 64);
                System.out.printf(
                        Locale.ROOT, " %.1f", 20 * Math.log10(Math.hypot(h.real(0, 0, 32), h.imaginary(0, 0, 32))));
            }
            System.out.println(" dB");
        }
    }
}
