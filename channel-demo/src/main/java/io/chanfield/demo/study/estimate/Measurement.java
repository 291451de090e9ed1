package io.chanfield.demo.study.estimate;

import io.chanfield.demo.geo.Place;
import io.chanfield.demo.math.Logs;

/**
 * The loss from one site to one position, between isotropic antennas.
 *
 * @param id the site's
 * @param state as a file of parameters names it, or {@code all}
 * @param metres the distance in 3-D
 * @param azimuthDeg of the position, seen from the site
 * @param antennaDbi the gain that was taken off
 * @param standardDb the path loss by 3GPP's formula
 */
public record Measurement(
        String id,
        String state,
        double x,
        double y,
        double metres,
        double azimuthDeg,
        double lossDb,
        double antennaDbi,
        double standardDb)
        implements Place {

    /** The line is level within a metre, as the model's is. */
    double lgMetres() {
        return Logs.lg(Math.max(1, metres));
    }

    double distanceTo(Measurement other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    Measurement withLoss(double db) {
        return new Measurement(id, state, x, y, metres, azimuthDeg, db, antennaDbi, standardDb);
    }
}
