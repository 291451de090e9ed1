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
        AcfError error = new AcfError(shape, frequencies.length, WaveVectors.largest(k));
        double ase = Math.max(error.ase(k, new double[k.length]), 1e-10); // The curves resolve no less.
        return new Score(
                10 * StrictMath.log10(ase),
                PaperFit.aseDbOnTestDirections(shape, frequencies.length, k),
                error.worstBias(k));
    }

    public String describe() {
        return String.format(
                Locale.ROOT,
                "ASE %.2f dB over all directions (%.2f dB on 28), worst bias %.4f",
                aseDb,
                aseDbOn28Directions,
                worstBias);
    }
}
