package io.chanfield.bench;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.study.measure.Scatter;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The cost of a link between vehicles: V2V-Urban at 5.9 GHz with the default provider, 512 pairs in a 200 m square. */
@State(Scope.Thread)
public class VehicleBenchmark {
    private static final int LINKS = 512;

    private final Positions first = ModelBenchmark.atStreetLevel(Scatter.inBox("first", LINKS, 200, 0));
    private final Positions second = ModelBenchmark.atStreetLevel(Scatter.inBox("second", LINKS, 200, 0));
    private final VehicleModel clusters = road(Detail.CLUSTERS);
    private final VehicleModel rays = road(Detail.RAYS);
    private long calls;

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public List<Link> v2vClusters() {
        return clusters.links(first, second);
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double v2vRays() {
        return ModelBenchmark.readRays(rays.links(first, second));
    }

    @Benchmark
    public Link v2vSingleClusters() {
        return next(clusters);
    }

    @Benchmark
    public double v2vSingleRays() {
        return ModelBenchmark.readRays(List.of(next(rays)));
    }

    private Link next(VehicleModel road) {
        int i = (int) (calls++ % LINKS);
        return road.link(first.x(i), first.y(i), first.z(i), second.x(i), second.y(i), second.z(i));
    }

    private static VehicleModel road(Detail detail) {
        return ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, SpatialConsistency.provider("sos"))
                .detail(detail)
                .build()
                .vehicles();
    }
}
