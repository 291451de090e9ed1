package io.chanfield.demo.run.report;

import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.report.RunSample.SampledLink;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The report's chart for pairs: the gain of their links against distance, state by state. */
record PairReport(RunSample sample) {
    private static final int DOTS = 3000;

    /** A logarithmic axis has no place for ends at one spot. */
    private static final double NEAREST_METRES = 0.1;

    void addTo(Page page, boolean showsFading) {
        List<SampledLink> links = RunSample.thinned(sample.links(), DOTS);
        Chart chart =
                Chart.of("Gain against distance", "horizontal distance (m)", "gain between isotropic antennas (dB)");
        DoubleSummaryStatistics metres =
                links.stream().mapToDouble(SampledLink::distance).summaryStatistics();
        if (metres.getMax() > 10 * metres.getMin()) {
            chart.logX();
        }
        for (LinkState state : LinkState.values()) {
            List<SampledLink> inState =
                    links.stream().filter(link -> link.state() == state).toList();
            if (!inState.isEmpty()) {
                chart.add(Series.dots(
                        state.label(),
                        RunSample.values(inState, link -> Math.max(NEAREST_METRES, link.distance())),
                        RunSample.values(inState, SampledLink::gainDb)));
            }
        }
        page.heading("The pairs")
                .paragraph(
                        "Each dot is a link, of a sample if there are over " + DOTS + "."
                                + (showsFading
                                        ? ""
                                        : " With --procedure anchored and --coefficients, this page shows the fading of one pair too."))
                .charts(List.of(chart));
    }
}
