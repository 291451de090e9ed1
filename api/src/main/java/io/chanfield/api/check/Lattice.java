package io.chanfield.api.check;

import io.chanfield.api.Acf;
import io.chanfield.api.Positions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The correlation of a field at one lag, from neighbours on a lattice with that spacing: 1 - (a - b)² / 2 on average, if
 * the variance is 1.
 *
 * <p>The pairs of one field depend on each other, in a way that differs between methods: a sum of sinusoids keeps an error
 * of its own however much of it is read. So each seed counts as one sample, the standard error comes from the spread over
 * seeds, and seeds are added until it is small enough.
 *
 * @param alongAxes the correlation along each axis that the field has
 * @param overall their mean
 * @param variance the mean square of the values
 */
record Lattice(List<Mean> alongAxes, Mean overall, Mean variance) {
    /** With these, the spread is known well enough for Student's tail to be near the normal one. */
    private static final int MIN_SEEDS = 64;

    private static final int MAX_SEEDS = 10_000;

    /** Points along a side, by dimensions. Small lattices spare points, and large ones spare seeds. */
    private static final int[] SMALL = {32, 7, 4};

    private static final int[] LARGE = {64, 12, 5};

    /** A mean over seeds. */
    static final class Mean {
        private final Moments moments = new Moments();

        private void add(double value) {
            moments.add(value, value);
        }

        double value() {
            return moments.mean();
        }

        double standardError() {
            return Math.sqrt(Math.max(0, moments.variance()) / (double) (moments.count() - 1));
        }
    }

    /** Measures until the overall correlation has the standard error. The lag is in metres. */
    static Lattice overall(Slice field, Acf acf, double lag, double standardError) {
        Lattice lattice = empty(field);
        lattice.measure(field, acf, lag, SMALL[field.dimensions() - 1], List.of(lattice.overall), standardError);
        return lattice;
    }

    /** Measures until the correlation along every axis has the standard error. */
    static Lattice byAxis(Slice field, Acf acf, double lag, double standardError) {
        Lattice lattice = empty(field);
        lattice.measure(field, acf, lag, LARGE[field.dimensions() - 1], lattice.alongAxes, standardError);
        return lattice;
    }

    private static Lattice empty(Slice field) {
        return new Lattice(Stream.generate(Mean::new).limit(field.dimensions()).toList(), new Mean(), new Mean());
    }

    private void measure(Slice field, Acf acf, double lag, int side, List<Mean> wanted, double standardError) {
        int dimensions = field.dimensions();
        int[] strides = {1, side, side * side, side * side * side};
        double[][] axes = new double[3][strides[dimensions]];
        int[][] withNeighbour = new int[dimensions][];
        for (int axis = 0; axis < dimensions; axis++) {
            int stride = strides[axis];
            for (int i = 0; i < axes[axis].length; i++) {
                int step = i / stride % side;
                axes[axis][i] = lag * (step + 0.37); // Off the origin and off round numbers, where a map has its nodes.
            }
            withNeighbour[axis] = IntStream.range(0, strides[dimensions])
                    .filter(i -> i / stride % side < side - 1)
                    .toArray();
        }
        Positions points = Positions.of(axes[0], axes[1], axes[2]);
        for (int seed = 0; seed < MAX_SEEDS; seed++) {
            add(field.read(acf, seed, points), strides, withNeighbour, field.share());
            if ((seed + 1) % MIN_SEEDS == 0
                    && wanted.stream().noneMatch(mean -> mean.standardError() > standardError)) {
                return;
            }
        }
    }

    private void add(double[] values, int[] strides, int[][] withNeighbour, double share) {
        double sum = 0;
        for (int axis = 0; axis < withNeighbour.length; axis++) {
            double squares = 0;
            for (int i : withNeighbour[axis]) {
                double difference = values[i + strides[axis]] - values[i];
                squares += difference * difference;
            }
            double correlation = 1 - squares / (2 * share * withNeighbour[axis].length);
            alongAxes.get(axis).add(correlation);
            sum += correlation;
        }
        overall.add(sum / withNeighbour.length);
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        variance.add(squares / values.length);
    }
}
