package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.function.DoubleConsumer;

/**
 * Minimises the ASE over all directions plus the tail term, by L-BFGS from a stratified draw of the ACF's spectrum. There
 * are no test directions to overfit, and nothing is random. A step takes time in proportion to N².
 */
public final class ExactFit {
    private static final double TAIL_WEIGHT = 2;
    private static final double STILLNESS_WEIGHT = 20;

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
        Spectrum spectrum = new Spectrum(shape, dimensions, error.planeWave());
        double floor = spectrum.quantile(0.5 / sinusoids);
        Lbfgs search = new Lbfgs(
                (k, gradient) -> WaveVectors.largest(k) < AcfError.MAX_WAVENUMBER
                        ? error.ase(k, gradient)
                                + error.tail(k, tailStride, TAIL_WEIGHT, gradient)
                                + AcfError.stillness(k, floor, STILLNESS_WEIGHT, gradient)
                        : Double.POSITIVE_INFINITY,
                spectrum.stratified(dimensions, sinusoids));
        // Steps beyond 150 gain under 0.3 dB, so only the small tables, whose steps are cheap, take more.
        int steps = Math.max(150, Math.min(150_000 / sinusoids, 600));
        for (int step = 0; step < steps && search.step(); step++) {
            progress.accept((double) step / steps);
        }
        progress.accept(1);
        return WaveVectors.toFrequencies(search.position(), dimensions);
    }
}
