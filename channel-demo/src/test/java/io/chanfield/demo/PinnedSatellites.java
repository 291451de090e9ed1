package io.chanfield.demo;

import io.chanfield.api.Acf;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Aperture;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.orbit.Constellation;
import io.chanfield.demo.orbit.Ground;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.orbit.Satellite;
import io.chanfield.demo.orbit.elements.Elements;
import io.chanfield.demo.orbit.elements.Motion;
import io.chanfield.demo.orbit.elements.Sgp4;
import java.time.Instant;
import java.util.List;

/** Prints the lines of pinned-satellites.txt, as a part of {@link PinnedValues}. */
final class PinnedSatellites {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");

    private PinnedSatellites() {}

    public static void main(String[] args) {
        Instant start = Instant.parse("2026-01-01T00:00:00Z");
        Satellite leo =
                Constellation.walker(53, 1, 1, 0, 600e3, start).satellites().get(0);
        Look look = Ground.at(3, 8)
                .look(leo, start.plusMillis(20_500), 120, 35, 1.5)
                .orElseThrow();
        Motion motion = new Sgp4(new Elements("1", "", start, 15.2, 0.002, 53, 40, 90, 270, 2e-4))
                .at(start.plusSeconds(200_000))
                .orElseThrow();
        Digest orbits = new Digest();
        orbits.add(
                look.east(),
                look.north(),
                look.up(),
                look.dopplerHz(2e9),
                motion.position().x(),
                motion.position().z(),
                motion.velocity().y());
        System.out.println("orbits: " + orbits);
        for (Scenario scenario :
                List.of(Scenario.NTN_DENSE_URBAN, Scenario.NTN_URBAN, Scenario.NTN_SUBURBAN, Scenario.NTN_RURAL)) {
            boolean anchored = scenario == Scenario.NTN_URBAN || scenario == Scenario.NTN_RURAL;
            double hertz = scenario == Scenario.NTN_URBAN || scenario == Scenario.NTN_SUBURBAN ? 2e9 : 20e9;
            SatelliteModel sky = ChannelModel.builder(scenario, hertz, SOS)
                    .detail(Detail.RAYS)
                    .origin(3, 8)
                    .softLos(true)
                    .procedure(anchored ? Procedure.ANCHORED : Procedure.DROP)
                    .absoluteDelays(hertz > 2e9)
                    .indoorShare(anchored ? 0 : 1)
                    .build()
                    .satellites();
            AntennaArray dish = AntennaArray.panel(1, 1, Polarisation.RIGHT_HAND, Aperture.of(0.5, hertz))
                    .pointedAt(look.beam()[0], look.beam()[1], look.beam()[2]);
            AntennaArray phone = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);
            Link link = sky.link(120, 35, 1.5, look.east(), look.north(), look.up());
            Digest digest = new Digest();
            digest.add(link);
            digest.add(sky.fadedGainDb(120, 35, 1.5, look.east(), look.north(), look.up(), 1e6));
            digest.add(Taps.of(sky, link, look.rangeMetres(), dish, phone));
            digest.add(LinkChannel.of(sky, dish, phone)
                    .lookAt(120, 35, 1.5, look.east(), look.north(), look.up(), Known.NOTHING)
                    .taps());
            System.out.println(scenario.label() + ": " + digest);
        }
        ChannelModel own = ChannelModel.builder(Scenario.UMA, 2e9, SOS)
                .override("PL_intercept", 20)
                .override("PL_slope", 35)
                .override("rho_sites_SF", 0.4)
                .shadowingAcf(Acf.gaussian(30))
                .build();
        System.out.println("own scenario: "
                + Digest.of(List.of(own.site(new Site("mast", 0, 0, 25)).link(120, 35, 1.5))));
    }
}
