package io.chanfield.sos;

import io.chanfield.sos.fit.Score;

/** How far a table of sinusoids is from its target ACF. Instances are immutable. */
public final class FitError {
    private final Score score;

    FitError(Score score) {
        this.score = score;
    }

    /**
     * Returns the average squared error (ASE) of one field's ACF, over all directions and over the 200 lags 0, 0.025,
     * ..., 4.975 decorrelation distances.
     *
     * @return the ASE in dB
     */
    public double aseDb() {
        return score.aseDb();
    }

    /**
     * Returns the largest error that remains after averaging over seeds, at any lag up to 30 decorrelation distances.
     *
     * @return the size of the error, as a correlation
     */
    public double worstBias() {
        return score.worstBias();
    }

    @Override
    public String toString() {
        return score.describe();
    }
}
