package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values of one quantity, drop by drop. A drop's terminals share its buildings, so only whole drops are independent. */
record DropValues(List<double[]> values) {
    private static final int MOST_GROUPS = 25;

    double[] all() {
        return values.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** The percentiles 5, 50 and 95. */
    String summary(DoubleFunction<String> format) {
        return summary(percent -> Percentiles.of(all(), percent), format);
    }

    static String summary(DoubleUnaryOperator percentile, DoubleFunction<String> format) {
        return DoubleStream.of(5, 50, 95).map(percentile).mapToObj(format).collect(Collectors.joining(" / "));
    }

    /** Of all values, with the error from the percentiles of groups of drops. */
    Estimate percentile(double percent) {
        int groups = Math.min(MOST_GROUPS, values.size());
        double[] ofGroups = IntStream.range(0, groups)
                .mapToObj(group -> new DropValues(
                        values.subList(group * values.size() / groups, (group + 1) * values.size() / groups)))
                .mapToDouble(group -> Percentiles.of(group.all(), percent))
                .toArray();
        return new Estimate(
                Percentiles.of(all(), percent), Estimate.ofMean(ofGroups).error());
    }
}
