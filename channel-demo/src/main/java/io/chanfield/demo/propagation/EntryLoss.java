package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;

/** The loss into a building by ITU-R P.2109, with that recommendation's coefficients. */
public record EntryLoss(double r, double s, double t, double u, double v, double w, double x, double y, double z) {
    public static final EntryLoss TRADITIONAL = new EntryLoss(12.64, 3.72, 0.96, 9.6, 2.0, 9.1, -3.0, 4.5, -2.0);
    public static final EntryLoss THERMALLY_EFFICIENT =
            new EntryLoss(28.19, -3.00, 8.48, 13.5, 3.8, 27.8, -2.9, 9.4, -2.1);

    /** For a standard normal value. */
    public double lossDb(double frequencyGhz, double elevationDeg, double normal) {
        double lg = Logs.lg(frequencyGhz);
        double a = r + s * lg + t * lg * lg + 0.212 * Math.abs(elevationDeg) + normal * (u + v * lg);
        double b = w + x * lg + normal * (y + z * lg);
        return 10 * Logs.lg(Logs.fromDb(a) + Logs.fromDb(b) + Logs.fromDb(-3));
    }
}
