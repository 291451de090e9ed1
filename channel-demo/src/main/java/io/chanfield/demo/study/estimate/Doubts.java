package io.chanfield.demo.study.estimate;

import io.chanfield.demo.output.Words;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What may be wrong with a fit, in words for the user. */
record Doubts(StateFit fit) {
    /** The furthest twentieth of the positions should be so many times as far as the nearest. */
    private static final double LEAST_RANGE = 3;

    private static final int HARMONICS = 3;
    private static final int MOST_SITES = 12;
    private static final double STRONG_DB = 3;

    /** Chance gives a larger chi-squared once in a thousand, with two terms for each harmonic. */
    private static final double SIGNIFICANT = 22.5;

    /** The fitted shadowing may have swallowed a pattern, which then shows in how little of the deviation it leaves. */
    private static final double MOST_LEFT = 0.8;

    /** With fewer, six terms explain that much by chance. */
    private static final int MANY_POINTS = 250;

    List<String> all() {
        return Stream.of(floor(), range(), azimuth(), shadowing())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Shadowing thins out towards the largest loss. A floor leaves a crowd there, whether the weaker rows are clipped or missing. */
    private Optional<String> floor() {
        double[] raw = DriveTest.values(fit.test.points(), point -> point.lossDb() - point.antennaDbi());
        double largest = Arrays.stream(raw).max().orElseThrow();
        double band = (Percentiles.of(raw, 84) - Percentiles.of(raw, 16)) / 10;
        long crowd = Arrays.stream(raw).filter(db -> db >= largest - band).count();
        return when(
                crowd >= 10 && crowd > 0.025 * raw.length,
                Words.percent((double) crowd / raw.length) + " of the positions lie within " + Table.fixed(band, 1)
                        + " dB of the weakest, which looks like the receiver's floor. That makes the slope and sigma_SF too small; leave out the distances at which the signal reaches the floor");
    }

    private Optional<String> range() {
        double[] metres = DriveTest.values(fit.test.points(), Measurement::metres);
        double near = Percentiles.of(metres, 5);
        double far = Percentiles.of(metres, 95);
        return when(
                far < LEAST_RANGE * near,
                "nearly all distances lie between " + Decimals.rough(near) + " and " + Decimals.rough(far)
                        + " m. That range is too short to settle the slope, so do not use the line outside it");
    }

    private Optional<String> azimuth() {
        return DriveTest.grouped(fit.test.points(), Measurement::id).stream()
                .sorted(Comparator.comparingInt(points -> -points.size()))
                .limit(MOST_SITES)
                .filter(points -> points.size() >= Estimation.LEAST_POINTS)
                .flatMap(points -> azimuth(points).stream())
                .findFirst();
    }

    /** Fits one site's loss with and without a pattern. */
    private Optional<String> azimuth(List<Measurement> points) {
        List<ToDoubleFunction<Measurement>> terms = new ArrayList<>(StateFit.LINE);
        for (int order = 1; order <= HARMONICS; order++) {
            int times = order;
            terms.add(point -> StrictMath.cos(Math.toRadians(times * point.azimuthDeg())));
            terms.add(point -> StrictMath.sin(Math.toRadians(times * point.azimuthDeg())));
        }
        Neighbours neighbours = new Neighbours(points);
        return neighbours
                .fit(fit.scattering, StateFit.LINE)
                .flatMap(plain -> neighbours.fit(fit.scattering, terms).flatMap(patterned -> {
                    double[] pattern =
                            DriveTest.values(points, point -> sum(patterned, terms, StateFit.LINE.size(), point));
                    double spreadDb = deviation(pattern);
                    double chiSquared = (plain.squares() - patterned.squares()) / patterned.variance();
                    double left = deviation(
                                    DriveTest.values(points, point -> point.lossDb() - sum(patterned, terms, 0, point)))
                            / deviation(DriveTest.values(
                                    points, point -> point.lossDb() - sum(plain, StateFit.LINE, 0, point)));
                    return when(
                            spreadDb >= STRONG_DB
                                    && (chiSquared > SIGNIFICANT || (left < MOST_LEFT && points.size() >= MANY_POINTS)),
                            "the loss from '" + points.get(0).id() + "' depends on the azimuth, by "
                                    + Table.fixed(spreadDb, 1)
                                    + " dB rms. An unknown antenna looks like strong and long shadowing; give its pattern with --site-element, and its bearing in the file of sites");
                }));
    }

    private static double sum(Regression fit, List<ToDoubleFunction<Measurement>> terms, int from, Measurement point) {
        return IntStream.range(from, terms.size())
                .mapToDouble(i -> fit.weights().get(i).value() * terms.get(i).applyAsDouble(point))
                .sum();
    }

    private static double deviation(double[] values) {
        return Estimate.ofMean(values).error() * Math.sqrt(values.length);
    }

    private Optional<String> shadowing() {
        return when(
                !(fit.distanceMetres.error() < fit.distanceMetres.value() / 2),
                "the test does not settle the shadowing's distance, and so sigma_SF is in doubt too. It needs positions a few metres apart, along a route of some tens of times that distance");
    }

    private static Optional<String> when(boolean applies, String words) {
        return applies ? Optional.of(words) : Optional.empty();
    }
}
