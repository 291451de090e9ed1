package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.math.Vector;

/** A region of directions that blockage model A takes away from a terminal: its centre and its size, in degrees. */
public record Blocker(double azimuthDeg, double widthDeg, double zenithDeg, double heightDeg) {
    private static final double BODY_DB = 30;

    /** The loss to the user's own body, for a direction in the terminal's own axes. */
    public double bodyLossDb(Vector local) {
        return Math.abs(across(local.azimuthDeg())) < widthDeg / 2
                        && Math.abs(local.zenithDeg() - zenithDeg) < heightDeg / 2
                ? BODY_DB
                : 0;
    }

    /** The loss of 7.6-22 to a screen so many wavelengths away. It reaches a whole width and height from the centre. */
    public double screenLossDb(double aoaDeg, double zoaDeg, double wavelengths) {
        double a = across(aoaDeg);
        double z = zoaDeg - zenithDeg;
        if (Math.abs(a) >= widthDeg || Math.abs(z) >= heightDeg) {
            return 0;
        }
        double sides = edge(widthDeg / 2 - a, wavelengths) + edge(widthDeg / 2 + a, wavelengths);
        double topAndBottom = edge(heightDeg / 2 - z, wavelengths) + edge(heightDeg / 2 + z, wavelengths);
        return -20 * Logs.lg(1 - sides * topAndBottom);
    }

    private double across(double degrees) {
        return Math.IEEEremainder(degrees - azimuthDeg, 360);
    }

    /** The knife edge of 7.6-23. The angle is negative where the path passes outside the edge (Table 7.6.4.1-3). */
    private static double edge(double degrees, double wavelengths) {
        double detour = Math.PI * wavelengths * (1 / StrictMath.cos(Math.toRadians(degrees)) - 1);
        return StrictMath.atan(Math.signum(degrees) * Math.PI / 2 * Math.sqrt(detour)) / Math.PI;
    }
}
