package io.chanfield.demo.mimo;

import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.FileErrors;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element whose pattern comes from a file. The format is told from the content, which may be gzipped.
 *
 * <pre>{@code
 * AntennaPattern vendor = AntennaPattern.read(Path.of("panel.msi"));
 * AntennaArray sector = AntennaArray.panel(1, 1, Polarisation.SLANTED, vendor).oriented(30, 0, 0);
 * }</pre>
 *
 * <p>An <b>MSI</b> (Planet) file, of up to a million characters, has a {@code GAIN} in dBd unless {@code dBi} follows, and a
 * {@code HORIZONTAL} and a {@code VERTICAL} cut of losses in dB. Horizontal angles run clockwise from above, and vertical ones
 * down from the horizon ahead. Each cut is interpolated in dB. Their losses add, down to the larger of their worst values, and
 * behind the antenna the vertical cut is read on its front half.
 *
 * <p>A <b>CSV grid</b>, of up to 300,000 rows in any order, has the columns {@code azimuth_deg}, {@code zenith_deg} and
 * {@code gain_dbi}, in the angles of {@link Element#gainDbi}. It covers the sphere with the same azimuths at each zenith, but
 * that a pole needs only one row. It is interpolated in amplitude, so a null ({@code -inf}) stays narrow. If it stops within a
 * step of a pole, the pole has the mean amplitude of the nearest ring.
 *
 * <p>A pattern is immutable.
 *
 * @since 0.3.0
 */
public final class AntennaPattern implements Element {
    /** A direction in which a file gives a value. */
    record Direction(double zenithDeg, double azimuthDeg) {
        Direction {
            azimuthDeg = Math.IEEEremainder(azimuthDeg, 360) + 0.0;
        }
    }

    private final String format;
    private final Element gain;
    private final Direction peak;

    /** The peak is the best of the candidates. Of equal ones, as on an omnidirectional antenna, it is the nearest to boresight. */
    AntennaPattern(String format, Element gain, Stream<Direction> candidates) {
        this.format = format;
        this.gain = gain;
        peak = candidates
                .max(Comparator.<Direction>comparingDouble(each -> gain.gainDbi(each.zenithDeg, each.azimuthDeg))
                        .thenComparingDouble(each -> -Math.abs(each.zenithDeg - 90) - Math.abs(each.azimuthDeg)))
                .orElseThrow();
    }

    /**
     * Reads a pattern.
     *
     * @param file in the MSI format, or a CSV grid
     * @return its pattern
     * @throws IllegalArgumentException if the file is missing or has a mistake, with the line and the cause
     * @throws IOException if reading fails
     */
    public static AntennaPattern read(Path file) throws IOException {
        String name = Require.present("file", file).toString();
        try (InputStream in = FileErrors.openInput(file)) {
            // No name in the file is used, so a note about its code page would be of no consequence.
            BufferedReader text = TextDecoder.open(name, in, Optional.empty(), note -> {});
            return MsiFile.isAhead(text) ? MsiFile.read(name, text) : GridFile.read(name, text);
        }
    }

    @Override
    public double gainDbi(double zenithDeg, double azimuthDeg) {
        return gain.gainDbi(
                Require.between("zenithDeg", zenithDeg, 0.0, 180.0), Require.finite("azimuthDeg", azimuthDeg));
    }

    /** {@return the largest gain, in dBi} */
    public double peakGainDbi() {
        return gainDbi(peak.zenithDeg, peak.azimuthDeg);
    }

    /** {@return the zenith angle of the largest gain, in degrees: over 90 is below the horizon} */
    public double peakZenithDeg() {
        return peak.zenithDeg;
    }

    /** {@return the azimuth of the largest gain, from -180 to 180 degrees, anticlockwise from above} */
    public double peakAzimuthDeg() {
        return peak.azimuthDeg;
    }

    /** {@return one line that says how the file was read, and the gain and direction of its peak} */
    @Override
    public String toString() {
        double below = peak.zenithDeg - 90;
        return format + ", with a peak of " + rounded(peakGainDbi()) + " dBi at azimuth " + rounded(peak.azimuthDeg)
                + " and zenith " + rounded(peak.zenithDeg) + " degrees ("
                + (below == 0 ? "on" : rounded(Math.abs(below)) + (below > 0 ? " below" : " above")) + " the horizon)";
    }

    private static String rounded(double value) {
        return Decimals.exact(Math.rint(100 * value) / 100);
    }
}
