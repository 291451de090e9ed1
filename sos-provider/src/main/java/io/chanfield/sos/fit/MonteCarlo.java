package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.RandomStream;

/** Frequencies drawn independently from the ACF's spectrum, with no fit: the baseline of the paper's comparison. */
public final class MonteCarlo {
    private MonteCarlo() {}

    /** As {@link ClosedFormFit#frequencies}; each seed gives another draw. */
    public static double[][] frequencies(Acf shape, int dimensions, int sinusoids, long seed) {
        Spectrum spectrum = new Spectrum(shape, dimensions, PlaneWave.directionAverage(dimensions, Spectrum.REACH));
        RandomStream random = FieldSpec.spatial(shape, seed).derive(sinusoids).random("Monte Carlo");
        double[] k = new double[3 * sinusoids];
        for (int n = 0; n < sinusoids; n++) {
            double azimuth = dimensions == 1 ? 0 : 2 * Math.PI * random.nextUniform();
            double[] direction = Directions.unit(azimuth, dimensions == 3 ? 2 * random.nextUniform() - 1 : 0);
            WaveVectors.set(k, n, spectrum.quantile(random.nextUniform()), direction);
        }
        return WaveVectors.toFrequencies(k, dimensions);
    }
}
