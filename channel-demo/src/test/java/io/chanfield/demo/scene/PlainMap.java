package io.chanfield.demo.scene;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The rules of {@link BuildingMap} with no index, and by another method: a path is cut at every wall and roof, and the middle
 * of each piece is asked whether it is inside. An end is x, y and z.
 */
record PlainMap(List<Building> buildings) {
    List<Building> holders(double[] end) {
        return buildings.stream().filter(building -> holds(building, end)).toList();
    }

    boolean isBlocked(double[] a, double[] b) {
        return others(a, b).stream().anyMatch(building -> shareWithin(building, a, b) > 0);
    }

    double depth(double[] end, double[] other) {
        return holders(end).stream()
                        .mapToDouble(building -> shareWithin(building, end, other))
                        .max()
                        .orElseThrow()
                * Math.max(Math.hypot(end[0] - other[0], end[1] - other[1]), Math.abs(end[2] - other[2]));
    }

    /** Searches each edge for its least detour, which is convex along it. */
    double clearance(double[] a, double[] b, double wavelength) {
        double least = Double.POSITIVE_INFINITY;
        for (Building building : others(a, b)) {
            double top = building.heightMetres();
            double bottom = building.undersideMetres();
            for (double[] ring : building.rings()) {
                for (int i = 2; i < ring.length; i += 2) {
                    double[] roof = {ring[i], ring[i + 1], top};
                    double[] foot = {ring[i], ring[i + 1], bottom};
                    least = Math.min(least, detour(a, b, roof, foot));
                    least = Math.min(least, detour(a, b, roof, new double[] {ring[i - 2], ring[i - 1], top}));
                    if (bottom > 0) {
                        least = Math.min(least, detour(a, b, foot, new double[] {ring[i - 2], ring[i - 1], bottom}));
                    }
                }
            }
        }
        return Math.min(1, Math.sqrt(2 * least / wavelength));
    }

    static double shareWithin(Building building, double[] a, double[] b) {
        List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
        cuts.add((building.heightMetres() - a[2]) / (b[2] - a[2]));
        cuts.add((building.undersideMetres() - a[2]) / (b[2] - a[2]));
        for (double[] ring : building.rings()) {
            for (int i = 2; i < ring.length; i += 2) {
                if (Line2D.linesIntersect(a[0], a[1], b[0], b[1], ring[i - 2], ring[i - 1], ring[i], ring[i + 1])) {
                    double wallX = ring[i] - ring[i - 2];
                    double wallY = ring[i + 1] - ring[i - 1];
                    cuts.add(((ring[i] - a[0]) * wallY - (ring[i + 1] - a[1]) * wallX)
                            / ((b[0] - a[0]) * wallY - (b[1] - a[1]) * wallX));
                }
            }
        }
        cuts.removeIf(cut -> !(cut >= 0 && cut <= 1));
        Collections.sort(cuts);
        double share = 0;
        for (int i = 1; i < cuts.size(); i++) {
            share += holds(building, along(a, b, (cuts.get(i - 1) + cuts.get(i)) / 2))
                    ? cuts.get(i) - cuts.get(i - 1)
                    : 0;
        }
        return share;
    }

    static boolean holds(Building building, double[] point) {
        if (point[2] >= building.heightMetres() || point[2] < building.undersideMetres()) {
            return false;
        }
        Path2D footprint = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] ring : building.rings()) {
            footprint.moveTo(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                footprint.lineTo(ring[i], ring[i + 1]);
            }
        }
        return footprint.contains(point[0], point[1]);
    }

    /** The twin has no rule for such a point. */
    boolean isNearAWall(double[] point) {
        for (Building building : buildings) {
            for (double[] ring : building.rings()) {
                for (int i = 2; i < ring.length; i += 2) {
                    if (Line2D.ptSegDist(ring[i - 2], ring[i - 1], ring[i], ring[i + 1], point[0], point[1]) < 0.011) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private List<Building> others(double[] a, double[] b) {
        return buildings.stream()
                .filter(building -> !holds(building, a) && !holds(building, b))
                .toList();
    }

    private static double detour(double[] a, double[] b, double[] from, double[] to) {
        double low = 0;
        double high = 1;
        double least = via(a, b, from);
        // No point of the edge can save more than twice its length.
        for (int i = 0; i < 50 && least - 2 * (high - low) * distance(from, to) < 1; i++) {
            double left = via(a, b, along(from, to, (2 * low + high) / 3));
            double right = via(a, b, along(from, to, (low + 2 * high) / 3));
            least = Math.min(left, right);
            if (left < right) {
                high = (low + 2 * high) / 3;
            } else {
                low = (2 * low + high) / 3;
            }
        }
        return least;
    }

    private static double via(double[] a, double[] b, double[] point) {
        return distance(a, point) + distance(point, b) - distance(a, b);
    }

    private static double[] along(double[] a, double[] b, double share) {
        return new double[] {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])};
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
    }
}
