package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Directions;
import io.chanfield.demo.propagation.PackedRays;
import io.chanfield.demo.propagation.RaySource;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/**
 * The 20 rays of a cluster, packed into one array, from which each {@link Ray} is made when it is asked for. Immutable.
 *
 * <p>As objects, a batch's rays would keep the garbage collector as busy as drawing them keeps the model. Packed, they can
 * also be shared by all the links that an anchor serves, which differ only in delay, power and a phase for each ray.
 */
final class RayBundle extends AbstractList<Ray> implements RandomAccess, PackedRays {
    static final int RAYS = RaySource.RAYS_IN_A_CLUSTER;

    /** Table 7.5-5: the sub-cluster of each ray, both counted from 0. */
    static final int[] SUB_CLUSTERS = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 1, 1, 0, 0};

    // Where each quantity's 20 values start, in the units of Ray.
    static final int AOD = 0;
    static final int AOA = RAYS;
    static final int ZOD = 2 * RAYS;
    static final int ZOA = 3 * RAYS;
    static final int XPR = 4 * RAYS;
    static final int THETA_THETA = 5 * RAYS;
    static final int THETA_PHI = 6 * RAYS;
    static final int PHI_THETA = 7 * RAYS;
    static final int PHI_PHI = 8 * RAYS;
    static final int VALUES = 9 * RAYS;

    /** From one sub-cluster to the next, in units of c_DS (7.5-26). */
    private static final double SUB_CLUSTER_DELAY = 1.28;

    private static final double[] NO_ADVANCE = new double[RAYS];

    private final double[] values;
    private final double clusterDsSeconds;
    private final double delaySeconds;
    private final double rayPower;
    private final double[] advancesRad;

    /** Takes over the values. A cluster that is not split has a c_DS of 0. */
    RayBundle(double[] values, double clusterDsSeconds, Cluster cluster) {
        this(values, clusterDsSeconds, cluster.delaySeconds(), cluster.power() / RAYS, NO_ADVANCE);
    }

    private RayBundle(
            double[] values, double clusterDsSeconds, double delaySeconds, double rayPower, double[] advancesRad) {
        this.values = values;
        this.clusterDsSeconds = clusterDsSeconds;
        this.delaySeconds = delaySeconds;
        this.rayPower = rayPower;
        this.advancesRad = advancesRad;
    }

    /** The rays of a cluster that the model drew, at another delay and power, and with each one's four phases advanced. */
    static List<Ray> changed(Cluster cluster, double delaySeconds, double powerFactor, IntToDoubleFunction advanceRad) {
        if (cluster.rays() instanceof HeldRays held) {
            return held.changed(delaySeconds, powerFactor, advanceRad);
        }
        if (!(cluster.rays() instanceof RayBundle rays)) {
            return List.of();
        }
        double[] advances = new double[RAYS];
        for (int m = 0; m < RAYS; m++) {
            advances[m] = rays.advancesRad[m] + advanceRad.applyAsDouble(m);
        }
        return new RayBundle(rays.values, rays.clusterDsSeconds, delaySeconds, powerFactor * rays.rayPower, advances);
    }

    /** The same rays, all turned as {@link Angles#plus} does it. */
    RayBundle turned(double aod, double aoa, double zod, double zoa) {
        double[] turned = values.clone();
        for (int m = 0; m < RAYS; m++) {
            put(
                    new Angles(values[AOD + m], values[AOA + m], values[ZOD + m], values[ZOA + m])
                            .plus(aod, aoa, zod, zoa),
                    turned,
                    m);
        }
        return new RayBundle(turned, clusterDsSeconds, delaySeconds, rayPower, advancesRad);
    }

    /** The same rays, all with the departure of one path. */
    RayBundle leaving(Angles path) {
        double[] changed = values.clone();
        Arrays.fill(changed, AOD, AOD + RAYS, path.aodDeg());
        Arrays.fill(changed, ZOD, ZOD + RAYS, path.zodDeg());
        return new RayBundle(changed, clusterDsSeconds, delaySeconds, rayPower, advancesRad);
    }

    /** Writes the angles of ray m into a bundle's values. */
    static void put(Angles angles, double[] values, int m) {
        values[AOD + m] = angles.aodDeg();
        values[AOA + m] = angles.aoaDeg();
        values[ZOD + m] = angles.zodDeg();
        values[ZOA + m] = angles.zoaDeg();
    }

    /** Of all rays of some clusters that the model drew, at one end: {@link #ZOA} and {@link #AOA}, say. */
    static Directions directions(List<Cluster> clusters, int zenith, int azimuth) {
        return new Directions(all(clusters, zenith), all(clusters, azimuth));
    }

    private static double[] all(List<Cluster> clusters, int quantity) {
        double[] all = new double[clusters.size() * clusters.get(0).rays().size()];
        for (int n = 0; n < clusters.size(); n++) {
            if (clusters.get(n).rays() instanceof RayBundle rays) {
                System.arraycopy(rays.values, quantity, all, n * RAYS, RAYS);
            }
        }
        return all;
    }

    /** 7.5-26. */
    static double delaySeconds(double clusterDelaySeconds, int subCluster, double clusterDsSeconds) {
        return clusterDelaySeconds + subCluster * SUB_CLUSTER_DELAY * clusterDsSeconds;
    }

    double clusterDsSeconds() {
        return clusterDsSeconds;
    }

    double rayPower() {
        return rayPower;
    }

    RayBundle withUnitPower() {
        return new RayBundle(values, clusterDsSeconds, delaySeconds, 1, advancesRad);
    }

    @Override
    public void copy(Quantity quantity, double[] to, int at) {
        switch (quantity) {
            case DELAY -> {
                for (int m = 0; m < RAYS; m++) {
                    to[at + m] = delaySeconds(delaySeconds, SUB_CLUSTERS[m], clusterDsSeconds);
                }
            }
            case POWER -> Arrays.fill(to, at, at + RAYS, rayPower);
            case AOD -> System.arraycopy(values, AOD, to, at, RAYS);
            case AOA -> System.arraycopy(values, AOA, to, at, RAYS);
            case ZOD -> System.arraycopy(values, ZOD, to, at, RAYS);
            case ZOA -> System.arraycopy(values, ZOA, to, at, RAYS);
            case XPR -> System.arraycopy(values, XPR, to, at, RAYS);
            case THETA_THETA -> copyPhases(THETA_THETA, to, at);
            case THETA_PHI -> copyPhases(THETA_PHI, to, at);
            case PHI_THETA -> copyPhases(PHI_THETA, to, at);
            case PHI_PHI -> copyPhases(PHI_PHI, to, at);
        }
    }

    private void copyPhases(int from, double[] to, int at) {
        for (int m = 0; m < RAYS; m++) {
            to[at + m] = advancesRad == NO_ADVANCE ? values[from + m] : wrap(values[from + m] + advancesRad[m]);
        }
    }

    @Override
    public int size() {
        return RAYS;
    }

    @Override
    public Ray get(int m) {
        return ray(Objects.checkIndex(m, RAYS), delaySeconds, rayPower, 0);
    }

    /** Ray m of a cluster with any delay, at any power, and with its four phases advanced further. */
    Ray ray(int m, double clusterDelaySeconds, double power, double turnRad) {
        double thetaTheta = values[THETA_THETA + m];
        double thetaPhi = values[THETA_PHI + m];
        double phiTheta = values[PHI_THETA + m];
        double phiPhi = values[PHI_PHI + m];
        if (advancesRad != NO_ADVANCE || turnRad != 0) {
            double advance = advancesRad[m] + turnRad;
            thetaTheta = wrap(thetaTheta + advance);
            thetaPhi = wrap(thetaPhi + advance);
            phiTheta = wrap(phiTheta + advance);
            phiPhi = wrap(phiPhi + advance);
        }
        double delay = delaySeconds(clusterDelaySeconds, SUB_CLUSTERS[m], clusterDsSeconds);
        double xprDb = values[XPR + m];
        double aod = values[AOD + m];
        double aoa = values[AOA + m];
        double zod = values[ZOD + m];
        double zoa = values[ZOA + m];
        // With no check left between the two allocations, JDK 17 can do without both where the ray is only read.
        Angles angles = new Angles(aod, aoa, zod, zoa);
        return new Ray(m + 1, delay, power, angles, xprDb, thetaTheta, thetaPhi, phiTheta, phiPhi);
    }

    /** The JDK's own iterator serves all lists, so the compiler would not look through it to {@link #get}. */
    @Override
    public Iterator<Ray> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < RAYS;
            }

            @Override
            public Ray next() {
                if (next == RAYS) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }

    private static double wrap(double radians) {
        return radians - 2 * Math.PI * Math.rint(radians * (0.5 / Math.PI));
    }
}
