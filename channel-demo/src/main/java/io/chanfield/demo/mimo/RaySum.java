package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.AtPositions;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.DelayOrder;
import io.chanfield.demo.antenna.sum.Mixer;
import java.util.Arrays;

/**
 * Sums a link's rays into taps (7.5-22, 7.5-26 and 7.5-30).
 *
 * <p>A ray's coefficient is its response at the site's position times a weight, which depends on the terminal's element and
 * the site's polarisation. So each weight has a row of sums along the site's positions, with real and imaginary parts in
 * turn. The product is the weight's real part times the response, plus its imaginary part times j times the response.
 * The {@link Mixer} takes two rays at a time.
 */
final class RaySum {
    private final ArrayResponse site;
    private final ArrayResponse terminal;

    /** As [terminal polarisation][site polarisation]. */
    private final Matrices.Products[] couplings;

    /** As [terminal position][terminal polarisation][site polarisation]. */
    private final float[][] sums;

    /** The mixer's factors for each row of sums. */
    private final float[] weights;

    private final AtPositions firstAtSite;
    private final AtPositions secondAtSite;
    private final AtPositions atTerminal;

    /** The moves are in metres. */
    RaySum(Waves waves, Moves moves, Antennas antennas) {
        site = RecentResponses.findOrMake(RecentResponses.End.DEPARTURE, antennas.site(), waves.departures);
        terminal = RecentResponses.findOrMake(RecentResponses.End.ARRIVAL, antennas.terminal(), waves.arrivals);
        Matrices matrices = waves.after(moves);
        couplings = new Matrices.Products[terminal.fields.length * site.fields.length];
        for (int pair = 0; pair < couplings.length; pair++) {
            couplings[pair] = matrices.between(terminal, pair / site.fields.length, site, pair % site.fields.length);
        }
        sums = new float[terminal.positions() * couplings.length][];
        Arrays.setAll(sums, row -> Mixer.newVector(2 * site.positions()));
        weights = new float[Mixer.FACTORS * sums.length];
        firstAtSite = new AtPositions(site.positions());
        secondAtSite = new AtPositions(site.positions());
        atTerminal = new AtPositions(terminal.positions());
    }

    /** Fills the first taps. */
    void sum(DelayOrder order, Coefficients taps) {
        for (int tap = 0; tap < order.delays.length; tap++) {
            int end = order.starts[tap + 1];
            for (int i = order.starts[tap]; i < end; i += 2) {
                add(order.rays[i], order.rays[Math.min(i + 1, end - 1)]);
            }
            moveSums(taps, tap);
        }
    }

    /** A ray that is left over comes with itself, and counts once. */
    private void add(int firstRay, int secondRay) {
        if (secondRay != firstRay) {
            weigh(secondRay, 2);
        } else {
            Arrays.fill(weights, 0);
        }
        weigh(firstRay, 0);
        AtPositions first = site.atPositions(firstRay, firstAtSite);
        AtPositions second = secondRay != firstRay ? site.atPositions(secondRay, secondAtSite) : first;
        int length = 2 * site.positions();
        for (int row = 0; row < sums.length; row++) {
            Mixer.add(first, second, weights, Mixer.FACTORS * row, sums[row], length);
        }
    }

    /** Writes a ray's weight for each row, as two of the mixer's factors from the given one on. */
    private void weigh(int ray, int factor) {
        float[] values = terminal.atPositions(ray, atTerminal).values();
        for (int row = 0, pair = 0, i = 0; row < sums.length; row++) {
            float a = (float) couplings[pair].real()[ray];
            float b = (float) couplings[pair].imaginary()[ray];
            weights[Mixer.FACTORS * row + factor] = a * values[i] - b * values[i + 1];
            weights[Mixer.FACTORS * row + factor + 1] = a * values[i + 1] + b * values[i];
            if (++pair == couplings.length) {
                pair = 0;
                i += 2;
            }
        }
    }

    private void moveSums(Coefficients taps, int tap) {
        int length = 2 * site.positions();
        int polarisations = site.fields.length;
        int stride = 2 * polarisations * taps.length;
        for (int row = 0; row < sums.length; row++) {
            int at = taps.place(row / polarisations, row % polarisations, tap);
            for (int i = 0; i < length; i += 2, at += stride) {
                taps.values[at] = sums[row][i];
                taps.values[at + 1] = sums[row][i + 1];
            }
            Arrays.fill(sums[row], 0);
        }
    }
}
