package io.chanfield.demo.mimo;

import java.util.Arrays;
import java.util.Optional;

/**
 * Sums a link's rays into taps (7.5-22, 7.5-26 and 7.5-30).
 *
 * <p>A ray's coefficient is its response at the site's position times a weight, which depends on the terminal's element and
 * the site's polarisation. So each weight has a row of sums along the site's positions, with real and imaginary parts in
 * turn. The product is the weight's real part times the response, plus its imaginary part times j times the response.
 * The {@link Mixer} takes two rays at a time.
 */
final class RaySum {
    /** One end's response to the rays, which but for the first may be {@link RecentResponses known already}. */
    private static final class End {
        private final boolean known;
        private final ArrayResponse all;
        private final ArrayResponse toFirst;

        /** One for each of two rays. */
        private final AtPositions[] buffers;

        End(AntennaArray array, RayAngles rays) {
            Optional<ArrayResponse> recent = RecentResponses.find(array, rays);
            known = recent.isPresent();
            all = recent.orElseGet(() -> new ArrayResponse(array, rays.directions()));
            toFirst = known ? new ArrayResponse(array, rays.first()) : all;
            buffers = new AtPositions[] {new AtPositions(all.positions()), new AtPositions(all.positions())};
        }

        ArrayResponse to(int ray) {
            return ray == 0 ? toFirst : all;
        }

        AtPositions atPositions(int ray, int buffer) {
            return known && ray > 0 ? all.keptAtPositions(ray) : to(ray).atPositions(ray, buffers[buffer]);
        }
    }

    private final Waves.Matrices matrices;
    private final End site;
    private final End terminal;
    private final int sitePolarisations;
    private final int terminalPolarisations;

    /** As [terminal position][terminal polarisation][site polarisation]. */
    private final float[][] sums;

    /** The mixer's factors for each row of sums. */
    private final float[] weights;

    /** The moves are in metres. */
    RaySum(Waves waves, Moves moves, Antennas antennas) {
        matrices = waves.after(moves);
        site = new End(antennas.site(), waves.departures);
        terminal = new End(antennas.terminal(), waves.arrivals);
        sitePolarisations = site.all.fields.length;
        terminalPolarisations = terminal.all.fields.length;
        sums = new float[terminal.all.positions() * terminalPolarisations * sitePolarisations][];
        Arrays.setAll(sums, row -> Mixer.newVector(2 * site.all.positions()));
        weights = new float[Mixer.FACTORS * sums.length];
    }

    /** Fills the first taps. A ray that is left over is paired with itself, at no weight. */
    void sum(DelayOrder order, Coefficients taps) {
        int length = 2 * site.all.positions();
        for (int tap = 0; tap < order.delays.length; tap++) {
            int end = order.starts[tap + 1];
            for (int i = order.starts[tap]; i < end; i += 2) {
                AtPositions first = site.atPositions(order.rays[i], 0);
                AtPositions second = first;
                if (i + 1 < end) {
                    second = site.atPositions(order.rays[i + 1], 1);
                    weigh(order.rays[i + 1], 2);
                } else {
                    Arrays.fill(weights, 0);
                }
                weigh(order.rays[i], 0);
                for (int row = 0; row < sums.length; row++) {
                    Mixer.add(first, second, weights, Mixer.FACTORS * row, sums[row], length);
                }
            }
            moveSums(taps, tap);
        }
    }

    /** Writes a ray's weight for each row, as two of the mixer's factors from the given one on. */
    private void weigh(int ray, int factor) {
        AtPositions atTerminal = terminal.atPositions(ray, 0);
        float[] values = atTerminal.values();
        float[] timesJ = atTerminal.timesJ();
        int length = 2 * terminal.all.positions();
        int stride = Mixer.FACTORS * terminalPolarisations * sitePolarisations;
        int pair = 0;
        for (int u = 0; u < terminalPolarisations; u++) {
            for (int s = 0; s < sitePolarisations; s++, pair++) {
                Complex coupling = matrices.between(ray, terminal.to(ray), u, site.to(ray), s);
                float a = (float) coupling.real();
                float b = (float) coupling.imaginary();
                for (int i = 0, at = Mixer.FACTORS * pair + factor; i < length; i += 2, at += stride) {
                    weights[at] = a * values[i] + b * timesJ[i];
                    weights[at + 1] = a * values[i + 1] + b * timesJ[i + 1];
                }
            }
        }
    }

    private void moveSums(Coefficients taps, int tap) {
        int length = 2 * site.all.positions();
        int stride = 2 * sitePolarisations * taps.length;
        for (int row = 0; row < sums.length; row++) {
            int at = taps.place(row / sitePolarisations, row % sitePolarisations, tap);
            for (int i = 0; i < length; i += 2, at += stride) {
                taps.values[at] = sums[row][i];
                taps.values[at + 1] = sums[row][i + 1];
            }
            Arrays.fill(sums[row], 0);
        }
    }
}
