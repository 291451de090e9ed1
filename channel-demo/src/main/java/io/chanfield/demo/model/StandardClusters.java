package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Draws;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.StateTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * 7.5 steps 5 to 7 on the fields of 7.6.3.1. Each field belongs to a cluster's index from before the sort.
 *
 * <p>The continuous procedure differs in three places. Cluster 1 has delay zero, which by the memorylessness of the
 * exponential has the same distribution as subtracting the minimum. The signs are read at one fixed place. And no cluster
 * is sorted or dropped.
 */
final class StandardClusters implements ClusterMethod {
    // The shared variables of a cluster.
    private static final int DELAY = 0;
    private static final int SHADOWING = 1;

    // Its paired variables: a sign for the azimuth and one for the zenith angle, and then the jitter of each.
    private static final int AZIMUTH = 0;
    private static final int ZENITH = 1;
    private static final int JITTER = 2;

    /** The polynomial of 7.5-15 is zero at -10 dB, which would blow up the zenith angles. */
    private static final double LOWEST_K_DB = -5;

    private static final Comparator<Cluster> BY_DELAY = Comparator.comparingDouble(Cluster::delaySeconds);

    private final StateTable column;
    private final boolean continuous;
    private final FieldTree.Bank bank;

    StandardClusters(StateTable column, boolean continuous, FieldTree fields) {
        this.column = column;
        this.continuous = continuous;
        bank = fields.named("clusters").bank(column.clusterDistance, new FieldTree.Layout(column.clusters, 2, 4));
    }

    @Override
    public List<List<Cluster>> clusters(Ends ends, List<Basis> links) {
        Draws draws = bank.at(ends);
        Draws signs = continuous ? bank.at(Ends.ORIGIN) : draws;
        return IntStream.range(0, links.size())
                .mapToObj(i -> clusters(
                        new Variables(draws, i, signs, continuous ? 0 : i),
                        links.get(i).spreads(),
                        links.get(i).centre()))
                .toList();
    }

    /** For each link, the smallest delay of 7.5-1 in seconds, which 7.5-2 takes off all delays. */
    double[] firstDelays(Ends ends, List<Basis> links) {
        Draws draws = bank.at(ends);
        return IntStream.range(0, links.size())
                .mapToDouble(i -> column.delayScaling
                        * links.get(i).spreads().dsSeconds()
                        * IntStream.range(0, column.clusters)
                                .mapToDouble(n -> delay(draws.shared(i, n, DELAY)))
                                .min()
                                .orElseThrow())
                .toArray();
    }

    /** The natural logarithm of each cluster's shadowing, by link and index from 0. */
    double[][] logShadowing(Ends ends) {
        Draws draws = bank.at(ends);
        double[][] all = new double[ends.size()][column.clusters];
        for (int i = 0; i < all.length; i++) {
            for (int n = 0; n < column.clusters; n++) {
                all[i][n] = ClusterPowers.logShadowing(column, draws.shared(i, n, SHADOWING));
            }
        }
        return all;
    }

    /** How fast the logarithm of a cluster's power falls with its delay (7.5-5), which in LOS has been divided by Cτ. */
    double decayPerSecond(LargeScale spreads) {
        return (column.delayScaling - 1) * scaling(spreads).delay() / (column.delayScaling * spreads.dsSeconds());
    }

    /** 7.5-1, in units of r_tau DS. */
    private static double delay(double normal) {
        return -StrictMath.log(StandardNormal.toUniform(normal));
    }

    private List<Cluster> clusters(Variables variables, LargeScale spreads, Angles centre) {
        int count = column.clusters;

        // Step 5, in units of r_tau DS (7.5-1, 7.5-2).
        double[] delays = new double[count];
        int first = 0;
        for (int n = continuous ? 1 : 0; n < count; n++) {
            delays[n] = delay(variables.shared(n, DELAY));
            first = delays[n] < delays[first] ? n : first;
        }

        // Step 6 (7.5-5).
        double[] logPowers = new double[count];
        for (int n = 0; n < count; n++) {
            logPowers[n] = -(delays[n] - delays[first]) * (column.delayScaling - 1)
                    + ClusterPowers.logShadowing(column, variables.shared(n, SHADOWING));
        }
        ClusterPowers powers = new ClusterPowers(column, logPowers, first, spreads.directShare());

        // Step 7. With a direct ray, the first cluster is moved onto it (7.5-12, 7.5-17).
        Scaling scaling = scaling(spreads);
        Angles anchor = spreads.kDb().isPresent()
                ? offsets(variables, first, powers.depth(first), spreads, scaling)
                : new Angles(0, 0, 0, 0);
        List<Cluster> clusters = new ArrayList<>(count);
        for (int n = 0; n < count; n++) {
            if (continuous || !powers.isWeak(n)) {
                Angles offset = offsets(variables, n, powers.depth(n), spreads, scaling);
                clusters.add(powers.cluster(
                        n,
                        (delays[n] - delays[first]) * column.delayScaling * spreads.dsSeconds() / scaling.delay(),
                        centre.plus(
                                offset.aodDeg() - anchor.aodDeg(),
                                offset.aoaDeg() - anchor.aoaDeg(),
                                offset.zodDeg() - anchor.zodDeg(),
                                offset.zoaDeg() - anchor.zoaDeg())));
            }
        }
        if (!continuous) {
            clusters.sort(BY_DELAY);
        }
        return clusters;
    }

    /** 7.5-9 and 7.5-14, with the signs and jitter of 7.5-11 and 7.5-16. */
    private static Angles offsets(Variables variables, int n, double depth, LargeScale spreads, Scaling scaling) {
        double azimuth = 2 / 1.4 * Math.sqrt(depth) / scaling.azimuth();
        double zenith = depth / scaling.zenith();
        return new Angles(
                spreads.asdDeg() * variables.departure(n, AZIMUTH, azimuth),
                spreads.asaDeg() * variables.arrival(n, AZIMUTH, azimuth),
                spreads.zsdDeg() * variables.departure(n, ZENITH, zenith),
                spreads.zsaDeg() * variables.arrival(n, ZENITH, zenith));
    }

    /** 7.5-3, 7.5-10 and 7.5-15. */
    private Scaling scaling(LargeScale spreads) {
        if (spreads.kDb().isEmpty()) {
            return new Scaling(1, column.azimuthScaling, column.zenithScaling);
        }
        double k = Math.max(spreads.kDb().getAsDouble(), LOWEST_K_DB);
        return new Scaling(
                0.7705 - 0.0433 * k + 0.0002 * k * k + 0.000017 * k * k * k,
                column.azimuthScaling * (1.1035 - 0.028 * k - 0.002 * k * k + 0.0001 * k * k * k),
                column.zenithScaling * (1.3086 + 0.0339 * k - 0.0077 * k * k + 0.0002 * k * k * k));
    }

    /** Cτ, Cφ and Cθ. */
    private record Scaling(double delay, double azimuth, double zenith) {}

    /** One link's values. The angle methods return Xn size + Yn, in units of the angle's spread. */
    private record Variables(Draws draws, int link, Draws signs, int signLink) {
        double shared(int n, int variable) {
            return draws.shared(link, n, variable);
        }

        double departure(int n, int angle, double size) {
            return Math.copySign(size, signs.departure(signLink, n, angle))
                    + draws.departure(link, n, JITTER + angle) / 7;
        }

        double arrival(int n, int angle, double size) {
            return Math.copySign(size, signs.arrival(signLink, n, angle)) + draws.arrival(link, n, JITTER + angle) / 7;
        }
    }
}
