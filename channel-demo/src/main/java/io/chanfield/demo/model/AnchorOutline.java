package io.chanfield.demo.model;

import io.chanfield.demo.math.Phasors;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The clusters that were drawn at an anchor, without their rays. They reach a nearby position as plane waves. Immutable.
 *
 * <p>Their values lie in one array. A simulator comes back to a link only after thousands of others, and would wait for
 * memory at each of a few hundred small objects.
 */
final class AnchorOutline {
    // A cluster's row. A direction is the cosine and sine of its zenith angle, and then of its azimuth.
    private static final int INDEX = 0;
    private static final int DELAY = 1;
    private static final int POWER = 2;
    private static final int RAY_POWER = 3;
    private static final int CLUSTER_DS = 4;
    private static final int ARRIVAL = 5;
    private static final int DEPARTURE = 9;

    /**
     * The ends of a link, and what an anchor needs to know of it.
     *
     * @param directShare that of the link's own K-factor
     * @param wavelength in metres
     */
    record Target(Vector departure, Vector arrival, double directShare, double wavelength) {}

    /** Gives a moved cluster its rays. */
    @FunctionalInterface
    interface MovedRays {
        List<Ray> of(int place, double delaySeconds);
    }

    final Vector departure;
    final Vector arrival;

    /** A site does not move, and needs no directions. */
    private final boolean bothEnds;

    private final Angles[] centres;
    private final double[] rows;
    private final int width;

    /** The clusters are those of a drop between the two ends. */
    AnchorOutline(Vector departure, Vector arrival, List<Cluster> clusters, boolean bothEnds) {
        this.departure = departure;
        this.arrival = arrival;
        this.bothEnds = bothEnds;
        centres = clusters.stream().map(Cluster::angles).toArray(Angles[]::new);
        width = bothEnds ? DEPARTURE + 4 : DEPARTURE;
        rows = new double[width * centres.length];
        for (int n = 0; n < centres.length; n++) {
            Cluster cluster = clusters.get(n);
            rows[n * width + INDEX] = cluster.index();
            rows[n * width + DELAY] = cluster.delaySeconds();
            rows[n * width + POWER] = cluster.power();
            if (cluster.rays() instanceof RayBundle rays) {
                rows[n * width + RAY_POWER] = rays.rayPower();
                rows[n * width + CLUSTER_DS] = rays.clusterDsSeconds();
            }
        }
        putAngle(ARRIVAL, Angles::zoaDeg);
        putAngle(ARRIVAL + 2, Angles::aoaDeg);
        if (bothEnds) {
            putAngle(DEPARTURE, Angles::zodDeg);
            putAngle(DEPARTURE + 2, Angles::aodDeg);
        }
    }

    int size() {
        return centres.length;
    }

    double rayPower(int place) {
        return rows[place * width + RAY_POWER];
    }

    double clusterDsSeconds(int place) {
        return rows[place * width + CLUSTER_DS];
    }

    /** How much shorter the direct path is at the target than here. A satellite's own motion changes all paths alike, and does not count. */
    double directShortening(Target target, LinkKind kind) {
        Vector back = target.departure.minus(target.arrival);
        return kind == LinkKind.SATELLITE
                ? back.dot(target.arrival.minus(arrival)) / back.length()
                : arrival.minus(departure).length()
                        - target.arrival.minus(target.departure).length();
    }

    /**
     * Puts each cluster as the target sees it into {@code byIndex}, counted from {@code from}, and then raises its index by
     * {@code offset}. The clusters must have come by rising delay.
     */
    void moveTo(
            Target target,
            double directShortening,
            double share,
            int offset,
            MovedRays rays,
            Cluster[] byIndex,
            int from) {
        Vector departureMove = target.departure.minus(departure);
        Vector arrivalMove = target.arrival.minus(arrival);

        for (int n = 0, row = 0; n < centres.length; n++, row += width) {
            double shortening =
                    along(row + ARRIVAL, arrivalMove) + (bothEnds ? along(row + DEPARTURE, departureMove) : 0);
            // Delays count from the direct path, and nothing arrives before that.
            double lag = (directShortening - shortening) / Geometry.EXACT_SPEED_OF_LIGHT;
            double delay = Math.max(0, rows[row + DELAY] + lag);
            double power = rows[row + POWER];
            double withDirectRay = power * (1 - target.directShare) + (n == 0 ? target.directShare : 0);
            int index = (int) rows[row + INDEX];
            byIndex[from + index - 1] = new Cluster(
                    offset + index, delay, share * power, share * withDirectRay, false, centres[n], rays.of(n, delay));
        }
    }

    /** How much shorter a move of one end makes a path that has the direction at this place in the rows. */
    private double along(int at, Vector move) {
        return rows[at + 1] * (move.x() * rows[at + 2] + move.y() * rows[at + 3]) + move.z() * rows[at];
    }

    private void putAngle(int column, ToDoubleFunction<Angles> degrees) {
        Phasors angles = new Phasors(Arrays.stream(centres).mapToDouble(degrees).toArray(), 1.0 / 360);
        for (int n = 0; n < centres.length; n++) {
            rows[n * width + column] = angles.cos[n];
            rows[n * width + column + 1] = angles.sin[n];
        }
    }
}
