package io.chanfield.api.check;

import io.chanfield.api.Positions;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The estimator of Jaeckel et al. (2018): all pairs of samples are put into bins by distance, and each bin gives the
 * Pearson correlation of its pairs.
 *
 * <p>Add the values of any source, in as many drops as wanted; pairs form within a drop, in time that grows with the square
 * of its size. The estimator takes out the mean, so an area of only a few decorrelation distances gives a low estimate.
 * An instance belongs to one thread.
 */
public final class AcfEstimator {

    /**
     * The pairs within a range of distances.
     *
     * @param from the smallest distance, in metres
     * @param to the distance at which the next bin starts, in metres
     * @param meanDistance that of the pairs, in metres, at which to compare with an ACF; NaN without pairs
     * @param pairs how many there are
     * @param correlation their Pearson correlation; NaN without pairs
     */
    public record Bin(double from, double to, double meanDistance, long pairs, double correlation) {}

    private final double binWidth;
    private final Moments[] moments;
    private final double[] distanceSums;

    /**
     * Starts an estimate.
     *
     * @param binWidth in metres
     * @param bins how many, from distance 0 on; pairs that are further apart are left out
     */
    public AcfEstimator(double binWidth, int bins) {
        this.binWidth = Require.between("binWidth", binWidth, 1e-9, 1e9);
        moments = new Moments[Require.between("bins", bins, 1, 1_000_000)];
        Arrays.setAll(moments, bin -> new Moments());
        distanceSums = new double[bins];
    }

    /**
     * Adds a drop of points. Distances are in space, so give the points of a planar field one height.
     *
     * @param positions the points
     * @param values one for each, such as {@code source.normal(positions)}
     * @return this estimator
     */
    public AcfEstimator add(Positions positions, double[] values) {
        return add(Require.present("positions", positions), positions, values);
    }

    /**
     * Adds a drop of links, as the paper does: a pair goes by the distance of its transmitters, and counts only if its
     * receivers are no further apart than the end of that bin.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @param values one for each link, such as {@code link.normal(tx, rx)}
     * @return this estimator
     */
    public AcfEstimator add(Positions tx, Positions rx, double[] values) {
        Positions.checkEnds(tx, rx);
        Require.length("values", Require.present("values", values).length, tx.size(), "position");
        Arrays.stream(values).forEach(value -> Require.finite("values", value));
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                double distance = distance(tx, i, j);
                int bin = (int) (distance / binWidth);
                if (bin < moments.length && (int) (distance(rx, i, j) / binWidth) <= bin) {
                    moments[bin].add(values[i], values[j]);
                    moments[bin].add(values[j], values[i]);
                    distanceSums[bin] += distance;
                }
            }
        }
        return this;
    }

    /** {@return the estimate so far, by rising distance} */
    public List<Bin> bins() {
        return IntStream.range(0, moments.length).mapToObj(this::bin).toList();
    }

    private Bin bin(int index) {
        long pairs = moments[index].count() / 2;
        return new Bin(
                index * binWidth,
                (index + 1) * binWidth,
                distanceSums[index] / (double) pairs,
                pairs,
                moments[index].correlation());
    }

    private static double distance(Positions points, int i, int j) {
        double dx = points.x(i) - points.x(j);
        double dy = points.y(i) - points.y(j);
        double dz = points.z(i) - points.z(j);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
