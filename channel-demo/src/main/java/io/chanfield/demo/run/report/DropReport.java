package io.chanfield.demo.run.report;

import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.report.RunSample.SampledLink;
import io.chanfield.demo.run.report.RunSample.SampledPosition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The report's statistics over all links and positions.  */
final class DropReport {

    private static final int DISTANCE_BINS = 12;

    /** Of the sample, so that the share in a bin has a standard error of 0.1 at most. */
    private static final int LEAST_IN_A_BIN = 25;

    private final RunSample sample;
    private final List<SampledLink> links;
    private final List<SampledPosition> positions;

    DropReport(RunSample sample) {
        this.sample = sample;
        links = sample.links();
        positions = sample.positions();
    }

    /** Some charts of other sections may come first. */
    void addTo(Page page, List<Chart> first, boolean satellites) {
        page.heading("Over all links").paragraph(sample.description() + " The spreads are the drawn ones.");
        Chart gains = cdf("Gain", "gain (dB)")
                .add(Series.cdf("all links, between isotropic antennas", ofLinks(SampledLink::gainDb)));
        List<Chart> charts = new ArrayList<>(first);
        charts.add(gains);
        if (!positions.isEmpty()) {
            gains.add(Series.cdf(
                    satellites
                            ? "from the best satellite, with the antennas"
                            : "from the serving sector, with its port",
                    ofPositions(SampledPosition::gainDb)));
            addRatios(charts, satellites ? "SNR" : "SINR");
        }
        charts.add(cdf("Delay spread", "spread (ns)")
                .logX()
                .add(Series.cdf("DS", ofLinks(link -> 1e9 * link.spreads().dsSeconds()))));
        Chart angles = cdf("Angle spreads", "spread (degrees)")
                .logX()
                .add(Series.cdf("ASA", ofLinks(link -> link.spreads().asaDeg())))
                .add(Series.cdf("ZSA", ofLinks(link -> link.spreads().zsaDeg())));
        charts.add(
                satellites
                        ? angles
                        : angles.add(Series.cdf(
                                        "ASD", ofLinks(link -> link.spreads().asdDeg())))
                                .add(Series.cdf(
                                        "ZSD", ofLinks(link -> link.spreads().zsdDeg()))));
        if (links.size() >= 2 * LEAST_IN_A_BIN && !satellites) {
            charts.add(losShare());
        }
        page.charts(charts);
    }

    /** A single sector has no SIR, and a run without a power no SINR. */
    private void addRatios(List<Chart> charts, String name) {
        double[] sir = ofPositions(SampledPosition::sirDb);
        double[] sinr = ofPositions(SampledPosition::sinrDb);
        Chart chart = cdf(sinr.length > 0 ? name : "SIR", "ratio (dB)");
        if (sinr.length > 0) {
            chart.add(Series.cdf(name, sinr));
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
        List<SampledLink> near = links.stream()
                .sorted(Comparator.comparingDouble(SampledLink::distance))
                .toList();
        double growth = StrictMath.pow((double) near.size() / LEAST_IN_A_BIN, 1.0 / DISTANCE_BINS);
        DoubleStream.Builder distances = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int from = 0, to; from < near.size(); from = to) {
            to = Math.max(from + LEAST_IN_A_BIN, (int) (from * growth));
            to = to + LEAST_IN_A_BIN > near.size() ? near.size() : to;
            distances.add(near.get((from + to) / 2).distance());
            shares.add((double) near.subList(from, to).stream()
                            .filter(SampledLink::los)
                            .count()
                    / (to - from));
        }
        return Chart.of("LOS share against distance", "horizontal distance (m)", "share of the links")
                .add(Series.markers(
                        "in line of sight",
                        distances.build().toArray(),
                        shares.build().toArray()));
    }

    private static Chart cdf(String of, String quantity) {
        return Chart.of(of + ", CDF", quantity, "probability").nested();
    }

    private double[] ofLinks(ToDoubleFunction<SampledLink> value) {
        return links.stream().mapToDouble(value).toArray();
    }

    private double[] ofPositions(ToDoubleFunction<SampledPosition> value) {
        return positions.stream().mapToDouble(value).filter(Double::isFinite).toArray();
    }
}
