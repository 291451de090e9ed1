package io.chanfield.demo.antenna.sum;

import java.util.Arrays;

/** Sorts rays into taps: those of one delay make a tap, and taps come by rising delay. */
public final class DelayOrder {
    /** Of each tap, in seconds. */
    public final double[] delays;

    /** The numbers of the rays. Those of tap t are from {@code starts[t]} up to {@code starts[t + 1]}. */
    public final int[] rays;

    public final int[] starts;

    /** Most rays have the delay of the one before, so only the changes are sorted and looked up. */
    public DelayOrder(double[] rayDelays) {
        double[] changes = new double[rayDelays.length];
        int count = 0;
        for (int ray = 0; ray < rayDelays.length; ray++) {
            if (ray == 0 || rayDelays[ray] != rayDelays[ray - 1]) {
                changes[count++] = Math.abs(rayDelays[ray]); // Sorting tells -0 from 0.
            }
        }
        Arrays.sort(changes, 0, count);
        int different = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || changes[i] != changes[different - 1]) {
                changes[different++] = changes[i];
            }
        }
        delays = Arrays.copyOf(changes, different);

        int[] taps = new int[rayDelays.length];
        starts = new int[delays.length + 1];
        for (int ray = 0; ray < taps.length; ray++) {
            taps[ray] = ray > 0 && rayDelays[ray] == rayDelays[ray - 1]
                    ? taps[ray - 1]
                    : Arrays.binarySearch(delays, Math.abs(rayDelays[ray]));
            starts[taps[ray] + 1]++;
        }
        for (int tap = 0; tap < delays.length; tap++) {
            starts[tap + 1] += starts[tap];
        }
        int[] next = starts.clone();
        rays = new int[taps.length];
        for (int ray = 0; ray < taps.length; ray++) {
            rays[next[taps[ray]]++] = ray;
        }
    }
}
