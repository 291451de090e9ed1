package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.function.DoubleConsumer;

/**
 * Minimises the ASE over all directions plus the tail term, by L-BFGS from a stratified draw of the ACF's spectrum. There
 * are no test directions to overfit, and nothing is random. A step takes time in proportion to N².
 */
public final class ExactFit {
    private static final double TAIL_WEIGHT = 2;

    /** Frequencies are rounded to this many parts of a cycle, so that a table file holds them exactly. */
    private static final double RESOLUTION = 1e7;

    private ExactFit() {}

    /**
     * Fits a table.
     *
     * @param shape an ACF with decorrelation distance 1
     * @param progress receives the share of the work that is done
     * @return frequencies as [axis][sinusoid], in cycles per decorrelation distance
     */
    public static double[][] frequencies(Acf shape, int dimensions, int sinusoids, DoubleConsumer progress) {
        AcfError error = new AcfError(shape, dimensions, AcfError.MAX_WAVENUMBER);
        // On a line the waves do not fade with the lag, so the tail needs every lag to see the fast ones.
        int tailStride = dimensions == 1 ? 1 : 4;
        Lbfgs search = new Lbfgs(
                (k, gradient) -> largestWavenumber(k) < AcfError.MAX_WAVENUMBER
                        ? error.ase(k, gradient) + error.tail(k, tailStride, TAIL_WEIGHT, gradient)
                        : Double.POSITIVE_INFINITY,
                new Spectrum(shape, dimensions, error.planeWave()).stratified(dimensions, sinusoids));
        // Steps beyond 150 gain under 0.3 dB, so only the small tables, whose steps are cheap, take more.
        int steps = Math.max(150, Math.min(150_000 / sinusoids, 600));
        for (int step = 0; step < steps && search.step(); step++) {
            progress.accept((double) step / steps);
        }
        progress.accept(1);
        double[] k = search.position();
        double[][] frequencies = new double[dimensions][sinusoids];
        for (int axis = 0; axis < dimensions; axis++) {
            for (int n = 0; n < sinusoids; n++) {
                frequencies[axis][n] = Math.rint(k[3 * n + axis] / (2 * Math.PI) * RESOLUTION) / RESOLUTION + 0.0;
            }
        }
        return frequencies;
    }

    /** Scores any frequencies, given as {@link #frequencies} returns them. */
    public static Score score(Acf shape, double[][] frequencies) {
        double[] k = new double[3 * frequencies[0].length];
        for (int axis = 0; axis < frequencies.length; axis++) {
            for (int n = 0; n < frequencies[axis].length; n++) {
                k[3 * n + axis] = 2 * Math.PI * frequencies[axis][n];
            }
        }
        return new AcfError(shape, frequencies.length, largestWavenumber(k)).score(k);
    }

    private static double largestWavenumber(double[] k) {
        double largest = 0;
        for (int n = 0; n < k.length; n += 3) {
            largest = Math.max(largest, AcfError.length(k[n], k[n + 1], k[n + 2]));
        }
        return largest;
    }
}
