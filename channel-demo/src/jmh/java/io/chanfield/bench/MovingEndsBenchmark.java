package io.chanfield.bench;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.study.measure.Scatter;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Drones and pairs against the links that they derive from, with all rays read. Every link is in LOS with 12 clusters, none of them
 * dropped, so that all have as many rays. There are 512 in a 200 m square, and drones fly from 30 to 100 m high.
 */
@State(Scope.Thread)
public class MovingEndsBenchmark {
    private static final int LINKS = 512;

    private final Positions first = ModelBenchmark.atStreetLevel(Scatter.inBox("first", LINKS, 200, 0));
    private final Positions second = ModelBenchmark.atStreetLevel(Scatter.inBox("second", LINKS, 200, 0));
    private final Positions drones = Positions.of(
            IntStream.range(0, LINKS).mapToDouble(second::x).toArray(),
            IntStream.range(0, LINKS).mapToDouble(second::y).toArray(),
            IntStream.range(0, LINKS).mapToDouble(i -> 30 + 70.0 * i / LINKS).toArray());

    private final ChannelModel city = builder(Scenario.UMA).aerial(true).build();
    private final SiteModel site = city.site(new Site("site", 100, 100, 25));
    private final VehicleModel outdoors = city.vehicles();
    private final VehicleModel road = builder(Scenario.V2V_URBAN).build().vehicles();
    private final VehicleModel hall = builder(Scenario.INF_SL)
            .override("N", 12)
            .override("C_phi_NLOS", 1.146)
            .override("C_theta_NLOS", 1.104)
            .build()
            .vehicles();

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double siteToGround() {
        return ModelBenchmark.readRays(site.links(second));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double siteToDrone() {
        return ModelBenchmark.readRays(site.links(drones));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double pairOfCars() {
        return ModelBenchmark.readRays(road.links(first, second));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double pairOfWalkers() {
        return ModelBenchmark.readRays(outdoors.links(first, second));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double pairOfRobots() {
        return ModelBenchmark.readRays(hall.links(first, second));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double pairWithDrone() {
        return ModelBenchmark.readRays(outdoors.links(first, drones));
    }

    private static ModelBuilder builder(Scenario scenario) {
        return ChannelModel.builder(scenario, 3.5e9, SpatialConsistency.provider("sos"))
                .detail(Detail.RAYS)
                .state(StateChoice.LOS)
                .override("weak_cluster_db", 1000);
    }
}
