package io.chanfield.sos.kernel;

import io.chanfield.api.Positions;
import java.util.Arrays;

/** sqrt(2/N) Σ cos(2π (f·x + phase)), the paper's 3-D process. The receivers count only for the waves of a link. */
final class SinusoidSum {
    /** With fewer positions than this, the vector lanes are better spent on the sinusoids. */
    private static final int SHORTEST_TILE = 128;

    private static final ThreadLocal<double[]> TERMS = ThreadLocal.withInitial(() -> new double[0]);

    private final Waves waves;
    private final double gain;

    SinusoidSum(Waves waves) {
        this.waves = waves;
        gain = waves.gain();
    }

    double at(double x, double y, double z, double xr, double yr, double zr) {
        int count = waves.count();
        double[] terms = TERMS.get();
        if (terms.length < count) {
            terms = new double[count];
            TERMS.set(terms);
        }
        waves.fold(x, y, z, xr, yr, zr, 0, terms);
        Loops.cosines(terms, count);
        return gain * Loops.sum(terms, count);
    }

    void at(Positions positions, Positions receivers, double[] out) {
        positions.checkOutput(out);
        Tile tile = new Tile(waves.isLink());
        int done = 0;
        for (; out.length - done >= SHORTEST_TILE; done += tile.count) {
            tile.load(positions, receivers, done, out.length);
            Arrays.fill(tile.sums, 0);
            waves.addTo(tile);
            for (int i = 0; i < tile.count; i++) {
                out[done + i] = gain * tile.sums[i];
            }
        }
        for (int i = done; i < out.length; i++) {
            out[i] = at(positions.x(i), positions.y(i), positions.z(i), receivers.x(i), receivers.y(i), receivers.z(i));
        }
    }
}
