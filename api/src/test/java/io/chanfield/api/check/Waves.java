package io.chanfield.api.check;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import java.util.stream.IntStream;

/** A right field that is cheap: a few plane waves, with wave vectors drawn from the ACF's spectrum for each seed. */
final class Waves implements CorrelatedRandomSource {
    static final int COUNT = 32;

    private static final int STEPS = 1 << 12;
    private static final double[] COSINES = IntStream.range(0, STEPS)
            .mapToDouble(i -> Math.sqrt(2.0 / COUNT) * StrictMath.cos(2 * Math.PI * i / STEPS))
            .toArray();

    /** [wave][x, y, z, phase], in steps of the table for each metre. */
    private final double[][] waves = new double[COUNT][4];

    Waves(FieldSpec spec) {
        this(spec, false);
    }

    /** A separable field has the ACF exp(-|x|/d) exp(-|y|/d), which is wrong. */
    Waves(FieldSpec spec, boolean separable) {
        boolean gaussian = spec.acf().kind() == Acf.Kind.GAUSSIAN;
        if (!gaussian && spec.acf().kind() != Acf.Kind.EXPONENTIAL) {
            throw new UnsupportedOperationException("exponential and Gaussian fields only");
        }
        RandomStream random = spec.random("waves");
        double unit = STEPS / (2 * Math.PI * spec.acf().decorrelationDistance());
        for (double[] wave : waves) {
            double scale = gaussian ? Math.sqrt(2) : 1 / random.nextNormal();
            for (int axis = 0; axis < spec.dimensions(); axis++) {
                wave[axis] = unit * random.nextNormal() * (separable ? 1 / random.nextNormal() : scale);
            }
            wave[3] = STEPS * random.nextUniform();
        }
    }

    double term(int index, double x, double y, double z) {
        double[] wave = waves[index];
        return COSINES[(int) (long) (wave[0] * x + wave[1] * y + wave[2] * z + wave[3]) & (STEPS - 1)];
    }

    @Override
    public double normal(double x, double y, double z) {
        Positions.check(x, y, z);
        double sum = 0;
        for (int n = 0; n < COUNT; n++) {
            sum += term(n, x, y, z);
        }
        return sum;
    }
}
