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
    private static final int BLOCKS_ACROSS = 3;
    private static final int BLOCKS = BLOCKS_ACROSS * BLOCKS_ACROSS;

    /** A square of 3 x 3 blocks, each with so many points across, one decorrelation distance apart. */
    private record Area(int across, Acf acf) {
        int inBlock() {
            return across * across;
        }

        /** Block by block, from a corner that is given in decorrelation distances. */
        Positions from(double corner) {
            double[][] axes = new double[2][BLOCKS * inBlock()];
            for (int i = 0; i < axes[0].length; i++) {
                int block = i / inBlock();
                int column = block % BLOCKS_ACROSS * across + i % across;
                int row = block / BLOCKS_ACROSS * across + i % inBlock() / across;
                axes[0][i] = (corner + column) * acf.decorrelationDistance();
                axes[1][i] = (corner + row) * acf.decorrelationDistance();
            }
            return Positions.of(axes[0], axes[1]);
        }

        /** Of the mean product of two independent fields over the area. */
        double standardError() {
            int side = BLOCKS_ACROSS * across;
            double sum = 0;
            for (int dx = 1 - side; dx < side; dx++) {
                for (int dy = 1 - side; dy < side; dy++) {
                    double correlation = acf.correlation(Math.hypot(dx, dy) * acf.decorrelationDistance());
                    sum += correlation * correlation * (side - Math.abs(dx)) * (side - Math.abs(dy));
                }
            }
            return Math.sqrt(sum) / side / side;
        }
    }

    /** For thousands of variables, whose many pairs make up for a small area. */
    static BankCorrelation ofLarge(SourceBank bank, Acf acf) {
        return of(bank, new Area(4, acf));
    }

    /** For a few variables, over areas of 72 decorrelation distances. */
    static BankCorrelation ofSmall(SourceBank bank, Acf acf) {
        return of(bank, new Area(24, acf));
    }

    /** Independent variables reach 4.5 standard errors once in 150,000 banks. */
    boolean hasCorrelatedPair() {
        return worstPair > 4.5 * worstPairError;
    }

    /** With the error that a correlation of that size has. */
    Deviation worst() {
        return Deviation.of(new Estimate(worstPair, worstPairError * (1 - worstPair * worstPair)));
    }

    private static BankCorrelation of(SourceBank bank, Area area) {
        double[][] here = bank.normal(area.from(1));
        double[][] there = bank.normal(area.from(-95));
        int points = here[0].length;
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
        double whole = all / pairs / points / points;
        return new BankCorrelation(
                Deviation.rootOf(Estimate.jackknife(
                        BLOCKS,
                        block -> block < 0 ? whole : without[block] / pairs / Math.pow(points - area.inBlock(), 2))),
                worstThere,
                area.standardError());
    }

    /** Writes the sum of the products in each block, and returns that of all. */
    private static double products(double[] first, double[] second, double[] blocks) {
        int inBlock = first.length / BLOCKS;
        double total = 0;
        for (int block = 0; block < BLOCKS; block++) {
            double sum = 0;
            for (int i = block * inBlock; i < (block + 1) * inBlock; i++) {
                sum += first[i] * second[i];
            }
            blocks[block] = sum;
            total += sum;
        }
        return total;
    }
}
