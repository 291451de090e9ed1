package io.chanfield.demo;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Velocity;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prints checksums of all that a {@link LinkChannel} gives in some slots: enough for its loops to be compiled on the way. */
final class PinnedSlots {
    private static final int SLOTS = 12;
    private static final Known LOS = Known.NOTHING.sight(LinkState.LOS);
    private static final AntennaArray PANEL =
            AntennaArray.panel(4, 4, Polarisation.SLANTED, Element.SECTOR).oriented(20, 8, 0);
    private static final AntennaArray PHONE = AntennaArray.panel(1, 2, Polarisation.VERTICAL, Element.ISOTROPIC);

    private PinnedSlots() {}

    static void print() {
        SiteModel site = ChannelModel.builder(Scenario.UMI, 28e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .build()
                .site(new Site("mast", 500_000, 0, 10));
        LinkChannel channel = LinkChannel.of(site, beam(0), PHONE);
        IntFunction<LinkChannel> moved = slot -> channel.moveTo(500_060 + 0.005 * slot, 20, 1.5, LOS);
        print("weights", 273, slot -> moved.apply(slot).antennas(beam(slot), PHONE));
        print("ports", 5, slot -> moved.apply(slot).antennas(PANEL.ports(2, 1, slot, 0), PHONE));
        channel.antennas(beam(0), PHONE);
        print("time", 600, slot -> channel.advanceTo(0.02 * slot, new Velocity(0, 3, 0), new Velocity(30, 1, 0)));
    }

    private static void print(String name, int subcarriers, IntFunction<LinkChannel> inSlot) {
        int taps = 0;
        int responses = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            LinkChannel channel = inSlot.apply(slot);
            taps = 31 * taps + Arrays.hashCode(channel.taps().toArray());
            responses = 31 * responses
                    + Arrays.hashCode(channel.response(98e6, subcarriers).toArray());
        }
        System.out.println("slots of " + name + ": taps " + Integer.toHexString(taps) + ", responses "
                + Integer.toHexString(responses));
    }

    private static AntennaArray beam(int slot) {
        return PANEL.weighted(
                IntStream.range(0, PANEL.size())
                        .mapToDouble(n -> (n + slot) % 5 - 2)
                        .toArray(),
                IntStream.range(0, PANEL.size()).mapToDouble(n -> n % 3 - 1).toArray());
    }
}
