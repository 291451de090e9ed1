package io.chanfield.sos.kernel;

/** The N plane waves cos(2π (f·x + phase)) of a field, x being one position or both ends of a link. Immutable. */
public final class Waves {
    /** Far below the count at which a sum on the grid of {@link Loops} would round. */
    public static final int MAX_COUNT = 1 << 16;

    /** [axis][wave], three axes for each end. */
    private final double[][] f;

    private final double[] phases;
    private final boolean planar;

    private Waves(double[] phases, double[][]... ends) {
        this.phases = phases;
        planar = ends[0].length < 3;
        f = new double[3 * ends.length][];
        double[] zeros = new double[planar ? phases.length : 0];
        for (int axis = 0; axis < f.length; axis++) {
            double[][] end = ends[axis / 3];
            f[axis] = axis % 3 < end.length ? end[axis % 3] : zeros;
        }
    }

    /**
     * Takes over the arrays.
     *
     * @param frequencies [axis][wave] in cycles per metre, for the first one, two or three axes
     * @param phases in turns
     */
    public static Waves ofField(double[][] frequencies, double[] phases) {
        return new Waves(phases, new double[][][] {frequencies});
    }

    /** The same, with frequencies for each end. */
    public static Waves ofLink(double[][] tx, double[][] rx, double[] phases) {
        return new Waves(phases, tx, rx);
    }

    int count() {
        return phases.length;
    }

    boolean isLink() {
        return f.length > 3;
    }

    /** Turns a sum of the kernel's terms into a value of variance 1. */
    double gain() {
        return Loops.SCALE * Math.sqrt(2.0 / count());
    }

    /** The folded phase of every wave at one position. Only a link looks at the receiver. */
    void fold(double x, double y, double z, double xr, double yr, double zr, double advance, double[] folded) {
        double[] start = phases;
        if (advance != 0) {
            Loops.add(phases, advance, folded, count());
            start = folded;
        }
        if (isLink()) {
            Loops.turns(f[3], f[4], f[5], xr, yr, zr, start, folded, count());
            start = folded;
        }
        if (planar) {
            Loops.fold(f[0], f[1], x, y, start, folded, count());
        } else {
            Loops.fold(f[0], f[1], f[2], x, y, z, start, folded, count());
        }
    }

    /** Adds every wave to a tile's sums. Each kind has a method of its own, which spares a fifth of the time. */
    void addTo(Tile tile) {
        if (isLink()) {
            addAtLinks(tile.at, tile.folded, tile.sums, tile.count);
        } else if (planar) {
            addInPlane(tile.at[0], tile.at[1], tile.folded, tile.sums, tile.count);
        } else {
            addInSpace(tile.at[0], tile.at[1], tile.at[2], tile.folded, tile.sums, tile.count);
        }
    }

    private void addInPlane(double[] x, double[] y, double[] folded, double[] sums, int count) {
        for (int n = 0; n < phases.length; n++) {
            Loops.fold(x, y, f[0][n], f[1][n], phases[n], folded, count);
            Loops.addCosines(folded, sums, count);
        }
    }

    private void addInSpace(double[] x, double[] y, double[] z, double[] folded, double[] sums, int count) {
        for (int n = 0; n < phases.length; n++) {
            Loops.fold(x, y, z, f[0][n], f[1][n], f[2][n], phases[n], folded, count);
            Loops.addCosines(folded, sums, count);
        }
    }

    private void addAtLinks(double[][] at, double[] folded, double[] sums, int count) {
        double[] xt = at[0], yt = at[1], zt = at[2], xr = at[3], yr = at[4], zr = at[5];
        for (int n = 0; n < phases.length; n++) {
            Loops.turns(xr, yr, zr, f[3][n], f[4][n], f[5][n], phases[n], folded, count);
            Loops.fold(xt, yt, zt, f[0][n], f[1][n], f[2][n], folded, folded, count);
            Loops.addCosines(folded, sums, count);
        }
    }

    /** The folded phase of one wave, advanced by some turns, at every position of a tile. */
    void fold(int n, double advance, Tile tile) {
        double[][] at = tile.at;
        double[] folded = tile.folded;
        double phase = phases[n] + advance;
        if (isLink()) {
            Loops.turns(at[3], at[4], at[5], f[3][n], f[4][n], f[5][n], phase, folded, tile.count);
            Loops.fold(at[0], at[1], at[2], f[0][n], f[1][n], f[2][n], folded, folded, tile.count);
        } else if (planar) {
            Loops.fold(at[0], at[1], f[0][n], f[1][n], phase, folded, tile.count);
        } else {
            Loops.fold(at[0], at[1], at[2], f[0][n], f[1][n], f[2][n], phase, folded, tile.count);
        }
    }
}
