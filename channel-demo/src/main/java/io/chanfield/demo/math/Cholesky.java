package io.chanfield.demo.math;

import java.util.Optional;
import java.util.stream.IntStream;

/** A symmetric matrix as L times its transpose, where L is lower triangular. */
public final class Cholesky {
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Reads the lower triangle, and overwrites it. Empty if the matrix is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                double rest = row[j];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * matrix[j][k];
                }
                if (i == j && !(rest > 1e-12 * row[j])) {
                    return Optional.empty();
                }
                row[j] = i == j ? Math.sqrt(rest) : rest / matrix[j][j];
            }
        }
        return Optional.of(new Cholesky(matrix));
    }

    public double diagonal(int index) {
        return lower[index][index];
    }

    public double logDeterminant() {
        return 2
                * IntStream.range(0, lower.length)
                        .mapToDouble(i -> StrictMath.log(lower[i][i]))
                        .sum();
    }

    /** The vector that the matrix turns into this one. */
    public double[] solve(double[] vector) {
        double[] x = vector.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i][k] * x[k];
            }
            x[i] /= lower[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= lower[k][i] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    /** A column of the matrix's inverse. */
    public double[] inverse(int column) {
        double[] unit = new double[lower.length];
        unit[column] = 1;
        return solve(unit);
    }
}
