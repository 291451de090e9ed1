package io.chanfield.sos.kernel;

/** The N plane waves cos(2π (f·x + phase)) of one field: equation (4) of the paper. Immutable. */
public final class Waves {
    /** Far below the count at which a sum on the grid of {@link Loops} would round. */
    public static final int MAX_COUNT = 1 << 16;

    private final double[] fx;
    private final double[] fy;
    private final double[] fz;
    private final double[] phases;
    private final boolean planar;

    /**
     * Takes over the arrays.
     *
     * @param frequencies [axis][wave] in cycles per metre, for the first one, two or three axes
     * @param phases in turns
     */
    public Waves(double[][] frequencies, double[] phases) {
        planar = frequencies.length < 3;
        fx = frequencies[0];
        fy = frequencies.length > 1 ? frequencies[1] : new double[phases.length];
        fz = planar ? new double[0] : frequencies[2];
        this.phases = phases;
    }

    int count() {
        return phases.length;
    }

    /** Turns a sum of the kernel's terms into a value of variance 1. */
    double gain() {
        return Loops.SCALE * Math.sqrt(2.0 / count());
    }

    /** The folded phase of every wave at one point. */
    void fold(double x, double y, double z, double[] folded) {
        if (planar) {
            Loops.fold(fx, fy, x, y, phases, folded, count());
        } else {
            Loops.fold(fx, fy, fz, x, y, z, phases, folded, count());
        }
    }

    /** The folded phase of one wave, advanced by some turns, at every point of a tile. */
    void fold(int n, double advance, Tile tile, double[] folded) {
        if (planar) {
            Loops.fold(tile.x, tile.y, fx[n], fy[n], phases[n] + advance, folded, tile.count);
        } else {
            Loops.fold(tile.x, tile.y, tile.z, fx[n], fy[n], fz[n], phases[n] + advance, folded, tile.count);
        }
    }
}
