package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecentResponsesTest {
    /** An array with a new element is one that no thread has met. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    void alongATrackOnlyTheDirectRayIsTakenThroughThePatternAgainAndTheBitsStay(StateChoice state) {
        SiteModel site = ChannelModel.builder(Scenario.UMI, 3.5e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .state(state)
                .build()
                .site(new Site("mast", 0, 0, 10));
        AtomicInteger calls = new AtomicInteger();
        AntennaArray same = counting(calls);
        for (int step = 0; step < 5; step++) {
            double x = 60 + 0.001 * step;
            calls.set(0);
            assertEquals(results(site, x, counting(new AtomicInteger())), results(site, x, same));
        }
        assertEquals(
                state == StateChoice.LOS ? 2 : 1,
                calls.get(),
                "the direct path: for the gain, and in LOS for the taps");
    }

    /** The direct ray has half the power, leaves at boresight with 8 dBi, and arrives from behind with -22 dBi. */
    @Test
    void oneArrayAtBothEndsOfRaysWithEqualAnglesGivesTheSameTapsEveryTime() {
        AntennaArray array = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.SECTOR);
        Link link = Links.of(
                OptionalDouble.of(0),
                new Angles(0, 180, 90, 90),
                List.of(new Ray(1, 1e-7, 1, new Angles(20, 20, 80, 80), 10, 0, 0, 0, 0)));
        for (int call = 0; call < 4; call++) {
            double power = Links.power(Links.at(Links.taps(link, array, array), 0, 0, 0));
            assertEquals(8 - 22, 10 * Math.log10(2 * power), 1e-5, "call " + call);
        }
    }

    private static String results(SiteModel site, double x, AntennaArray array) {
        return Arrays.toString(Taps.of(site, x, 20, 1.5, array, Links.CROSSED).toArray())
                + array.ports(2, 1, 5, 0).gainDbi(site.link(x, 20, 1.5));
    }

    private static AntennaArray counting(AtomicInteger calls) {
        return AntennaArray.panel(2, 3, Polarisation.SLANTED, (zenithDeg, azimuthDeg) -> {
            calls.incrementAndGet();
            return Element.SECTOR.gainDbi(zenithDeg, azimuthDeg);
        });
    }
}
