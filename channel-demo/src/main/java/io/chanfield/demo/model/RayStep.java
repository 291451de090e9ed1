package io.chanfield.demo.model;

import static io.chanfield.demo.model.RayBundle.RAYS;
import static io.chanfield.demo.model.RayBundle.SUB_CLUSTERS;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Draws;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.Ranks;
import io.chanfield.demo.propagation.StateTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    private static final int ANGLES = 4;

    /** Clusters that are ranked together. */
    private static final int SLOTS = 64;

    /** One cluster of one link, at a place in that link's list. The ZSD is that within the cluster, in degrees. */
    private record Slot(int link, int place, Cluster cluster, boolean split, double zsd) {
        int firstRay() {
            return (cluster.index() - 1) * RAYS;
        }
    }

    private final ClusterMethod bare;
    private final StateTable column;
    private final boolean moving;
    private final FieldTree.Bank polarisation;
    private final FieldTree.Bank coupling;

    /** Carriers may share the fields of the coupling, and still have their own for XPR and phases. */
    RayStep(ClusterMethod bare, StateTable column, boolean moving, FieldTree ofCoupling, FieldTree ofPhases) {
        this.bare = bare;
        this.column = column;
        this.moving = moving;
        int rays = column.clusters * RAYS;
        polarisation = ofPhases.named("polarisation").bank(column.clusterDistance, new FieldTree.Layout(rays, 3, 1));
        coupling = ofCoupling.named("coupling").bank(column.clusterDistance, new FieldTree.Layout(rays, 0, 2));
    }

    /** Goes cluster by cluster: one link's variables lie in thousands of rows, more than the caches can follow. */
    @Override
    public List<List<Cluster>> clusters(Ends ends, List<Basis> links) {
        List<List<Cluster>> all = bare.clusters(ends, links);
        List<List<Slot>> byIndex = Stream.<List<Slot>>generate(ArrayList::new)
                .limit(column.clusters)
                .toList();
        Cluster[][] done = new Cluster[all.size()][];
        for (int link = 0; link < all.size(); link++) {
            List<Cluster> clusters = all.get(link);
            done[link] = new Cluster[clusters.size()];
            double splitFrom = moving ? 0 : secondStrongest(clusters);
            double zsd = column.clusterZsdDeg(links.get(link).condition());
            for (int place = 0; place < clusters.size(); place++) {
                Cluster cluster = clusters.get(place);
                byIndex.get(cluster.index() - 1).add(new Slot(link, place, cluster, cluster.power() >= splitFrom, zsd));
            }
        }
        List<Slot> slots = new ArrayList<>();
        byIndex.forEach(slots::addAll);

        Draws draws = polarisation.at(ends);
        Draws keys = coupling.at(moving ? Ends.ORIGIN : ends);
        Ranks ranks = new Ranks(ANGLES * Math.min(slots.size(), SLOTS));
        for (int from = 0; from < slots.size(); from += SLOTS) {
            List<Slot> some = slots.subList(from, Math.min(from + SLOTS, slots.size()));
            couple(some, keys, ranks);
            for (int i = 0; i < some.size(); i++) {
                Slot slot = some.get(i);
                done[slot.link][slot.place] = slot.cluster.withRays(rays(slot, draws, ranks, ANGLES * i));
            }
        }
        return Stream.of(done).map(List::of).toList();
    }

    /** Step 8. A slot's four lanes are AOD, AOA, ZOD and ZOA. */
    private void couple(List<Slot> slots, Draws keys, Ranks ranks) {
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            int link = moving ? 0 : slot.link;
            for (int m = 0; m < RAYS; m++) {
                int ray = slot.firstRay() + m;
                int part = slot.split ? SUB_CLUSTERS[m] : 0;
                ranks.put(m, ANGLES * i, part, keys.departure(link, ray, 0));
                ranks.put(m, ANGLES * i + 1, part, keys.arrival(link, ray, 0));
                ranks.put(m, ANGLES * i + 2, part, keys.departure(link, ray, 1));
                ranks.put(m, ANGLES * i + 3, part, keys.arrival(link, ray, 1));
            }
        }
        ranks.compute(ANGLES * slots.size());
    }

    private List<Ray> rays(Slot slot, Draws draws, Ranks ranks, int lane) {
        double[] offsets = slot.split ? OFFSETS_BY_SUB_CLUSTER : OFFSETS_BY_RAY;
        double[] values = new double[RayBundle.VALUES];
        for (int m = 0; m < RAYS; m++) {
            Angles angles = slot.cluster
                    .angles()
                    .plus(
                            column.clusterAsdDeg * offsets[ranks.of(m, lane)],
                            column.clusterAsaDeg * offsets[ranks.of(m, lane + 1)],
                            slot.zsd * offsets[ranks.of(m, lane + 2)],
                            column.clusterZsaDeg * offsets[ranks.of(m, lane + 3)]);
            RayBundle.put(angles, values, m);
        }
        for (int m = 0; m < RAYS; m++) {
            int ray = slot.firstRay() + m;
            values[RayBundle.XPR + m] = column.meanXprDb + column.deviationXprDb * draws.shared(slot.link, ray, XPR);
            values[RayBundle.THETA_THETA + m] = draws.shared(slot.link, ray, THETA_THETA);
            values[RayBundle.THETA_PHI + m] = draws.departure(slot.link, ray, 0);
            values[RayBundle.PHI_THETA + m] = draws.arrival(slot.link, ray, 0);
            values[RayBundle.PHI_PHI + m] = draws.shared(slot.link, ray, PHI_PHI);
        }
        for (int i = RayBundle.THETA_THETA; i < RayBundle.VALUES; i++) {
            values[i] = phase(values[i]);
        }
        return new RayBundle(values, slot.split ? column.clusterDsSeconds : 0, slot.cluster);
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

    private static double phase(double normal) {
        return Math.PI * (2 * StandardNormal.toUniform(normal) - 1);
    }
}
