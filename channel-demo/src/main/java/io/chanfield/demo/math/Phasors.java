package io.chanfield.demo.math;

import static java.lang.Math.fma;

/**
 * The cosines and sines of many angles, within 1e-13 and with the same bits on every JVM.
 *
 * <p>A link's rays need thousands of them, and {@link StrictMath} would take longer than drawing the link. Angles are taken to
 * turns, so that taking off the whole turns is exact. Each loop is small and indexes its arrays by the counter alone,
 * which is the shape that HotSpot vectorises.
 */
public final class Phasors {
    /** The Taylor series of sin(2πs), whose term k is TERMS[k] s^(2k+1). */
    private static final double[] TERMS = new double[9];

    static {
        TERMS[0] = 2 * Math.PI;
        for (int k = 1; k < TERMS.length; k++) {
            TERMS[k] = -TERMS[k - 1] * 4 * Math.PI * Math.PI / (2 * k * (2 * k + 1));
        }
    }

    public final double[] cos;
    public final double[] sin;

    /** Of angles in any unit, which is so many turns. */
    public Phasors(double[] angles, double turnsEach) {
        this(angles, turnsEach, new double[angles.length], new double[angles.length]);
    }

    /** Writes into two arrays as long as the angles, and takes them over. */
    public Phasors(double[] angles, double turnsEach, double[] forCos, double[] forSin) {
        cos = shiftedCosines(angles, turnsEach, 0, forCos);
        sin = shiftedCosines(angles, turnsEach, 0.25, forSin);
    }

    /** cos(2πt) = sin(2πs) with s = 1/4 - |t - rint(t)|, which is within a quarter turn of 0. */
    private static double[] shiftedCosines(double[] angles, double turnsEach, double shift, double[] s) {
        for (int i = 0; i < s.length; i++) {
            double t = angles[i] * turnsEach - shift;
            s[i] = 0.25 - Math.abs(t - Math.rint(t));
        }
        sines(s, TERMS[0], TERMS[1], TERMS[2], TERMS[3], TERMS[4], TERMS[5], TERMS[6], TERMS[7], TERMS[8]);
        return s;
    }

    /** The terms come as arguments, because a load from an array inside the loop would keep it scalar. */
    private static void sines(
            double[] s, double a, double b, double c, double d, double e, double f, double g, double h, double k) {
        for (int i = 0; i < s.length; i++) {
            double q = s[i] * s[i];
            s[i] *= fma(fma(fma(fma(fma(fma(fma(fma(k, q, h), q, g), q, f), q, e), q, d), q, c), q, b), q, a);
        }
    }
}
