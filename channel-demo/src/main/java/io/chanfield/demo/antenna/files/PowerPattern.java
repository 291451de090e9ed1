package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * One pattern of a file. Its angles are those of an antenna element, which faces zenith 90 and azimuth 0.
 *
 * @param format says how the file was read, as in "a grid of 180 directions"
 * @param band the frequencies that the file states for it
 * @param statedGainDbi the peak that the file states beside its values
 */
public record PowerPattern(
        String format, Gain gain, Direction peak, Optional<Band> band, OptionalDouble statedGainDbi) {
    /** A peak that falls short of the stated gain by more than this was probably misread. */
    private static final double SHORTFALL_DB = 3;

    private static final double STEP_DEG = 0.1;

    /** In dBi. */
    @FunctionalInterface
    public interface Gain {
        double dbi(double zenithDeg, double azimuthDeg);
    }

    /** A direction in which a file gives a value. */
    public record Direction(double zenithDeg, double azimuthDeg) {
        public Direction {
            azimuthDeg = Math.IEEEremainder(azimuthDeg, 360) + 0.0;
        }
    }

    /** The best of some candidates. Of equal ones, as on an omnidirectional antenna, it is the nearest to boresight. */
    static Direction peak(Gain gain, Stream<Direction> candidates) {
        return candidates
                .max(Comparator.<Direction>comparingDouble(each -> gain.dbi(each.zenithDeg, each.azimuthDeg))
                        .thenComparingDouble(each -> -Math.abs(each.zenithDeg - 90) - Math.abs(each.azimuthDeg)))
                .orElseThrow();
    }

    public double peakDbi() {
        return gain.dbi(peak.zenithDeg, peak.azimuthDeg);
    }

    /** One line that says how the file was read, and the gain and direction of its peak. */
    public String summary() {
        double below = peak.zenithDeg - 90;
        return format + ", with a peak of " + rounded(peakDbi()) + " dBi at azimuth " + rounded(peak.azimuthDeg)
                + " and zenith " + rounded(peak.zenithDeg) + " degrees ("
                + (below == 0 ? "on" : rounded(Math.abs(below)) + (below > 0 ? " below" : " above")) + " the horizon)";
    }

    /** What suggests that the file was misread. */
    public Optional<String> doubt() {
        return statedGainDbi.isPresent() && peakDbi() < statedGainDbi.getAsDouble() - SHORTFALL_DB
                ? Optional.of("the pattern's peak is " + rounded(peakDbi()) + " dBi, but its file states a gain of "
                        + rounded(statedGainDbi.getAsDouble())
                        + " dBi; check that both cuts have 0 degrees on the horizon ahead")
                : Optional.empty();
    }

    /** The figures to compare with a data sheet, a line for each. */
    public List<String> figures() {
        double zenith = peak.zenithDeg;
        double azimuth = peak.azimuthDeg;
        double ratio = peakDbi() - gain.dbi(zenith, Math.IEEEremainder(azimuth + 180, 360));
        return List.of(
                "frequency: " + band.map(Band::toString).orElse("not stated"),
                "horizontal width at half power: " + width(angle -> gain.dbi(zenith, azimuth + angle)),
                "vertical width at half power: " + width(angle -> overThePoles(zenith + angle, azimuth)),
                "front-to-back ratio: " + (Double.isFinite(ratio) ? rounded(ratio) + " dB" : "a null behind"));
    }

    private double overThePoles(double zenithDeg, double azimuthDeg) {
        double signed = Math.IEEEremainder(zenithDeg, 360);
        return gain.dbi(Math.abs(signed), signed < 0 ? azimuthDeg + 180 : azimuthDeg);
    }

    private String width(DoubleUnaryOperator fromPeak) {
        double degrees = reach(fromPeak, STEP_DEG) + reach(fromPeak, -STEP_DEG);
        return degrees >= 360 ? "all round" : Decimals.exact(Math.rint(10 * degrees) / 10) + " degrees";
    }

    /** How far from the peak the gain first falls by 3 dB, or a full turn. */
    private double reach(DoubleUnaryOperator fromPeak, double stepDeg) {
        double half = peakDbi() - 3;
        int steps = 1;
        while (steps * STEP_DEG < 360 && fromPeak.applyAsDouble((steps - 0.5) * stepDeg) > half) {
            steps++;
        }
        return (steps - 1) * STEP_DEG;
    }

    private static String rounded(double value) {
        return Decimals.exact(Math.rint(100 * value) / 100);
    }
}
