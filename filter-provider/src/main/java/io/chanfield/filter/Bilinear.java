package io.chanfield.filter;

import io.chanfield.api.Acf;

/**
 * The statistics of bilinear interpolation between nodes of variance 1.
 *
 * @param side the correlation of neighbouring nodes
 * @param diagonal that of nodes across a cell
 */
record Bilinear(double side, double diagonal) {
    private static final int OFFSETS = 6;
    private static final int LAGS = 80;
    private static final double LAG_STEP = 0.025;

    /**
     * Divides values that were interpolated at places (u, v) in their cells by the root of their variance w'Cw, which is 1
     * at the nodes and less between them.
     */
    void restoreVariance(double[] u, double[] v, double[] values, int count) {
        double loss = 2 * (1 - side);
        double overlap = 4 * (1 - 2 * side + diagonal);
        for (int i = 0; i < count; i++) {
            double acrossX = u[i] * (1 - u[i]);
            double acrossY = v[i] * (1 - v[i]);
            values[i] /= Math.sqrt((1 - loss * acrossX) - (loss - overlap * acrossX) * acrossY);
        }
    }

    /**
     * Returns the share of the nodes' variance to give to the ACF, the rest being white.
     *
     * <p>Interpolation smooths away the finest part of a field, and restoring the variance then raises the correlation at
     * all longer lags: by 8 % for the exponential at a step of d/8. White noise at the nodes puts that part back. This
     * finds the share for which the interpolated field, averaged over places and directions, is nearest to the ACF.
     */
    static double correlatedShare(Acf shape, double step) {
        int steps = 200;
        double[][] correlation = new double[steps / 2][LAGS];
        for (int offset = 0; offset < OFFSETS * OFFSETS; offset++) {
            int row = offset / OFFSETS;
            double u = (offset % OFFSETS + 0.5) / OFFSETS;
            double v = (row + 0.5) / OFFSETS;
            double direction = Math.PI / 2 * (offset * 0.6180339887498949 % 1);
            for (int lag = 0; lag < LAGS; lag++) {
                double x = u + lag * LAG_STEP / step * StrictMath.cos(direction);
                double y = v + lag * LAG_STEP / step * StrictMath.sin(direction);
                Parts between = parts(shape, step, u, v, x, y);
                Parts here = parts(shape, step, u, v, u, v);
                Parts there = parts(shape, step, x, y, x, y);
                for (int i = 0; i < correlation.length; i++) {
                    double share = 1 - (double) i / steps;
                    correlation[i][lag] +=
                            between.with(share) / Math.sqrt(here.with(share) * there.with(share)) / (OFFSETS * OFFSETS);
                }
            }
        }
        int best = 0;
        for (int i = 1; i < correlation.length; i++) {
            best = squaredError(shape, correlation[i]) < squaredError(shape, correlation[best]) ? i : best;
        }
        return 1 - (double) best / steps;
    }

    /** A covariance if the nodes have the ACF, and if they are white. */
    private record Parts(double correlated, double white) {
        double with(double share) {
            return share * correlated + (1 - share) * white;
        }
    }

    /** Of the values interpolated at two points, given in steps and not negative. */
    private static Parts parts(Acf shape, double step, double x1, double y1, double x2, double y2) {
        double correlated = 0;
        double white = 0;
        for (int first = 0; first < 4; first++) {
            for (int second = 0; second < 4; second++) {
                int dx = (int) x1 + first % 2 - (int) x2 - second % 2;
                int dy = (int) y1 + first / 2 - (int) y2 - second / 2;
                double weight =
                        weight(x1, first % 2) * weight(y1, first / 2) * weight(x2, second % 2) * weight(y2, second / 2);
                correlated += weight * shape.correlation(step * Math.sqrt(dx * dx + dy * dy));
                white += dx == 0 && dy == 0 ? weight : 0;
            }
        }
        return new Parts(correlated, white);
    }

    private static double weight(double coordinate, int node) {
        return node == 0 ? 1 - coordinate % 1 : coordinate % 1;
    }

    private static double squaredError(Acf shape, double[] correlation) {
        double sum = 0;
        for (int lag = 0; lag < LAGS; lag++) {
            double error = correlation[lag] - shape.correlation(lag * LAG_STEP);
            sum += error * error;
        }
        return sum;
    }
}
