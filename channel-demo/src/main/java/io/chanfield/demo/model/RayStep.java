package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import java.util.ArrayList;
import java.util.List;

/**
 * The rays of each cluster: their offsets (7.5 step 7), coupling (step 8), XPR (step 9) and phases (step 10).
 *
 * <p>Each of the four angles deals out its offsets by the rank of a field's values, which couples them at random. The two
 * strongest clusters are split into sub-clusters, and are coupled within each. For moving terminals every cluster is
 * split and the coupling is read at one fixed place, so that no ray jumps when the strongest clusters change.
 */
final class RayStep {
    static final int RAYS = 20;

    /** Table 7.5-3. Rays 1, 3, 5, ... take these offsets, and rays 2, 4, 6, ... their negatives. */
    private static final double[] OFFSETS = {
        0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551
    };

    /** Table 7.5-5, with rays counted from 0. */
    private static final int[][] SUB_CLUSTERS = {
        {0, 1, 2, 3, 4, 5, 6, 7, 18, 19}, {8, 9, 10, 11, 16, 17}, {12, 13, 14, 15}
    };

    private static final int[][] UNSPLIT = {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19}};

    /** From one sub-cluster to the next, in units of c_DS (7.5-26). */
    private static final double SUB_CLUSTER_DELAY = 1.28;

    // The shared variables of a ray. Its one paired variable is the phases θφ and φθ.
    private static final int XPR = 0;
    private static final int THETA_THETA = 1;
    private static final int PHI_PHI = 2;

    private final Column column;
    private final boolean moving;
    private final Fields.Bank polarisation;
    private final Fields.Bank coupling;

    RayStep(Column column, boolean moving, Fields fields) {
        this.column = column;
        this.moving = moving;
        int rays = column.clusters * RAYS;
        polarisation = fields.named("polarisation").bank(column.clusterDistance, new Fields.Layout(rays, 3, 1));
        coupling = fields.named("coupling").bank(column.clusterDistance, new Fields.Layout(rays, 0, 2));
    }

    /** Reads the fields for a batch of links. */
    Batch draw(Ends ends) {
        return new Batch(polarisation.at(ends), coupling.at(moving ? Ends.ORIGIN : ends));
    }

    /** α of ray m, counted from 0. */
    static double offset(int m) {
        return m % 2 == 0 ? OFFSETS[m / 2] : -OFFSETS[m / 2];
    }

    /** Belongs to one thread. */
    final class Batch {
        private final Fields.Draws draws;
        private final Fields.Draws keys;

        /** [AOD, AOA, ZOD, ZOA][ray]: the coupling's values for the cluster in hand. */
        private final double[][] key = new double[4][RAYS];

        private Batch(Fields.Draws draws, Fields.Draws keys) {
            this.draws = draws;
            this.keys = keys;
        }

        List<Cluster> addRays(int link, Condition condition, List<Cluster> clusters) {
            double zsd = column.clusterZsdDeg(condition);
            List<Cluster> withRays = new ArrayList<>(clusters.size());
            for (Cluster cluster : clusters) {
                int stronger = 0;
                for (Cluster other : clusters) {
                    stronger += other.power() > cluster.power() ? 1 : 0;
                }
                withRays.add(
                        cluster.withRays(rays(link, cluster, moving || stronger < 2 ? SUB_CLUSTERS : UNSPLIT, zsd)));
            }
            return withRays;
        }

        private List<Ray> rays(int link, Cluster cluster, int[][] parts, double zsd) {
            int firstRay = (cluster.index() - 1) * RAYS;
            for (int m = 0; m < RAYS; m++) {
                for (int angle = 0; angle < 2; angle++) {
                    key[2 * angle][m] = keys.departure(moving ? 0 : link, firstRay + m, angle);
                    key[2 * angle + 1][m] = keys.arrival(moving ? 0 : link, firstRay + m, angle);
                }
            }
            Ray[] rays = new Ray[RAYS];
            for (int part = 0; part < parts.length; part++) {
                for (int m : parts[part]) {
                    int ray = firstRay + m;
                    rays[m] = new Ray(
                            m + 1,
                            cluster.delaySeconds() + part * SUB_CLUSTER_DELAY * column.clusterDsSeconds,
                            cluster.power() / RAYS,
                            cluster.angles()
                                    .plus(
                                            column.clusterAsdDeg * dealt(key[0], parts[part], m),
                                            column.clusterAsaDeg * dealt(key[1], parts[part], m),
                                            zsd * dealt(key[2], parts[part], m),
                                            column.clusterZsaDeg * dealt(key[3], parts[part], m)),
                            column.meanXprDb + column.deviationXprDb * draws.shared(link, ray, XPR),
                            phase(draws.shared(link, ray, THETA_THETA)),
                            phase(draws.departure(link, ray, 0)),
                            phase(draws.arrival(link, ray, 0)),
                            phase(draws.shared(link, ray, PHI_PHI)));
                }
            }
            return List.of(rays);
        }
    }

    /**
     * The offset that falls to ray m among its fellows. Counting sign bits has no branch to mispredict, and beats a sort
     * at this size. Equal keys go by their order.
     */
    private static double dealt(double[] key, int[] fellows, int m) {
        long rank = 0;
        for (int other : fellows) {
            long difference = Double.doubleToRawLongBits(key[other] - key[m] + 0.0);
            rank += (difference | ((difference - 1) & (other - m))) >>> 63;
        }
        return offset(fellows[(int) rank]);
    }

    private static double phase(double normal) {
        return Math.PI * (2 * StandardNormal.toUniform(normal) - 1);
    }
}
