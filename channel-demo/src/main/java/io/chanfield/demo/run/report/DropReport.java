package io.chanfield.demo.run.report;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.LinkBudget;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The report's statistics over all links and positions. It keeps a sample of each, which does not depend on the threads. */
final class DropReport {
    private static final int MOST = 12_000;
    private static final int DISTANCE_BINS = 12;

    /** Of the sample, so that the share in a bin has a standard error of 0.1 at most. */
    private static final int LEAST_IN_A_BIN = 25;

    private record Sampled(double distance, boolean los, double gainDb, LargeScale spreads) {}

    private record Served(double gainDb, double sirDb, double sinrDb) {}

    private final Optional<LinkBudget> budget;
    private final Map<Long, Sampled> links = new ConcurrentSkipListMap<>();
    private final List<Served> positions = new ArrayList<>();
    private final long allLinks;
    private long seen;

    DropReport(Optional<LinkBudget> budget, long allLinks) {
        this.budget = budget;
        this.allLinks = allLinks;
    }

    /** From any thread. The sectors of a site share a link, which counts once. */
    void add(Row row) {
        if (row.pair().sector() == 1 && isSampled(row.index(), allLinks)) {
            Point site = row.pair().site();
            Point terminal = row.pair().terminal();
            links.put(
                    row.index(),
                    new Sampled(
                            StrictMath.hypot(terminal.x() - site.x(), terminal.y() - site.y()),
                            row.link().los(),
                            row.link().gainDb(),
                            row.link().largeScale()));
        }
    }

    void add(Window window) {
        long allPositions = allLinks * window.positions() / window.pairs().size();
        for (int start : window.starts().toArray()) {
            if (isSampled(seen++, allPositions)) {
                Reception reception = window.served(start).reception();
                positions.add(new Served(
                        reception.couplingGainDb(),
                        reception.sirDb(),
                        budget.map(each -> each.sinrDb(reception)).orElse(Double.NaN)));
            }
        }
    }

    void addTo(Page page) {
        page.heading("Over all links")
                .paragraph(
                        "From " + links.size() + " links"
                                + (positions.isEmpty() ? "" : " and " + positions.size() + " positions")
                                + ", which are all of a small run and a random sample of a large one. The spreads are the drawn ones.");
        Chart gains = cdf("Gain", "gain (dB)")
                .add(Series.cdf("all links, between isotropic antennas", ofLinks(Sampled::gainDb)));
        List<Chart> charts = new ArrayList<>(List.of(gains));
        if (!positions.isEmpty()) {
            gains.add(Series.cdf("from the serving sector, with its port", ofPositions(Served::gainDb)));
            addRatios(charts);
        }
        charts.add(cdf("Delay spread", "spread (ns)")
                .logX()
                .add(Series.cdf("DS", ofLinks(link -> 1e9 * link.spreads.dsSeconds()))));
        charts.add(cdf("Angle spreads", "spread (degrees)")
                .logX()
                .add(Series.cdf("ASD", ofLinks(link -> link.spreads.asdDeg())))
                .add(Series.cdf("ASA", ofLinks(link -> link.spreads.asaDeg())))
                .add(Series.cdf("ZSD", ofLinks(link -> link.spreads.zsdDeg())))
                .add(Series.cdf("ZSA", ofLinks(link -> link.spreads.zsaDeg()))));
        if (links.size() >= 2 * LEAST_IN_A_BIN) {
            charts.add(losShare());
        }
        page.charts(charts);
    }

    /** A single sector has no SIR, and a run without a power no SINR. */
    private void addRatios(List<Chart> charts) {
        double[] sir = ofPositions(Served::sirDb);
        double[] sinr = ofPositions(Served::sinrDb);
        Chart chart = cdf(sinr.length > 0 ? "SINR" : "SIR", "ratio (dB)");
        if (sinr.length > 0) {
            chart.add(Series.cdf("SINR", sinr));
        }
        if (sir.length > 0) {
            chart.add(Series.cdf("SIR", sir));
        }
        if (sir.length + sinr.length > 0) {
            charts.add(chart);
        }
    }

    /** The bins grow with the distance, as the links get more, so that the short ones are resolved. */
    private Chart losShare() {
        List<Sampled> near = links.values().stream()
                .sorted(Comparator.comparingDouble(Sampled::distance))
                .toList();
        double growth = StrictMath.pow((double) near.size() / LEAST_IN_A_BIN, 1.0 / DISTANCE_BINS);
        DoubleStream.Builder distances = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int from = 0, to; from < near.size(); from = to) {
            to = Math.max(from + LEAST_IN_A_BIN, (int) (from * growth));
            to = to + LEAST_IN_A_BIN > near.size() ? near.size() : to;
            distances.add(near.get((from + to) / 2).distance);
            shares.add((double)
                            near.subList(from, to).stream().filter(Sampled::los).count()
                    / (to - from));
        }
        return Chart.of("LOS share against distance", "horizontal distance (m)", "share of the links")
                .add(Series.markers(
                        "in line of sight",
                        distances.build().toArray(),
                        shares.build().toArray()));
    }

    private static boolean isSampled(long index, long all) {
        return all <= MOST || Long.remainderUnsigned(RandomStream.hash(0, index), all) < MOST;
    }

    private static Chart cdf(String of, String quantity) {
        return Chart.of(of + ", CDF", quantity, "probability");
    }

    private double[] ofLinks(ToDoubleFunction<Sampled> value) {
        return links.values().stream().mapToDouble(value).toArray();
    }

    private double[] ofPositions(ToDoubleFunction<Served> value) {
        return positions.stream().mapToDouble(value).filter(Double::isFinite).toArray();
    }
}
