package io.chanfield.demo.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Buildings seen from above, to be drawn on a map.
 *
 * @param buildings the rings of each, as x, y, x, y and so on in metres
 */
public record Footprints(List<List<double[]>> buildings) {

    /** Corners are whole numbers of these parts of a drawing's unit, which keeps a city's page small. */
    static final int PARTS = 10;

    /** A corner this near to the one before is left out, in those parts. */
    private static final int FINEST = 3;

    /** One path for each building, since two that overlap would cancel in one. The functions give the drawing's units. */
    String paths(DoubleUnaryOperator across, DoubleUnaryOperator down) {
        StringBuilder paths = new StringBuilder();
        for (List<double[]> rings : buildings) {
            StringBuilder path = new StringBuilder();
            rings.forEach(ring -> path.append(ring(ring, across, down)));
            paths.append(path.isEmpty() ? "" : "<path d=\"" + path + "\"/>");
        }
        return paths.toString();
    }

    /** Empty if it is too small to see. */
    private static String ring(double[] ring, DoubleUnaryOperator across, DoubleUnaryOperator down) {
        long x = Math.round(PARTS * across.applyAsDouble(ring[0]));
        long y = Math.round(PARTS * down.applyAsDouble(ring[1]));
        StringBuilder path = new StringBuilder("M" + x + " " + y + "l");
        int steps = 0;
        for (int i = 2; i < ring.length; i += 2) {
            long right = Math.round(PARTS * across.applyAsDouble(ring[i])) - x;
            long lower = Math.round(PARTS * down.applyAsDouble(ring[i + 1])) - y;
            if (Math.abs(right) + Math.abs(lower) >= FINEST) {
                path.append(steps++ == 0 ? "" : " ").append(right).append(' ').append(lower);
                x += right;
                y += lower;
            }
        }
        return steps < 2 ? "" : path + "z";
    }
}
