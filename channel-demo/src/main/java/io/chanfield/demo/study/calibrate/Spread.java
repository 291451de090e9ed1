package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    double drawn(Link link) {
        return drawn.applyAsDouble(link.largeScale());
    }

    /**
     * The power-weighted rms over the direct ray and the rays, or the clusters if there are none. For angles it is the
     * circular spread of TR 25.996: the least over all places at which to cut the circle.
     */
    double realised(Link link) {
        return realised(paths(link));
    }

    /** All five, which is quicker than one by one. */
    static Map<Spread, Double> allRealised(Link link) {
        List<Path> paths = paths(link);
        return Stream.of(values()).collect(Collectors.toMap(spread -> spread, spread -> spread.realised(paths)));
    }

    private double realised(List<Path> paths) {
        double[] values = new double[paths.size()];
        double total = 0;
        double mean = 0;
        double square = 0;
        for (int i = 0; i < values.length; i++) {
            double power = paths.get(i).power();
            values[i] = value.applyAsDouble(paths.get(i));
            total += power;
            mean += power * values[i];
            square += power * values[i] * values[i];
        }
        mean /= total;
        square /= total;
        double least = square - mean * mean;
        if (this == ASD || this == ASA) {
            for (int i : rising(values)) {
                double share = paths.get(i).power() / total;
                mean += share * 360;
                square += share * 360 * (2 * values[i] + 360);
                least = Math.min(least, square - mean * mean);
            }
        }
        return Math.sqrt(Math.max(0, least));
    }

    /** The places of some azimuths, in their order to a nanodegree. Whole numbers sort several times faster than paths. */
    private static int[] rising(double[] degrees) {
        long[] keys = new long[degrees.length];
        Arrays.setAll(keys, i -> ((long) (1e9 * (degrees[i] + 360)) << 20) | i);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) (key & 0xFFFFF)).toArray();
    }

    private static List<Path> paths(Link link) {
        double direct = link.largeScale().directShare();
        List<Path> paths = new ArrayList<>(List.of(new Path(link.directDelaySeconds(), direct, link.direct())));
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
