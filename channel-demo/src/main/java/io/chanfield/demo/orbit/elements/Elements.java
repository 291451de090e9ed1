package io.chanfield.demo.orbit.elements;

import io.chanfield.internal.Require;
import java.time.Instant;
import java.util.stream.DoubleStream;

/**
 * The mean elements of a TLE or an OMM, with angles in degrees.
 *
 * @param number in the catalogue, or empty
 * @param name or empty
 * @param drag B*, per Earth radius
 */
public record Elements(
        String number,
        String name,
        Instant epoch,
        double revolutionsADay,
        double eccentricity,
        double inclinationDeg,
        double nodeDeg,
        double perigeeDeg,
        double anomalyDeg,
        double drag) {
    public Elements {
        Require.between("the mean motion in revolutions a day", revolutionsADay, 0.01, 20);
        Require.between("the eccentricity", eccentricity, 0, 0.9999999);
        Require.between("the inclination in degrees", inclinationDeg, 0, 180.0);
        DoubleStream.of(nodeDeg, perigeeDeg, anomalyDeg)
                .forEach(angle -> Require.between("an angle in degrees", angle, -360, 360.0));
        Require.between("the drag term B*", drag, -100, 100.0);
    }

    /** With a period of 225 minutes or more, the Sun and the Moon matter. */
    public boolean isDeepSpace() {
        return revolutionsADay <= 1440.0 / 225;
    }
}
