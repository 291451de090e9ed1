package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The error of N wave vectors against an ACF ρ, in closed form, with its gradient.
 *
 * <p>With B the direction average of a plane wave, K(q) the mean of B(qr) over the lags r, and G(q) the mean of
 * ρ(r) B(qr), the average squared error over <i>all</i> directions is
 *
 * <pre>ASE = mean ρ² - (2/N) Σ G(|kn|) + (1/2N²) Σ Σ [K(|kn - km|) + K(|kn + km|)]</pre>
 *
 * <p>The means weight the lags by {@link LagWeights}. The arrays k are {@link WaveVectors}.
 */
final class AcfError {
    /** The paper's lags: 0, 0.025, ..., 4.975. */
    static final int LAGS = 200;

    static final double LAG_STEP = 0.025;
    static final double PAPER_END = LAGS * LAG_STEP;
    static final double TAIL_END = 30;

    /** The lags cannot tell a larger |k| from a smaller one. */
    static final double MAX_WAVENUMBER = Math.PI / LAG_STEP;

    private static final double WAVENUMBER_STEP = 0.02;
    private static final double TINY = 1e-300;

    private final Curve planeWave;
    private final Curve pairTerm;
    private final Curve targetTerm;
    private final double[] target;
    private final double meanSquareTarget;

    /** The shape has decorrelation distance 1, and no |k| will be above {@code maxWavenumber}. */
    AcfError(Acf shape, int dimensions, double maxWavenumber, LagWeights weights) {
        double[] weightedTarget = weights.times(shape);
        double lastLag = Math.max(TAIL_END, weightedTarget.length * LAG_STEP);
        planeWave = PlaneWave.directionAverage(dimensions, (maxWavenumber + 1) * lastLag);
        target = IntStream.rangeClosed(0, (int) Math.round(TAIL_END / LAG_STEP))
                .mapToDouble(s -> shape.correlation(s * LAG_STEP))
                .toArray();
        double total = weights.total();
        double[] listed = weights.listed();
        pairTerm = new Curve(
                WAVENUMBER_STEP,
                2 * maxWavenumber,
                q -> (sumOverLags(listed, q) + weights.skirt(dimensions, q)) / total,
                q -> (slopeOverLags(listed, q) + weights.skirtSlope(dimensions, q)) / total);
        targetTerm = new Curve(
                WAVENUMBER_STEP,
                maxWavenumber,
                q -> sumOverLags(weightedTarget, q) / total,
                q -> slopeOverLags(weightedTarget, q) / total);
        double sum = 0;
        for (int s = 0; s < weightedTarget.length; s++) {
            sum += weightedTarget[s] * shape.correlation(s * LAG_STEP);
        }
        meanSquareTarget = sum / total;
    }

    Curve planeWave() {
        return planeWave;
    }

    double worstBias(double[] k) {
        return Arrays.stream(bias(k, 1)).map(Math::abs).max().orElseThrow();
    }

    /** Returns the ASE and adds its gradient. */
    double ase(double[] k, double[] gradient) {
        int count = k.length / 3;
        double pairWeight = 1 / ((double) count * count);
        double ase = meanSquareTarget;
        for (int n = 0; n < k.length; n += 3) {
            double size = length(k[n], k[n + 1], k[n + 2]);
            ase += 0.5 * pairWeight * (1 + pairTerm.value(2 * size)) - 2.0 / count * targetTerm.value(size);
            addRadial(pairWeight * pairTerm.slope(2 * size) - 2.0 / count * targetTerm.slope(size), k, n, gradient);
            ase += pairWeight * (pairs(k, n, -1, pairWeight, gradient) + pairs(k, n, 1, pairWeight, gradient));
        }
        return ase;
    }

    /**
     * Returns the weighted mean square of the bias up to 30 d, and adds its gradient. Without this term a fit parks
     * sinusoids near zero frequency, where the ASE's lags hardly see them, and they shift a whole drop.
     */
    double tail(double[] k, int stride, DoubleUnaryOperator weightOfLag, double[] gradient) {
        double[] bias = bias(k, stride);
        double lagStep = stride * LAG_STEP;
        double[] weighted = new double[bias.length];
        Arrays.setAll(weighted, s -> weightOfLag.applyAsDouble(s * lagStep) * bias[s]);
        int count = k.length / 3;
        for (int n = 0; n < k.length; n += 3) {
            double size = length(k[n], k[n + 1], k[n + 2]);
            double slope = 0;
            for (int s = 0; s < bias.length; s++) {
                slope += weighted[s] * (s * lagStep) * planeWave.slope(size * (s * lagStep));
            }
            addRadial(2 * slope / bias.length / count, k, n, gradient);
        }
        return Lbfgs.dot(weighted, bias) / bias.length;
    }

    /**
     * Returns a penalty on each |k| below a floor, and adds its gradient. The tail term ends at 30 d and still lets one
     * sinusoid in hundreds settle near zero, where it adds 1/N to the correlation at every longer lag.
     */
    static double stillness(double[] k, double floor, double weight, double[] gradient) {
        double each = weight * 9 / ((double) k.length * k.length);
        double sum = 0;
        for (int n = 0; n < k.length; n += 3) {
            double shortfall = Math.max(0, 1 - length(k[n], k[n + 1], k[n + 2]) / floor);
            sum += each * shortfall * shortfall;
            addRadial(-2 * each * shortfall / floor, k, n, gradient);
        }
        return sum;
    }

    static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The direction-averaged ACF minus the target, at every {@code stride}-th lag. */
    private double[] bias(double[] k, int stride) {
        double[] bias = new double[(target.length - 1) / stride + 1];
        double lagStep = stride * LAG_STEP;
        for (int n = 0; n < k.length; n += 3) {
            double size = length(k[n], k[n + 1], k[n + 2]);
            for (int s = 0; s < bias.length; s++) {
                bias[s] += planeWave.value(size * (s * lagStep));
            }
        }
        int count = k.length / 3;
        Arrays.setAll(bias, s -> bias[s] / count - target[s * stride]);
        return bias;
    }

    /** Returns the sum of K(|kn + sign km|) over m before n, and adds its weighted gradient. */
    private double pairs(double[] k, int n, double sign, double weight, double[] gradient) {
        double sum = 0;
        double gradientX = 0;
        double gradientY = 0;
        double gradientZ = 0;
        for (int m = 0; m < n; m += 3) {
            double x = k[n] + sign * k[m];
            double y = k[n + 1] + sign * k[m + 1];
            double z = k[n + 2] + sign * k[m + 2];
            double q = length(x, y, z);
            sum += pairTerm.value(q);
            double pull = weight * pairTerm.slope(q) / (q + TINY);
            gradientX += pull * x;
            gradientY += pull * y;
            gradientZ += pull * z;
            gradient[m] += sign * pull * x;
            gradient[m + 1] += sign * pull * y;
            gradient[m + 2] += sign * pull * z;
        }
        gradient[n] += gradientX;
        gradient[n + 1] += gradientY;
        gradient[n + 2] += gradientZ;
        return sum;
    }

    /** Adds the gradient of a function of |kn| that has the given slope. */
    private static void addRadial(double slope, double[] k, int n, double[] gradient) {
        double pull = slope / (length(k[n], k[n + 1], k[n + 2]) + TINY);
        for (int i = n; i < n + 3; i++) {
            gradient[i] += pull * k[i];
        }
    }

    /** The sum of weight(r) B(qr) over the lags. */
    private double sumOverLags(double[] weights, double q) {
        double sum = 0;
        for (int s = 0; s < weights.length; s++) {
            sum += weights[s] * planeWave.value(q * (s * LAG_STEP));
        }
        return sum;
    }

    /** Its derivative with respect to q. */
    private double slopeOverLags(double[] weights, double q) {
        double sum = 0;
        for (int s = 0; s < weights.length; s++) {
            sum += weights[s] * (s * LAG_STEP) * planeWave.slope(q * (s * LAG_STEP));
        }
        return sum;
    }
}
