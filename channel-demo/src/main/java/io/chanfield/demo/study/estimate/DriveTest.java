package io.chanfield.demo.study.estimate;

import io.chanfield.demo.geo.Extent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The measurements of one state, with one for each site and small square. So a car that waits at a light counts as much as one that
 * passes. Rows at the very same position are averaged. Of the positions in a square one is kept, since their mean would be smoother
 * than the shadowing is.
 *
 * @param squareMetres the side of those squares
 * @param repeatVariance of a row about the mean at its position, in dB squared, which is a part of the noise
 */
record DriveTest(List<Measurement> points, int rows, double squareMetres, double repeatVariance) {
    /** More would take longer, and hardly lessen the errors, which the length of the route sets. */
    private static final int MOST_POINTS = 6000;

    private record Spot(String site, double x, double y) {}

    static DriveTest of(List<Measurement> rows) {
        List<List<Measurement>> positions = grouped(rows, row -> new Spot(row.id(), row.x(), row.y()));
        double longerSide = extent(rows).longerSide();
        // Indoors, a test covers a few tens of metres.
        for (double side = Math.max(0.1, Math.min(2, longerSide / 200)); ; side *= 1.25) {
            double metres = side;
            List<List<Measurement>> kept = grouped(
                            positions,
                            same -> new Spot(
                                    same.get(0).id(),
                                    Math.floor(same.get(0).x() / metres),
                                    Math.floor(same.get(0).y() / metres)))
                    .stream()
                    .map(square -> square.get(square.size() / 2))
                    .toList();
            if (kept.size() <= MOST_POINTS || side > longerSide) {
                return new DriveTest(
                        kept.stream()
                                .map(same -> same.get(0).withLoss(meanDb(same)))
                                .toList(),
                        rows.size(),
                        side,
                        kept.stream().mapToDouble(DriveTest::variance).average().orElseThrow());
            }
        }
    }

    static Extent extent(List<Measurement> points) {
        return Extent.of(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
    }

    static double[] values(List<Measurement> points, ToDoubleFunction<Measurement> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    /** In the order in which each group first comes. */
    static <T, K> List<List<T>> grouped(List<T> items, Function<T, K> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static double meanDb(List<Measurement> rows) {
        return rows.stream().mapToDouble(Measurement::lossDb).average().orElseThrow();
    }

    private static double variance(List<Measurement> rows) {
        double mean = meanDb(rows);
        return rows.stream()
                .mapToDouble(row -> (row.lossDb() - mean) * (row.lossDb() - mean))
                .average()
                .orElseThrow();
    }
}
