package io.chanfield.demo.run.report;

import io.chanfield.demo.math.Steps;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.report.RunSample.SampledLink;
import io.chanfield.internal.io.Decimals;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The report's charts against distance, state by state: the gain of the links, and the share of packets that arrive. */
record DistanceReport(RunSample sample) {
    private static final int DOTS = 3000;
    private static final int BINS = 20;
    private static final int LEAST_IN_A_BIN = 5;
    private static final String DISTANCE = "horizontal distance (m)";

    /** A logarithmic axis has no place for ends at one spot. */
    private static final double NEAREST_METRES = 0.1;

    Chart gain() {
        List<SampledLink> links = RunSample.thinned(sample.links(), DOTS);
        Chart chart = Chart.of("Gain against distance", DISTANCE, "gain between isotropic antennas (dB)");
        DoubleSummaryStatistics metres =
                links.stream().mapToDouble(SampledLink::distance).summaryStatistics();
        if (metres.getMax() > 10 * metres.getMin()) {
            chart.logX();
        }
        byState(links)
                .forEach((state, some) -> chart.add(Series.dots(
                        state.label(),
                        RunSample.values(some, link -> Math.max(NEAREST_METRES, link.distance())),
                        RunSample.values(some, SampledLink::gainDb))));
        return chart;
    }

    /** The links need their SNR. */
    Chart reception(double minSnrDb) {
        List<SampledLink> links = sample.links();
        double width = Steps.roundAtLeast(Math.max(
                        1,
                        links.stream().mapToDouble(SampledLink::distance).max().orElse(0))
                / BINS);
        int least = links.size() >= BINS * LEAST_IN_A_BIN ? LEAST_IN_A_BIN : 1;
        BiFunction<String, List<SampledLink>, Series> curve = (label, some) -> {
            List<List<SampledLink>> bins = some.stream()
                    .collect(Collectors.groupingBy(
                            link -> (int) (link.distance() / width), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(bin -> bin.size() >= least)
                    .toList();
            double[] metres = RunSample.values(
                    bins,
                    bin -> bin.stream()
                            .mapToDouble(SampledLink::distance)
                            .average()
                            .orElseThrow());
            double[] percent = RunSample.values(bins, bin -> 100 * received(bin, minSnrDb));
            return bins.size() > 1 ? Series.line(label, metres, percent) : Series.markers(label, metres, percent);
        };
        Chart chart = Chart.of(
                        "Packet reception against distance, at an SNR of " + Decimals.exact(minSnrDb) + " dB or more",
                        DISTANCE,
                        "packets received (%)")
                .nested();
        byState(links).forEach((state, some) -> chart.add(curve.apply(state.label(), some)));
        return chart.against(curve.apply("all links", links).dashed());
    }

    static double received(List<SampledLink> links, double minSnrDb) {
        return links.stream().filter(link -> link.snrDb() >= minSnrDb).count() / (double) links.size();
    }

    private static Map<LinkState, List<SampledLink>> byState(List<SampledLink> links) {
        return links.stream().collect(Collectors.groupingBy(SampledLink::state, TreeMap::new, Collectors.toList()));
    }
}
