package io.chanfield.demo.mimo;

/**
 * The power pattern of an antenna element, in the axes of its array: it faces zenith 90 and azimuth 0. The array's
 * {@link Polarisation} and {@link PolarisationModel} split that power between the two field components.
 *
 * <pre>{@code
 * Element shortDipole = (zenithDeg, azimuthDeg) -> 1.76 + 20 * StrictMath.log10(StrictMath.sin(Math.toRadians(zenithDeg)));
 * }</pre>
 *
 * <p>A pattern must be a pure function, and safe to call from several threads. With {@link StrictMath} in place of
 * {@link Math}, its coefficients have the same bits on every JVM.
 */
@FunctionalInterface
public interface Element {
    /** 0 dBi in every direction. */
    Element ISOTROPIC = (zenithDeg, azimuthDeg) -> 0;

    /** Table 7.3-1: 8 dBi at boresight, 65 degrees wide at half power both ways, and at most 30 dB down. */
    Element SECTOR = (zenithDeg, azimuthDeg) ->
            8 - Math.min(30, 12 * ((zenithDeg - 90) * (zenithDeg - 90) + azimuthDeg * azimuthDeg) / (65 * 65));

    /**
     * Returns the gain in one direction.
     *
     * @param zenithDeg from the array's own z axis, from 0 to 180 degrees
     * @param azimuthDeg from its x axis towards its y axis, from -180 to 180 degrees
     * @return in dBi, at most 100; negative infinity for a null
     */
    double gainDbi(double zenithDeg, double azimuthDeg);
}
