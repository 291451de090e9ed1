package io.chanfield.demo.antenna.sum;

import static java.lang.Math.fma;

import io.chanfield.demo.math.Orientation;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Directions;

/** The directions of rays as their cosines to an array's own x, y and z axes, in single precision. */
@SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
public record Cosines(float[] ahead, float[] alongColumns, float[] alongRows) {
    public static Cosines of(Directions rays, Orientation axes) {
        return new Cosines(
                floats(rays.projections(axes.forward())),
                floats(rays.projections(axes.left())),
                floats(rays.projections(axes.up())));
    }

    /** Adds how much shorter each ray gets by a move of the array, which is given in its own axes. */
    public void addShortening(Vector move, float[] sums) {
        float x = (float) move.x();
        float y = (float) move.y();
        float z = (float) move.z();
        for (int i = 0; i < ahead.length; i++) {
            sums[i] = fma(x, ahead[i], fma(y, alongColumns[i], fma(z, alongRows[i], sums[i])));
        }
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
