package io.chanfield.sos.fit;

import java.util.Locale;

/**
 * The error of a table.
 *
 * @param aseDb the average squared error of its ACF over all directions and the paper's 200 lags, in dB
 * @param worstBias the largest error of its direction-averaged ACF up to 30 d, which averaging over seeds leaves
 */
public record Score(double aseDb, double worstBias) {
    public String describe() {
        return String.format(Locale.ROOT, "ASE %.2f dB over all directions, worst bias %.4f", aseDb, worstBias);
    }
}
