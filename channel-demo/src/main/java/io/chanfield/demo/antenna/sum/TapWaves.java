package io.chanfield.demo.antenna.sum;

import static java.lang.Math.fma;

import io.chanfield.demo.math.Phasors;
import java.util.Arrays;

/** Writes what a delay does to some neighbouring subcarriers: cos(2π f delay) for each, and then the sines. */
public interface TapWaves {
    void write(double delaySeconds, float[] row);

    /** How the cosines and sines are worked out. */
    enum Precision {
        /** Then rounded. */
        DOUBLE,
        /** Within 1e-4, and many times as fast. */
        SINGLE;

        /** For offsets that count subcarriers from the carrier. */
        TapWaves at(int firstOffset, int offsets, double spacingHz, Workspace workspace) {
            return this == DOUBLE
                    ? inDoubles(firstOffset, offsets, spacingHz)
                    : inFloats(firstOffset, offsets, spacingHz, workspace);
        }
    }

    private static TapWaves inDoubles(int firstOffset, int offsets, double spacingHz) {
        double[] offsetsHz = new double[offsets];
        Arrays.setAll(offsetsHz, k -> (firstOffset + k) * spacingHz);
        return (delaySeconds, row) -> {
            Phasors phasors = new Phasors(offsetsHz, delaySeconds);
            for (int k = 0; k < offsets; k++) {
                row[k] = (float) phasors.cos[k];
                row[offsets + k] = (float) phasors.sin[k];
            }
        };
    }

    /** A sine is the cosine of a quarter turn less, so one loop gives both. Whole turns go before the rounding to floats. */
    private static TapWaves inFloats(int firstOffset, int offsets, double spacingHz, Workspace workspace) {
        float[] ramp = workspace.row(2 * offsets);
        float[] shifts = workspace.row(2 * offsets);
        for (int k = 0; k < offsets; k++) {
            ramp[k] = k;
        }
        System.arraycopy(ramp, 0, ramp, offsets, offsets);
        Arrays.fill(shifts, 0, offsets, 0);
        Arrays.fill(shifts, offsets, 2 * offsets, -0.25f);
        return (delaySeconds, row) -> {
            double step = spacingHz * delaySeconds;
            cosines(ramp, fraction(step), shifts, fraction(step * firstOffset), row, 2 * offsets);
        };
    }

    private static float fraction(double turns) {
        return (float) (turns - Math.rint(turns));
    }

    /** The polynomial is a minimax fit within 4e-5, which is enough here, where no error is raised to a power. */
    private static void cosines(float[] ramp, float step, float[] shifts, float start, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            float fraction = Lanes.fraction(fma(ramp[i], step, shifts[i] + start));
            float q = fraction * fraction;
            out[i] = fma(fma(fma(fma(45.646557f, q, -82.40355f), q, 64.67343f), q, -19.731041f), q, 0.99995977f);
        }
    }
}
