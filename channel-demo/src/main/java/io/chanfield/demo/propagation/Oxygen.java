package io.chanfield.demo.propagation;

/** The absorption by oxygen of Table 7.6.1-1. */
public final class Oxygen {
    private static final int FIRST_GHZ = 52;

    /** At every GHz from the first. */
    private static final double[] DB_PER_KM = {
        0, 1, 2.2, 4, 6.6, 9.7, 12.6, 14.6, 15, 14.6, 14.3, 10.5, 6.8, 3.9, 1.9, 1, 0
    };

    private Oxygen() {}

    /** Linear between the table's frequencies, and 0 outside them. */
    public static double dbPerMetre(double frequencyHz) {
        double place = frequencyHz / 1e9 - FIRST_GHZ;
        int below = (int) place;
        if (place <= 0 || below >= DB_PER_KM.length - 1) {
            return 0;
        }
        return (DB_PER_KM[below] + (place - below) * (DB_PER_KM[below + 1] - DB_PER_KM[below])) / 1000;
    }
}
