package io.chanfield.demo.antenna.sum;

import static io.chanfield.demo.propagation.RaySource.RAYS_IN_A_CLUSTER;

import io.chanfield.demo.propagation.RaySource;
import java.util.Arrays;

/**
 * What the model's steps have made of one source's clusters at a link's position: their amplitudes and taps. They are
 * written over in every slot, because objects that outlive a slot would keep the garbage collector copying them.
 */
public final class ClusterTaps {
    private static final int ABSENT = -1;
    private static final int SUB_CLUSTERS = 3;

    private final RaySource<?> source;

    // By a cluster's place in the source.
    private final float[] amplitudes;
    private final int[] firstTaps;
    private final boolean[] split;

    /** The further phase of each ray, in turns. Empty until one has any. */
    private float[] turns = new float[0];

    public ClusterTaps(RaySource<?> source) {
        this.source = source;
        amplitudes = new float[source.clusters()];
        firstTaps = new int[source.clusters()];
        split = new boolean[source.clusters()];
        clear();
    }

    public void clear() {
        Arrays.fill(firstTaps, ABSENT);
        Arrays.fill(turns, 0);
    }

    /** A blend may have a source's clusters twice, with different weights. */
    public boolean hasRoomFor(RaySource.Share<?> rays) {
        return rays.source() == source && firstTaps[rays.place()] == ABSENT;
    }

    /**
     * Gives a cluster its taps and writes their delays.
     *
     * @param gain of the link's scattered power
     * @return the number of the next tap
     */
    public int put(RaySource.Share<?> rays, double gain, double[] delays, int tap) {
        int place = rays.place();
        amplitudes[place] = (float) Math.sqrt(gain * rays.rayPower());
        firstTaps[place] = tap;
        split[place] = rays.isSplit();
        if (rays.isTurned()) {
            turns = turns.length > 0 ? turns : new float[RAYS_IN_A_CLUSTER * split.length];
            for (int m = 0; m < RAYS_IN_A_CLUSTER; m++) {
                turns[RAYS_IN_A_CLUSTER * place + m] = (float) (rays.turnRad(m) * (0.5 / Math.PI));
            }
        }
        int count = split[place] ? SUB_CLUSTERS : 1;
        for (int k = 0; k < count; k++) {
            delays[tap + k] = rays.delaySeconds(k);
        }
        return tap + count;
    }

    public void writeTurns(float[] to) {
        if (turns.length > 0) {
            System.arraycopy(turns, 0, to, 0, turns.length);
        } else {
            Arrays.fill(to, 0, RAYS_IN_A_CLUSTER * split.length, 0);
        }
    }

    /** Writes the clusters' taps for one pair of ports. */
    public void sum(Lanes rays, Coefficients taps, int pair) {
        sum(rays.real(), taps.values, 2 * pair * taps.length);
        sum(rays.imaginary(), taps.values, 2 * pair * taps.length + 1);
    }

    /** Table 7.5-5, written out, so that short chains of additions overlap. */
    private void sum(float[] v, float[] out, int from) {
        for (int place = 0; place < firstTaps.length; place++) {
            if (firstTaps[place] == ABSENT) {
                continue;
            }
            int i = RAYS_IN_A_CLUSTER * place;
            float first = (four(v, i) + four(v, i + 4)) + (v[i + 18] + v[i + 19]);
            float second = four(v, i + 8) + (v[i + 16] + v[i + 17]);
            float third = four(v, i + 12);
            float amplitude = amplitudes[place];
            int at = from + 2 * firstTaps[place];
            if (split[place]) {
                out[at] = amplitude * first;
                out[at + 2] = amplitude * second;
                out[at + 4] = amplitude * third;
            } else {
                out[at] = amplitude * (first + (second + third));
            }
        }
    }

    private static float four(float[] v, int i) {
        return (v[i] + v[i + 1]) + (v[i + 2] + v[i + 3]);
    }
}
