package io.chanfield.demo.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A cluster of scatterers (7.5 steps 5 to 7).
 *
 * @param index from 1. It stays the same from place to place, whatever the delay. Under {@link Procedure#ANCHORED} it
 *     lasts until the cluster has faded out, and may name another further on
 * @param delaySeconds after the link's first cluster, or under {@link Procedure#ANCHORED} after the direct path, in seconds.
 *     With {@link ModelBuilder#absoluteDelays} it is the whole time of flight
 * @param power the share of the scattered power (7.5-6), as step 11 takes it: the direct ray is not in it
 * @param powerWithDirectRay the share of all power, with the direct ray counted in the first cluster (7.5-8).
 *     Anchors share the direct ray among their first clusters
 * @param weak whether {@code power} is over 25 dB under the strongest. {@link Procedure#DROP} and
 *     {@link Procedure#ANCHORED} leave such clusters out
 * @param angles the centre of the rays
 * @param rays empty unless the detail is {@link Detail#RAYS}
 */
public record Cluster(
        int index,
        double delaySeconds,
        double power,
        double powerWithDirectRay,
        boolean weak,
        Angles angles,
        List<Ray> rays) {

    /**
     * Copies the rays.
     *
     * @param index from 1
     * @param delaySeconds in seconds
     * @param power without the direct ray
     * @param powerWithDirectRay with it
     * @param weak whether under -25 dB
     * @param angles the centre
     * @param rays the rays
     */
    public Cluster {
        rays = rays instanceof RayBundle || rays instanceof HeldRays ? rays : List.copyOf(rays);
    }

    /** How much of the link's direct ray, which has the given share of all power, is counted in this cluster: from 0 to 1. */
    double partOfDirectRay(double directShare) {
        return (powerWithDirectRay - power * (1 - directShare)) / directShare;
    }

    /** At another delay, and with its scattered power times a factor. Its rays follow. */
    Cluster changed(double newDelaySeconds, double powerFactor, double newPowerWithDirectRay) {
        return new Cluster(
                index,
                newDelaySeconds,
                powerFactor * power,
                newPowerWithDirectRay,
                weak,
                angles,
                RayBundle.changed(this, newDelaySeconds, powerFactor, m -> 0));
    }

    /** With its centre and its rays turned alike, by some degrees. */
    Cluster turned(double aod, double aoa, double zod, double zoa) {
        return new Cluster(
                index,
                delaySeconds,
                power,
                powerWithDirectRay,
                weak,
                angles.plus(aod, aoa, zod, zoa),
                rays instanceof RayBundle bundle ? bundle.turned(aod, aoa, zod, zoa) : rays);
    }

    /** With a further phase for each of its rays, in radians. */
    Cluster advanced(IntToDoubleFunction advanceRad) {
        return withRays(RayBundle.changed(this, delaySeconds, 1, advanceRad));
    }

    Cluster delayed(double seconds) {
        return changed(delaySeconds + seconds, 1, powerWithDirectRay);
    }

    Cluster withRays(List<Ray> drawn) {
        return new Cluster(index, delaySeconds, power, powerWithDirectRay, weak, angles, drawn);
    }
}
