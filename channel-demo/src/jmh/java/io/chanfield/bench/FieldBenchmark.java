package io.chanfield.bench;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.study.measure.Scatter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The cost of a value: 256 sinusoids, d = 10 m, 2,048 random positions in a square kilometre, one thread. */
@State(Scope.Thread)
public class FieldBenchmark {
    static final String SOS = "sos:sinusoids=256";
    static final int VARIABLES = 2288;
    static final FieldSpec SPEC = FieldSpec.spatial(Acf.exponential(10), 1);
    private static final FieldSpec PLANAR = FieldSpec.planar(SPEC.acf(), 1);
    private static final int SINUSOIDS = 256;
    static final int POSITIONS = 2048;

    /** The nodes that a tile adds to its map, at the default resolution. */
    private static final int TILE_NODES = 63 * 63;

    private final Positions positions = Scatter.inBox("positions", POSITIONS, 1000, 50);
    private final Positions receivers = Scatter.inBox("receivers", POSITIONS, 1000, 50);
    private final double[] out = new double[POSITIONS];
    private final double[][] bankOut = new double[VARIABLES][POSITIONS];
    private final SpatialConsistencyProvider sos = SpatialConsistency.provider(SOS);
    private final SpatialConsistencyProvider filter = SpatialConsistency.provider("filter");
    private final CorrelatedRandomSource source = sos.source(SPEC);
    private final CorrelatedRandomSource planar = sos.source(PLANAR);
    private final SourceBank bank = sos.bank(SPEC, VARIABLES);
    private final LinkSource link = sos.link(LinkSpec.spatial(SPEC.acf(), SPEC.acf(), 1));
    private final CorrelatedRandomSource map = filter.source(PLANAR);

    /** Wave vectors in radians per metre, from the exponential's spectrum, and phases: [x, y, z, phase][sinusoid]. */
    private final double[][] waves = new double[4][SINUSOIDS];

    private long calls;

    public FieldBenchmark() {
        RandomStream random = SPEC.random("baseline");
        for (int n = 0; n < SINUSOIDS; n++) {
            double scale = 0.1 / Math.max(0.02, Math.abs(random.nextNormal()));
            for (int axis = 0; axis < 3; axis++) {
                waves[axis][n] = scale * random.nextNormal();
            }
            waves[3][n] = 2 * Math.PI * random.nextUniform();
        }
    }

    /** The loop that anyone would write. */
    @Benchmark
    @OperationsPerInvocation(POSITIONS)
    public double[] baseline() {
        double[] kx = waves[0];
        double[] ky = waves[1];
        double[] kz = waves[2];
        double[] phase = waves[3];
        for (int i = 0; i < POSITIONS; i++) {
            double x = positions.x(i);
            double y = positions.y(i);
            double z = positions.z(i);
            double sum = 0;
            for (int n = 0; n < SINUSOIDS; n++) {
                sum += Math.cos(kx[n] * x + ky[n] * y + kz[n] * z + phase[n]);
            }
            out[i] = Math.sqrt(2.0 / SINUSOIDS) * sum;
        }
        return out;
    }

    @Benchmark
    @OperationsPerInvocation(POSITIONS)
    public double[] batch() {
        source.normal(positions, out);
        return out;
    }

    @Benchmark
    @OperationsPerInvocation(POSITIONS)
    public double[] planarBatch() {
        planar.normal(positions, out);
        return out;
    }

    @Benchmark
    @OperationsPerInvocation(POSITIONS)
    public double[] single() {
        for (int i = 0; i < POSITIONS; i++) {
            out[i] = source.normal(positions.x(i), positions.y(i), positions.z(i));
        }
        return out;
    }

    @Benchmark
    @OperationsPerInvocation(POSITIONS * VARIABLES)
    public double[][] bank() {
        bank.normal(positions, bankOut);
        return bankOut;
    }

    @Benchmark
    @OperationsPerInvocation(POSITIONS)
    public double[] productLinkBatch() {
        link.normal(positions, receivers, out);
        return out;
    }

    @Benchmark
    public CorrelatedRandomSource buildSource() {
        return sos.source(SPEC.derive(calls++));
    }

    @Benchmark
    @OperationsPerInvocation(POSITIONS)
    public double[] filterWarmBatch() {
        map.normal(positions, out);
        return out;
    }

    /** Each call lands in a new tile. */
    @Benchmark
    @OperationsPerInvocation(TILE_NODES)
    public double filterTileNode() {
        return map.normal(100.0 * (double) calls++, 0, 0);
    }
}
