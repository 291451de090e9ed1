package io.chanfield.demo.antenna.files;

import io.chanfield.demo.antenna.files.PowerPattern.Direction;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A pattern from its losses in two planes, in dB. They add, down to the larger of their worst values, and one half of the
 * vertical cut serves at every azimuth.
 *
 * @param horizontal by the angle clockwise from above
 * @param vertical by the angle down from the horizon ahead
 */
record TwoCuts(PatternCut horizontal, PatternCut vertical) {
    static final double DIPOLE_DBI = 2.15;

    /** A measured cut may rise a little above the nominal gain. */
    static final double LEAST_LOSS_DB = -1;

    /** A measured cut that comes so near to no loss counts from its own peak. */
    private static final double ROUNDING_DB = 0.1;

    /** The beam is behind if both cuts are better there by more than this. */
    private static final double BEHIND_DB = 3;

    PowerPattern pattern(String format, double gainDbi, Optional<Band> band) {
        boolean behind = isBetterBehind(horizontal) && isBetterBehind(vertical);
        DoubleUnaryOperator down = behind ? angle -> vertical.at(180 - angle) : vertical::at;
        double worstLoss = Math.max(horizontal.largest(), vertical.largest());
        double facing = behind ? 180 : 0;
        double shared = sharedLoss(facing);
        PowerPattern.Gain gain = (zenithDeg, azimuthDeg) ->
                gainDbi - Math.min(worstLoss, horizontal.at(-azimuthDeg) + down.applyAsDouble(zenithDeg - 90) - shared);
        double clockwise = facing
                + leastLoss(
                        angle -> horizontal.at(facing + angle),
                        horizontal.anglesDeg().map(angle -> angle - facing),
                        180);
        double downwards = leastLoss(down, vertical.anglesDeg().map(angle -> behind ? 180 - angle : angle), 90);
        return new PowerPattern(
                format, gain, new Direction(90 + downwards, -clockwise), band, OptionalDouble.of(gainDbi));
    }

    /**
     * A cut that misses the beam, as the horizon's does under a tilt, has a loss that the other cut holds as well. It counts
     * once, and is no more than either cut has where they cross.
     */
    private double sharedLoss(double crossingDeg) {
        double missed = Math.max(0, horizontal.least()) + Math.max(0, vertical.least());
        double shared = Math.min(missed, Math.min(horizontal.at(crossingDeg), vertical.at(crossingDeg)));
        return shared > ROUNDING_DB ? shared : 0;
    }

    private static boolean isBetterBehind(PatternCut cut) {
        return cut.at(leastLoss(cut::at, cut.anglesDeg(), 90)) > cut.least() + BEHIND_DB;
    }

    /** The angle of the least loss, up to a limit either side of 0. Of equal ones it is the nearest. */
    private static double leastLoss(DoubleUnaryOperator loss, DoubleStream anglesDeg, double limitDeg) {
        return DoubleStream.concat(anglesDeg, DoubleStream.of(0, -limitDeg, limitDeg))
                .map(angle -> Math.IEEEremainder(angle, 360))
                .filter(angle -> Math.abs(angle) <= limitDeg)
                .boxed()
                .min(Comparator.comparingDouble(loss::applyAsDouble).thenComparingDouble(Math::abs))
                .orElseThrow();
    }
}
