package io.chanfield.demo.run.report;

import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.report.RunSample.SampledLink;
import io.chanfield.demo.run.report.RunSample.SampledPosition;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The report's charts for drones: how sight, gain and SINR change with height. */
record HeightReport(RunSample sample, boolean bothEnds) {
    private static final int BANDS = 15;
    private static final int DOTS = 1500;

    void addTo(Page page) {
        List<SampledLink> links = sample.links();
        List<SampledPosition> served = sample.positions().stream()
                .filter(position -> Double.isFinite(position.sinrDb()))
                .toList();
        List<Chart> charts = new ArrayList<>();
        charts.add(chart("LOS share", "share of the links")
                .add(inBands("in line of sight", links, SampledLink::height, link -> link.los() ? 1 : 0)));
        charts.add(scatter(
                chart("Gain", "gain (dB)"),
                "links, between isotropic antennas",
                links,
                SampledLink::height,
                SampledLink::gainDb));
        if (!served.isEmpty()) {
            charts.add(scatter(
                    chart("SINR", "SINR (dB)"), "positions", served, SampledPosition::height, SampledPosition::sinrDb));
        }
        page.heading("Against height")
                .paragraph(sample.description() + " The shares and means are over " + BANDS + " equal bands of height."
                        + (served.isEmpty() ? " With sites and --power, the SINR is shown too." : ""))
                .charts(charts);
    }

    private Chart chart(String of, String quantity) {
        return Chart.of(
                of + " against height",
                bothEnds ? "height of the higher end (m)" : "height of the terminal (m)",
                quantity);
    }

    private static <T> Chart scatter(
            Chart chart, String label, List<T> items, ToDoubleFunction<T> height, ToDoubleFunction<T> value) {
        List<T> some = RunSample.thinned(items, DOTS);
        return chart.add(Series.dots(label, RunSample.values(some, height), RunSample.values(some, value)))
                .add(inBands("mean", items, height, value));
    }

    /** The mean of a value in each band that has any, at the band's mean height. */
    private static <T> Series inBands(
            String label, List<T> items, ToDoubleFunction<T> height, ToDoubleFunction<T> value) {
        DoubleSummaryStatistics heights = items.stream().mapToDouble(height).summaryStatistics();
        double width = (heights.getMax() - heights.getMin()) / BANDS;
        Map<Integer, List<T>> byBand = new TreeMap<>();
        for (T item : items) {
            int band = width == 0
                    ? 0
                    : Math.min(BANDS - 1, (int) ((height.applyAsDouble(item) - heights.getMin()) / width));
            byBand.computeIfAbsent(band, unused -> new ArrayList<>()).add(item);
        }
        List<List<T>> bands = List.copyOf(byBand.values());
        return Series.markers(
                label,
                RunSample.values(bands, band -> mean(band, height)),
                RunSample.values(bands, band -> mean(band, value)));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }
}
