package io.chanfield.demo.antenna.sum;

import io.chanfield.demo.math.Logs;
import java.util.Arrays;

/** 1 / sqrt(κ) of 7.5-22 for the rays of a thread's last link. Along a track, the next one mostly has the same ratios κ. */
public final class CrossFactors {
    private static final int RAYS = 2048;
    private static final ThreadLocal<CrossFactors> OF_THREAD = ThreadLocal.withInitial(CrossFactors::new);

    private final double[] ratiosDb = new double[RAYS];
    private final double[] factors = new double[RAYS];

    private CrossFactors() {
        Arrays.fill(factors, 1);
    }

    public static CrossFactors ofThread() {
        return OF_THREAD.get();
    }

    public double of(int ray, double xprDb) {
        int place = ray % RAYS;
        if (ratiosDb[place] != xprDb) {
            ratiosDb[place] = xprDb;
            factors[place] = Logs.tenTo(xprDb * -0.05);
        }
        return factors[place];
    }
}
