package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Extent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Joins OSM's ways, which run in any order and direction, into rings, and gives each courtyard to its outer ring. */
final class Multipolygon {
    private Multipolygon() {}

    /**
     * Each way is the places of its nodes, as {@link OsmNodes} packs them. Each polygon is an outer ring and then its holes.
     * The result is empty if a way or a node is missing, or a ring does not close.
     */
    static Optional<List<List<double[]>>> assemble(List<long[]> outerWays, List<long[]> innerWays) {
        return rings(outerWays)
                .filter(outer -> !outer.isEmpty())
                .flatMap(outer -> rings(innerWays).map(inner -> polygons(outer, inner)));
    }

    private static Optional<List<double[]>> rings(List<long[]> ways) {
        Map<Long, Deque<Integer>> endingAt = new HashMap<>();
        for (int i = 0; i < ways.size(); i++) {
            long[] way = ways.get(i);
            if (way.length == 0 || Arrays.stream(way).anyMatch(place -> place == OsmNodes.MISSING)) {
                return Optional.empty();
            }
            if (way[0] != way[way.length - 1]) {
                endingAt.computeIfAbsent(way[0], place -> new ArrayDeque<>()).add(i);
                endingAt.computeIfAbsent(way[way.length - 1], place -> new ArrayDeque<>())
                        .add(i);
            }
        }
        // With an even number of ways at each joint, every walk comes back to its start.
        if (endingAt.values().stream().anyMatch(joint -> joint.size() % 2 != 0)) {
            return Optional.empty();
        }
        List<double[]> rings = new ArrayList<>();
        boolean[] used = new boolean[ways.size()];
        for (int first = 0; first < ways.size(); first++) {
            if (!used[first]) {
                DoubleStream.Builder ring = DoubleStream.builder();
                long start = ways.get(first)[0];
                long reached = follow(ways.get(first), start, ring);
                used[first] = true;
                while (reached != start) {
                    int next = endingAt.get(reached).remove();
                    reached = used[next] ? reached : follow(ways.get(next), reached, ring);
                    used[next] = true;
                }
                rings.add(ring.build().toArray());
            }
        }
        return Optional.of(rings);
    }

    /** Adds a way's corners from one of its ends, and returns the other. */
    private static long follow(long[] way, long from, DoubleStream.Builder ring) {
        long place = from;
        for (int i = 0; i < way.length; i++) {
            place = way[way[0] == from ? i : way.length - 1 - i];
            ring.add(OsmNodes.longitude(place)).add(OsmNodes.latitude(place));
        }
        return place;
    }

    /** A hole belongs to the smallest ring around it. That may be a house in another's courtyard, but none in this one. */
    private static List<List<double[]>> polygons(List<double[]> outer, List<double[]> inner) {
        List<List<double[]>> polygons = outer.stream()
                .sorted(Comparator.comparingDouble(ring -> Extent.of(ring).longerSide()))
                .<List<double[]>>map(ring -> new ArrayList<>(List.of(ring)))
                .toList();
        for (double[] hole : inner) {
            polygons.stream()
                    .filter(polygon -> surrounds(polygon.get(0), hole))
                    .findFirst()
                    .ifPresent(polygon -> polygon.add(hole));
        }
        return polygons;
    }

    /** Some corners of the hole may lie on the ring. */
    private static boolean surrounds(double[] ring, double[] hole) {
        Extent around = Extent.of(ring);
        if (!around.and(Extent.of(hole)).equals(around)) {
            return false;
        }
        return IntStream.range(0, hole.length / 2).anyMatch(i -> Rings.contains(ring, hole[2 * i], hole[2 * i + 1]));
    }
}
