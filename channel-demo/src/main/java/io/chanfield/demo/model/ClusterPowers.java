package io.chanfield.demo.model;

import io.chanfield.demo.propagation.StateTable;
import java.util.List;

/** The normalised powers of a link's clusters (7.5-6 to 7.5-8). */
final class ClusterPowers {
    private final double weakShare;

    private final double[] scattered;
    private final int first;
    private final double directShare;
    private final double strongest;
    private final double strongestWithDirectRay;

    /** Takes over the natural logarithms of the powers. The direct ray, if any, joins cluster {@code first}. */
    ClusterPowers(StateTable column, double[] logPowers, int first, double directShare) {
        weakShare = column.weakShare;
        scattered = logPowers;
        this.first = first;
        this.directShare = directShare;
        int best = normalise(scattered);
        strongest = scattered[best];
        strongestWithDirectRay = Math.max(withDirectRay(best), withDirectRay(first));
    }

    /** Turns the natural logarithms of powers into shares that sum to 1 (7.5-6), and returns the place of the largest. */
    static int normalise(double[] powers) {
        // Not a loop over Math.max: the JIT compiler of JDK 17 can crash on vectorising that here.
        int best = 0;
        for (int n = 1; n < powers.length; n++) {
            best = powers[n] > powers[best] ? n : best;
        }
        double largest = powers[best];
        double sum = 0;
        for (int n = 0; n < powers.length; n++) {
            // Procedures A and B can ask for a cluster thousands of dB down; the floor keeps its logarithm finite.
            powers[n] = StrictMath.exp(Math.max(powers[n] - largest, -200));
            sum += powers[n];
        }
        for (int n = 0; n < powers.length; n++) {
            powers[n] /= sum;
        }
        return best;
    }

    /** The natural logarithm of the factor 10^(-Z/10) for a cluster's shadowing. */
    static double logShadowing(StateTable column, double normal) {
        return -0.23025850929940458 * column.clusterShadowingDb * normal;
    }

    /** -ln(Qn / max Q), from which step 7 sets the angles. */
    double depth(int n) {
        return StrictMath.log(strongestWithDirectRay / withDirectRay(n));
    }

    /** Step 6 judges by the scattered power alone. The cluster that carries the direct ray always stays. */
    boolean isWeak(int n) {
        return scattered[n] < weakShare * strongest && !(n == first && directShare > 0);
    }

    Cluster cluster(int n, double delaySeconds, Angles angles) {
        return new Cluster(n + 1, delaySeconds, scattered[n], withDirectRay(n), isWeak(n), angles, List.of());
    }

    private double withDirectRay(int n) {
        return scattered[n] * Math.max(1 - directShare, 0x1p-53) + (n == first ? directShare : 0);
    }
}
