package io.chanfield.demo.fields;

import java.util.function.Supplier;

/**
 * The values of a bank at some links. Swapping a pair exchanges departure with arrival.
 *
 * <p>A batch has an array for each variable. A single link has them all in one, because making thousands of arrays would
 * take longer than computing their values.
 */
public final class Draws {
    private final double[][] values;
    private final boolean single;
    private final int shared;
    private final int perPair;
    private final int width;

    /** A paired variable takes so many of the bank's, of which the first two are departure and arrival. */
    Draws(Ends ends, FieldTree.Layout layout, int perPair, Supplier<double[]> ofOne, Supplier<double[][]> ofBatch) {
        single = ends.size() == 1;
        values = single ? new double[][] {ofOne.get()} : ofBatch.get();
        shared = layout.shared();
        this.perPair = perPair;
        width = layout.width(perPair);
    }

    public double shared(int link, int group, int variable) {
        int row = group * width + variable;
        return single ? values[0][row] : values[row][link];
    }

    public double departure(int link, int group, int variable) {
        return shared(link, group, shared + perPair * variable);
    }

    public double arrival(int link, int group, int variable) {
        return shared(link, group, shared + perPair * variable + 1);
    }

    /** Turns reciprocal values, r and a vector p, into departure and arrival: (r ± p·u) / sqrt(2), with u as [axis][link]. */
    void split(int group, int variable, double[][] u) {
        int row = group * width + shared + perPair * variable;
        if (single) {
            double[] all = values[0];
            double odd = u[0][0] * all[row + 1];
            for (int axis = 1; axis < u.length; axis++) {
                odd += u[axis][0] * all[row + 1 + axis];
            }
            all[row + 1] = (all[row] - odd) / Math.sqrt(2);
            all[row] = (all[row] + odd) / Math.sqrt(2);
            return;
        }
        double[] r = values[row];
        double[] odd = values[row + 1];
        double[] east = u[0];
        for (int link = 0; link < r.length; link++) {
            odd[link] *= east[link];
        }
        for (int axis = 1; axis < u.length; axis++) {
            double[] along = u[axis];
            double[] p = values[row + 1 + axis];
            for (int link = 0; link < r.length; link++) {
                odd[link] += along[link] * p[link];
            }
        }
        for (int link = 0; link < r.length; link++) {
            double both = r[link];
            r[link] = (both + odd[link]) / Math.sqrt(2);
            odd[link] = (both - odd[link]) / Math.sqrt(2);
        }
    }
}
