package io.chanfield.demo.study.compare;

import io.chanfield.api.Acf;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.demo.study.measure.Estimate;

/**
 * The correlation over space between the variables of one bank, which should be 0.
 *
 * <p>As in {@link FieldError}, each pair of variables is measured in two areas far apart, and the product of the two results
 * is free of sampling noise on average. A few bad pairs hardly move the rms, so the pair that is worst in the first area is
 * also judged by the second, where having been picked does not bias it.
 *
 * @param rms over all pairs
 * @param worstPair the size of that pair's correlation in the second area
 * @param worstPairError its standard error, if the variables are independent
 */
record BankCorrelation(Deviation rms, double worstPair, double worstPairError) {
    /** An area is a square of 3 x 3 blocks of 4 x 4 points, one decorrelation distance apart. */
    private static final int BLOCKS_ACROSS = 3;

    private static final int POINTS_ACROSS = 4;
    private static final int BLOCKS = BLOCKS_ACROSS * BLOCKS_ACROSS;
    private static final int IN_BLOCK = POINTS_ACROSS * POINTS_ACROSS;
    private static final int POINTS = BLOCKS * IN_BLOCK;

    static BankCorrelation of(SourceBank bank, Acf acf) {
        return of(bank.normal(area(1, acf)), bank.normal(area(-95, acf)), standardError(acf));
    }

    /** Independent variables reach 4.5 standard errors once in 150,000 banks. */
    boolean hasCorrelatedPair() {
        return worstPair > 4.5 * worstPairError;
    }

    /** With the error that a correlation of that size has. */
    Deviation worst() {
        return Deviation.of(new Estimate(worstPair, worstPairError * (1 - worstPair * worstPair)));
    }

    private static BankCorrelation of(double[][] here, double[][] there, double standardError) {
        double all = 0;
        double[] without = new double[BLOCKS];
        double[] a = new double[BLOCKS];
        double[] b = new double[BLOCKS];
        double worstHere = 0;
        double worstThere = 0;
        for (int i = 0; i < here.length; i++) {
            for (int j = 0; j < i; j++) {
                double sumA = products(here[i], here[j], a);
                double sumB = products(there[i], there[j], b);
                all += sumA * sumB;
                for (int block = 0; block < BLOCKS; block++) {
                    without[block] += (sumA - a[block]) * (sumB - b[block]);
                }
                if (Math.abs(sumA) > worstHere) {
                    worstHere = Math.abs(sumA);
                    worstThere = Math.abs(sumB)
                            / Math.sqrt(products(there[i], there[i], b) * products(there[j], there[j], b));
                }
            }
        }
        double pairs = here.length * (here.length - 1) / 2.0;
        double whole = all / pairs / POINTS / POINTS;
        return new BankCorrelation(
                Deviation.rootOf(Estimate.jackknife(
                        BLOCKS, block -> block < 0 ? whole : without[block] / pairs / Math.pow(POINTS - IN_BLOCK, 2))),
                worstThere,
                standardError);
    }

    /** Writes the sum of the products in each block, and returns that of all. */
    private static double products(double[] first, double[] second, double[] blocks) {
        double total = 0;
        for (int block = 0; block < BLOCKS; block++) {
            double sum = 0;
            for (int i = block * IN_BLOCK; i < (block + 1) * IN_BLOCK; i++) {
                sum += first[i] * second[i];
            }
            blocks[block] = sum;
            total += sum;
        }
        return total;
    }

    /** Of the mean product of two independent fields over an area. */
    private static double standardError(Acf acf) {
        Positions area = area(0, acf);
        double sum = 0;
        for (int p = 0; p < POINTS; p++) {
            for (int q = 0; q < POINTS; q++) {
                sum += Math.pow(acf.correlation(Math.hypot(area.x(p) - area.x(q), area.y(p) - area.y(q))), 2);
            }
        }
        return Math.sqrt(sum) / POINTS;
    }

    /** Block by block, from a corner that is given in decorrelation distances. */
    private static Positions area(double corner, Acf acf) {
        double[][] axes = new double[2][POINTS];
        for (int i = 0; i < POINTS; i++) {
            int block = i / IN_BLOCK;
            int column = block % BLOCKS_ACROSS * POINTS_ACROSS + i % POINTS_ACROSS;
            int row = block / BLOCKS_ACROSS * POINTS_ACROSS + i % IN_BLOCK / POINTS_ACROSS;
            axes[0][i] = (corner + column) * acf.decorrelationDistance();
            axes[1][i] = (corner + row) * acf.decorrelationDistance();
        }
        return Positions.of(axes[0], axes[1]);
    }
}
