package io.chanfield.demo.mimo;

import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Logs;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.function.Consumer;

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

    Waves(Link link, double distanceMetres, double frequencyHz) {
        this(count(link), frequencyHz, rays -> listRays(link, distanceMetres, frequencyHz, rays));
    }

    /** Of rays whose powers include the link's gain. */
    Waves(List<Ray> rays, double frequencyHz) {
        this(rays.size(), frequencyHz, table -> table.add(rays, 1));
    }

    private Waves(int count, double frequencyHz, Consumer<Table> filler) {
        radiansPerMetre = radiansPerMetre(frequencyHz);
        amplitudes = new double[count];
        crossAmplitudes = new double[count];
        phases = new double[4][count];
        Table table = new Table();
        filler.accept(table);
        departures = new RayAngles(table.angles[0], table.angles[1]);
        arrivals = new RayAngles(table.angles[2], table.angles[3]);
        order = new DelayOrder(table.delays);
    }

    /** Takes the rays apart into an array for each quantity. */
    private final class Table {
        private final double[][] angles = new double[4][amplitudes.length];
        private final double[] delays = new double[amplitudes.length];
        private final CrossFactors crossFactors = CrossFactors.ofThread();
        private int next;

        void add(List<Ray> rays, double gain) {
            for (int m = 0; m < rays.size(); m++) {
                put(next++, rays.get(m), gain);
            }
        }

        private void put(int i, Ray ray, double gain) {
            delays[i] = ray.delaySeconds();
            angles[0][i] = ray.angles().zodDeg();
            angles[1][i] = ray.angles().aodDeg();
            angles[2][i] = ray.angles().zoaDeg();
            angles[3][i] = ray.angles().aoaDeg();
            phases[0][i] = ray.phaseThetaThetaRad();
            phases[1][i] = ray.phaseThetaPhiRad();
            phases[2][i] = ray.phasePhiThetaRad();
            phases[3][i] = ray.phasePhiPhiRad();
            amplitudes[i] = Math.sqrt(gain * ray.power());
            crossAmplitudes[i] = amplitudes[i] * crossFactors.of(i, ray.xprDb());

            // Users may build links by hand. A sum is finite only if all its terms are.
            double sum = delays[i] + crossAmplitudes[i];
            for (int k = 0; k < 4; k++) {
                sum += angles[k][i] + phases[k][i];
            }
            if (!(Double.isFinite(sum) && delays[i] >= 0)) {
                throw new IllegalArgumentException("ray " + ray.index()
                        + " has a value that is not finite, or a negative delay or power: its delay is " + delays[i]
                        + " s and its power " + ray.power());
            }
        }
    }

    /** With the factors of 7.5-30, and step 12. */
    private static void listRays(Link link, double distanceMetres, double frequencyHz, Table table) {
        double directShare = link.largeScale().directShare();
        double gain = Logs.fromDb(Require.finite("the link's gain in dB", link.gainDb()));
        if (directShare > 0) {
            table.add(List.of(directRay(link, 1, distanceMetres, frequencyHz)), gain * directShare);
        }
        for (Cluster cluster : link.clusters()) {
            table.add(cluster.rays(), gain * (1 - directShare));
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

    private static int count(Link link) {
        double directShare = Require.between(
                "the direct share of the link's K-factor", link.largeScale().directShare(), 0.0, 1.0);
        int count = directShare > 0 ? 1 : 0;
        boolean complete = !link.clusters().isEmpty() || directShare == 1;
        for (Cluster cluster : link.clusters()) {
            count += cluster.rays().size();
            complete &= !cluster.rays().isEmpty();
        }
        if (!complete) {
            throw new IllegalArgumentException(
                    "coefficients need a link with rays: build the model with detail(Detail.RAYS)");
        }
        return count;
    }
}
