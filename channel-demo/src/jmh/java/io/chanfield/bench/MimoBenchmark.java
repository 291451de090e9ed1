package io.chanfield.bench;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.study.measure.Scatter;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Steps 11 and 12 for 64 x 4 elements, on UMa NLOS links that keep all their 400 rays and so have 24 taps. They take turns,
 * because a thread remembers its arrays' responses to rays that it meets again.
 */
@State(Scope.Thread)
public class MimoBenchmark {
    private static final double FREQUENCY_HZ = 3.5e9;

    private final AntennaArray panel =
            AntennaArray.panel(4, 8, Polarisation.SLANTED, Element.SECTOR).oriented(30, 12, 0);
    private final AntennaArray phone = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC);
    private final AntennaArray single = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
    private final List<Link> links = ChannelModel.builder(
                    Scenario.UMA, FREQUENCY_HZ, SpatialConsistency.provider("sos"))
            .detail(Detail.RAYS)
            .state(StateChoice.NLOS)
            .override("weak_cluster_db", 1000)
            .build()
            .site(new Site("site", 0, 0, 25))
            .links(ModelBenchmark.atStreetLevel(Scatter.inBox("terminals", 32, 400, 0)));
    private int turn;
    private final Taps taps = raysToTaps();

    @Benchmark
    public final Taps raysToTaps() {
        return Taps.of(next(), 201.4, FREQUENCY_HZ, panel, phone);
    }

    @Benchmark
    public Taps raysToTapsOnePair() {
        return Taps.of(next(), 201.4, FREQUENCY_HZ, single, single);
    }

    @Benchmark
    public FrequencyResponse tapsToResponse() {
        return taps.response(100e6, 256);
    }

    private Link next() {
        turn = (turn + 1) % links.size();
        return links.get(turn);
    }
}
