package io.chanfield.sos.fit;

/** Wave vectors in one array as x, y, z, x, y, z, ..., with zeros on the axes that the field does not have. */
final class WaveVectors {
    /** Frequencies are rounded to this many parts of a cycle, so that a table file holds them exactly. */
    private static final double RESOLUTION = 1e7;

    private WaveVectors() {}

    /** From [axis][sinusoid] in cycles per decorrelation distance. */
    static double[] of(double[][] frequencies) {
        double[] k = new double[3 * frequencies[0].length];
        for (int axis = 0; axis < frequencies.length; axis++) {
            for (int n = 0; n < frequencies[axis].length; n++) {
                k[3 * n + axis] = 2 * Math.PI * frequencies[axis][n];
            }
        }
        return k;
    }

    static double[][] toFrequencies(double[] k, int dimensions) {
        double[][] frequencies = new double[dimensions][k.length / 3];
        for (int axis = 0; axis < dimensions; axis++) {
            for (int n = 0; n < k.length / 3; n++) {
                frequencies[axis][n] = Math.rint(k[3 * n + axis] / (2 * Math.PI) * RESOLUTION) / RESOLUTION + 0.0;
            }
        }
        return frequencies;
    }

    static void set(double[] k, int n, double size, double[] direction) {
        for (int axis = 0; axis < 3; axis++) {
            k[3 * n + axis] = size * direction[axis];
        }
    }

    static double largest(double[] k) {
        double largest = 0;
        for (int n = 0; n < k.length; n += 3) {
            double size = AcfError.length(k[n], k[n + 1], k[n + 2]);
            if (size > largest) { // The JIT compiler of JDK 17 can crash on vectorising a loop over Math.max.
                largest = size;
            }
        }
        return largest;
    }
}
