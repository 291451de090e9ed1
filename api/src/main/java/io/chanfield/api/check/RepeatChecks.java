package io.chanfield.api.check;

import static io.chanfield.api.check.Probes.D;

import io.chanfield.api.Acf;
import io.chanfield.api.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether one part of a field is a copy of another: shifted along an axis, or mirrored about the origin. */
record RepeatChecks(Slice field) {
    /** In metres. The second shows periods that are fixed in metres, from 1 to 100 km. */
    private static final double[] DISTANCES = {D, 1000};

    /** In d. Any period is within half a step of a lag, where the correlation is exp(-0.122) = 0.885 or more. */
    private static final double STEP = 0.2437;

    /** In steps: 102 d, which is both the length that is compared and the longest shift. */
    private static final int WINDOW = 420;

    /** The search starts where the correlation has fallen to this, and so has left the peak at lag 0. */
    private static final double DECAYED = 0.3;

    /**
     * In a window of 100 d, a right field's correlation at a long lag has variance 0.01, and a sum of N sinusoids adds
     * 1 / 2N, because it is almost periodic. For N = 32 this limit is 4.4 deviations, which one of a field's 420 lags
     * passes with a chance under 0.003. Four of seven fields must, which has a chance under 35 * 0.003^4 = 3e-9.
     */
    private static final double LIMIT = 0.7;

    private static final int FIELDS = 7;

    /** In steps. A higher correlation this near belongs to the same peak. */
    private static final int PEAK_WIDTH = 3;

    /** A mirror gives a correlation of 1 or -1, and the tolerance is 0.03 + 4.5 / 10. */
    private static final int MIRROR_SEEDS = 100;

    /** Two points, in d. They are more than 6 d from all their images. */
    private static final double[][] PAIR = {{3.1, 8.3, 4.7}, {4.3, 9.2, 3.9}};

    /** The highest correlation of a line with itself, and the shift of the first peak above the limit, in d. */
    private record Echo(double correlation, double shift) {}

    /** Each field is searched on its own, since the period may differ from seed to seed. */
    void periods(Findings findings) {
        for (double distance : DISTANCES) {
            findings.optionalSection("d = " + DistanceChecks.metres(distance), under -> {
                for (int axis = 0; axis < field.dimensions(); axis++) {
                    period(under, distance, axis);
                }
            });
        }
    }

    private void period(Findings findings, double distance, int axis) {
        double[][] axes = new double[3][2 * WINDOW];
        for (int each = 0; each < 3; each++) {
            double step = each == axis ? STEP : 0;
            Arrays.setAll(axes[each], i -> distance * (0.37 + step * i));
        }
        Positions line = Positions.of(axes[0], axes[1], axes[2]);
        List<Echo> echoes = IntStream.range(0, FIELDS)
                .mapToObj(seed -> echo(field.read(Acf.exponential(distance), seed, line)))
                .toList();
        double shift = median(
                echoes.stream().filter(echo -> echo.correlation() > LIMIT).mapToDouble(Echo::shift));
        String along = " along " + Slice.AXES.get(axis);
        findings.failingWith("the field repeats" + along + " after about " + Findings.rounded(shift) + " d, which is "
                        + Findings.rounded(shift * distance) + " m")
                .within(
                        "highest correlation with a shift of up to 100 d" + along,
                        median(echoes.stream().mapToDouble(Echo::correlation)),
                        0,
                        LIMIT);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** A line that never decays has no echo. The checks of the distance report it. */
    private static Echo echo(double[] line) {
        double[] correlations = new double[WINDOW];
        Arrays.setAll(
                correlations, lag -> Moments.of(line, 0, line, lag, WINDOW).correlation());
        int start = 0;
        while (start < WINDOW && !(correlations[start] < DECAYED)) {
            start++;
        }
        double highest = 0;
        double firstPeak = LIMIT;
        int first = 0;
        for (int lag = start; lag < WINDOW; lag++) {
            highest = correlations[lag] > highest ? correlations[lag] : highest;
            if (correlations[lag] > firstPeak && (first == 0 || lag - first <= PEAK_WIDTH)) {
                firstPeak = correlations[lag];
                first = lag;
            }
        }
        return new Echo(highest, first * STEP);
    }

    /** Compares the difference between two points with that between their images, which drops a link's other end. */
    void mirrors(Findings findings) {
        int images = 1 << field.dimensions();
        double[][] axes = new double[3][2 * images];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < 2 * images; i++) {
                axes[axis][i] = (isFlipped(i / 2, axis) ? -D : D) * PAIR[i % 2][axis];
            }
        }
        Positions points = Positions.of(axes[0], axes[1], axes[2]);
        double[][] differences = new double[images][MIRROR_SEEDS];
        for (int seed = 0; seed < MIRROR_SEEDS; seed++) {
            double[] values = field.read(Probes.ACF, seed, points);
            for (int image = 0; image < images; image++) {
                differences[image][seed] = values[2 * image] - values[2 * image + 1];
            }
        }
        for (int image = 1; image < images; image++) {
            List<String> coordinates = new ArrayList<>();
            for (int axis = 0; axis < field.dimensions(); axis++) {
                coordinates.add((isFlipped(image, axis) ? "-" : "") + Slice.AXES.get(axis));
            }
            String place = "(" + String.join(", ", coordinates) + ")";
            findings.failingWith("the field is mirrored: it comes again at " + place)
                    .correlation("with the image at " + place, differences[0], differences[image], 0, Probes.ALLOWANCE);
        }
    }

    private static boolean isFlipped(int image, int axis) {
        return ((image >> axis) & 1) == 1;
    }
}
