package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.files.PatternFile;
import io.chanfield.demo.antenna.files.PowerPattern;
import io.chanfield.internal.Require;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
 * down from the horizon ahead. Each cut is interpolated in dB. Their losses add, down to the larger of their worst values, but
 * a loss that both have because they miss the beam counts once. The half of the vertical cut that has the beam serves at every
 * azimuth. An <b>NSMA</b> file is read likewise, and its vertical angles count upwards.
 *
 * <p>A <b>CSV grid</b>, of up to 300,000 rows in any order, has the columns {@code azimuth_deg}, {@code zenith_deg} and
 * {@code gain_dbi}, in the angles of {@link Element#gainDbi}. It covers the sphere with the same azimuths at each zenith, but
 * that a pole needs only one row. It is interpolated in amplitude, so a null ({@code -inf}) stays narrow. If it stops within a
 * step of a pole, the pole has the mean amplitude of the nearest ring. The total gain as <b>CST</b> or <b>HFSS</b> exports it is such a grid.
 *
 * <p>A pattern is immutable.
 *
 * @since 0.3.0
 */
public final class AntennaPattern implements Element {
    private final PowerPattern pattern;

    private AntennaPattern(PowerPattern pattern) {
        this.pattern = pattern;
    }

    /**
     * Reads a pattern.
     *
     * @param file in one of the formats above
     * @return its pattern
     * @throws IllegalArgumentException if the file is missing or has a mistake, with the line and the cause, or if it has patterns for several frequencies
     * @throws IOException if reading fails
     */
    public static AntennaPattern read(Path file) throws IOException {
        List<PowerPattern> all = PatternFile.read(Require.present("file", file)).patterns();
        if (all.size() > 1) {
            throw new IllegalArgumentException(
                    file + ": the file has patterns for " + all.size() + " frequencies; give the carrier too");
        }
        return new AntennaPattern(all.get(0));
    }

    /**
     * Reads the pattern for a carrier, from a file that may have several.
     *
     * @param file in one of the formats above
     * @param carrierHz in Hz
     * @return the pattern whose stated frequency is the nearest
     * @throws IllegalArgumentException if the file is missing or has a mistake, with the line and the cause
     * @throws IOException if reading fails
     * @since 0.4.0
     */
    public static AntennaPattern read(Path file, double carrierHz) throws IOException {
        Require.between("carrierHz", carrierHz, 1e6, 1e13);
        return new AntennaPattern(
                PatternFile.read(Require.present("file", file)).nearest(carrierHz));
    }

    /**
     * Returns the reasons to doubt this pattern: a stated frequency that is over 20 % from the carrier, and a peak that is over
     * 3 dB below the stated gain.
     *
     * @param carrierHz in Hz
     * @return a sentence for each
     * @since 0.4.0
     */
    public List<String> warnings(double carrierHz) {
        Require.between("carrierHz", carrierHz, 1e6, 1e13);
        return Stream.concat(pattern.band().flatMap(band -> band.doubtAt(carrierHz)).stream(), pattern.doubt().stream())
                .toList();
    }

    @Override
    public double gainDbi(double zenithDeg, double azimuthDeg) {
        return pattern.gain()
                .dbi(Require.between("zenithDeg", zenithDeg, 0.0, 180.0), Require.finite("azimuthDeg", azimuthDeg));
    }

    /** {@return the largest gain, in dBi} */
    public double peakGainDbi() {
        return pattern.peakDbi();
    }

    /** {@return the zenith angle of the largest gain, in degrees: over 90 is below the horizon} */
    public double peakZenithDeg() {
        return pattern.peak().zenithDeg();
    }

    /** {@return the azimuth of the largest gain, from -180 to 180 degrees, anticlockwise from above} */
    public double peakAzimuthDeg() {
        return pattern.peak().azimuthDeg();
    }

    /** {@return one line that says how the file was read, and the gain and direction of its peak} */
    @Override
    public String toString() {
        return pattern.summary();
    }
}
