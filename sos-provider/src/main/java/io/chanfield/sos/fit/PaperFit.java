package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.RandomStream;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Section III of the paper. Each sinusoid keeps a fixed direction. One at a time, its root frequency is set to what best
 * fits the ACF along its strongest axis, and the change stays only if the ASE on 28 test directions improves. A start ends
 * when a whole sweep gains next to nothing, and the best of several starts wins.
 */
public final class PaperFit {
    private static final int TEST_DIRECTIONS = 28;
    /** The search for a root frequency covers |k| up to 60, in steps well under the width of a peak. */
    private static final double SEARCH_STEP = 0.1;

    private static final int CANDIDATES = 600;

    /** Of the ASE in a sweep. Less is under 0.005 dB, and such sweeps can go on for thousands. */
    private static final double LEAST_GAIN = 1e-3;

    private final Acf shape;
    private final int dimensions;
    private final int sinusoids;

    /** cos(k r) as [lag][candidate k], and its sum of squares over the lags. */
    private final double[][] cosines = new double[AcfError.LAGS][CANDIDATES];

    private final double[] energies = new double[CANDIDATES];

    private PaperFit(Acf shape, int dimensions, int sinusoids) {
        this.shape = shape;
        this.dimensions = dimensions;
        this.sinusoids = sinusoids;
        for (int s = 0; s < AcfError.LAGS; s++) {
            for (int c = 0; c < CANDIDATES; c++) {
                cosines[s][c] = StrictMath.cos(c * SEARCH_STEP * s * AcfError.LAG_STEP);
                energies[c] += cosines[s][c] * cosines[s][c];
            }
        }
    }

    /** As {@link ClosedFormFit#frequencies}, with the best of a number of starts. */
    public static double[][] frequencies(
            Acf shape, int dimensions, int sinusoids, int starts, long seed, DoubleConsumer progress) {
        PaperFit fit = new PaperFit(shape, dimensions, sinusoids);
        RandomStream random = FieldSpec.spatial(shape, seed).derive(sinusoids).random("paper");
        double[][] best = {};
        double bestAse = Double.POSITIVE_INFINITY;
        for (int start = 1; start <= starts; start++) {
            double[][] waves = fit.initialWaves(random);
            double ase = fit.refine(waves, random);
            if (ase < bestAse) {
                bestAse = ase;
                best = waves;
            }
            progress.accept((double) start / starts);
        }
        return WaveVectors.toFrequencies(
                Arrays.stream(best).flatMapToDouble(Arrays::stream).toArray(), dimensions);
    }

    /** The paper's score in dB. */
    static double aseDbOnTestDirections(Acf shape, int dimensions, double[] k) {
        double[][] waves = new double[k.length / 3][];
        Arrays.setAll(waves, n -> Arrays.copyOfRange(k, 3 * n, 3 * n + 3));
        return 10 * StrictMath.log10(new DirectionalError(shape, testDirections(dimensions), waves).ase());
    }

    /** An ACF is even, so the directions cover half the circle or sphere: the other half would repeat them. */
    private static double[][] testDirections(int dimensions) {
        return Directions.equidistributed(dimensions, TEST_DIRECTIONS, true, 0);
    }

    /** Root frequencies uniform within ±π over the last lag. */
    private double[][] initialWaves(RandomStream random) {
        double[][] waves = Directions.equidistributed(dimensions, sinusoids, false, random.nextUniform());
        for (double[] wave : waves) {
            double frequency = Math.PI * (2 * random.nextUniform() - 1) / ((AcfError.LAGS - 1) * AcfError.LAG_STEP);
            Arrays.setAll(wave, axis -> wave[axis] * 2 * Math.PI * frequency);
        }
        return waves;
    }

    /** The order is random: going round the circle would give all the high frequencies to the first directions. */
    private double refine(double[][] waves, RandomStream random) {
        DirectionalError test = new DirectionalError(shape, testDirections(dimensions), waves);
        DirectionalError axes = new DirectionalError(shape, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, waves);
        double[] residual = new double[AcfError.LAGS];
        for (double before = Double.POSITIVE_INFINITY; test.ase() < before * (1 - LEAST_GAIN); ) {
            before = test.ase();
            for (int n : random.nextPermutation(waves.length)) {
                int axis = strongestAxis(waves[n]);
                axes.without(waves[n], axis, residual);
                double stretch = bestWavenumber(residual) / waves[n][axis];
                double[] proposed = Arrays.stream(waves[n])
                        .map(component -> stretch * component)
                        .toArray();
                if (test.replaceIfBetter(waves[n], proposed)) {
                    axes.replace(waves[n], proposed);
                    waves[n] = proposed;
                }
            }
        }
        return test.ase();
    }

    /** The paper's arg min, by a search on a grid and a parabola through its best three points. */
    private double bestWavenumber(double[] residual) {
        double[] gain = new double[CANDIDATES];
        Arrays.setAll(gain, c -> -energies[c] / (2 * sinusoids));
        for (int s = 0; s < residual.length; s++) {
            Lbfgs.add(gain, residual[s], cosines[s]);
        }
        int best = 0;
        for (int c = 1; c < CANDIDATES - 1; c++) {
            best = gain[c] > gain[best] ? c : best;
        }
        double below = gain[Math.abs(best - 1)];
        double bend = 2 * gain[best] - below - gain[best + 1];
        double peak = best + (bend > 0 ? Math.min(1, 0.5 * (gain[best + 1] - below) / bend) : 0);
        return Math.max(peak, 1e-3) * SEARCH_STEP; // At zero the wave would lose its direction.
    }

    private static int strongestAxis(double[] wave) {
        int axis = Math.abs(wave[1]) > Math.abs(wave[0]) ? 1 : 0;
        return Math.abs(wave[2]) > Math.abs(wave[axis]) ? 2 : axis;
    }
}
