package io.chanfield.demo.model;

import io.chanfield.demo.math.Logs;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The blend of 7.6-19, H = soft H(LOS) + sqrt(1 - soft²) H(NLOS), as one link.
 *
 * <p>Each state's channel has its own loss and shadowing, so the blend has the clusters of both, and their powers follow
 * from the two gains. Its losses, shadowing and K-factor are those that make step 11 and step 12 give the sum.
 *
 * <p>The weights keep the mean power only if the two channels are uncorrelated, and in two cases they are not. LOS and
 * NLOSv have the same direct ray, which gets the sum of their powers. An indoor link has the same rays in both of its
 * outdoor states, so those of NLOS are turned by a quarter of a cycle. Away from a site's phase centre the two states' zenith angles add
 * a phase of their own, so the rays are turned forwards and back by turns, and what that leaves of their cross terms cancels.
 */
final class SoftLos {
    /** A weaker link, as under oxygen over hundreds of kilometres, would have powers that underflow. */
    private static final double LEAST_DB = -2900;

    /** The gain that the linear powers are multiples of. */
    private final double unitDb;

    private final Part first;
    private final Part second;

    /** The weight is the amplitude of the clear link. */
    SoftLos(Link clear, Link blocked, double weight) {
        double share = weight * weight;
        double bestDb =
                Math.max(share > 0 ? clear.gainDb() : blocked.gainDb(), share < 1 ? blocked.gainDb() : clear.gainDb());
        unitDb = bestDb < LEAST_DB ? bestDb : 0;
        first = new Part(clear, share, unitDb);
        second = new Part(blocked, 1 - share, unitDb);
    }

    /** The blend has the state and the spreads of one of the two. The blocked link's clusters have their indices raised by {@code offset}. */
    Link link(Link drawn, int offset) {
        Link clear = first.link();
        Link blocked = second.link();
        double scattered = first.scattered() + second.scattered();
        double direct = first.direct() + second.direct();

        List<Cluster> clusters = new ArrayList<>();
        first.addClusters(scattered, direct, 0, 0, clusters);
        second.addClusters(scattered, direct, offset, blocked.state() == LinkState.O2I ? Math.PI / 2 : 0, clusters);

        double pathLossDb = -mean(link -> -link.pathLossDb());
        double lossDb = -mean(link -> -link.pathLossDb() - link.penetration().lossDb());
        Penetration penetration = drawn.penetration();
        return drawn.with(
                clear.inRange() && (blocked.inRange() || first.weight() == 1),
                pathLossDb,
                clear.penetration().equals(blocked.penetration())
                        ? penetration
                        : penetration.withLoss(lossDb - pathLossDb),
                drawn.largeScale()
                        .withShadowing(10 * Logs.lg(scattered + direct) + unitDb + lossDb)
                        .withK(
                                direct > 0
                                        ? OptionalDouble.of(10 * Logs.lg(direct / scattered))
                                        : OptionalDouble.empty()),
                clusters);
    }

    /** The mean of a figure of the two links, weighted by the power that each scatters. */
    double meanOverScatteredPower(ToDoubleFunction<Link> figure) {
        return (first.scattered() * figure.applyAsDouble(first.link())
                        + second.scattered() * figure.applyAsDouble(second.link()))
                / (first.scattered() + second.scattered());
    }

    /** Of a gain in dB, taken in linear units. */
    private double mean(ToDoubleFunction<Link> gainDb) {
        return 10 * Logs.lg(first.weighted(gainDb) + second.weighted(gainDb)) + unitDb;
    }

    /** One state's link, and the weight of its power. */
    private record Part(Link link, double weight, double unitDb) {
        double weighted(ToDoubleFunction<Link> gainDb) {
            return weight == 0 ? 0 : weight * Logs.fromDb(gainDb.applyAsDouble(link) - unitDb);
        }

        double direct() {
            return weighted(Link::gainDb) * link.largeScale().directShare();
        }

        double scattered() {
            return weighted(Link::gainDb) * Math.max(1 - link.largeScale().directShare(), 0x1p-53);
        }

        /** The first two arguments are the blend's powers. */
        void addClusters(double allScattered, double allDirect, int offset, double advanceRad, List<Cluster> to) {
            double ofScattered = scattered() / allScattered;
            double ofAll = weighted(Link::gainDb) / (allScattered + allDirect);
            for (Cluster cluster : weight > 0 ? link.clusters() : List.<Cluster>of()) {
                to.add(new Cluster(
                        offset + cluster.index(),
                        cluster.delaySeconds(),
                        ofScattered * cluster.power(),
                        ofAll * cluster.powerWithDirectRay(),
                        cluster.weak(),
                        cluster.angles(),
                        RayBundle.changed(
                                cluster,
                                cluster.delaySeconds(),
                                ofScattered,
                                m -> m % 2 == 0 ? advanceRad : -advanceRad)));
            }
        }
    }
}
