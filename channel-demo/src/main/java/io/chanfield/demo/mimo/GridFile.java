package io.chanfield.demo.mimo;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.mimo.AntennaPattern.Direction;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads a CSV grid of gains, as {@link AntennaPattern} describes it. A ring is the grid's values at one zenith angle. */
final class GridFile {
    /** Half a degree both ways takes 260,281. */
    private static final int MAX_ROWS = 300_000;

    private static final List<String> AZIMUTH = List.of("azimuth", "azimuthdeg", "phi");
    private static final List<String> ZENITH = List.of("zenith", "zenithdeg", "theta");
    private static final List<String> GAIN = List.of("gaindbi", "gain");
    private static final List<String> DEGREES = List.of("degrees", "deg", "degree", "°");
    private static final Pattern NULL = Pattern.compile("(?i)[-\u2212]inf(inity)?");

    private static final CsvLayout LAYOUT = new CsvLayout(
            "azimuth_deg, zenith_deg and gain_dbi, or else an MSI file with the lines HORIZONTAL 360 and VERTICAL 360",
            CsvLayout.has(AZIMUTH).and(CsvLayout.has(ZENITH)).and(CsvLayout.has(GAIN)),
            List.of());

    private GridFile() {}

    static AntennaPattern read(String name, Reader text) throws IOException {
        NavigableMap<Double, NavigableMap<Double, Double>> amplitudes =
                amplitudes(new CsvReader(name, text, LAYOUT, note -> {}));
        checkCoversSphere(name, amplitudes);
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
        Element element = (zenithDeg, azimuthDeg) -> {
            int cell = PatternCut.cell(zeniths, zenithDeg);
            double above = rings.get(cell).at(azimuthDeg);
            double below = rings.get(cell + 1).at(azimuthDeg);
            return 20 * Logs.lg(PatternCut.between(zeniths, cell, zenithDeg, above, below));
        };
        return new AntennaPattern(
                "a grid of " + amplitudes.values().stream().mapToInt(Map::size).sum() + " directions",
                element,
                amplitudes.keySet().stream()
                        .flatMap(zenith ->
                                byZenith.get(zenith).anglesDeg().mapToObj(azimuth -> new Direction(zenith, azimuth))));
    }

    /** By zenith, and then by azimuth. */
    private static NavigableMap<Double, NavigableMap<Double, Double>> amplitudes(CsvReader csv) throws IOException {
        Column azimuth = csv.column(AZIMUTH, DEGREES).orElseThrow();
        Column zenith = csv.column(ZENITH, DEGREES).orElseThrow();
        Column gain = csv.column(GAIN).orElseThrow();
        if (!gain.name().equals("gaindbi") && !gain.unit().equals("dbi")) {
            throw csv.refusal(gain, "the gain must be in dBi; if it is, name the column gain_dbi");
        }
        NavigableMap<Double, NavigableMap<Double, Double>> amplitudes = new TreeMap<>();
        for (int row = 1; csv.next(); row++) {
            if (row > MAX_ROWS) {
                throw csv.refusal("a grid may have up to " + MAX_ROWS + " rows, which is enough for half a degree");
            }
            double amplitude =
                    NULL.matcher(csv.text(gain)).matches() ? 0 : Logs.tenTo(number(csv, gain, -10_000, 90) / 20);
            Double earlier = amplitudes
                    .computeIfAbsent(number(csv, zenith, 0, 180), unused -> new TreeMap<>())
                    .put(number(csv, azimuth, -360, 360), amplitude);
            if (earlier != null && earlier != amplitude) {
                throw csv.refusal("an earlier row has another gain in this direction; a file holds one pattern");
            }
        }
        return amplitudes;
    }

    private static double number(CsvReader csv, Column column, int least, int most) {
        double value = csv.number(column);
        if (value < least || value > most) {
            throw csv.refusal(column, "expected " + least + " to " + most + ", but found " + csv.text(column));
        }
        return value + 0.0;
    }

    private static void checkCoversSphere(String name, NavigableMap<Double, NavigableMap<Double, Double>> amplitudes) {
        if (amplitudes.isEmpty()) {
            throw new IllegalArgumentException(name + ": the grid has no rows");
        }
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
