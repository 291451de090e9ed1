package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A spread as a link's paths realise it, without antenna patterns: in ns for delays, and in degrees for angles. */
enum Spread {
    DS(large -> 1e9 * large.dsSeconds(), path -> 1e9 * path.delaySeconds()),
    ASD(LargeScale::asdDeg, path -> path.angles().aodDeg()),
    ASA(LargeScale::asaDeg, path -> path.angles().aoaDeg()),
    ZSD(LargeScale::zsdDeg, path -> path.angles().zodDeg()),
    ZSA(LargeScale::zsaDeg, path -> path.angles().zoaDeg());

    private record Path(double delaySeconds, double power, Angles angles) {}

    @SuppressWarnings("ImmutableEnumChecker") // Both are pure functions.
    private final ToDoubleFunction<LargeScale> drawn;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<Path> value;

    Spread(ToDoubleFunction<LargeScale> drawn, ToDoubleFunction<Path> value) {
        this.drawn = drawn;
        this.value = value;
    }

    String unit() {
        return this == DS ? "ns" : "degrees";
    }

    double drawn(Link link) {
        return drawn.applyAsDouble(link.largeScale());
    }

    /**
     * The power-weighted rms over the direct ray and the rays, or the clusters if there are none. For angles it is the
     * circular spread of TR 25.996: the least over all places at which to cut the circle.
     */
    double realised(Link link) {
        List<Path> paths = paths(link);
        double total = paths.stream().mapToDouble(Path::power).sum();
        double mean = paths.stream()
                        .mapToDouble(path -> path.power() * value.applyAsDouble(path))
                        .sum()
                / total;
        double square = paths.stream()
                        .mapToDouble(path -> path.power() * Math.pow(value.applyAsDouble(path), 2))
                        .sum()
                / total;
        double least = square - mean * mean;
        if (this == ASD || this == ASA) {
            paths.sort(Comparator.comparingDouble(value));
            for (Path path : paths) {
                mean += path.power() / total * 360;
                square += path.power() / total * 360 * (2 * value.applyAsDouble(path) + 360);
                least = Math.min(least, square - mean * mean);
            }
        }
        return Math.sqrt(Math.max(0, least));
    }

    private static List<Path> paths(Link link) {
        double direct = link.largeScale().directShare();
        List<Path> paths = new ArrayList<>(List.of(new Path(0, direct, link.direct())));
        for (Cluster cluster : link.clusters()) {
            if (cluster.rays().isEmpty()) {
                paths.add(new Path(cluster.delaySeconds(), (1 - direct) * cluster.power(), cluster.angles()));
            }
            cluster.rays()
                    .forEach(ray -> paths.add(new Path(ray.delaySeconds(), (1 - direct) * ray.power(), ray.angles())));
        }
        return paths;
    }
}
