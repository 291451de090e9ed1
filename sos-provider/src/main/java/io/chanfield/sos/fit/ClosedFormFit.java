package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/**
 * Minimises the squared error over all directions plus the tail term, by L-BFGS from a stratified draw of the ACF's
 * spectrum. There are no test directions to overfit, and nothing is random. A step takes time in proportion to N².
 */
public enum ClosedFormFit {
    /** The least ASE on the paper's lags. It piles one field's error into a hump just beyond them, near 6.5 d. */
    EXACT,
    /** Counts one field's error at every lag, by a weight that tapers off, and ends with a {@link HumpPenalty}. */
    TAPERED;

    private static final double STILLNESS_WEIGHT = 20;
    private static final int LEVELLING_STEPS = 50;

    /** The time of a step with the hump penalty, in steps without. */
    private static final double LEVELLING_COST = 2.5;

    /** As users write it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Fits a table.
     *
     * @param shape an ACF with decorrelation distance 1
     * @param progress receives the share of the work that is done
     * @return frequencies as [axis][sinusoid], in cycles per decorrelation distance
     */
    public double[][] frequencies(Acf shape, int dimensions, int sinusoids, DoubleConsumer progress) {
        AcfError error = new AcfError(shape, dimensions, AcfError.MAX_WAVENUMBER, errorWeights());
        // On a line the waves do not fade with the lag, so the tail needs every lag to see the fast ones.
        int tailStride = dimensions == 1 ? 1 : 4;
        Spectrum spectrum = new Spectrum(shape, dimensions, error.planeWave());
        double floor = spectrum.quantile(0.5 / sinusoids);
        Lbfgs.Cost cost = (k, gradient) -> error.ase(k, gradient)
                + error.tail(k, tailStride, this::biasWeight, gradient)
                + AcfError.stillness(k, floor, STILLNESS_WEIGHT, gradient);
        // Steps beyond 150 gain under 0.3 dB, so only the small tables, whose steps are cheap, take more.
        int steps = Math.max(150, Math.min(150_000 / sinusoids, 600));
        double part = this == EXACT ? 1 : steps / (steps + LEVELLING_COST * LEVELLING_STEPS);
        double[] waves = descend(
                cost, spectrum.stratified(dimensions, sinusoids), steps, share -> progress.accept(part * share));
        if (this == TAPERED) {
            HumpPenalty hump = new HumpPenalty(shape, error.planeWave());
            waves = descend(
                    (k, gradient) -> cost.at(k, gradient) + hump.at(k, gradient),
                    waves,
                    LEVELLING_STEPS,
                    share -> progress.accept(part + (1 - part) * share));
        }
        progress.accept(1);
        return WaveVectors.toFrequencies(waves, dimensions);
    }

    private static double[] descend(Lbfgs.Cost cost, double[] start, int steps, DoubleConsumer progress) {
        Lbfgs search = new Lbfgs(
                (k, gradient) -> WaveVectors.largest(k) < AcfError.MAX_WAVENUMBER
                        ? cost.at(k, gradient)
                        : Double.POSITIVE_INFINITY,
                start);
        for (int step = 0; step < steps && search.step(); step++) {
            progress.accept((double) step / steps);
        }
        return search.position();
    }

    /**
     * The taper is a shoulder over the paper's lags, on a skirt that never ends. Wherever a weight ends abruptly, the fit
     * piles a hump just beyond: a taper that stops at 30 d leaves up to 2.5/sqrt(2N) at 31 d.
     */
    LagWeights errorWeights() {
        return switch (this) {
            case EXACT -> LagWeights.even(AcfError.PAPER_END);
            case TAPERED -> new LagWeights(12, lag -> 8 * rollOff(lag / AcfError.PAPER_END, 8), 1, 20);
        };
    }

    /** The taper thins the weight of the short lags, so there the tail term must hold the bias down in its place. */
    double biasWeight(double lag) {
        return switch (this) {
            case EXACT -> 2;
            case TAPERED -> 4 + 24 * rollOff(lag, 2);
        };
    }

    /** 1 / (1 + x^order). */
    private static double rollOff(double x, int order) {
        double power = 1;
        for (int i = 0; i < order; i++) {
            power *= x;
        }
        return 1 / (1 + power);
    }
}
