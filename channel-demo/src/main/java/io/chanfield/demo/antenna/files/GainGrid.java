package io.chanfield.demo.antenna.files;

import io.chanfield.demo.antenna.files.PowerPattern.Direction;
import io.chanfield.demo.math.Logs;
import io.chanfield.internal.io.Decimals;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Amplitudes over the sphere, as a file's rows give them. A ring is the grid's values at one zenith angle. */
final class GainGrid {
    /** By zenith, and then by azimuth. */
    private final NavigableMap<Double, NavigableMap<Double, Double>> amplitudes = new TreeMap<>();

    /** Keeps the first amplitude of a direction, and returns that. */
    double add(double zenithDeg, double azimuthDeg, double amplitude) {
        return amplitudes
                .computeIfAbsent(zenithDeg, unused -> new TreeMap<>())
                .computeIfAbsent(azimuthDeg, unused -> amplitude);
    }

    /** The kind goes before the number of directions, as in "a grid". */
    PowerPattern pattern(String name, String kind, Optional<Band> band) {
        checkCoversSphere(name);
        String subject = name + ": the azimuths";
        NavigableMap<Double, PatternCut> byZenith = new TreeMap<>();
        amplitudes.forEach((zenith, ring) -> byZenith.put(zenith, new PatternCut(subject, ring)));
        byZenith.putIfAbsent(0.0, pole(subject, byZenith.firstEntry().getValue()));
        byZenith.putIfAbsent(180.0, pole(subject, byZenith.lastEntry().getValue()));

        double[] zeniths =
                byZenith.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        List<PatternCut> rings = List.copyOf(byZenith.values());
        if (rings.stream().allMatch(ring -> ring.largest() == 0)) {
            throw new IllegalArgumentException(name + ": the pattern has a null in every direction");
        }
        PowerPattern.Gain gain = (zenithDeg, azimuthDeg) -> {
            int cell = PatternCut.cell(zeniths, zenithDeg);
            double above = rings.get(cell).at(azimuthDeg);
            double below = rings.get(cell + 1).at(azimuthDeg);
            return 20 * Logs.lg(PatternCut.between(zeniths, cell, zenithDeg, above, below));
        };

        Stream<Direction> given = amplitudes.keySet().stream()
                .flatMap(
                        zenith -> byZenith.get(zenith).anglesDeg().mapToObj(azimuth -> new Direction(zenith, azimuth)));
        return new PowerPattern(
                kind + " of " + amplitudes.values().stream().mapToInt(Map::size).sum() + " directions",
                gain,
                PowerPattern.peak(gain, given),
                band,
                OptionalDouble.empty());
    }

    private void checkCoversSphere(String name) {

        double gap = Math.max(amplitudes.firstKey(), 180 - amplitudes.lastKey());
        if (gap > PatternCut.ROUNDING * PatternCut.largestStep(amplitudes)) {
            throw new IllegalArgumentException(
                    name + ": the zenith angles must reach from 0 (up) to 180 degrees (down), but run from "
                            + Decimals.exact(amplitudes.firstKey()) + " to " + Decimals.exact(amplitudes.lastKey()));
        }
        Set<Double> azimuths = new TreeSet<>();
        amplitudes.values().forEach(ring -> azimuths.addAll(ring.keySet()));
        if (azimuths.size() == 1) {
            throw new IllegalArgumentException(name + ": the grid has one azimuth, and must go round the circle."
                    + " For the same gain all round, give each row at 0 and at 360 degrees");
        }
        amplitudes.forEach((zenith, ring) -> {
            boolean singlePole = zenith % 180 == 0 && ring.size() == 1;
            for (double azimuth : singlePole ? Set.<Double>of() : azimuths) {
                if (!ring.containsKey(azimuth)) {
                    throw new IllegalArgumentException(name + ": the grid has no row for azimuth "
                            + Decimals.exact(azimuth) + " and zenith " + Decimals.exact(zenith)
                            + "; each zenith needs the same azimuths");
                }
            }
        });
    }

    private static PatternCut pole(String subject, PatternCut nearestRing) {
        return new PatternCut(subject, new TreeMap<>(Map.of(0.0, nearestRing.mean())));
    }
}
