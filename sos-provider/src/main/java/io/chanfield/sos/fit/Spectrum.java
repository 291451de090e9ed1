package io.chanfield.sos.fit;

import io.chanfield.api.Acf;

/**
 * The distribution of |k| under an ACF's power spectrum, found numerically so that every ACF is treated alike.
 *
 * <p>Its CDF is F(k) = -c k ∫ ρ(r) (kr)^(D-2) B'(kr) dr in D dimensions, with c = 1 in a plane and 2/π otherwise. A
 * Gaussian window in kr smooths F by a few percent of k, which removes the ringing from the corners of a sampled ACF.
 */
final class Spectrum {
    private static final int NODES = 400;
    private static final int LAGS = 2000;
    private static final double WINDOW = 40;
    /** The largest kr at which B is read. */
    static final double REACH = 4 * WINDOW;

    private static final double LOWEST = 0.01;
    private static final double HIGHEST = 100;

    private final double[] wavenumbers = new double[NODES];
    private final double[] cumulative = new double[NODES];

    Spectrum(Acf shape, int dimensions, Curve planeWave) {
        for (int i = 1; i < NODES; i++) {
            wavenumbers[i] = LOWEST * StrictMath.pow(HIGHEST / LOWEST, (i - 1.0) / (NODES - 2));
            // An ACF that is not positive definite has a falling CDF in places.
            cumulative[i] = Math.max(cumulative[i - 1], cdf(shape, dimensions, planeWave, wavenumbers[i]));
        }
    }

    /** The |k| below which a share of the power lies. Power beyond the highest |k| is spread just under it. */
    double quantile(double share) {
        for (int i = 1; i < NODES; i++) {
            if (cumulative[i] >= share) {
                double part = (share - cumulative[i - 1]) / (cumulative[i] - cumulative[i - 1]);
                return wavenumbers[i - 1] + part * (wavenumbers[i] - wavenumbers[i - 1]);
            }
        }
        return HIGHEST * (1 - 0.3 * (1 - share) / (1 - cumulative[NODES - 1]));
    }

    /** N wave vectors: one |k| from each of N equally likely strata, in directions that spread evenly at every |k|. */
    double[] stratified(int dimensions, int count) {
        double[] k = new double[3 * count];
        for (int n = 0; n < count; n++) {
            // Steps of 1/p and 1/p², p the plastic number, cover a square evenly; the golden ratio does so on a line.
            double z = dimensions == 3 ? (0.5 + n * 0.7548776662466927) % 1 : 0;
            double azimuth = switch (dimensions) {
                case 1 -> 0;
                case 2 -> Math.PI * (n * 0.6180339887498949 % 1);
                default -> 2 * Math.PI * (n * 0.5698402909980532 % 1);
            };
            WaveVectors.set(k, n, quantile((n + 0.5) / count), Directions.unit(azimuth, z));
        }
        return k;
    }

    private static double cdf(Acf shape, int dimensions, Curve planeWave, double k) {
        double step = Math.min(AcfError.TAIL_END, REACH / k) / LAGS;
        double sum = 0;
        for (int s = 0; s < LAGS; s++) {
            double r = (s + 0.5) * step;
            double x = k * r;
            double power = dimensions == 1 ? 1 / x : dimensions == 2 ? 1 : x;
            sum -= shape.correlation(r) * power * planeWave.slope(x) * StrictMath.exp(-x * x / (WINDOW * WINDOW));
        }
        return (dimensions == 2 ? 1 : 2 / Math.PI) * k * sum * step;
    }
}
