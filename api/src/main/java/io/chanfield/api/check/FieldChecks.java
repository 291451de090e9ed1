package io.chanfield.api.check;

import static io.chanfield.api.check.Probes.ALLOWANCE;
import static io.chanfield.api.check.Probes.D;
import static io.chanfield.api.check.Probes.FEW_SEEDS;
import static io.chanfield.api.check.Probes.HERE;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.Probes.Offset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The statistics of fields over one position, at fixed points over many seeds. */
record FieldChecks(SpatialConsistencyProvider provider, int dimensions) {
    private static final int SEEDS = 1000;
    private static final int BANK_SIZE = 600;
    private static final double[] LAGS = {0.5, 1, 2};

    private record Direction(String name, int dimensions, Offset unit) {}

    private static final List<Direction> DIRECTIONS = List.of(
            new Direction("x", 1, new Offset(1, 0, 0)),
            new Direction("y", 2, new Offset(0, 1, 0)),
            new Direction("a diagonal", 2, new Offset(1, -1, 0).times(Math.sqrt(0.5))),
            new Direction("z", 3, new Offset(0, 0, 1)),
            new Direction("a space diagonal", 3, new Offset(1, 1, 1).times(Math.sqrt(1 / 3.0))));

    void exponential(Findings findings) {
        List<Direction> directions = DIRECTIONS.stream()
                .filter(each -> each.dimensions() <= dimensions)
                .toList();
        List<Offset> offsets = new ArrayList<>(List.of(HERE, new Offset(10.95 * D, 0, 0)));
        directions.forEach(each ->
                Arrays.stream(LAGS).forEach(lag -> offsets.add(each.unit().times(lag * D))));
        double[][] samples = overSeeds(SEEDS, this::spec, offsets);
        findings.standardNormal(samples[0]);
        int next = 2;
        for (Direction direction : directions) {
            for (double lag : LAGS) {
                findings.correlation(
                        "at " + lag + " d along " + direction.name(),
                        samples[0],
                        samples[next++],
                        Probes.ACF.correlation(lag * D),
                        lag < 1 ? 2 * ALLOWANCE : ALLOWANCE);
            }
        }
        findings.correlation("at 11 d", samples[0], samples[1], 0, ALLOWANCE);
    }

    void farFromTheOrigin(Findings findings) {
        double east = 500_000;
        double north = 5_400_000;
        double[][] samples = overSeeds(
                FEW_SEEDS,
                this::spec,
                List.of(
                        new Offset(east, north, 0),
                        new Offset(east + D, north, 0),
                        new Offset(east + 0.01, north + 0.01, 0)));
        findings.standardNormal(samples[0]);
        findings.correlation("at d", samples[0], samples[1], Probes.ACF.correlation(D), ALLOWANCE);
        long equal = IntStream.range(0, samples[0].length)
                .filter(i -> samples[0][i] == samples[2][i])
                .count();
        // A provider that keeps its values in single precision has a chance tie now and then.
        findings.within("share of points 1 cm apart that are equal", (double) equal / samples[0].length, 0, 0.01);
    }

    void independence(Findings findings) {
        double[] base = atAnchors(seed -> spec(2 * seed));
        double[] site = atAnchors(seed -> spec(2 * seed).derive(1));
        findings.independent("of seeds s and s+1", base, atAnchors(seed -> spec(2 * seed + 1)));
        findings.independent("of a spec and one derived from it", base, site);
        findings.independent(
                "of (s, site 1) and (s+1, site 0)",
                site,
                atAnchors(seed -> spec(2 * seed + 1).derive(0)));
        findings.independent(
                "of one seed at two distances",
                base,
                atAnchors(seed -> spec(2 * seed).withAcf(Acf.exponential(1.01 * D))));
        Positions anchors = Probes.around(dimensions, List.of(HERE));
        findings.independent(
                "of a spec and its bank",
                base,
                Probes.gather(
                        FEW_SEEDS, seed -> provider.bank(spec(2 * seed), 1).normal(anchors)[0])[0]);
    }

    /** Here the variables stand in for seeds. */
    void bank(Findings findings) {
        Positions points = Probes.around(dimensions, List.of(HERE, new Offset(D, 0, 0)));
        double[][] values = provider.bank(spec(1), BANK_SIZE).normal(points);
        double[][] samples = Probes.gather(BANK_SIZE, v -> values[v]);
        findings.standardNormal(samples[0]);
        findings.correlation("at d", samples[0], samples[1], Probes.ACF.correlation(D), ALLOWANCE);
        for (int apart : new int[] {1, 256, 512}) {
            findings.independent(
                    "of variables " + apart + " apart",
                    Probes.gather(BANK_SIZE - apart, v -> values[v])[0],
                    Probes.gather(BANK_SIZE - apart, v -> values[v + apart])[0]);
        }
        double[][] smaller = provider.bank(spec(1), 5).normal(points);
        findings.sameBits(
                "when a bank grows", Probes.gather(5, v -> smaller[v])[1], Probes.gather(5, v -> values[v])[1]);
        findings.sameBits(
                "for one position alone",
                Arrays.stream(values).mapToDouble(row -> row[3]).toArray(),
                provider.bank(spec(1), BANK_SIZE).normal(points.x(3), points.y(3), points.z(3)));
    }

    private FieldSpec spec(int seed) {
        return Probes.spec(dimensions, Probes.ACF, seed);
    }

    private double[] atAnchors(IntFunction<FieldSpec> spec) {
        return overSeeds(FEW_SEEDS, spec, List.of(HERE))[0];
    }

    private double[][] overSeeds(int seeds, IntFunction<FieldSpec> spec, List<Offset> offsets) {
        Positions points = Probes.around(dimensions, offsets);
        return Probes.gather(seeds, seed -> provider.source(spec.apply(seed)).normal(points));
    }
}
