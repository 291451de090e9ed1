package io.chanfield.demo.scene;

import io.chanfield.internal.Require;

/**
 * A vehicle, as a box behind the middle of its front bumper. That is the point that SUMO reports.
 *
 * @param x of the middle of the front bumper, in metres
 * @param y of the same point, in metres
 * @param headingDeg the way it faces, from +x towards +y, in degrees
 * @param lengthMetres from 0.01 to 1,000 m
 * @param widthMetres from 0.01 to 100 m
 * @param heightMetres of its roof, from 0.01 to 100 m
 * @since 0.3.0
 */
public record Vehicle(
        double x, double y, double headingDeg, double lengthMetres, double widthMetres, double heightMetres) {
    /**
     * Checks the values.
     *
     * @param x of the middle of the front bumper, in metres
     * @param y of the same point, in metres
     * @param headingDeg the way it faces, from +x towards +y, in degrees
     * @param lengthMetres from 0.01 to 1,000 m
     * @param widthMetres from 0.01 to 100 m
     * @param heightMetres of its roof, from 0.01 to 100 m
     */
    public Vehicle {
        BuildingMap.requirePosition(x, y, 0);
        Require.finite("headingDeg", headingDeg);
        Require.between("lengthMetres", lengthMetres, 0.01, 1000);
        Require.between("widthMetres", widthMetres, 0.01, 100);
        Require.between("heightMetres", heightMetres, 0.01, 100);
    }

    /** A closed ring, from the front left corner. */
    double[] outline() {
        double cos = StrictMath.cos(Math.toRadians(headingDeg));
        double sin = StrictMath.sin(Math.toRadians(headingDeg));
        double leftX = x - sin * widthMetres / 2;
        double leftY = y + cos * widthMetres / 2;
        double rightX = x + sin * widthMetres / 2;
        double rightY = y - cos * widthMetres / 2;
        double backX = -cos * lengthMetres;
        double backY = -sin * lengthMetres;
        return new double[] {
            leftX, leftY, leftX + backX, leftY + backY, rightX + backX, rightY + backY, rightX, rightY, leftX, leftY
        };
    }
}
