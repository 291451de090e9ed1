package io.chanfield.bench;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.study.measure.Scatter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The cost of a packet's gain: UMi at 3.5 GHz and V2V-Urban at 5.9 GHz with the default provider, at 512 places in a 200 m square. */
@State(Scope.Thread)
public class GainBenchmark {
    private static final int LINKS = 512;

    private final Positions first = ModelBenchmark.atStreetLevel(Scatter.inBox("first", LINKS, 200, 0));
    private final Positions second = ModelBenchmark.atStreetLevel(Scatter.inBox("second", LINKS, 200, 0));
    private final SiteModel site = model(Scenario.UMI, 3.5e9).site(new Site("mast", 100, 100, 10));
    private final VehicleModel road = model(Scenario.V2V_URBAN, 5.9e9).vehicles();
    private long calls;

    @Benchmark
    public double siteGain() {
        int i = (int) (calls++ % LINKS);
        return site.gainDb(second.x(i), second.y(i), second.z(i));
    }

    @Benchmark
    public double siteFadedGain() {
        int i = (int) (calls++ % LINKS);
        return site.fadedGainDb(second.x(i), second.y(i), second.z(i), 20e6);
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double[] siteGainInBatch() {
        return site.gainDb(second);
    }

    @Benchmark
    public double v2vGain() {
        int i = (int) (calls++ % LINKS);
        return road.gainDb(first.x(i), first.y(i), first.z(i), second.x(i), second.y(i), second.z(i));
    }

    @Benchmark
    public double v2vFadedGain() {
        int i = (int) (calls++ % LINKS);
        return road.fadedGainDb(first.x(i), first.y(i), first.z(i), second.x(i), second.y(i), second.z(i), 10e6);
    }

    private static ChannelModel model(Scenario scenario, double frequencyHz) {
        return ChannelModel.builder(scenario, frequencyHz, SpatialConsistency.provider("sos"))
                .build();
    }
}
