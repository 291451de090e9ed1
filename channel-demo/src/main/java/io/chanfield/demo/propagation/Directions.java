package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Phasors;
import io.chanfield.demo.math.Vector;

/** The directions of many rays at one end of a link, each pointing away from the antenna. */
public final class Directions {
    private final Phasors zenith;
    private final Phasors azimuth;

    public Directions(double[] zenithDeg, double[] azimuthDeg) {
        zenith = new Phasors(zenithDeg, 1.0 / 360);
        azimuth = new Phasors(azimuthDeg, 1.0 / 360);
    }

    public int size() {
        return zenith.cos.length;
    }

    /** Adds r·v for each ray to the sums. For a move v of the antenna, that is how much shorter the ray gets. */
    public void addProjections(Vector v, double[] sums) {
        project(zenith.cos, zenith.sin, azimuth.cos, azimuth.sin, v.x(), v.y(), v.z(), sums);
    }

    /** Likewise for the unit vector of a rising zenith angle (7.1-13), into a new array. */
    public double[] thetaProjections(Vector v) {
        double[] sums = new double[size()];
        project(zenith.sin, zenith.cos, azimuth.cos, azimuth.sin, v.x(), v.y(), -v.z(), sums);
        return sums;
    }

    /** Likewise for that of a rising azimuth (7.1-14). */
    public double[] phiProjections(Vector v) {
        double[] sums = new double[size()];
        double x = v.x();
        double y = v.y();
        for (int i = 0; i < sums.length; i++) {
            sums[i] = y * azimuth.cos[i] - x * azimuth.sin[i];
        }
        return sums;
    }

    /** Likewise for r, the unit vector of 7.5-23 and 7.5-24. */
    public double[] projections(Vector v) {
        double[] sums = new double[size()];
        addProjections(v, sums);
        return sums;
    }

    private static void project(
            double[] up, double[] level, double[] east, double[] north, double x, double y, double z, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += level[i] * (x * east[i] + y * north[i]) + z * up[i];
        }
    }
}
