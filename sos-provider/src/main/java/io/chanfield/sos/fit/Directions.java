package io.chanfield.sos.fit;

import java.util.stream.IntStream;

/** Unit vectors as x, y, z. */
final class Directions {
    private Directions() {}

    /**
     * Directions that each have an equal part of a sphere or a circle, or of one half of it. In space they lie on a golden
     * spiral, which unlike the rings of the paper's reference gives exactly the number asked for.
     */
    static double[][] equidistributed(int dimensions, int count, boolean half, double turn) {
        return IntStream.range(0, count)
                .mapToObj(n -> switch (dimensions) {
                    case 1 -> unit(0, 0);
                    case 2 -> unit((half ? Math.PI : 2 * Math.PI) * (n + turn) / count, 0);
                    default ->
                        unit(2 * Math.PI * (n * 0.6180339887498949 + turn), 1 - (half ? 1 : 2) * (n + 0.5) / count);
                })
                .toArray(double[][]::new);
    }

    static double[] unit(double azimuth, double z) {
        double horizontal = Math.sqrt(1 - z * z);
        return new double[] {horizontal * StrictMath.cos(azimuth), horizontal * StrictMath.sin(azimuth), z};
    }
}
