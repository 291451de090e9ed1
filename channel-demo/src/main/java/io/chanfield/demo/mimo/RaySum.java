package io.chanfield.demo.mimo;

import java.util.Arrays;

/**
 * Sums a link's rays into taps (7.5-22, 7.5-26 and 7.5-30).
 *
 * <p>A ray's coefficient is its response at the site's position times a weight, which depends on the terminal's element and
 * the site's polarisation. So each weight has a row of sums along the site's positions, with real and imaginary parts in
 * turn. The product is the weight's real part times the response, plus its imaginary part times j times the response:
 * two vectors for each ray, so the {@link Mixer} takes two rays at a time.
 */
final class RaySum {
    private final Waves.Matrices matrices;
    private final ArrayResponse site;
    private final ArrayResponse terminal;
    private final Mixer mixer;

    /** As [terminal position][terminal polarisation][site polarisation]. */
    private final float[][] sums;

    /** The mixer's factors for each row of sums. */
    private final float[] weights;

    private final float[] atTerminal;
    private final float[] atTerminalTimesJ;

    /** The moves are in metres. */
    RaySum(Waves waves, Moves moves, Antennas antennas) {
        matrices = waves.after(moves);
        site = new ArrayResponse(antennas.site(), waves.departures);
        terminal = new ArrayResponse(antennas.terminal(), waves.arrivals);
        mixer = new Mixer(2 * site.positions());
        sums = mixer.newVectors(terminal.positions() * terminal.fields.length * site.fields.length);
        weights = new float[Mixer.VECTORS * sums.length];
        atTerminal = new float[2 * terminal.positions()];
        atTerminalTimesJ = new float[atTerminal.length];
    }

    /** Fills the first taps. */
    void sum(DelayOrder order, Coefficients taps) {
        for (int tap = 0; tap < order.delays.length; tap++) {
            int end = order.starts[tap + 1];
            for (int i = order.starts[tap]; i < end; i += 2) {
                if (i + 1 < end) {
                    load(order.rays[i + 1], 2);
                } else {
                    Arrays.fill(weights, 0);
                }
                load(order.rays[i], 0);
                for (int row = 0; row < sums.length; row++) {
                    mixer.addTo(sums[row], weights, Mixer.VECTORS * row);
                }
            }
            moveSums(taps, tap);
        }
    }

    /** Gives a ray two of the mixer's vectors, from the given one on, and their factors. */
    private void load(int ray, int vector) {
        site.atPositions(ray, mixer.vectors[vector], mixer.vectors[vector + 1]);
        terminal.atPositions(ray, atTerminal, atTerminalTimesJ);
        int pairs = terminal.fields.length * site.fields.length;
        int pair = 0;
        for (int u = 0; u < terminal.fields.length; u++) {
            for (int s = 0; s < site.fields.length; s++, pair++) {
                Complex coupling = matrices.between(ray, terminal, u, site, s);
                float a = (float) coupling.real();
                float b = (float) coupling.imaginary();
                for (int i = 0, at = Mixer.VECTORS * pair + vector;
                        i < atTerminal.length;
                        i += 2, at += Mixer.VECTORS * pairs) {
                    weights[at] = a * atTerminal[i] + b * atTerminalTimesJ[i];
                    weights[at + 1] = a * atTerminal[i + 1] + b * atTerminalTimesJ[i + 1];
                }
            }
        }
    }

    private void moveSums(Coefficients taps, int tap) {
        int polarisations = site.fields.length;
        int stride = 2 * polarisations * taps.length;
        for (int row = 0; row < sums.length; row++) {
            int at = taps.place(row / polarisations, row % polarisations, tap);
            for (int i = 0; i < 2 * site.positions(); i += 2, at += stride) {
                taps.values[at] = sums[row][i];
                taps.values[at + 1] = sums[row][i + 1];
            }
            Arrays.fill(sums[row], 0);
        }
    }
}
