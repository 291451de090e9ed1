package io.chanfield.demo.study.measure;

import io.chanfield.demo.report.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A figure with its standard error, from independent groups of samples. */
public record Estimate(double value, double error) {
    /** The mean of the groups' values. */
    public static Estimate ofMean(double[] groups) {
        double mean = Arrays.stream(groups).average().orElseThrow();
        double squares =
                Arrays.stream(groups).map(each -> (each - mean) * (each - mean)).sum();
        return new Estimate(mean, Math.sqrt(squares / (groups.length - 1) / groups.length));
    }

    /** The mean of a figure of each group. */
    public static <T> Estimate ofMean(List<T> groups, ToDoubleFunction<T> figure) {
        return ofMean(groups.stream().mapToDouble(figure).toArray());
    }

    /** A statistic of all groups together, with the jackknife's error. Its argument is the group to leave out, or -1. */
    public static Estimate jackknife(int groups, IntToDoubleFunction without) {
        return new Estimate(
                without.applyAsDouble(-1),
                (groups - 1)
                        * ofMean(IntStream.range(0, groups).mapToDouble(without).toArray())
                                .error());
    }

    public Estimate minus(double exact) {
        return new Estimate(value - exact, error);
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, error * Math.abs(factor));
    }

    public String text(int places) {
        return Table.fixed(value, places) + " +/- " + Table.fixed(error, places);
    }

    /** Whether its size is within an aim, unless the difference is under two standard errors. */
    public String against(double aim) {
        double margin = aim - Math.abs(value);
        return (margin >= 0 ? "met" : "MISSED") + (Math.abs(margin) < 2 * error ? ", within noise" : "");
    }
}
