package io.chanfield.demo.mimo;

import io.chanfield.demo.propagation.Phasors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sums taps into a frequency response.
 *
 * <p>Subcarriers lie evenly about the carrier, and those at +f and -f have the same cosine and sine of 2π f delay. With C
 * and S the sums of the taps times those, H(±f) = C ∓ jS, which halves the work. A tap's vector for the {@link Mixer} is
 * its cosines followed by its sines, and each pair of elements has two rows of sums, for the taps' real and imaginary parts.
 */
final class TapSum {
    /** Offsets at a time, and pairs of elements at a time: so few that the vectors of a pass stay in the CPU's first cache. */
    private static final int BAND = 256;

    private static final int PAIRS = 8;

    private final Coefficients taps;
    private final double[] delays;
    private final double spacingHz;
    private final Coefficients response;

    /** The subcarrier at the carrier. */
    private final int centre;

    TapSum(Coefficients taps, double[] delays, double spacingHz, Coefficients response) {
        this.taps = taps;
        this.delays = delays;
        this.spacingHz = spacingHz;
        this.response = response;
        centre = response.length / 2;
    }

    /** Fills the response. */
    void sum() {
        for (int from = 0; from <= centre; from += BAND) {
            sumBand(from, Math.min(BAND, centre + 1 - from));
        }
    }

    /** For offsets that count subcarriers from the centre. */
    private void sumBand(int from, int count) {
        Mixer[] mixers = mixers(from, count);
        float[][] sums = mixers[0].newVectors(2 * PAIRS);
        float[][] factors = new float[2 * PAIRS][Mixer.VECTORS * mixers.length];
        int pairs = taps.terminalElements * taps.siteElements;
        for (int first = 0; first < pairs; first += PAIRS) {
            int rows = 2 * Math.min(PAIRS, pairs - first);
            for (int row = 0; row < rows; row++) {
                Arrays.fill(sums[row], 0);
                for (int tap = 0; tap < delays.length; tap++) {
                    factors[row][tap] = taps.values[2 * ((first + row / 2) * delays.length + tap) + row % 2];
                }
            }
            for (int i = 0; i < mixers.length; i++) {
                for (int row = 0; row < rows; row++) {
                    mixers[i].addTo(sums[row], factors[row], Mixer.VECTORS * i);
                }
            }
            for (int row = 0; row < rows; row += 2) {
                combine(sums[row], sums[row + 1], from, count, first + row / 2);
            }
        }
    }

    private Mixer[] mixers(int from, int count) {
        Mixer[] mixers = new Mixer[(delays.length + Mixer.VECTORS - 1) / Mixer.VECTORS];
        Arrays.setAll(mixers, i -> new Mixer(2 * count));
        double[] offsetsHz = IntStream.range(from, from + count)
                .mapToDouble(k -> k * spacingHz)
                .toArray();
        for (int tap = 0; tap < delays.length; tap++) {
            Phasors phasors = new Phasors(offsetsHz, delays[tap]);
            float[] vector = mixers[tap / Mixer.VECTORS].vectors[tap % Mixer.VECTORS];
            for (int k = 0; k < count; k++) {
                vector[k] = (float) phasors.cos[k];
                vector[count + k] = (float) phasors.sin[k];
            }
        }
        return mixers;
    }

    /** An even number of subcarriers has one fewer above the centre than below it. */
    private void combine(float[] real, float[] imaginary, int from, int count, int pair) {
        float[] out = response.values;
        int middle = 2 * (pair * response.length + centre);
        int above = Math.min(count, response.length - centre - from);
        int up = middle + 2 * from;
        int down = middle - 2 * from;
        for (int k = 0; k < count; k++) {
            float cosReal = real[k];
            float cosImaginary = imaginary[k];
            float sinReal = real[count + k];
            float sinImaginary = imaginary[count + k];
            out[down - 2 * k] = cosReal - sinImaginary;
            out[down - 2 * k + 1] = cosImaginary + sinReal;
            if (k < above) {
                out[up + 2 * k] = cosReal + sinImaginary;
                out[up + 2 * k + 1] = cosImaginary - sinReal;
            }
        }
    }
}
