package io.chanfield.demo.mimo;

import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.propagation.PackedRays;
import io.chanfield.demo.propagation.PackedRays.Quantity;
import java.util.ArrayList;
import java.util.List;

/** Takes lists of rays apart into an array for each quantity. */
final class RayColumns {
    private final List<List<Ray>> groups;
    private final int count;

    RayColumns(List<List<Ray>> groups) {
        this.groups = groups;
        int sum = 0;
        for (List<Ray> rays : groups) {
            sum += rays.size();
        }
        count = sum;
    }

    /** Some first rays, and then those of a link's clusters. */
    static RayColumns of(List<Ray> first, Link link) {
        List<List<Ray>> groups = new ArrayList<>(link.clusters().size() + 1);
        groups.add(first);
        for (Cluster cluster : link.clusters()) {
            groups.add(cluster.rays());
        }
        return new RayColumns(groups);
    }

    Ray ray(int number) {
        return groups.stream().flatMap(List::stream).skip(number).findFirst().orElseThrow();
    }

    /** A new array. */
    double[] column(Quantity quantity) {
        double[] column = new double[count];
        int at = 0;
        for (List<Ray> rays : groups) {
            if (rays instanceof PackedRays packed) {
                packed.copy(quantity, column, at);
            } else {
                for (int m = 0; m < rays.size(); m++) {
                    column[at + m] = value(rays.get(m), quantity);
                }
            }
            at += rays.size();
        }
        return column;
    }

    private static double value(Ray ray, Quantity quantity) {
        return switch (quantity) {
            case DELAY -> ray.delaySeconds();
            case POWER -> ray.power();
            case AOD -> ray.angles().aodDeg();
            case AOA -> ray.angles().aoaDeg();
            case ZOD -> ray.angles().zodDeg();
            case ZOA -> ray.angles().zoaDeg();
            case XPR -> ray.xprDb();
            case THETA_THETA -> ray.phaseThetaThetaRad();
            case THETA_PHI -> ray.phaseThetaPhiRad();
            case PHI_THETA -> ray.phasePhiThetaRad();
            case PHI_PHI -> ray.phasePhiPhiRad();
        };
    }
}
