package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.tables.ParameterTable;
import java.util.List;

/** What theory expects of the parameters after step 4 has mixed them, worked out apart from the model's own code. */
final class MixingTheory {
    private final List<String> names;
    private final double[] distances;

    /** Parameter i is the sum over j of weights[i][j] times field j. */
    private final double[][] weights;

    /** Between vehicles the matrix is averaged with its mirror image, and factored over sums and differences. */
    MixingTheory(ParameterTable table, String state, List<String> names, boolean reciprocal) {
        this.names = names;
        int size = names.size();
        distances = names.stream()
                .mapToDouble(name -> table.get(state, "dcor_" + name))
                .toArray();
        double[][] matrix = new double[size][size];
        double[][] basis = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double mirrored = tabulated(table, state, mirror(i, reciprocal), mirror(j, reciprocal));
                matrix[i][j] = (tabulated(table, state, i, j) + mirrored) / 2;
            }
            int partner = mirror(i, reciprocal);
            basis[i][partner] = Math.sqrt(0.5);
            basis[i][i] = partner == i ? 1 : Math.copySign(Math.sqrt(0.5), partner - i);
        }
        weights = product(basis, cholesky(product(basis, product(matrix, basis))));
    }

    double crossCorrelation(int first, int second) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[first][j] * weights[second][j];
        }
        return sum;
    }

    /** Only SF keeps a single exponential. */
    double autocorrelation(int parameter, double metres) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[parameter][j] * weights[parameter][j] * Math.exp(-metres / distances[j]);
        }
        return sum;
    }

    double tabulatedDistance(int parameter) {
        return distances[parameter];
    }

    private int mirror(int parameter, boolean reciprocal) {
        String name = names.get(parameter);
        boolean angle = reciprocal && name.length() == 3;
        return angle ? names.indexOf(name.substring(0, 2) + (name.endsWith("D") ? "A" : "D")) : parameter;
    }

    private double tabulated(ParameterTable table, String state, int i, int j) {
        return i == j ? 1 : table.get(state, "xcorr_" + names.get(Math.min(i, j)) + "_" + names.get(Math.max(i, j)));
    }

    private static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a.length];
        for (int i = 0; i < a.length * a.length; i++) {
            for (int k = 0; k < a.length; k++) {
                product[i / a.length][i % a.length] += a[i / a.length][k] * b[k][i % a.length];
            }
        }
        return product;
    }

    /** Column by column, taking each one's part out of the rest of the matrix. */
    private static double[][] cholesky(double[][] rest) {
        double[][] lower = new double[rest.length][rest.length];
        for (int column = 0; column < rest.length; column++) {
            double pivot = Math.sqrt(rest[column][column]);
            for (int i = column; i < rest.length; i++) {
                lower[i][column] = rest[i][column] / pivot;
                for (int j = column + 1; j <= i; j++) {
                    rest[i][j] -= lower[i][column] * lower[j][column];
                }
            }
        }
        return lower;
    }
}
