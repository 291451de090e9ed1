package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.CrossFactors;
import io.chanfield.demo.antenna.sum.DelayOrder;
import io.chanfield.demo.antenna.sum.RayAngles;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.PackedRays.Quantity;
import io.chanfield.internal.Require;
import java.util.List;

/** A link's direct ray and scattered rays, as the plane waves of step 11 before any antenna. */
final class Waves {
    final RayAngles departures;
    final RayAngles arrivals;
    final DelayOrder order;

    private final double radiansPerMetre;
    private final double[] amplitudes;

    /** The amplitudes, over the root of the cross-polarisation ratio κ. */
    private final double[] crossAmplitudes;

    /** In radians, as [θθ, θφ, φθ, φφ][ray]. The receiver's component is the first of each two. */
    private final double[][] phases;

    /** With the factors of 7.5-30, and step 12. */
    static Waves of(Link link, double distanceMetres, double frequencyHz) {
        double directShare = Require.between(
                "the direct share of the link's K-factor", link.largeScale().directShare(), 0.0, 1.0);
        double gain = Logs.fromDb(Require.finite("the link's gain in dB", link.gainDb()));
        requireRays(link, directShare);
        List<Ray> direct = directShare > 0 ? List.of(directRay(link, 1, distanceMetres, frequencyHz)) : List.of();
        RayColumns rays = RayColumns.of(direct, link);
        double[] powers = rays.column(Quantity.POWER);
        for (int i = 0; i < powers.length; i++) {
            powers[i] *= gain * (i < direct.size() ? directShare : 1 - directShare);
        }
        return new Waves(rays, powers, frequencyHz);
    }

    /** Of rays whose powers include the link's gain. */
    static Waves of(List<List<Ray>> groups, double frequencyHz) {
        RayColumns rays = new RayColumns(groups);
        return new Waves(rays, rays.column(Quantity.POWER), frequencyHz);
    }

    /** Takes over the powers. */
    private Waves(RayColumns rays, double[] powers, double frequencyHz) {
        radiansPerMetre = radiansPerMetre(frequencyHz);
        departures = new RayAngles(rays.column(Quantity.ZOD), rays.column(Quantity.AOD));
        arrivals = new RayAngles(rays.column(Quantity.ZOA), rays.column(Quantity.AOA));
        phases = new double[][] {
            rays.column(Quantity.THETA_THETA),
            rays.column(Quantity.THETA_PHI),
            rays.column(Quantity.PHI_THETA),
            rays.column(Quantity.PHI_PHI)
        };
        amplitudes = powers;
        crossAmplitudes = rays.column(Quantity.XPR);
        toAmplitudes(amplitudes, crossAmplitudes);
        double[] delays = rays.column(Quantity.DELAY);
        check(rays, delays);
        order = new DelayOrder(delays);
    }

    private static void toAmplitudes(double[] powers, double[] ratiosDb) {
        CrossFactors crossFactors = CrossFactors.ofThread();
        for (int i = 0; i < powers.length; i++) {
            powers[i] = Math.sqrt(powers[i]);
            ratiosDb[i] = powers[i] * crossFactors.of(i, ratiosDb[i]);
        }
    }

    /** Users may build links by hand. A sum is finite only if all its terms are. */
    private void check(RayColumns rays, double[] delays) {
        for (int i = 0; i < delays.length; i++) {
            double angles = departures.zenithDeg()[i]
                    + departures.azimuthDeg()[i]
                    + arrivals.zenithDeg()[i]
                    + arrivals.azimuthDeg()[i];
            double radians = phases[0][i] + phases[1][i] + phases[2][i] + phases[3][i];
            if (!(Double.isFinite(delays[i] + crossAmplitudes[i] + angles + radians) && delays[i] >= 0)) {
                throw new IllegalArgumentException("ray " + rays.ray(i).index()
                        + " has a value that is not finite, or a negative delay or power: its delay is " + delays[i]
                        + " s and its power " + rays.ray(i).power());
            }
        }
    }

    /** The polarisation matrices of 7.5-22 after both ends have moved, in metres: that is ν t of 7.5-25 and 7.6-45. */
    Matrices after(Moves moves) {
        if (moves.isNone()) {
            return new Matrices(amplitudes, crossAmplitudes, phases);
        }
        double[] advances = arrivals.directions().projections(moves.terminal().times(radiansPerMetre));
        departures.directions().addProjections(moves.site().times(radiansPerMetre), advances);
        double[][] advanced = new double[phases.length][advances.length];
        for (int k = 0; k < phases.length; k++) {
            for (int i = 0; i < advances.length; i++) {
                advanced[k][i] = phases[k][i] + advances[i];
            }
        }
        return new Matrices(amplitudes, crossAmplitudes, advanced);
    }

    /** 7.5-29. The φ vectors of opposite directions point opposite ways, which is half a turn in φφ. */
    static Ray directRay(Link link, double power, double distanceMetres, double frequencyHz) {
        double phase = -radiansPerMetre(frequencyHz) * distanceMetres;
        return new Ray(
                0,
                link.directDelaySeconds(),
                power,
                link.direct(),
                Double.POSITIVE_INFINITY,
                phase,
                0,
                0,
                phase + Math.PI);
    }

    private static double radiansPerMetre(double frequencyHz) {
        return 2 * Math.PI * frequencyHz / Geometry.EXACT_SPEED_OF_LIGHT;
    }

    private static void requireRays(Link link, double directShare) {
        boolean complete = !link.clusters().isEmpty() || directShare == 1;
        for (Cluster cluster : link.clusters()) {
            complete &= !cluster.rays().isEmpty();
        }
        if (!complete) {
            throw new IllegalArgumentException(
                    "coefficients need a link with rays: build the model with detail(Detail.RAYS)");
        }
    }
}
