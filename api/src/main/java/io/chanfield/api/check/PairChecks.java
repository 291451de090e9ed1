package io.chanfield.api.check;

import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for correlated variables in a bank of the provider's own: among its first ones, and at any spacing. */
record PairChecks(SpatialConsistencyProvider provider, int dimensions) {
    private static final int FIRST = 16;
    private static final int SIZE = 600;

    /** The largest of 300 estimates exceeds this as seldom as one exceeds {@link Findings#STANDARD_ERRORS}. */
    private static final double STANDARD_ERRORS = 5.6;

    private record Pair(String words, double correlation) {}

    void run(Findings findings) {
        Positions anchors = Probes.around(dimensions, List.of(Probes.HERE));
        List<double[][]> seeds = IntStream.range(0, Probes.FEW_SEEDS)
                .mapToObj(seed -> bank(seed, FIRST).normal(anchors))
                .toList();
        List<double[]> first = IntStream.range(0, FIRST)
                .mapToObj(v -> Probes.gather(seeds.size(), seed -> seeds.get(seed)[v])[0])
                .toList();
        worst(
                findings,
                "among the first " + FIRST + " variables",
                first.get(0).length,
                IntStream.range(0, FIRST)
                        .boxed()
                        .flatMap(j -> IntStream.range(0, j)
                                .mapToObj(i -> new Pair(
                                        "variables " + i + " and " + j,
                                        Moments.of(first.get(i), first.get(j)).correlation()))));

        // Here the variables stand in for seeds.
        double[][] rows = bank(0, SIZE).normal(anchors);
        double[] all = Probes.gather(SIZE, v -> rows[v])[0];
        int half = all.length / 2;
        worst(
                findings,
                "of variables any 1 to " + SIZE / 2 + " apart",
                half,
                IntStream.rangeClosed(1, SIZE / 2)
                        .mapToObj(apart -> new Pair(
                                "variables " + apart + " apart",
                                Moments.of(all, 0, all, apart * anchors.size(), half)
                                        .correlation())));
    }

    private SourceBank bank(int seed, int variables) {
        return provider.bank(Probes.spec(dimensions, Probes.ACF, seed), variables);
    }

    private static void worst(Findings findings, String name, int samples, Stream<Pair> pairs) {
        Pair worst = pairs.max(Comparator.comparingDouble(pair -> Math.abs(pair.correlation)))
                .orElseThrow();
        findings.failingWith(worst.words + " are correlated")
                .within(
                        "largest correlation " + name,
                        worst.correlation,
                        0,
                        Probes.ALLOWANCE + STANDARD_ERRORS / Math.sqrt(samples));
    }
}
