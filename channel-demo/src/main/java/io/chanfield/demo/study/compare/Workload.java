package io.chanfield.demo.study.compare;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.demo.study.measure.Scatter;

/**
 * What a simulator will ask of a provider.
 *
 * @param places where it reads; a longer run goes through them again
 * @param positions how many times it reads
 * @param variables how many fields it reads each time
 */
public record Workload(Acf acf, int dimensions, Positions places, long positions, int variables) {
    public static final int MAX_PLACES = 1 << 18;

    /** Random places in a square, and up to a tenth of its side above it. */
    public static Positions square(double side) {
        return Scatter.inBox("workload", MAX_PLACES, side, side / 10);
    }

    FieldSpec spec(long seed) {
        return dimensions == 3 ? FieldSpec.spatial(acf, seed) : FieldSpec.planar(acf, seed);
    }

    Positions run(long from, int count) {
        double[][] axes = new double[3][count];
        for (int i = 0; i < count; i++) {
            int place = (int) ((from + i) % places.size());
            axes[0][i] = places.x(place);
            axes[1][i] = places.y(place);
            axes[2][i] = places.z(place);
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }

    String describe() {
        return variables + (variables == 1 ? " variable" : " variables") + " at " + positions + " positions";
    }
}
