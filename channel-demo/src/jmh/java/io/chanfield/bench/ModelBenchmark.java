package io.chanfield.bench;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
    private final SiteModel anchored = site(Detail.RAYS, Procedure.ANCHORED);
    private final Follower follower = rays.follower();

    /** So far apart that hardly any two share an anchor. */
    private final Positions scattered = atStreetLevel(Scatter.inBox("scattered", LINKS, 5000, 0));

    /** The track goes on from call to call, so that no call finds all its anchors remembered. */
    private long steps;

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
    public double linkRays() {
        return readRays(rays.links(terminals));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double scatteredDrop() {
        return readRays(rays.links(scattered));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double scatteredAnchored() {
        return readRays(anchored.links(scattered));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double trackDrop() {
        return readRays(rays.links(track(LINKS)));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public double trackAnchored() {
        return readRays(anchored.links(track(LINKS)));
    }

    @Benchmark
    public double trackAnchoredSingle() {
        return readRays(anchored.links(track(1)));
    }

    /** By Procedure A, which takes one position a call. */
    @Benchmark
    public double trackFollowed() {
        Positions next = track(1);
        return readRays(List.of(follower.moveTo(next.x(0), next.y(0), next.z(0))));
    }

    @Benchmark
    public Link singleLargeScale() {
        return next(largeScale);
    }

    @Benchmark
    public Link singleClusters() {
        return next(clusters);
    }

    @Benchmark
    public double singleRays() {
        return readRays(List.of(next(rays)));
    }

    private Link next(SiteModel site) {
        int i = (int) (steps++ % LINKS);
        return site.link(terminals.x(i), terminals.y(i), terminals.z(i));
    }

    /** A ray is made when it is asked for, so its cost is not complete until all its values are read. */
    static double readRays(List<Link> links) {
        double sum = 0;
        for (Link link : links) {
            for (Cluster cluster : link.clusters()) {
                for (Ray ray : cluster.rays()) {
                    Angles angles = ray.angles();
                    sum += (ray.delaySeconds() + ray.power() + ray.xprDb())
                            + (angles.aodDeg() + angles.aoaDeg() + angles.zodDeg() + angles.zoaDeg())
                            + (ray.phaseThetaThetaRad()
                                    + ray.phaseThetaPhiRad()
                                    + ray.phasePhiThetaRad()
                                    + ray.phasePhiPhiRad());
                }
            }
        }
        return sum;
    }

    /** The next positions on a circle of 200 m about the site, 2 cm apart: a quarter of a wavelength. */
    private Positions track(int count) {
        double[] angles = LongStream.range(steps, steps + count)
                .mapToDouble(step -> (double) step * 0.02 / 200)
                .toArray();
        steps += count;
        return atStreetLevel(Positions.of(
                Arrays.stream(angles).map(angle -> 250 + 200 * Math.cos(angle)).toArray(),
                Arrays.stream(angles).map(angle -> 250 + 200 * Math.sin(angle)).toArray()));
    }

    private static SiteModel site(Detail detail) {
        return site(detail, Procedure.DROP);
    }

    private static SiteModel site(Detail detail, Procedure procedure) {
        return ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                .detail(detail)
                .procedure(procedure)
                .build()
                .site(new Site("site", 250, 250, 25));
    }

    static Positions atStreetLevel(Positions ground) {
        return Positions.of(
                IntStream.range(0, ground.size()).mapToDouble(ground::x).toArray(),
                IntStream.range(0, ground.size()).mapToDouble(ground::y).toArray(),
                DoubleStream.generate(() -> 1.5).limit(ground.size()).toArray());
    }
}
