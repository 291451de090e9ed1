package io.chanfield.sos.kernel;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Positions;
import io.chanfield.internal.Require;
import java.util.Arrays;

/** The field sqrt(2/N) Σ cos(2π (f·x + phase)). */
public final class SinusoidField implements CorrelatedRandomSource {
    /** With fewer positions than this, the vector lanes are better spent on the sinusoids. */
    private static final int SHORTEST_TILE = 128;

    private static final ThreadLocal<double[]> TERMS = ThreadLocal.withInitial(() -> new double[0]);

    private final Waves waves;
    private final double gain;

    public SinusoidField(Waves waves) {
        this.waves = waves;
        gain = waves.gain();
    }

    @Override
    public double normal(double x, double y, double z) {
        Positions.check(x, y, z);
        int count = waves.count();
        double[] terms = TERMS.get();
        if (terms.length < count) {
            terms = new double[count];
            TERMS.set(terms);
        }
        waves.fold(x, y, z, terms);
        Loops.cosines(terms, count);
        return gain * Loops.sum(terms, count);
    }

    @Override
    public void normal(Positions positions, double[] out) {
        Require.present("positions", positions).checkOutput(out);
        Tile tile = new Tile();
        int done = 0;
        for (; out.length - done >= SHORTEST_TILE; done += tile.count) {
            tile.load(positions, done);
            sumWaves(tile);
            for (int i = 0; i < tile.count; i++) {
                out[done + i] = gain * tile.sums[i];
            }
        }
        for (; done < out.length; done++) {
            out[done] = normal(positions.x(done), positions.y(done), positions.z(done));
        }
    }

    private void sumWaves(Tile tile) {
        Arrays.fill(tile.sums, 0);
        for (int n = 0; n < waves.count(); n += 2) {
            waves.fold(n, 0, tile, tile.first);
            if (n + 1 < waves.count()) {
                waves.fold(n + 1, 0, tile, tile.second);
                Loops.addCosines(tile.first, tile.second, tile.sums, tile.count);
            } else {
                Loops.addCosines(tile.first, tile.sums, tile.count);
            }
        }
    }
}
