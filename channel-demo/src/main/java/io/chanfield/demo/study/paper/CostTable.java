package io.chanfield.demo.study.paper;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Discovery;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Meter;
import io.chanfield.demo.study.measure.Scatter;
import io.chanfield.internal.io.Decimals;
import java.util.List;
import java.util.function.IntFunction;

/** The paper's Table I, measured on its example: a 750 m square, d = 10 m, a 2.5 m grid or 300 sinusoids. */
final class CostTable {
    private static final double SIDE = 750;

    /** As {@link FittedTable.Request#seconds}: six timings of a fixed length, and collections of garbage. */
    static final double SECONDS = 4;

    private CostTable() {}

    static void addTo(Page page, Discovery found, SpatialConsistencyProvider sos) {
        List<String> filter =
                found.providers().stream().anyMatch(provider -> provider.name().equals("filter"))
                        ? measure(found.provider("filter:resolution=0.25"))
                        : List.of("not installed", "not installed", "not installed", "not installed");
        List<String> sinusoids = measure(sos);
        page.heading("Table I: filter against sum of sinusoids")
                .headline(new Table(
                                "Table I",
                                "cost of a field",
                                "filter, printed",
                                "filter, here",
                                "sinusoids, printed",
                                "sinusoids, here")
                        .row("memory", "360 kB", filter.get(0), "3.6 kB", sinusoids.get(0))
                        .row("initialisation", "D S N^D operations", filter.get(1), "N operations", sinusoids.get(1))
                        .row("a value", "18 operations", filter.get(2), "5700 operations", sinusoids.get(2))
                        .row(
                                "a value 1,000 km away",
                                "outside the map",
                                filter.get(3),
                                "as any other",
                                sinusoids.get(3)))
                .paragraph(
                        "A planar field over a 750 m square at d = 10 m; warmed-up medians on one thread of this machine. The"
                                + " paper counts single precision and an exact square. Here the sinusoids are in double precision with"
                                + " a rotation of their own, and the map is made of whole tiles, which is what frees it from a fixed"
                                + " area. Initialisation includes reading 144 points spread over the square.");
    }

    private static List<String> measure(SpatialConsistencyProvider provider) {
        Positions cover = new Grid(0, 0, SIDE, 12).positions();
        Positions batch = Scatter.inBox("Table I", 2048, SIDE, 0);
        double[] out = new double[batch.size()];
        IntFunction<CorrelatedRandomSource> build = seed -> {
            CorrelatedRandomSource source = provider.source(FieldSpec.planar(FitTarget.COMBINED.acf, seed));
            source.normal(cover);
            return source;
        };
        CorrelatedRandomSource warm = build.apply(-1);
        double bytes = Meter.retainedBytes(50, seed -> {
            CorrelatedRandomSource source = build.apply(-2 - seed);
            source.normal(batch, out);
            return source;
        });
        return List.of(
                Decimals.rough(bytes / 1000) + " kB",
                Decimals.rough(Meter.medianNanos(seed -> provider.source(FieldSpec.planar(FitTarget.COMBINED.acf, seed))
                                        .normal(cover))
                                / 1000)
                        + " us",
                Decimals.rough(Meter.medianNanos(call -> warm.normal(batch, out)) / batch.size()) + " ns",
                Decimals.rough(Meter.medianNanos(call -> out[0] = warm.normal(1e6, 1e3 * (call % 100_000), 0)) / 1000)
                        + " us");
    }
}
