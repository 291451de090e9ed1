package io.chanfield.sos.fit;

import java.util.function.DoubleUnaryOperator;

/** A smooth function of x ≥ 0, tabulated with its slope at even steps and read by cubic Hermite interpolation. */
final class Curve {
    private final double perStep;

    /** Four polynomial coefficients for each step. */
    private final double[] cubics;

    /** The function can then be read from 0 to {@code end}. */
    Curve(double step, double end, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        perStep = 1 / step;
        int steps = (int) (end / step) + 2;
        cubics = new double[4 * steps];
        double left = value.applyAsDouble(0);
        double leftRise = step * slope.applyAsDouble(0);
        for (int i = 0; i < steps; i++) {
            double right = value.applyAsDouble((i + 1) * step);
            double rightRise = step * slope.applyAsDouble((i + 1) * step);
            cubics[4 * i] = left;
            cubics[4 * i + 1] = leftRise;
            cubics[4 * i + 2] = 3 * (right - left) - 2 * leftRise - rightRise;
            cubics[4 * i + 3] = 2 * (left - right) + leftRise + rightRise;
            left = right;
            leftRise = rightRise;
        }
    }

    double value(double x) {
        int step = (int) (x * perStep);
        double t = x * perStep - step;
        int i = 4 * step;
        return cubics[i] + t * (cubics[i + 1] + t * (cubics[i + 2] + t * cubics[i + 3]));
    }

    double slope(double x) {
        int step = (int) (x * perStep);
        double t = x * perStep - step;
        int i = 4 * step;
        return perStep * (cubics[i + 1] + t * (2 * cubics[i + 2] + t * 3 * cubics[i + 3]));
    }
}
