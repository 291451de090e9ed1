package io.chanfield.demo.model;

import io.chanfield.demo.propagation.RaySource;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The rays of a cluster of an {@link OwnLink}, in name only. The model's steps change their delay, power and phases as they
 * do those of a {@link RayBundle}, and the rays themselves are worked out only if somebody reads one. Immutable.
 */
final class HeldRays extends RaySource.Share<Ray> {
    private static final double[] NO_TURNS = new double[RayBundle.RAYS];

    private final HeldSource source;
    private final IntFunction<RayBundle> atLink;
    private final int place;
    private final double delaySeconds;
    private final double rayPower;
    private final double[] turnsRad;

    /** The function gives the rays of each of the source's clusters, with the phases that they have at the link's ends. */
    HeldRays(HeldSource source, IntFunction<RayBundle> atLink, int place, double delaySeconds, double rayPower) {
        this(source, atLink, place, delaySeconds, rayPower, NO_TURNS);
    }

    private HeldRays(
            HeldSource source,
            IntFunction<RayBundle> atLink,
            int place,
            double delaySeconds,
            double rayPower,
            double[] turnsRad) {
        this.source = source;
        this.atLink = atLink;
        this.place = place;
        this.delaySeconds = delaySeconds;
        this.rayPower = rayPower;
        this.turnsRad = turnsRad;
    }

    /** See {@link RayBundle#changed}. */
    HeldRays changed(double newDelaySeconds, double powerFactor, IntToDoubleFunction advanceRad) {
        double[] turns = turnsRad;
        for (int m = 0; m < RayBundle.RAYS; m++) {
            double advance = advanceRad.applyAsDouble(m);
            if (advance != 0) {
                turns = turns == turnsRad ? turnsRad.clone() : turns;
                turns[m] += advance;
            }
        }
        return new HeldRays(source, atLink, place, newDelaySeconds, powerFactor * rayPower, turns);
    }

    @Override
    public RaySource<Ray> source() {
        return source;
    }

    @Override
    public int place() {
        return place;
    }

    @Override
    public double rayPower() {
        return rayPower;
    }

    @Override
    public boolean isSplit() {
        return source.outline.clusterDsSeconds(place) > 0;
    }

    @Override
    public double delaySeconds(int subCluster) {
        return RayBundle.delaySeconds(delaySeconds, subCluster, source.outline.clusterDsSeconds(place));
    }

    @Override
    public boolean isTurned() {
        return turnsRad != NO_TURNS;
    }

    @Override
    public double turnRad(int m) {
        return turnsRad[m];
    }

    @Override
    public int size() {
        return RayBundle.RAYS;
    }

    @Override
    public Ray get(int m) {
        Objects.checkIndex(m, RayBundle.RAYS);
        return atLink.apply(place).ray(m, delaySeconds, rayPower, turnsRad[m]);
    }
}
