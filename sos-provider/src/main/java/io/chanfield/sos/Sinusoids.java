package io.chanfield.sos;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.internal.Require;
import io.chanfield.sos.fit.ClosedFormFit;
import io.chanfield.sos.kernel.Fields;
import io.chanfield.sos.kernel.Waves;
import io.chanfield.sos.table.Tables;

/** Sums of sinusoids, outside the provider SPI. */
public final class Sinusoids {
    private static final double MAX_FREQUENCY = 1e8;

    private Sinusoids() {}

    /**
     * Returns the field sqrt(2/N) Σ cos(2π f·x + ψ) over N given sinusoids, on the provider's own kernel. This replays a
     * field exported from QuaDRiGa. Both arrays are copied.
     *
     * @param frequencies [N][3]: fx, fy and fz in cycles per metre, for N from 1 to 65,536
     * @param phases ψ for each sinusoid, in radians
     * @return the field
     */
    public static CorrelatedRandomSource of(double[][] frequencies, double[] phases) {
        int count = Require.present("frequencies", frequencies).length;
        Require.between("the number of frequencies", count, 1, Waves.MAX_COUNT);
        Require.length("phases", Require.present("phases", phases).length, count, "frequency");
        double[][] byAxis = new double[3][count];
        double[] turns = new double[count];
        for (int n = 0; n < count; n++) {
            String row = "frequencies[" + n + "]";
            Require.length(row, Require.present(row, frequencies[n]).length, 3, "axis");
            for (int axis = 0; axis < 3; axis++) {
                byAxis[axis][n] =
                        Require.between(row + "[" + axis + "]", frequencies[n][axis], -MAX_FREQUENCY, MAX_FREQUENCY);
            }
            turns[n] = Require.finite("phases[" + n + "]", phases[n]) / (2 * Math.PI);
        }
        return Fields.source(Waves.ofField(byAxis, turns));
    }

    /**
     * Returns the error of the table that the provider uses for an ACF with its default, {@code fit=exact}, fitting the
     * table first if need be. Look at it for a sampled ACF: if no field can have that ACF, the provider gives the nearest
     * one that exists.
     *
     * @param acf the target; its decorrelation distance makes no difference
     * @param dimensions 1, 2 or 3
     * @param sinusoids the provider's option of that name, from 8 to 4096
     * @return the error
     */
    public static FitError error(Acf acf, int dimensions, int sinusoids) {
        return new FitError(
                Tables.get(acf, dimensions, sinusoids, ClosedFormFit.EXACT).score(acf));
    }
}
