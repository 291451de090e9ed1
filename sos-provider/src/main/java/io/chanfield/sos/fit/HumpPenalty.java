package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.stream.IntStream;

/**
 * A penalty on every long lag at which one field's error is above that of unfitted frequencies.
 *
 * <p>A least-squares fit spaces the wave vectors evenly, like the atoms of a liquid, and their spacing shows as a peak of
 * the error at one lag. Where the ACF has died out, the mean squared error over directions, times 2N, is
 *
 * <pre>S(r) = 1 + (1/N) Σ B(2|kn| r) + (2/N) Σ over m &lt; n of [B(|kn - km| r) + B(|kn + km| r)]</pre>
 *
 * <p>S is smoothed over about half a decorrelation distance, which leaves only the pairs that are close. Their distances
 * go into a histogram, so the time grows with the sum of the lags and the pairs, and not with their product.
 */
final class HumpPenalty {
    private static final double LAG_STEP = 0.25;
    private static final double LAST_LAG = 80;

    /** Below this correlation the ACF has died out. */
    private static final double NEGLIGIBLE = 0.003;

    /** The deviation of the Gaussian that smooths S, in decorrelation distances. */
    private static final double SMOOTHING = 0.2;

    /** Smoothing leaves a hundredth of B for a pair that is this far apart. */
    private static final double REACH = 3 / SMOOTHING;

    private static final double BIN = 0.008;
    private static final int BINS = (int) (REACH / BIN) + 2;

    /** The S that goes unpunished: an rms error of 1.05/sqrt(2N). Lags with less must be paid for by some with more. */
    private static final double ALLOWED = 1.1;

    private static final double WEIGHT = 3;

    /** The smoothed B as [lag][bin]. */
    private final double[][] waves;

    HumpPenalty(Acf shape, Curve planeWave) {
        int last = (int) (LAST_LAG / LAG_STEP);
        int first = last + 1;
        while (first * LAG_STEP > AcfError.PAPER_END
                && Math.abs(shape.correlation((first - 1) * LAG_STEP)) < NEGLIGIBLE) {
            first--;
        }
        double[] fading = IntStream.range(0, BINS)
                .mapToDouble(bin -> bin * BIN * SMOOTHING)
                .map(x -> StrictMath.exp(-x * x / 2))
                .toArray();
        waves = IntStream.rangeClosed(first, last)
                .mapToObj(lag -> IntStream.range(0, BINS)
                        .mapToDouble(bin -> fading[bin] * planeWave.value(bin * BIN * (lag * LAG_STEP)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the penalty, on the scale of an ASE, and adds its gradient. */
    double at(double[] k, double[] gradient) {
        int count = k.length / 3;
        double[] histogram = new double[BINS];
        forClosePairs(k, (n, m, sign, q, share) -> {
            int bin = (int) (q / BIN);
            double above = q / BIN - bin;
            histogram[bin] += share * (1 - above);
            histogram[bin + 1] += share * above;
        });
        double each = WEIGHT * LAG_STEP / LAST_LAG / (2 * count);
        double penalty = 0;
        double[] perPair = new double[BINS];
        for (double[] wave : waves) {
            double excess = 1 + Lbfgs.dot(histogram, wave) - ALLOWED;
            if (excess > 0) {
                penalty += each * excess * excess;
                Lbfgs.add(perPair, 2 * each * excess, wave);
            }
        }
        forClosePairs(k, (n, m, sign, q, share) -> {
            int bin = (int) (q / BIN);
            double pull = share * (perPair[bin + 1] - perPair[bin]) / BIN / q;
            for (int axis = 0; axis < 3; axis++) {
                double part = pull * (k[n + axis] + sign * k[m + axis]);
                gradient[n + axis] += part;
                gradient[m + axis] += sign * part;
            }
        });
        return penalty;
    }

    @FunctionalInterface
    private interface Pair {
        /** The waves at n and m have q = |kn + sign km|, and this factor in S. */
        void visit(int n, int m, int sign, double q, double share);
    }

    private static void forClosePairs(double[] k, Pair pair) {
        double share = 3.0 / k.length;
        for (int n = 0; n < k.length; n += 3) {
            for (int sign = -1; sign <= 1; sign += 2) {
                for (int m = 0; m <= n; m += 3) {
                    double q =
                            AcfError.length(k[n] + sign * k[m], k[n + 1] + sign * k[m + 1], k[n + 2] + sign * k[m + 2]);
                    if (q > 0 && q < REACH) {
                        pair.visit(n, m, sign, q, m == n ? share : 2 * share);
                    }
                }
            }
        }
    }
}
