package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.Locale;

/**
 * The error of a table.
 *
 * @param aseDb the average squared error of its ACF over all directions and the paper's 200 lags, in dB
 * @param aseDbOn28Directions the same over the 28 directions on which the paper fits and scores
 * @param worstBias the largest error of its direction-averaged ACF up to 30 d, which averaging over seeds leaves
 */
public record Score(double aseDb, double aseDbOn28Directions, double worstBias) {
    /** Scores frequencies, given as [axis][sinusoid] in cycles per decorrelation distance, against a shape. */
    public static Score of(Acf shape, double[][] frequencies) {
        double[] k = WaveVectors.of(frequencies);
        AcfError error = errorBelow(AcfError.PAPER_END, shape, frequencies.length, k);
        return new Score(
                decibels(error, k), PaperFit.aseDbOnTestDirections(shape, frequencies.length, k), error.worstBias(k));
    }

    /** The ASE over all directions in dB, with the paper's lags carried on to {@code end} decorrelation distances. */
    public static double aseDbBelow(double end, Acf shape, double[][] frequencies) {
        double[] k = WaveVectors.of(frequencies);
        return decibels(errorBelow(end, shape, frequencies.length, k), k);
    }

    public String describe() {
        return String.format(
                Locale.ROOT,
                "ASE %.2f dB over all directions (%.2f dB on 28), worst bias %.4f",
                aseDb,
                aseDbOn28Directions,
                worstBias);
    }

    private static AcfError errorBelow(double end, Acf shape, int dimensions, double[] k) {
        return new AcfError(shape, dimensions, WaveVectors.largest(k), LagWeights.even(end));
    }

    private static double decibels(AcfError error, double[] k) {
        // The curves resolve no less.
        return 10 * StrictMath.log10(Math.max(error.ase(k, new double[k.length]), 1e-10));
    }
}
