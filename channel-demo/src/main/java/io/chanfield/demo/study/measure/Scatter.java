package io.chanfield.demo.study.measure;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;

/** Random positions for experiments, the same for the same name. */
public final class Scatter {
    private Scatter() {}

    public static RandomStream stream(String name) {
        return FieldSpec.planar(Acf.exponential(1), 0).random(name);
    }

    /** Uniform in a box from the origin, with a square base. Lengths are in metres. */
    public static Positions inBox(String name, int count, double side, double height) {
        RandomStream random = stream(name);
        double[][] axes = new double[3][count];
        for (int i = 0; i < count; i++) {
            axes[0][i] = side * random.nextUniform();
            axes[1][i] = side * random.nextUniform();
            axes[2][i] = height * random.nextUniform();
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }
}
