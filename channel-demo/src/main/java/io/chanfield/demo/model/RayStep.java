package io.chanfield.demo.model;

import static io.chanfield.demo.model.RayBundle.RAYS;
import static io.chanfield.demo.model.RayBundle.SUB_CLUSTERS;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Fields;
import io.chanfield.demo.propagation.Column;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rays of each cluster: their offsets (7.5 step 7), coupling (step 8), XPR (step 9) and phases (step 10).
 *
 * <p>Each of the four angles deals out its offsets by the rank of a field's values, which couples them at random. The two
 * strongest clusters are split into sub-clusters, and are coupled within each. Under procedures continuous and B every cluster is
 * split and the coupling is read at one fixed place, so that no ray jumps when the strongest clusters change.
 */
final class RayStep implements ClusterMethod {

    /** Table 7.5-3. Rays 1, 3, 5, ... take these offsets, and rays 2, 4, 6, ... their negatives. */
    private static final double[] OFFSETS = {
        0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551
    };

    private static final double[] OFFSETS_BY_RAY =
            IntStream.range(0, RAYS).mapToDouble(RayStep::offset).toArray();
    private static final double[] OFFSETS_BY_SUB_CLUSTER = IntStream.range(0, RAYS)
            .boxed()
            .sorted(Comparator.comparingInt(m -> SUB_CLUSTERS[m]))
            .mapToDouble(RayStep::offset)
            .toArray();

    // The shared variables of a ray. Its one paired variable is the phases θφ and φθ.
    private static final int XPR = 0;
    private static final int THETA_THETA = 1;
    private static final int PHI_PHI = 2;

    private final ClusterMethod bare;
    private final Column column;
    private final boolean moving;
    private final Fields.Bank polarisation;
    private final Fields.Bank coupling;

    RayStep(ClusterMethod bare, Column column, boolean moving, Fields fields) {
        this.bare = bare;
        this.column = column;
        this.moving = moving;
        int rays = column.clusters * RAYS;
        polarisation = fields.named("polarisation").bank(column.clusterDistance, new Fields.Layout(rays, 3, 1));
        coupling = fields.named("coupling").bank(column.clusterDistance, new Fields.Layout(rays, 0, 2));
    }

    /** Goes cluster by cluster: one link's variables lie in thousands of rows, more than the caches can follow. */
    @Override
    public List<List<Cluster>> clusters(Ends ends, List<Basis> links) {
        Batch batch = new Batch(polarisation.at(ends), coupling.at(moving ? Ends.ORIGIN : ends));
        List<List<Cluster>> all = bare.clusters(ends, links);
        Cluster[][] byIndex = new Cluster[column.clusters][all.size()];
        double[] splitFrom = new double[all.size()];
        double[] zsd = new double[all.size()];
        for (int link = 0; link < all.size(); link++) {
            for (Cluster cluster : all.get(link)) {
                byIndex[cluster.index() - 1][link] = cluster;
            }
            splitFrom[link] = moving ? 0 : secondStrongest(all.get(link));
            zsd[link] = column.clusterZsdDeg(links.get(link).condition());
        }
        for (Cluster[] row : byIndex) {
            for (int link = 0; link < row.length; link++) {
                Cluster cluster = row[link];
                if (cluster != null) { // It was not dropped.
                    row[link] =
                            cluster.withRays(batch.rays(link, cluster, cluster.power() >= splitFrom[link], zsd[link]));
                }
            }
        }
        return IntStream.range(0, all.size())
                .mapToObj(link -> all.get(link).stream()
                        .map(cluster -> byIndex[cluster.index() - 1][link])
                        .toList())
                .toList();
    }

    private static double secondStrongest(List<Cluster> clusters) {
        double first = 0;
        double second = 0;
        for (Cluster cluster : clusters) {
            second = Math.max(second, Math.min(first, cluster.power()));
            first = Math.max(first, cluster.power());
        }
        return second;
    }

    /** α of ray m, counted from 0. */
    private static double offset(int m) {
        return m % 2 == 0 ? OFFSETS[m / 2] : -OFFSETS[m / 2];
    }

    /** Belongs to one thread. */
    private final class Batch {
        private final Fields.Draws draws;
        private final Fields.Draws keys;

        /** The sort keys of the cluster in hand, for departure in the high half and for arrival in the low. */
        private final long[] azimuthKeys = new long[RAYS];

        private final long[] zenithKeys = new long[RAYS];

        Batch(Fields.Draws draws, Fields.Draws keys) {
            this.draws = draws;
            this.keys = keys;
        }

        List<Ray> rays(int link, Cluster cluster, boolean split, double zsd) {
            int first = (cluster.index() - 1) * RAYS;
            for (int m = 0; m < RAYS; m++) {
                int part = split ? SUB_CLUSTERS[m] : 0;
                azimuthKeys[m] = keyPair(moving ? 0 : link, first, m, 0, part);
                zenithKeys[m] = keyPair(moving ? 0 : link, first, m, 1, part);
            }
            double[] offsets = split ? OFFSETS_BY_SUB_CLUSTER : OFFSETS_BY_RAY;
            double[] values = new double[RayBundle.VALUES];
            for (int m = 0; m < RAYS; m++) {
                long azimuths = ranks(azimuthKeys, m);
                long zeniths = ranks(zenithKeys, m);
                Angles angles = cluster.angles()
                        .plus(
                                column.clusterAsdDeg * offsets[(int) (azimuths >>> 32)],
                                column.clusterAsaDeg * offsets[(int) azimuths],
                                zsd * offsets[(int) (zeniths >>> 32)],
                                column.clusterZsaDeg * offsets[(int) zeniths]);
                values[RayBundle.AOD + m] = angles.aodDeg();
                values[RayBundle.AOA + m] = angles.aoaDeg();
                values[RayBundle.ZOD + m] = angles.zodDeg();
                values[RayBundle.ZOA + m] = angles.zoaDeg();
            }
            for (int m = 0; m < RAYS; m++) {
                values[RayBundle.XPR + m] =
                        column.meanXprDb + column.deviationXprDb * draws.shared(link, first + m, XPR);
                values[RayBundle.THETA_THETA + m] = draws.shared(link, first + m, THETA_THETA);
                values[RayBundle.THETA_PHI + m] = draws.departure(link, first + m, 0);
                values[RayBundle.PHI_THETA + m] = draws.arrival(link, first + m, 0);
                values[RayBundle.PHI_PHI + m] = draws.shared(link, first + m, PHI_PHI);
            }
            for (int i = RayBundle.THETA_THETA; i < RayBundle.VALUES; i++) {
                values[i] = phase(values[i]);
            }
            return new RayBundle(values, split ? column.clusterDsSeconds : 0, cluster);
        }

        private long keyPair(int link, int first, int m, int angle, int part) {
            return (key(part, keys.departure(link, first + m, angle), m) << 32)
                    | key(part, keys.arrival(link, first + m, angle), m);
        }
    }

    /** Orders rays by sub-cluster, then by a field's value to 24 bits, then by their index, so that no two are equal. */
    private static long key(int subCluster, double normal, int m) {
        return ((long) subCluster << 29) | (((long) ((normal + 8) * 0x1p20) & 0xFFFFFF) << 5) | m;
    }

    /**
     * The ranks of ray m in both halves. A subtraction from keys with a spare top bit keeps that bit where the other key is
     * no smaller. Counting so has no branch to mispredict, and beats a sort at this size.
     */
    private static long ranks(long[] keys, int m) {
        long ones = 0x1_0000_0001L;
        long own = keys[m] - (ones << 31);
        long ranks = RAYS * ones;
        for (int other = 0; other < RAYS; other++) {
            ranks -= ((keys[other] - own) >>> 31) & ones;
        }
        return ranks;
    }

    private static double phase(double normal) {
        return Math.PI * (2 * StandardNormal.toUniform(normal) - 1);
    }
}
