package io.chanfield.api.check;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Where the kit reads fields: a small pattern of offsets, repeated about anchors so far apart that one field gives a
 * dozen independent samples of it.
 */
final class Probes {
    /** The decorrelation distance of the kit's fields, in metres. */
    static final double D = 10;

    static final Acf ACF = Acf.exponential(D);
    static final Offset HERE = new Offset(0, 0, 0);

    /** How far a provider's ACF over seeds may be from the target, from d on. Closer in it is twice that. */
    static final double ALLOWANCE = 0.03;

    /** Seeds for the checks that need less precision than the ACF's. */
    static final int FEW_SEEDS = 250;

    private static final int ANCHORS = 12;

    /** Neighbouring anchors have a correlation of 0.009, which adds under 2 % to a standard error. */
    private static final double SPACING = 4.7 * D;

    /** In metres. */
    record Offset(double x, double y, double z) {
        Offset times(double factor) {
            return new Offset(factor * x, factor * y, factor * z);
        }
    }

    private Probes() {}

    static FieldSpec spec(int dimensions, Acf acf, long seed) {
        return switch (dimensions) {
            case 1 -> FieldSpec.linear(acf, seed);
            case 2 -> FieldSpec.planar(acf, seed);
            default -> FieldSpec.spatial(acf, seed);
        };
    }

    static LinkSpec link(int dimensions, Acf txAcf, Acf rxAcf, long seed) {
        return dimensions == 3 ? LinkSpec.spatial(txAcf, rxAcf, seed) : LinkSpec.planar(txAcf, rxAcf, seed);
    }

    /** Every offset from every anchor. The anchors lie on both sides of zero. */
    static Positions around(int dimensions, List<Offset> offsets) {
        int columns = dimensions == 1 ? ANCHORS : 4;
        double[][] axes = new double[3][ANCHORS * offsets.size()];
        for (int i = 0; i < axes[0].length; i++) {
            Offset offset = offsets.get(i / ANCHORS);
            int row = i % ANCHORS / columns;
            axes[0][i] = SPACING * (i % ANCHORS % columns - 1) + offset.x();
            axes[1][i] = SPACING * (row - 1) + offset.y();
            axes[2][i] = offset.z();
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }

    /** Gathers fields that were read {@link #around} the anchors into [offset][sample]. */
    static double[][] gather(int fields, IntFunction<double[]> read) {
        List<double[]> values = IntStream.range(0, fields).mapToObj(read).toList();
        double[][] samples = new double[values.get(0).length / ANCHORS][fields * ANCHORS];
        for (int field = 0; field < fields; field++) {
            for (int offset = 0; offset < samples.length; offset++) {
                System.arraycopy(values.get(field), offset * ANCHORS, samples[offset], field * ANCHORS, ANCHORS);
            }
        }
        return samples;
    }

    /** The same points for the same name, in a cube of side 20 d about zero. */
    static Positions scattered(String name, int count) {
        RandomStream random = FieldSpec.spatial(ACF, 0).random(name);
        double[][] axes = new double[3][count];
        for (int i = 0; i < 3 * count; i++) {
            axes[i % 3][i / 3] = 20 * D * (random.nextUniform() - 0.5);
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }
}
