package io.chanfield.bench;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.study.measure.Scatter;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The cost of a link: UMa at 3.5 GHz with the default provider, 512 terminals in a 500 m square about the site. */
@State(Scope.Thread)
public class ModelBenchmark {
    private static final int LINKS = 512;

    private final Positions terminals = atStreetLevel(Scatter.inBox("terminals", LINKS, 500, 0));
    private final SiteModel largeScale = site(Detail.LSP);
    private final SiteModel clusters = site(Detail.CLUSTERS);
    private final SiteModel rays = site(Detail.RAYS);

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public List<Link> linkLargeScale() {
        return largeScale.links(terminals);
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public List<Link> linkClusters() {
        return clusters.links(terminals);
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public List<Link> linkRays() {
        return rays.links(terminals);
    }

    private static SiteModel site(Detail detail) {
        return ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                .detail(detail)
                .build()
                .site(new Site("site", 250, 250, 25));
    }

    private static Positions atStreetLevel(Positions ground) {
        return Positions.of(
                IntStream.range(0, LINKS).mapToDouble(ground::x).toArray(),
                IntStream.range(0, LINKS).mapToDouble(ground::y).toArray(),
                DoubleStream.generate(() -> 1.5).limit(LINKS).toArray());
    }
}
