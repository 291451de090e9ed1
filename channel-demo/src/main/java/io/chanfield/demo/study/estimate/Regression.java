package io.chanfield.demo.study.estimate;

import io.chanfield.demo.math.Cholesky;
import io.chanfield.demo.study.measure.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fit by least squares.
 *
 * @param weights of the terms
 * @param squares the sum of the squared residuals
 * @param freedom the number of points less that of terms
 * @param cost the negative logarithm of the restricted likelihood, which allows for the fitted terms, but for a constant
 */
record Regression(List<Estimate> weights, double squares, int freedom, double cost) {

    /** The last column is fitted by the others. All have been made independent from row to row, by a matrix with this determinant. */
    static Optional<Regression> of(double[][] columns, double logDeterminant) {
        int terms = columns.length - 1;
        double[] target = columns[terms];
        double[][] products = new double[terms][terms];
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b <= a; b++) {
                products[a][b] = dot(columns[a], columns[b]);
            }
        }
        return Cholesky.of(products).map(factor -> {
            double[] weights = factor.solve(IntStream.range(0, terms)
                    .mapToDouble(a -> dot(columns[a], target))
                    .toArray());
            double[] rest = target.clone();
            for (int a = 0; a < terms; a++) {
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= weights[a] * columns[a][i];
                }
            }
            double squares = Math.max(1e-12, dot(rest, rest));
            int freedom = rest.length - terms;
            return new Regression(
                    IntStream.range(0, terms)
                            .mapToObj(
                                    a -> new Estimate(weights[a], Math.sqrt(squares / freedom * factor.inverse(a)[a])))
                            .toList(),
                    squares,
                    freedom,
                    (freedom * StrictMath.log(squares) + logDeterminant + factor.logDeterminant()) / 2);
        });
    }

    double variance() {
        return squares / freedom;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
