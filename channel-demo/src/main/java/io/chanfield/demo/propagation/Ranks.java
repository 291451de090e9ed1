package io.chanfield.demo.propagation;

import static io.chanfield.demo.propagation.RaySource.RAYS_IN_A_CLUSTER;

import java.util.Arrays;

/**
 * Ranks the 20 rays of many clusters by a field's values, one angle of one cluster in each lane. Comparing every two rays
 * has no branch to mispredict and is vectorised over the lanes, which beats a sort at this size. Belongs to one thread.
 */
public final class Ranks {
    private final int[][] keys;
    private final int[][] ranks;

    public Ranks(int lanes) {
        keys = new int[RAYS_IN_A_CLUSTER][lanes];
        ranks = new int[RAYS_IN_A_CLUSTER][lanes];
    }

    /** Orders rays by sub-cluster, then by the value to 24 bits, then by their index, so that no two are equal. */
    public void put(int m, int lane, int subCluster, double normal) {
        keys[m][lane] = (subCluster << 29) | (((int) ((normal + 8) * 0x1p20) & 0xFFFFFF) << 5) | m;
    }

    /** Each ray starts above all later ones, and gives a place to each that proves larger. */
    public void compute(int lanes) {
        for (int m = 0; m < RAYS_IN_A_CLUSTER; m++) {
            Arrays.fill(ranks[m], 0, lanes, RAYS_IN_A_CLUSTER - 1 - m);
            for (int earlier = 0; earlier < m; earlier++) {
                compare(keys[earlier], keys[m], ranks[earlier], ranks[m], lanes);
            }
        }
    }

    /** From 0. */
    public int of(int m, int lane) {
        return ranks[m][lane];
    }

    private static void compare(int[] a, int[] b, int[] rankA, int[] rankB, int lanes) {
        for (int i = 0; i < lanes; i++) {
            int bIsLarger = (a[i] - b[i]) >>> 31;
            rankA[i] -= bIsLarger;
            rankB[i] += bIsLarger;
        }
    }
}
