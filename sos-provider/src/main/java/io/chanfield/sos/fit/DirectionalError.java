package io.chanfield.sos.fit;

import io.chanfield.api.Acf;
import java.util.Arrays;

/** The target minus a table's ACF along given directions at the paper's lags, kept up to date one sinusoid at a time. */
final class DirectionalError {
    private final double[][] directions;
    private final double weight;

    /** [direction][lag]. */
    private double[][] residual;

    private double[][] trial;
    private double sumOfSquares;

    /** Takes wave vectors as [sinusoid][x, y, z]. */
    DirectionalError(Acf shape, double[][] directions, double[][] waves) {
        this.directions = directions;
        weight = 1.0 / waves.length;
        residual = new double[directions.length][AcfError.LAGS];
        trial = new double[directions.length][AcfError.LAGS];
        for (int t = 0; t < directions.length; t++) {
            Arrays.setAll(residual[t], s -> shape.correlation(s * AcfError.LAG_STEP));
            for (double[] wave : waves) {
                exchange(residual[t], 0, 0, along(wave, t), residual[t]);
            }
            sumOfSquares += Lbfgs.dot(residual[t], residual[t]);
        }
    }

    /** The average squared error over the directions and the lags. */
    double ase() {
        return sumOfSquares / directions.length / AcfError.LAGS;
    }

    /** Puts one wave in the place of another if that lowers the ASE, and says whether it did. */
    boolean replaceIfBetter(double[] old, double[] proposed) {
        double sum = trySwap(old, proposed);
        boolean better = sum < sumOfSquares * (1 - 1e-9);
        if (better) {
            accept(sum);
        }
        return better;
    }

    void replace(double[] old, double[] proposed) {
        accept(trySwap(old, proposed));
    }

    /** Writes the residual along one direction as it would be without a wave. */
    void without(double[] wave, int direction, double[] out) {
        double k = along(wave, direction);
        double step = 2 * StrictMath.cos(k * AcfError.LAG_STEP);
        double before = weight * step / 2;
        double now = weight;
        for (int s = 0; s < out.length; s++) {
            out[s] = residual[direction][s] + now;
            double next = step * now - before;
            before = now;
            now = next;
        }
    }

    private double trySwap(double[] old, double[] proposed) {
        double sum = 0;
        for (int t = 0; t < directions.length; t++) {
            sum += exchange(residual[t], weight, along(old, t), along(proposed, t), trial[t]);
        }
        return sum;
    }

    private void accept(double sum) {
        double[][] spare = residual;
        residual = trial;
        trial = spare;
        sumOfSquares = sum;
    }

    private double along(double[] wave, int direction) {
        return Lbfgs.dot(wave, directions[direction]);
    }

    /** Takes one cosine out of the ACF and puts another in, by Chebyshev's recurrence. Returns the sum of squares. */
    private double exchange(double[] from, double oldWeight, double oldK, double newK, double[] to) {
        double oldStep = 2 * StrictMath.cos(oldK * AcfError.LAG_STEP);
        double newStep = 2 * StrictMath.cos(newK * AcfError.LAG_STEP);
        double oldBefore = oldWeight * oldStep / 2;
        double newBefore = weight * newStep / 2;
        double oldNow = oldWeight;
        double newNow = weight;
        double sum = 0;
        for (int s = 0; s < from.length; s++) {
            to[s] = from[s] + oldNow - newNow;
            sum += to[s] * to[s];
            double oldNext = oldStep * oldNow - oldBefore;
            double newNext = newStep * newNow - newBefore;
            oldBefore = oldNow;
            newBefore = newNow;
            oldNow = oldNext;
            newNow = newNext;
        }
        return sum;
    }
}
