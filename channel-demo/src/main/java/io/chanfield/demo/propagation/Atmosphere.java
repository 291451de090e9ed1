package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Vector;
import java.util.Arrays;

/** What a clear sky does to a satellite's signal (TR 38.811, 6.6.4, 6.6.6 and 6.8.2). There is no rain, and there are no clouds. */
public final class Atmosphere {
    /** The loss to gases at the zenith, at sea level in the reference atmosphere of ITU-R P.676. */
    private static final double[] GAS_GHZ = {
        1, 2, 4, 8, 12, 15, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 28, 30, 33, 36, 40
    };

    private static final double[] GAS_DB = {
        0.031, 0.035, 0.038, 0.046, 0.061, 0.085, 0.117, 0.146, 0.192, 0.271, 0.402, 0.551, 0.545, 0.437, 0.351, 0.299,
        0.252, 0.244, 0.262, 0.306, 0.408
    };

    /** The sine of 5 degrees, below which the atmosphere is no longer a flat layer, and the loss is held. */
    private static final double LEAST_SINE = 0.08715574274765817;

    /** Table 6.6.6.2.1-1, from 10 to 90 degrees. */
    private static final double[] TROPOSPHERE_DB = {1.08, 0.48, 0.30, 0.22, 0.17, 0.13, 0.12, 0.12, 0.12};

    /** The ionosphere scintillates below this carrier, and the troposphere from there on. */
    public static final double TROPOSPHERE_FROM_GHZ = 6;

    private static final double EQUATORIAL_BELT_DEG = 20;

    /** The northern pole of the Earth's magnetic dipole in 2025. */
    private static final Vector MAGNETIC_AXIS = Vector.towards(90 - 80.8, -72.7);

    private final double zenithDb;
    private final double[] scintillationDb = new double[TROPOSPHERE_DB.length];

    public Atmosphere(double frequencyGhz, boolean nearMagneticEquator) {
        int above = 1;
        while (above < GAS_GHZ.length - 1 && GAS_GHZ[above] < frequencyGhz) {
            above++;
        }
        double share = Math.max(0, frequencyGhz - GAS_GHZ[above - 1]) / (GAS_GHZ[above] - GAS_GHZ[above - 1]);
        zenithDb = GAS_DB[above - 1] + share * (GAS_DB[above] - GAS_DB[above - 1]);
        double ionosphereDb = nearMagneticEquator ? 1.1 * StrictMath.pow(frequencyGhz / 4, -1.5) / Math.sqrt(2) : 0;
        Arrays.setAll(
                scintillationDb, column -> frequencyGhz < TROPOSPHERE_FROM_GHZ ? ionosphereDb : TROPOSPHERE_DB[column]);
    }

    public static boolean isNearMagneticEquator(double latitudeDeg, double longitudeDeg) {
        return Math.abs(Vector.towards(90 - latitudeDeg, longitudeDeg).dot(MAGNETIC_AXIS))
                <= StrictMath.sin(Math.toRadians(EQUATORIAL_BELT_DEG));
    }

    /** 6.8-3: by how much the ionosphere turns a linear polarisation, in degrees. */
    public static double faradayDeg(double frequencyGhz) {
        return 108 / (frequencyGhz * frequencyGhz);
    }

    /** Gases (6.6-8), and the fixed margin for scintillation. */
    double lossDb(Geometry link, Elevation elevation, boolean smooth) {
        return zenithDb / Math.max((link.hBs() - link.hUt()) / link.d3D(), LEAST_SINE)
                + elevation.in(scintillationDb, smooth);
    }
}
