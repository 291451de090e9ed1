package io.chanfield.demo.propagation;

import io.chanfield.demo.tables.ParameterTable;
import java.util.EnumSet;

/**
 * Mixes independent fields into the cross-correlated parameters of 7.5 step 4, with the lower Cholesky factor.
 *
 * <p>In a pair, swapping the ends must exchange ASD with ASA and ZSD with ZSA. The tables are not
 * symmetric in that way, so each is averaged with its mirror image. The factor is then taken over sums and differences: the
 * places of ASD and ZSD hold the sums, which keep their sign in a swap, and those of ASA and ZSA the differences.
 */
public final class CrossCorrelation {
    private static final Lsp[] ORDER = Lsp.values();
    private static final int SIZE = ORDER.length;

    private final boolean reciprocal;
    private final double[][] factor = new double[SIZE][SIZE];

    CrossCorrelation(ParameterTable table, String state, boolean reciprocal) {
        this.reciprocal = reciprocal;
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = reciprocal
                        ? ofSumsAndDifferences(table, state, ORDER[i], ORDER[j])
                        : tabulated(table, state, ORDER[i], ORDER[j]);
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                if (i == j && !(rest > 0)) {
                    throw new IllegalArgumentException("the cross-correlations of " + state + " contradict each"
                            + " other: the matrix of " + EnumSet.range(Lsp.SF, ORDER[i]) + " is not positive definite");
                }
                factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
            }
        }
    }

    /** Whether the field in this place must change its sign when the ends are swapped. */
    public boolean isDifference(Lsp place) {
        return reciprocal && (place == Lsp.ASA || place == Lsp.ZSA);
    }

    /** Takes the independent values of the first few parameters as [parameter][link], and returns those of one link, correlated. */
    public double[] mix(double[][] independent, int link) {
        double[] mixed = new double[independent.length];
        for (int i = 0; i < mixed.length; i++) {
            for (int j = 0; j <= i; j++) {
                mixed[i] += factor[i][j] * independent[j][link];
            }
            if (isDifference(ORDER[i])) {
                double sum = mixed[i - 1];
                mixed[i - 1] = (sum + mixed[i]) / Math.sqrt(2);
                mixed[i] = (sum - mixed[i]) / Math.sqrt(2);
            }
        }
        return mixed;
    }

    private double ofSumsAndDifferences(ParameterTable table, String state, Lsp a, Lsp b) {
        if (isDifference(a) != isDifference(b)) {
            return 0;
        }
        double alike = tabulated(table, state, a, b) + tabulated(table, state, a.mirrored(), b.mirrored());
        double crossed = tabulated(table, state, a, b.mirrored()) + tabulated(table, state, a.mirrored(), b);
        return (isDifference(a) ? alike - crossed : alike + crossed) * weight(a) * weight(b);
    }

    /** Of each of the two terms of a sum: (SF + SF) / 2, but (ASD + ASA) / sqrt(2). */
    private static double weight(Lsp place) {
        return place == place.mirrored() ? 0.5 : Math.sqrt(0.5);
    }

    /** A state without a K-factor has zeros in its row, which leaves the factor of the other six as it is. */
    private static double tabulated(ParameterTable table, String state, Lsp a, Lsp b) {
        String pair = a.compareTo(b) < 0 ? a + "_" + b : b + "_" + a;
        return a == b ? 1 : table.find(state, "xcorr_" + pair).orElse(0);
    }
}
