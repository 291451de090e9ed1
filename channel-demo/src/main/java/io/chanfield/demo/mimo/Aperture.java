package io.chanfield.demo.mimo;

import io.chanfield.demo.math.Bessel;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;

/**
 * A dish or a horn, as the circular aperture of 3GPP TR 38.811 clause 6.4.1. At an angle θ from its boresight it has the gain
 * peak (2 J1(x) / x)², with x = π diameter sin θ / wavelength. Behind it, where the standard is silent, the gain stays that at
 * 90 degrees.
 *
 * <pre>{@code
 * Aperture dish = Aperture.of(0.6, 20e9).withPeakGainDbi(39.7);
 * AntennaArray vsat = AntennaArray.panel(1, 1, Polarisation.RIGHT_HAND, dish).pointedAt(east, north, up);
 * }</pre>
 *
 * <p>An aperture is immutable.
 *
 * @since 0.4.0
 */
public final class Aperture implements Element {
    /** The antennas of TR 38.821 have from 0.57 to 0.65. */
    private static final double EFFICIENCY = 0.6;

    /** The x at which the gain has halved. */
    private static final double HALF_POWER = 1.616339948310703;

    private final double diameterMetres;

    /** The x at 90 degrees, which is the circumference in wavelengths. */
    private final double rim;

    private final double peakDbi;

    private Aperture(double diameterMetres, double rim, double peakDbi) {
        this.diameterMetres = diameterMetres;
        this.rim = rim;
        this.peakDbi = peakDbi;
    }

    /**
     * Returns an aperture with an efficiency of 60 %.
     *
     * @param diameterMetres from half a wavelength to 30,000 wavelengths
     * @param frequencyHz the carrier, in Hz
     * @return the aperture
     */
    public static Aperture of(double diameterMetres, double frequencyHz) {
        double wavelength = Geometry.EXACT_SPEED_OF_LIGHT / Require.between("frequencyHz", frequencyHz, 1e6, 1e13);
        double rim = Math.PI
                * Require.between("an aperture's diameter in wavelengths", diameterMetres / wavelength, 0.5, 30_000);
        return new Aperture(diameterMetres, rim, 10 * Logs.lg(EFFICIENCY * rim * rim));
    }

    /**
     * Sets the gain at boresight, as a data sheet gives it. The shape of the beam stays.
     *
     * @param dbi at most what the aperture would have without any loss
     * @return the aperture with that peak
     */
    public Aperture withPeakGainDbi(double dbi) {
        double ideal = Math.ceil(2000 * Logs.lg(rim)) / 100;
        return new Aperture(diameterMetres, rim, Require.between("this aperture's peak gain in dBi", dbi, -100, ideal));
    }

    @Override
    public double gainDbi(double zenithDeg, double azimuthDeg) {
        Vector ray = Vector.towards(Require.finite("zenithDeg", zenithDeg), Require.finite("azimuthDeg", azimuthDeg));
        double sine = ray.x() > 0 ? Math.sqrt(ray.y() * ray.y() + ray.z() * ray.z()) : 1;
        return peakDbi + 20 * Logs.lg(Math.abs(Bessel.jinc(rim * sine)));
    }

    /** {@return the gain at boresight, in dBi} */
    public double peakGainDbi() {
        return peakDbi;
    }

    /** {@return the full width of the beam at half power, in degrees} */
    public double beamwidthDeg() {
        return 2 * Math.toDegrees(StrictMath.asin(Math.min(1, HALF_POWER / rim)));
    }

    /** {@return one line with the diameter, the peak and the width of the beam} */
    @Override
    public String toString() {
        return "a circular aperture of " + Decimals.exact(diameterMetres) + " m, with a peak of "
                + Decimals.exact(Math.rint(100 * peakDbi) / 100) + " dBi and a beam "
                + Decimals.exact(Math.rint(100 * beamwidthDeg()) / 100) + " degrees wide";
    }
}
