package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Objects;

/**
 * A batch of points in metres, checked once so that any number of sources can be read at them.
 *
 * <p>Coordinates are Cartesian, with z up. They are finite and at most {@link #MAX_COORDINATE} in size, which leaves
 * room for UTM and Earth-centred frames. Instances are immutable.
 */
public final class Positions {
    /** The largest size of a coordinate, in metres. */
    public static final double MAX_COORDINATE = 1e8;

    private final double[] xs;
    private final double[] ys;
    private final double[] zs;

    private Positions(double[] xs, double[] ys, double[] zs) {
        this.xs = checkedCopy("xs", xs, xs);
        this.ys = checkedCopy("ys", ys, xs);
        this.zs = checkedCopy("zs", zs, xs);
    }

    /**
     * Copies and checks a batch, which may be empty.
     *
     * @param xs the x of each point, in metres
     * @param ys the y of each point, in metres
     * @param zs the z of each point, in metres
     * @return the batch
     */
    public static Positions of(double[] xs, double[] ys, double[] zs) {
        return new Positions(xs, ys, zs);
    }

    /**
     * Copies and checks a batch at z = 0.
     *
     * @param xs the x of each point, in metres
     * @param ys the y of each point, in metres
     * @return the batch
     */
    public static Positions of(double[] xs, double[] ys) {
        return new Positions(xs, ys, new double[Require.present("xs", xs).length]);
    }

    /**
     * Checks one point as a batch is checked. Providers call this in their single look-ups.
     *
     * @param x in metres
     * @param y in metres
     * @param z in metres
     * @throws IllegalArgumentException if a coordinate is not finite or is too large
     */
    public static void check(double x, double y, double z) {
        check(x, y, z, "");
    }

    private static void check(double x, double y, double z, String end) {
        if (!(valid(x) && valid(y) && valid(z))) {
            throw !valid(x) ? refusal("x" + end, x) : !valid(y) ? refusal("y" + end, y) : refusal("z" + end, z);
        }
    }

    /**
     * Checks both ends of one link. Providers call this in their single look-ups.
     *
     * @param xt the transmitter's x, in metres
     * @param yt the transmitter's y, in metres
     * @param zt the transmitter's z, in metres
     * @param xr the receiver's x, in metres
     * @param yr the receiver's y, in metres
     * @param zr the receiver's z, in metres
     * @throws IllegalArgumentException if a coordinate is not finite or is too large
     */
    public static void check(double xt, double yt, double zt, double xr, double yr, double zr) {
        check(xt, yt, zt, "t");
        check(xr, yr, zr, "r");
    }

    /**
     * Checks the ends of a batch of links. Providers call this before they write to an output.
     *
     * @param tx the transmitters
     * @param rx the receivers
     * @throws IllegalArgumentException unless there are equally many
     */
    public static void checkEnds(Positions tx, Positions rx) {
        Require.length(
                "rx",
                Require.present("rx", rx).size(),
                Require.present("tx", tx).size(),
                "point of tx");
    }

    /** {@return the number of points} */
    public int size() {
        return xs.length;
    }

    /**
     * {@return the x of a point, in metres}
     *
     * @param index from 0 to {@code size() - 1}
     */
    public double x(int index) {
        return xs[index];
    }

    /**
     * {@return the y of a point, in metres}
     *
     * @param index from 0 to {@code size() - 1}
     */
    public double y(int index) {
        return ys[index];
    }

    /**
     * {@return the z of a point, in metres}
     *
     * @param index from 0 to {@code size() - 1}
     */
    public double z(int index) {
        return zs[index];
    }

    /**
     * Copies a run of points to the start of the caller's arrays, for providers that work in tiles.
     *
     * @param from the index of the first point
     * @param count the number of points
     * @param x receives their x, in metres
     * @param y receives their y, in metres
     * @param z receives their z, in metres
     * @throws IndexOutOfBoundsException if the run is not inside this batch, or an array is shorter than the run
     */
    public void copyTo(int from, int count, double[] x, double[] y, double[] z) {
        Objects.checkFromIndexSize(0, count, Math.min(x.length, Math.min(y.length, z.length)));
        System.arraycopy(xs, from, x, 0, count);
        System.arraycopy(ys, from, y, 0, count);
        System.arraycopy(zs, from, z, 0, count);
    }

    /**
     * Checks the output array of a source. Providers call this before they write to it.
     *
     * @param out the caller's array
     * @throws IllegalArgumentException unless it has exactly one element for each point
     */
    public void checkOutput(double[] out) {
        Require.length("out", Require.present("out", out).length, size(), "position");
    }

    /**
     * Checks the output array of a bank. Providers call this before they write to it.
     *
     * @param out the caller's array, [variable][position]
     * @param variables the size of the bank
     * @throws IllegalArgumentException unless it has exactly that shape
     */
    public void checkOutput(double[][] out, int variables) {
        Require.length("out", Require.present("out", out).length, variables, "variable");
        for (int v = 0; v < variables; v++) {
            if (out[v] == null || out[v].length != size()) {
                String row = "out[" + v + "]";
                Require.length(row, Require.present(row, out[v]).length, size(), "position");
            }
        }
    }

    @Override
    public String toString() {
        return size() + " positions";
    }

    private static double[] checkedCopy(String name, double[] coordinates, double[] xs) {
        double[] copy = Require.present(name, coordinates).clone();
        Require.length(name, copy.length, xs.length, "x");
        for (int i = 0; i < copy.length; i++) {
            if (!valid(copy[i])) {
                throw refusal(name + "[" + i + "]", copy[i]);
            }
        }
        return copy;
    }

    private static boolean valid(double coordinate) {
        return Math.abs(coordinate) <= MAX_COORDINATE;
    }

    private static IllegalArgumentException refusal(String name, double coordinate) {
        return new IllegalArgumentException(name + " must be finite and within 1e8 m of 0, but is " + coordinate);
    }
}
