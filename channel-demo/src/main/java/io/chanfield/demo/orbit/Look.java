package io.chanfield.demo.orbit;

import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Geometry;

/**
 * A satellite as one terminal sees it at one time. Immutable.
 *
 * @since 0.4.0
 */
public final class Look {
    private final Satellite satellite;
    private final Vector toSatellite;
    private final Vector toOrigin;
    private final double rangeRate;

    Look(Satellite satellite, Vector toSatellite, Vector toOrigin, double rangeRate) {
        this.satellite = satellite;
        this.toSatellite = toSatellite;
        this.toOrigin = toOrigin;
        this.rangeRate = rangeRate;
    }

    /** {@return the satellite} */
    public Satellite satellite() {
        return satellite;
    }

    /** {@return the part of the vector to the satellite along +x, in metres} */
    public double east() {
        return toSatellite.x();
    }

    /** {@return its part along +y, in metres} */
    public double north() {
        return toSatellite.y();
    }

    /** {@return its part along the terminal's own vertical, in metres} */
    public double up() {
        return toSatellite.z();
    }

    /** {@return the distance to the satellite, in metres} */
    public double rangeMetres() {
        return toSatellite.length();
    }

    /** {@return the angle above the terminal's horizon, in degrees} */
    public double elevationDeg() {
        return 90 - toSatellite.zenithDeg();
    }

    /** {@return the direction as on a compass, clockwise from +y, from 0 to 360 degrees} */
    public double azimuthDeg() {
        return (450 - toSatellite.azimuthDeg()) % 360;
    }

    /** {@return how fast the satellite recedes from a terminal that stands, in m/s} */
    public double rangeRateMetresPerSecond() {
        return rangeRate;
    }

    /**
     * Returns the Doppler shift from the satellite's motion alone.
     *
     * @param frequencyHz the carrier, in Hz
     * @return in Hz, positive as it nears
     */
    public double dopplerHz(double frequencyHz) {
        return 0 - rangeRate * frequencyHz / Geometry.EXACT_SPEED_OF_LIGHT;
    }

    /** {@return the vector from the satellite to the ground's origin as east, north and up in metres, along which to point its beam} */
    public double[] beam() {
        Vector beam = toOrigin.minus(toSatellite);
        return new double[] {beam.x(), beam.y(), beam.z()};
    }
}
