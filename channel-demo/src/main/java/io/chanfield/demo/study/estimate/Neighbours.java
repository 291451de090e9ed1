package io.chanfield.demo.study.estimate;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.math.Cholesky;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Vecchia's approximation of a Gaussian likelihood (1988). The points are taken in a random order, and each is predicted from its nearest
 * among the earlier ones. What those cannot predict is independent from point to point, so plain least squares then applies.
 */
final class Neighbours {
    private static final int OF_OWN_SITE = 12;
    private static final int OF_OTHER_SITES = 6;

    private final List<Measurement> points;
    private final int[][] earlier;

    Neighbours(List<Measurement> all) {
        points = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> RandomStream.hash(0, i)))
                .map(all::get)
                .toList();
        earlier = IntStream.range(0, all.size())
                .mapToObj(i -> IntStream.concat(nearest(i, true, OF_OWN_SITE), nearest(i, false, OF_OTHER_SITES))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Fits the loss as a weighted sum of some terms. Empty if the scattering is impossible, or the terms cannot be told apart. */
    Optional<Regression> fit(Scattering scattering, List<ToDoubleFunction<Measurement>> terms) {
        double[][] columns = Stream.concat(
                        terms.stream(), Stream.<ToDoubleFunction<Measurement>>of(Measurement::lossDb))
                .map(term -> DriveTest.values(points, term))
                .toArray(double[][]::new);
        double[][] whitened = new double[columns.length][points.size()];
        double logDeterminant = 0;
        for (int i = 0; i < points.size(); i++) {
            int[] near = earlier[i];
            Optional<Cholesky> factor = Cholesky.of(covariance(scattering, near, i));
            if (factor.isEmpty()) {
                return Optional.empty();
            }
            // The last column of the inverse has the point's own weight, less those that predict it.
            double[] weights = factor.get().inverse(near.length);
            double deviation = factor.get().diagonal(near.length);
            logDeterminant += 2 * StrictMath.log(deviation);
            for (int c = 0; c < columns.length; c++) {
                double surprise = weights[near.length] * columns[c][i];
                for (int k = 0; k < near.length; k++) {
                    surprise += weights[k] * columns[c][near[k]];
                }
                whitened[c][i] = surprise * deviation;
            }
        }
        return Regression.of(whitened, logDeterminant);
    }

    /** The lower triangle, for some neighbours and then their point. */
    private double[][] covariance(Scattering scattering, int[] near, int point) {
        double[][] matrix = new double[near.length + 1][];
        for (int a = 0; a <= near.length; a++) {
            matrix[a] = new double[a + 1];
            for (int b = 0; b < a; b++) {
                matrix[a][b] =
                        scattering.covariance(points.get(a < near.length ? near[a] : point), points.get(near[b]));
            }
            matrix[a][a] = scattering.variance();
        }
        return matrix;
    }

    private IntStream nearest(int point, boolean ownSite, int most) {
        Measurement here = points.get(point);
        PriorityQueue<Integer> found =
                new PriorityQueue<>(Comparator.comparingDouble(i -> -here.distanceTo(points.get(i))));
        double furthest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < point; i++) {
            if (here.distanceTo(points.get(i)) < furthest && points.get(i).id().equals(here.id()) == ownSite) {
                found.add(i);
                if (found.size() > most) {
                    found.remove();
                    furthest = here.distanceTo(points.get(found.element()));
                }
            }
        }
        return found.stream().mapToInt(Integer::intValue);
    }
}
