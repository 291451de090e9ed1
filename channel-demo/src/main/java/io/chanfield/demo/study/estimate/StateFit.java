package io.chanfield.demo.study.estimate;

import io.chanfield.demo.math.Cholesky;
import io.chanfield.demo.math.Simplex;
import io.chanfield.demo.propagation.LossLine;
import io.chanfield.demo.study.measure.Estimate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The line, the shadowing and the noise of one state, by restricted maximum likelihood. The errors follow from the likelihood's curvature
 * at its peak, so they allow for the correlation between rows. They are infinite where the test does not settle a figure.
 */
final class StateFit {
    static final List<ToDoubleFunction<Measurement>> LINE = List.of(point -> 1, Measurement::lgMetres);

    /** Of each variable, for the curvature. */
    private static final double STEP = 0.02;

    final DriveTest test;
    final Neighbours neighbours;
    final Scattering scattering;
    final Regression line;
    final Estimate sigmaDb;
    final Estimate distanceMetres;
    final Estimate noiseDb;
    final Optional<Estimate> betweenSites;

    private final double longest;

    StateFit(DriveTest test) {
        this.test = test;
        neighbours = new Neighbours(test.points());
        longest = 2
                * Math.max(test.squareMetres(), DriveTest.extent(test.points()).longerSide());
        int count = test.points().stream().map(Measurement::id).distinct().count() > 1 ? 3 : 2;
        double[] start = Stream.of(0.003, 0.02, 0.1)
                .map(share -> Arrays.copyOf(
                        new double[] {StrictMath.log(Math.max(test.squareMetres(), share * longest)), 0.4}, count))
                .min(Comparator.comparingDouble(this::cost))
                .orElseThrow();
        if (regression(start).isEmpty()) {
            throw new IllegalArgumentException(
                    "all positions are equally far from their site, so the loss has no slope");
        }
        double[] best = Simplex.minimum(this::cost, start, new double[] {0.7, 0.3, 0.3}, 0.003);
        scattering = Scattering.of(best);
        line = regression(best).orElseThrow();
        Optional<Cholesky> curvature = Cholesky.of(curvature(best));
        Function<ToDoubleFunction<double[]>, Estimate> figure = of -> withError(of, best, curvature);
        distanceMetres = figure.apply(at -> Scattering.of(at).metres());
        Estimate sigma =
                figure.apply(at -> Math.sqrt(regression(at).orElse(line).variance()));
        double ofScale = 1 / Math.sqrt(2.0 * line.freedom());
        sigmaDb = new Estimate(sigma.value(), StrictMath.hypot(sigma.error(), ofScale * sigma.value()));
        Estimate noise =
                figure.apply(at -> regression(at).orElse(line).variance() * at[1] * at[1] + test.repeatVariance());
        double db = Math.sqrt(noise.value());
        noiseDb = new Estimate(db, StrictMath.hypot(Math.sqrt(noise.value() + noise.error()) - db, ofScale * db));
        betweenSites = count > 2 ? Optional.of(figure.apply(at -> at[2])) : Optional.empty();
    }

    String state() {
        return test.points().get(0).state();
    }

    Estimate interceptDb() {
        return line.weights().get(0);
    }

    Estimate slopeDb() {
        return line.weights().get(1);
    }

    static LossLine lineOf(Regression fit) {
        return new LossLine(fit.weights().get(0).value(), fit.weights().get(1).value());
    }

    /** By how much more a point loses than the line does. */
    double residualDb(Measurement point) {
        return point.lossDb() - lineOf(line).lossDb(point.metres());
    }

    private Optional<Regression> regression(double[] variables) {
        return neighbours.fit(Scattering.of(variables), LINE);
    }

    private double cost(double[] variables) {
        Scattering tried = Scattering.of(variables);
        boolean sensible = tried.metres() >= test.squareMetres() / 4
                && tried.metres() <= longest
                && Math.abs(tried.noise()) <= 10
                && Math.abs(tried.betweenSites()) <= 1;
        return sensible
                ? regression(variables).map(Regression::cost).orElse(Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    /** The lower triangle of the cost's second derivatives. */
    private double[][] curvature(double[] at) {
        double[][] matrix = new double[at.length][at.length];
        for (int a = 0; a < at.length; a++) {
            for (int b = 0; b <= a; b++) {
                double[] above = moved(at, a, STEP);
                double[] below = moved(at, a, -STEP);
                matrix[a][b] = (cost(moved(above, b, STEP))
                                - cost(moved(above, b, -STEP))
                                - cost(moved(below, b, STEP))
                                + cost(moved(below, b, -STEP)))
                        / (4 * STEP * STEP);
            }
        }
        // Sites that were never measured near each other leave their correlation open, and must not spoil the other
        // errors.
        matrix[at.length - 1][at.length - 1] += 1e-3;
        return matrix;
    }

    private static Estimate withError(ToDoubleFunction<double[]> figure, double[] at, Optional<Cholesky> curvature) {
        double[] slopes = IntStream.range(0, at.length)
                .mapToDouble(a -> (figure.applyAsDouble(moved(at, a, STEP)) - figure.applyAsDouble(moved(at, a, -STEP)))
                        / (2 * STEP))
                .toArray();
        return new Estimate(
                figure.applyAsDouble(at),
                curvature
                        .map(matrix -> matrix.solve(slopes))
                        .map(spread -> Math.sqrt(IntStream.range(0, at.length)
                                .mapToDouble(a -> slopes[a] * spread[a])
                                .sum()))
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private static double[] moved(double[] at, int variable, double by) {
        double[] other = at.clone();
        other[variable] += by;
        return other;
    }
}
