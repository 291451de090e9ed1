package io.chanfield.demo.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points of a chart, with an entry in its legend. NaN leaves a gap. */
public final class Series {
    enum Style {
        LINE,
        /** A thin line, for thousands of points. */
        TRACE,
        /** For targets and other people's figures. */
        DASHED,
        /** A broad, pale stroke, for the range of other people's figures. */
        RANGE,
        DOTS,
        MARKERS;

        boolean isJoined() {
            return this != DOTS && this != MARKERS;
        }
    }

    final String label;
    final Style style;
    final double[] xs;
    final double[] ys;

    /** The ends of a bar through each point, or empty. */
    final double[] lows;

    final double[] highs;

    /** Of each point, or empty. */
    List<String> names = List.of();

    private Series(String label, Style style, double[] xs, double[] ys, double[] lows, double[] highs) {
        this.label = label;
        this.style = style;
        this.xs = xs;
        this.ys = ys;
        this.lows = lows;
        this.highs = highs;
    }

    private static Series of(String label, Style style, double[] xs, double[] ys) {
        return new Series(label, style, xs, ys, new double[0], new double[0]);
    }

    /** Writes a name above each point. */
    public Series named(List<String> pointNames) {
        names = pointNames;
        return this;
    }

    /** The same points as a dashed line. */
    public Series dashed() {
        return dashed(label, xs, ys);
    }

    public static Series line(String label, double[] xs, double[] ys) {
        return of(label, Style.LINE, xs, ys);
    }

    public static Series trace(String label, double[] xs, double[] ys) {
        return of(label, Style.TRACE, xs, ys);
    }

    public static Series dashed(String label, double[] xs, double[] ys) {
        return of(label, Style.DASHED, xs, ys);
    }

    /** A dashed function between two values of x. */
    public static Series target(String label, double from, double to, DoubleUnaryOperator function) {
        double[] xs = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> from + (to - from) * i / 200)
                .toArray();
        return dashed(label, xs, Arrays.stream(xs).map(function).toArray());
    }

    public static Series dots(String label, double[] xs, double[] ys) {
        return of(label, Style.DOTS, xs, ys);
    }

    public static Series markers(String label, double[] xs, double[] ys) {
        return of(label, Style.MARKERS, xs, ys);
    }

    public static Series bars(String label, double[] xs, double[] ys, double[] lows, double[] highs) {
        return markers(label, xs, ys).withBars(lows, highs);
    }

    /** The same, with a bar through each point. */
    public Series withBars(double[] from, double[] to) {
        return new Series(label, style, xs, ys, from, to);
    }

    /** An upright stroke from a low to a high value at each x. */
    public static Series ranges(String label, double[] xs, double[] lows, double[] highs) {
        return of(
                label,
                Style.RANGE,
                Arrays.stream(xs)
                        .flatMap(x -> DoubleStream.of(x, x, Double.NaN))
                        .toArray(),
                IntStream.range(0, xs.length)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(lows[i], highs[i], Double.NaN))
                        .toArray());
    }

    /** A level stroke from a low to a high x. */
    public static Series span(String label, double low, double high, double y) {
        return of(label, Style.RANGE, new double[] {low, high}, new double[] {y, y});
    }

    /** The empirical CDF of some values, from 0.25 % to 99.75 %. */
    public static Series cdf(String label, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] shares = IntStream.range(0, sorted.length == 0 ? 0 : 200)
                .mapToDouble(i -> (i + 0.5) / 200)
                .toArray();
        return line(
                label,
                Arrays.stream(shares)
                        .map(share -> sorted[(int) (share * sorted.length)])
                        .toArray(),
                shares);
    }
}
