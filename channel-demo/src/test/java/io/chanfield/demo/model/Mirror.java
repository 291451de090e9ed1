package io.chanfield.demo.model;

import java.util.List;

/** A link as its other end sees it. */
final class Mirror {
    private Mirror() {}

    static Link of(Link link) {
        LargeScale large = link.largeScale();
        return new Link(
                link.state(),
                link.los(),
                link.softLos(),
                link.inRange(),
                link.pathLossDb(),
                link.penetration(),
                new LargeScale(
                        large.sfDb(),
                        large.kDb(),
                        large.dsSeconds(),
                        large.asaDeg(),
                        large.asdDeg(),
                        large.zsaDeg(),
                        large.zsdDeg()),
                of(link.direct()),
                link.clusters().stream().map(Mirror::of).toList());
    }

    private static Cluster of(Cluster cluster) {
        List<Ray> rays = cluster.rays().stream()
                .map(ray -> new Ray(
                        ray.index(),
                        ray.delaySeconds(),
                        ray.power(),
                        of(ray.angles()),
                        ray.xprDb(),
                        ray.phaseThetaThetaRad(),
                        ray.phasePhiThetaRad(),
                        ray.phaseThetaPhiRad(),
                        ray.phasePhiPhiRad()))
                .toList();
        return new Cluster(
                cluster.index(),
                cluster.delaySeconds(),
                cluster.power(),
                cluster.powerWithDirectRay(),
                cluster.weak(),
                of(cluster.angles()),
                rays);
    }

    private static Angles of(Angles angles) {
        return new Angles(angles.aoaDeg(), angles.aodDeg(), angles.zoaDeg(), angles.zodDeg());
    }
}
