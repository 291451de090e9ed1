package io.chanfield.demo.model;

import io.chanfield.demo.math.Phasors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gives a reference carrier's clusters the spreads of another carrier, by changing only their powers. The method is Chanfield's own.
 *
 * <p>A cluster has five features f: its squared distances from the mean delay and from the four mean angles, each over its
 * power-weighted mean. Its power is multiplied by exp(λ·f), which is the least change, in relative entropy, that gives the features other
 * means. Newton's method finds the λ for which each mean grows by the squared ratio of the two carriers' drawn spreads. A dozen clusters cannot
 * always meet five such aims, so a ridge keeps λ small.
 */
final class PowerTilt {
    private static final int FEATURES = 5;
    private static final int STEPS = 8;
    private static final double RIDGE = 0.1;

    /** A far and weak cluster must not decide λ alone. */
    private static final double LARGEST_FEATURE = 30;

    /** The most by which one step may change the logarithm of a power. */
    private static final double LONGEST_STEP = 3;

    private final List<Cluster> clusters;
    private final double directShare;

    /** As [feature][cluster]. The first cluster has the direct ray, if there is one. */
    private final double[][] features = new double[FEATURES][];

    private final double[] aims = new double[FEATURES];

    /** The clusters are those of a drop with the reference's spreads. */
    PowerTilt(List<Cluster> clusters, LargeScale reference, LargeScale own) {
        this.clusters = clusters;
        directShare = own.directShare();
        double[] weights = values(Cluster::powerWithDirectRay);
        double meanDelay = mean(weights, values(Cluster::delaySeconds));
        feature(0, weights, cluster -> cluster.delaySeconds() - meanDelay, own.dsSeconds() / reference.dsSeconds());
        feature(1, weights, fromMean(weights, Angles::aodDeg), own.asdDeg() / reference.asdDeg());
        feature(2, weights, fromMean(weights, Angles::aoaDeg), own.asaDeg() / reference.asaDeg());
        feature(3, weights, fromMean(weights, Angles::zodDeg), own.zsdDeg() / reference.zsdDeg());
        feature(4, weights, fromMean(weights, Angles::zoaDeg), own.zsaDeg() / reference.zsaDeg());
    }

    /** The argument takes a cluster's index from 0, and gives the change in the logarithm of its shadowing. */
    List<Cluster> clusters(IntToDoubleFunction reshadowing) {
        double[] logPowers =
                values(cluster -> StrictMath.log(cluster.power()) + reshadowing.applyAsDouble(cluster.index() - 1));
        double[] lambda = new double[FEATURES];
        for (int step = 0; step < STEPS; step++) {
            improve(lambda, logPowers);
        }
        ClusterPowers.normalise(logPowers);

        // The weak clusters that the reference left out keep their share.
        double kept = clusters.stream().mapToDouble(Cluster::power).reduce(0, Double::sum);
        return IntStream.range(0, logPowers.length)
                .mapToObj(n -> {
                    Cluster cluster = clusters.get(n);
                    double power = kept * logPowers[n];
                    return cluster.changed(
                            cluster.delaySeconds(),
                            power / cluster.power(),
                            power * (1 - directShare) + (n == 0 ? directShare : 0));
                })
                .toList();
    }

    /** One damped Newton step, whose matrix is the features' covariance. It changes both arguments. */
    private void improve(double[] lambda, double[] logPowers) {
        double[] powers = logPowers.clone();
        ClusterPowers.normalise(powers);
        double[] means = new double[FEATURES];
        Arrays.setAll(means, k -> mean(powers, features[k]));
        double[][] system = new double[FEATURES][FEATURES + 1];
        for (int k = 0; k < FEATURES; k++) {
            for (int l = 0; l < FEATURES; l++) {
                for (int n = 0; n < powers.length; n++) {
                    system[k][l] += powers[n] * (features[k][n] - means[k]) * (features[l][n] - means[l]);
                }
            }
            system[k][k] += RIDGE;
            // The direct ray keeps its share, so the scattered power must do all the rest.
            double aim = (aims[k] - directShare * features[k][0]) / Math.max(1 - directShare, 0x1p-53);
            system[k][FEATURES] = aim - means[k] - RIDGE * lambda[k];
        }
        double[] step = solve(system);
        double[] changes = new double[powers.length];
        double longest = LONGEST_STEP;
        for (int n = 0; n < powers.length; n++) {
            for (int k = 0; k < FEATURES; k++) {
                changes[n] += step[k] * (features[k][n] - means[k]);
            }
            longest = changes[n] > longest ? changes[n] : longest;
        }
        double damping = LONGEST_STEP / longest;
        Arrays.setAll(lambda, k -> lambda[k] + damping * step[k]);
        Arrays.setAll(logPowers, n -> logPowers[n] + damping * changes[n]);
    }

    private void feature(int k, double[] weights, ToDoubleFunction<Cluster> distance, double spreadRatio) {
        double[] squares = values(distance);
        Arrays.setAll(squares, n -> squares[n] * squares[n]);
        double unit = Math.max(mean(values(Cluster::power), squares), Double.MIN_NORMAL);
        Arrays.setAll(squares, n -> Math.min(squares[n] / unit, LARGEST_FEATURE));
        features[k] = squares;
        aims[k] = spreadRatio * spreadRatio * mean(weights, squares);
    }

    /** The angle from the circular mean, in degrees. */
    private ToDoubleFunction<Cluster> fromMean(double[] weights, ToDoubleFunction<Angles> angle) {
        Phasors directions = new Phasors(values(cluster -> angle.applyAsDouble(cluster.angles())), 1.0 / 360);
        double mean = Math.toDegrees(StrictMath.atan2(mean(weights, directions.sin), mean(weights, directions.cos)));
        return cluster -> Math.IEEEremainder(angle.applyAsDouble(cluster.angles()) - mean, 360);
    }

    private double[] values(ToDoubleFunction<Cluster> value) {
        double[] values = new double[clusters.size()];
        Arrays.setAll(values, n -> value.applyAsDouble(clusters.get(n)));
        return values;
    }

    private static double mean(double[] weights, double[] values) {
        double sum = 0;
        double all = 0;
        for (int n = 0; n < values.length; n++) {
            sum += weights[n] * values[n];
            all += weights[n];
        }
        return sum / all;
    }

    /** Gauss-Jordan, on rows that end with their right-hand sides. The matrix is positive definite, and needs no pivots. */
    private static double[] solve(double[][] rows) {
        for (int k = 0; k < FEATURES; k++) {
            for (int row = 0; row < FEATURES; row++) {
                double factor = row == k ? 0 : rows[row][k] / rows[k][k];
                for (int column = k; column <= FEATURES; column++) {
                    rows[row][column] -= factor * rows[k][column];
                }
            }
        }
        return IntStream.range(0, FEATURES)
                .mapToDouble(k -> rows[k][FEATURES] / rows[k][k])
                .toArray();
    }
}
