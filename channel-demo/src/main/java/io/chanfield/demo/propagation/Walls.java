package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;

/** The mean loss of an outer wall in dB at fc GHz, from its materials (Tables 7.4.3-1 and 7.4.3-2). */
public final class Walls {
    private Walls() {}

    /** Plain glass and concrete. */
    public static double lowLossDb(double fc) {
        return ofMaterials(0.3, glassDb(fc), concreteDb(fc));
    }

    /** Plain glass and plywood: "low-loss A" of Release 19. */
    public static double timberDb(double fc) {
        return ofMaterials(0.3, glassDb(fc), 1.03 + 0.17 * fc);
    }

    /** Coated glass, whose loss Release 19 changed, and concrete. */
    public static double highLossDb(double fc, boolean release19) {
        return ofMaterials(0.7, release19 ? 25.4 + 0.11 * fc : 23 + 0.3 * fc, concreteDb(fc));
    }

    private static double glassDb(double fc) {
        return 2 + 0.2 * fc;
    }

    private static double concreteDb(double fc) {
        return 5 + 4 * fc;
    }

    private static double ofMaterials(double glassShare, double glassDb, double restDb) {
        return 5 - 10 * Logs.lg(glassShare * Logs.fromDb(-glassDb) + (1 - glassShare) * Logs.fromDb(-restDb));
    }
}
