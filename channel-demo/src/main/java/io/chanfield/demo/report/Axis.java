package io.chanfield.demo.report;

import io.chanfield.demo.math.Steps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The range of a chart in one direction, and its ticks. */
record Axis(double min, double max, boolean logarithmic) {

    /** Covers the values, with a little room. */
    static Axis around(DoubleStream values, boolean logarithmic) {
        DoubleSummaryStatistics range = values.map(value -> logarithmic ? StrictMath.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double room = high - low > 1e-9 * Math.abs(high) ? 0.03 * (high - low) : Math.max(0.5, 0.01 * Math.abs(high));
        return logarithmic
                ? new Axis(StrictMath.pow(10, low - room), StrictMath.pow(10, high + room), true)
                : new Axis(low - room, high + room, false);
    }

    Axis from(double least) {
        return new Axis(least, max, logarithmic);
    }

    /** From 0 at the minimum to 1 at the maximum. */
    double share(double value) {
        return logarithmic ? StrictMath.log(value / min) / StrictMath.log(max / min) : (value - min) / (max - min);
    }

    /** Round values, about six of them. */
    double[] ticks() {
        if (logarithmic) {
            double decades = StrictMath.log10(max / min);
            double[] within = decades > 2.5 ? new double[] {1} : new double[] {1, 2, 5};
            return LongStream.rangeClosed((long) Math.floor(StrictMath.log10(min)), (long) StrictMath.log10(max))
                    .filter(power -> decades < 7 || power % 2 == 0)
                    .boxed()
                    .flatMapToDouble(power -> DoubleStream.of(within).map(m -> m * StrictMath.pow(10, (double) power)))
                    .filter(tick -> tick >= min && tick <= max)
                    .toArray();
        }
        double step = Steps.roundAtLeast((max - min) / (Math.max(-min, max) >= 1e5 ? 4 : 7));
        return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
                .mapToDouble(i -> (double) i * step)
                .toArray();
    }

    static String label(double tick) {
        return new BigDecimal(tick)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }
}
