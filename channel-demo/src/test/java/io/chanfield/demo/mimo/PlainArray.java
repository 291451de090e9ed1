package io.chanfield.demo.mimo;

import static io.chanfield.demo.mimo.Links.turn;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import io.chanfield.demo.antenna.sum.Complex;

/**
 * The plain twin of the fast path: the standard's formulas as they are printed, in angles, for one element and ray at a
 * time. It has two panels side by side, 7 wavelengths apart, with 0.8 wavelengths between rows.
 */
record PlainArray(
        int rows,
        int columns,
        Polarisation polarisation,
        PolarisationModel model,
        double bearing,
        double downtilt,
        double roll) {
    /** A global direction in the array's own axes: 7.1-7, 7.1-8 and 7.1-15, in radians. */
    record Local(double zenith, double azimuth, double psi) {
        Local(double bearing, double downtilt, double roll, double zenithDeg, double azimuthDeg) {
            this(of(toRadians(downtilt), toRadians(roll), toRadians(zenithDeg), toRadians(azimuthDeg - bearing)));
        }

        private Local(Local other) {
            this(other.zenith, other.azimuth, other.psi);
        }

        private static Local of(double b, double g, double t, double q) {
            return new Local(
                    Math.acos(cos(b) * cos(g) * cos(t) + (sin(b) * cos(g) * cos(q) - sin(g) * sin(q)) * sin(t)),
                    atan2(
                            cos(b) * sin(g) * cos(t) + (sin(b) * sin(g) * cos(q) + cos(g) * sin(q)) * sin(t),
                            cos(b) * sin(t) * cos(q) - sin(b) * cos(t)),
                    atan2(
                            sin(g) * cos(q) + sin(b) * cos(g) * sin(q),
                            sin(g) * cos(t) * sin(q) + cos(g) * (cos(b) * sin(t) - sin(b) * cos(t) * cos(q))));
        }

        double along(double y, double z) {
            return sin(zenith) * sin(azimuth) * y + cos(zenith) * z;
        }
    }

    record Field(Complex theta, Complex phi) {}

    AntennaArray fast() {
        return AntennaArray.panel(rows, columns, polarisation, Element.SECTOR)
                .spaced(0.8, 0.5)
                .panels(1, 2, 0, 7)
                .polarisationModel(model)
                .oriented(bearing, downtilt, roll);
    }

    /** With the phase of the element's position. */
    Field field(int element, double zenithDeg, double azimuthDeg) {
        Local at = new Local(bearing, downtilt, roll, zenithDeg, azimuthDeg);
        int p = element % polarisation.count();
        int column = element / polarisation.count() % (2 * columns);
        int row = element / polarisation.count() / (2 * columns);
        int panel = column / columns;
        double slant = toRadians(polarisation == Polarisation.SLANTED ? 45 - 90 * p : 90 * p);
        double chi = model == PolarisationModel.MODEL_2
                ? slant
                : atan2(
                        sin(slant) * cos(at.azimuth),
                        cos(slant) * sin(at.zenith) + sin(slant) * sin(at.azimuth) * cos(at.zenith));
        double vertical = Math.min(12 * Math.pow((Math.toDegrees(at.zenith) - 90) / 65, 2), 30);
        double horizontal = Math.min(12 * Math.pow(Math.toDegrees(at.azimuth) / 65, 2), 30);
        Complex value = turn(at.along(
                        7 * (panel - 0.5) + 0.5 * (column % columns - (columns - 1) / 2.0),
                        0.8 * (row - (rows - 1) / 2.0)))
                .times(Math.pow(10, (8 - Math.min(vertical + horizontal, 30)) / 20));
        return new Field(value.times(cos(at.psi + chi)), value.times(sin(at.psi + chi)));
    }
}
