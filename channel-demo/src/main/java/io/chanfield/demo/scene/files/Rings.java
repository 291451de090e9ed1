package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Extent;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Rings of corners, each held as x, y, x, y and so on. */
public final class Rings {
    /** A ring that is thinner than this share of its length is a line, but for rounding. */
    private static final double THINNEST = 1e-7;

    private Rings() {}

    /** Whether it has three corners that are not on one line. */
    public static boolean enclosesAnArea(double[] ring) {
        double alongX = 0;
        double alongY = 0;
        for (int i = 2; i < ring.length; i += 2) {
            if (Math.abs(ring[i] - ring[0]) + Math.abs(ring[i + 1] - ring[1]) > Math.abs(alongX) + Math.abs(alongY)) {
                alongX = ring[i] - ring[0];
                alongY = ring[i + 1] - ring[1];
            }
        }
        for (int i = 2; i < ring.length; i += 2) {
            double side = alongX * (ring[i + 1] - ring[1]) - alongY * (ring[i] - ring[0]);
            if (Math.abs(side) > THINNEST * (alongX * alongX + alongY * alongY)) {
                return true;
            }
        }
        return false;
    }

    static boolean contains(double[] ring, double x, double y) {
        return crossings(ring, y).filter(at -> at > x).count() % 2 == 1;
    }

    /** As x and y. */
    static double[] pointWithin(double[] ring) {
        Extent extent = Extent.of(ring);
        double y = (extent.south() + extent.north()) / 2;
        double[] xs = crossings(ring, y).sorted().toArray();
        return new double[] {xs.length < 2 ? ring[0] : (xs[0] + xs[1]) / 2, y};
    }

    /** The x of each side that passes a y. */
    private static DoubleStream crossings(double[] ring, double y) {
        DoubleStream.Builder xs = DoubleStream.builder();
        for (int i = 0, before = ring.length - 2; i < ring.length; before = i, i += 2) {
            if ((ring[i + 1] > y) != (ring[before + 1] > y)) {
                xs.add(ring[i] + (y - ring[i + 1]) / (ring[before + 1] - ring[i + 1]) * (ring[before] - ring[i]));
            }
        }
        return xs.build();
    }

    /** A copy that ends with its first corner, and has no corner twice in a row. */
    public static double[] closed(double[] ring) {
        double[] kept = new double[ring.length + 2];
        int length = 0;
        for (int i = 0; i <= ring.length; i += 2) {
            double x = ring[i % ring.length];
            double y = ring[i % ring.length + 1];
            if (length == 0 || Math.abs(x - kept[length - 2]) + Math.abs(y - kept[length - 1]) > 1e-9) {
                length += 2;
            }
            kept[length - 2] = x;
            kept[length - 1] = y;
        }
        kept[0] = kept[length - 2] = ring[0];
        kept[1] = kept[length - 1] = ring[1];
        return Arrays.copyOf(kept, length);
    }
}
