package io.chanfield.demo.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The search of Nelder and Mead for the minimum of a function of a few variables. The function may be infinite where it has no meaning. */
public final class Simplex {
    private static final int MOST_STEPS = 400;

    private static final class Corner {
        final double[] at;
        final double value;

        Corner(double[] at, double value) {
            this.at = at;
            this.value = value;
        }
    }

    private Simplex() {}

    /** Starts with a step along each axis, and stops once the values at all corners are within a tolerance. */
    public static double[] minimum(
            ToDoubleFunction<double[]> function, double[] start, double[] steps, double tolerance) {
        Function<double[], Corner> corner = at -> new Corner(at, function.applyAsDouble(at));
        int last = start.length;
        List<Corner> corners = new ArrayList<>(List.of(corner.apply(start)));
        for (int axis = 0; axis < last; axis++) {
            double[] at = start.clone();
            at[axis] += steps[axis];
            corners.add(corner.apply(at));
        }
        for (int step = 0; ; step++) {
            corners.sort(Comparator.comparingDouble(each -> each.value));
            Corner best = corners.get(0);
            Corner worst = corners.get(last);
            if (worst.value - best.value < tolerance || step == MOST_STEPS) {
                return best.at;
            }
            double[] middle = IntStream.range(0, last)
                    .mapToDouble(axis -> corners.stream()
                                    .limit(last)
                                    .mapToDouble(each -> each.at[axis])
                                    .sum()
                            / last)
                    .toArray();
            Corner next = corner.apply(along(middle, worst.at, -1));
            if (next.value < best.value) {
                Corner further = corner.apply(along(middle, worst.at, -2));
                next = further.value < next.value ? further : next;
            } else if (next.value >= corners.get(last - 1).value) {
                next = corner.apply(along(middle, worst.at, 0.5));
            }
            if (next.value < worst.value) {
                corners.set(last, next);
            } else {
                corners.replaceAll(each -> corner.apply(along(best.at, each.at, 0.5)));
            }
        }
    }

    private static double[] along(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(axis -> from[axis] + share * (to[axis] - from[axis]))
                .toArray();
    }
}
