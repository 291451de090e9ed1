package io.chanfield.demo.model;

import java.util.List;

/**
 * Everything that the model draws for one pair of ends.
 *
 * @param state the column of the tables that applies
 * @param los whether the path is in line of sight, out of doors for an O2I link
 * @param softLos the weight of 7.6-18, from 0 to 1, by which {@link ModelBuilder#softLos} blends the states. It is above
 *     1/2 where the drawn state is LOS. With {@link Surroundings} it is the amplitude that they leave to LOS
 * @param inRange false if the distance or a height is outside the range of the formulas, which then take the nearest
 *     valid one. Path loss alone takes the true distance where that is too large
 * @param pathLossDb in dB, with any absorption by oxygen, and without penetration loss or shadow fading
 * @param penetration the loss to a building, a vehicle or blockers
 * @param largeScale shadow fading, K-factor and spreads
 * @param direct the directions of the straight line between the ends
 * @param clusters empty at {@link Detail#LSP}; by rising delay under {@link Procedure#DROP}, and otherwise by index.
 *     A blend has those of LOS first
 */
public record Link(
        LinkState state,
        boolean los,
        double softLos,
        boolean inRange,
        double pathLossDb,
        Penetration penetration,
        LargeScale largeScale,
        Angles direct,
        List<Cluster> clusters) {

    /**
     * Copies the clusters.
     *
     * @param state the tables' column
     * @param los whether in line of sight
     * @param softLos from 0 to 1
     * @param inRange whether the formulas hold
     * @param pathLossDb in dB
     * @param penetration the further loss
     * @param largeScale the large-scale parameters
     * @param direct the straight line
     * @param clusters the clusters
     */
    public Link {
        clusters = List.copyOf(clusters);
    }

    /** {@return the gain between isotropic antennas in dB: shadow fading, less path loss and penetration loss} */
    public double gainDb() {
        return largeScale.sfDb() - pathLossDb - penetration.lossDb();
    }

    /**
     * Returns the delay of the direct ray, which is that of the first cluster whose {@link Cluster#powerWithDirectRay} counts
     * it (7.5-30). It is 0 unless the delays are absolute, or a {@link Follower} has moved another cluster ahead.
     *
     * @return in seconds; 0 if no cluster counts a direct ray
     */
    public double directDelaySeconds() {
        double share = largeScale.directShare();
        boolean counted = false;
        double earliest = Double.POSITIVE_INFINITY;
        for (int n = 0; n < clusters.size() && share != 0; n++) {
            Cluster cluster = clusters.get(n);
            counted |= cluster.powerWithDirectRay() != cluster.power();
            if (cluster.partOfDirectRay(share) > 0.01) { // Less is rounding.
                earliest = Math.min(earliest, cluster.delaySeconds());
            }
        }
        return counted && earliest != Double.POSITIVE_INFINITY ? earliest : 0;
    }

    Link withSoftLos(double weight) {
        return new Link(state, los, weight, inRange, pathLossDb, penetration, largeScale, direct, clusters);
    }

    Link delayed(double seconds) {
        return with(
                largeScale,
                clusters.stream().map(cluster -> cluster.delayed(seconds)).toList());
    }

    Link with(LargeScale otherLargeScale, List<Cluster> otherClusters) {
        return with(inRange, pathLossDb, penetration, otherLargeScale, otherClusters);
    }

    /** A link of the same state between the same ends. */
    Link with(
            boolean valid,
            double otherPathLossDb,
            Penetration otherPenetration,
            LargeScale otherLargeScale,
            List<Cluster> otherClusters) {
        return new Link(
                state, los, softLos, valid, otherPathLossDb, otherPenetration, otherLargeScale, direct, otherClusters);
    }
}
