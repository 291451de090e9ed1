package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.Decimals;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Values round one circle of an antenna's pattern, joined by straight lines, also from the last angle to the first. */
final class PatternCut {
    /** Angles in a file are rounded, so a gap may exceed a step by this factor. */
    static final double ROUNDING = 1.1;

    /** Rising, with the last a full turn after the first. */
    private final double[] anglesDeg;

    private final double[] values;

    /**
     * @param subject names the cut and its file, for messages
     * @param byAngle values that go all round, or a single one that holds at every angle
     */
    PatternCut(String subject, NavigableMap<Double, Double> byAngle) {
        double first = byAngle.firstKey();
        double last = byAngle.lastKey();
        double gap = first + 360 - last;
        if (gap < -1e-9 || (byAngle.size() > 1 && gap > ROUNDING * largestStep(byAngle))) {
            throw new IllegalArgumentException(subject + " must go round the circle once, in degrees, but run from "
                    + Decimals.exact(first) + " to " + Decimals.exact(last));
        }
        NavigableMap<Double, Double> closed = new TreeMap<>(byAngle);
        closed.putIfAbsent(first + 360, byAngle.get(first));
        anglesDeg = closed.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        values = closed.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** At any angle, in degrees. */
    double at(double angleDeg) {
        double inTurn = angleDeg - 360 * Math.floor((angleDeg - anglesDeg[0]) / 360);
        int cell = cell(anglesDeg, inTurn);
        return between(anglesDeg, cell, inTurn, values[cell], values[cell + 1]);
    }

    DoubleStream anglesDeg() {
        return Arrays.stream(anglesDeg);
    }

    double least() {
        return Arrays.stream(values).min().orElseThrow();
    }

    double largest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** Over the circle, whatever the steps. */
    double mean() {
        double sum = 0;
        for (int i = 1; i < values.length; i++) {
            sum += (anglesDeg[i] - anglesDeg[i - 1]) * (values[i] + values[i - 1]) / 2;
        }
        return sum / 360;
    }

    /** The place of the last of some rising angles that is not beyond the given one, but never the very last. */
    static int cell(double[] anglesDeg, double angleDeg) {
        int found = Arrays.binarySearch(anglesDeg, angleDeg);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, anglesDeg.length - 2));
    }

    /** Interpolates between the values at the two ends of a {@link #cell}. */
    static double between(double[] anglesDeg, int cell, double angleDeg, double before, double after) {
        double share = (angleDeg - anglesDeg[cell]) / (anglesDeg[cell + 1] - anglesDeg[cell]);
        return before + Math.max(0, Math.min(share, 1)) * (after - before);
    }

    static double largestStep(NavigableMap<Double, ?> byAngle) {
        return byAngle.headMap(byAngle.lastKey()).keySet().stream()
                .mapToDouble(angle -> byAngle.higherKey(angle) - angle)
                .max()
                .orElse(0);
    }
}
