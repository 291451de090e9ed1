package io.chanfield.demo.study.paper;

import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import io.chanfield.api.check.AcfEstimator;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Scatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The paper's experiments on generated values: their estimated ACF and their CDF. */
record GeneratedValues(SpatialConsistencyProvider provider, Effort effort) {
    private static final double CUBE = 56;
    private static final double BIN_WIDTH = 2;
    private static final int BINS = 25;

    /** As {@link FittedTable.Request#seconds}. Most of it goes into pairs of points. */
    static double seconds(Effort effort) {
        return 0.1 + 1.2e-8 * effort.runs() * effort.points() * effort.points();
    }

    void addTo(Page page) {
        Series desired = Series.target("desired", 0, BINS * BIN_WIDTH, FitTarget.COMBINED.acf::correlation);
        page.heading("Estimated ACF and CDF")
                .paragraph(String.format(
                                Locale.ROOT,
                                "The paper's method with %d sinusoids. %,d points, or %,d links,",
                                effort.example(),
                                effort.points(),
                                effort.points() / 2)
                        + " lie in a 56 m cube; pairs go into"
                        + " bins of 2 m, and links count if the receivers move no further than the transmitters. Bars span "
                        + effort.runs()
                        + " runs. So small a cube pulls the estimate below the target, because it takes out the cube's mean. The"
                        + " paper's 6-D process is the sum law; the product law is what it set out to build, and falls faster"
                        + " when both ends move.")
                .charts(List.of(
                        acfChart("Estimated ACF in 3-D").add(spread("estimate", this::ofPoints), desired),
                        acfChart("Estimated ACF in 6-D")
                                .against(desired)
                                .add(spread("sum law", run -> ofLinks(JointLaw.SUM, run)))
                                .add(spread("product law", run -> ofLinks(JointLaw.PRODUCT, run)))));
        Positions tx = Scatter.inBox("CDF, transmitters", 10_000, 1000, 50);
        Positions rx = Scatter.inBox("CDF, receivers", 10_000, 1000, 50);
        Chart cdf = Chart.of("CDF of the values", "value (standard deviations)", "probability")
                .against(Series.target("Gaussian", -3, 3, StandardNormal::cdf));
        Table table = new Table(
                "Distribution of 10,000 values", "process", "mean", "variance", "largest gap to the Gaussian CDF");
        addDistribution(
                cdf,
                table,
                "3-D",
                provider.source(FieldSpec.spatial(FitTarget.COMBINED.acf, 1)).normal(tx));
        for (JointLaw law : JointLaw.values()) {
            String label = "6-D, " + law.name().toLowerCase(Locale.ROOT) + " law";
            addDistribution(cdf, table, label, provider.link(link(law, 1)).normal(tx, rx));
        }
        page.charts(List.of(cdf)).headline(table);
    }

    private static void addDistribution(Chart cdf, Table table, String label, double[] values) {
        GoodnessOfFit test = GoodnessOfFit.normal(values);
        cdf.add(Series.cdf(label, values));
        table.row(label, Table.fixed(test.mean(), 3), Table.fixed(test.variance(), 3), Table.fixed(test.distance(), 3));
    }

    private AcfEstimator ofPoints(int run) {
        Positions points = Scatter.inBox("points " + run, effort.points(), CUBE, CUBE);
        return new AcfEstimator(BIN_WIDTH, BINS)
                .add(
                        points,
                        provider.source(FieldSpec.spatial(FitTarget.COMBINED.acf, run))
                                .normal(points));
    }

    private AcfEstimator ofLinks(JointLaw law, int run) {
        Positions tx = Scatter.inBox("transmitters " + run, effort.points() / 2, CUBE, CUBE);
        Positions rx = Scatter.inBox("receivers " + run, effort.points() / 2, CUBE, CUBE);
        return new AcfEstimator(BIN_WIDTH, BINS)
                .add(tx, rx, provider.link(link(law, run)).normal(tx, rx));
    }

    private static LinkSpec link(JointLaw law, int seed) {
        return LinkSpec.spatial(FitTarget.COMBINED.acf, FitTarget.COMBINED.acf, seed)
                .withLaw(law);
    }

    private static Chart acfChart(String title) {
        return Chart.of(title, "distance (m)", "correlation");
    }

    /** A run with fewer than 10 pairs in a bin has no say in it. */
    private Series spread(String label, IntFunction<AcfEstimator> estimate) {
        List<List<AcfEstimator.Bin>> runs = IntStream.range(0, effort.runs())
                .mapToObj(estimate)
                .map(AcfEstimator::bins)
                .toList();
        double[][] columns = new double[4][BINS];
        for (int bin = 0; bin < BINS; bin++) {
            int index = bin;
            List<AcfEstimator.Bin> filled = runs.stream()
                    .map(run -> run.get(index))
                    .filter(each -> each.pairs() >= 10)
                    .toList();
            DoubleSummaryStatistics range =
                    filled.stream().mapToDouble(AcfEstimator.Bin::correlation).summaryStatistics();
            columns[0][bin] = filled.stream()
                    .mapToDouble(AcfEstimator.Bin::meanDistance)
                    .average()
                    .orElse(Double.NaN);
            columns[1][bin] = filled.isEmpty() ? Double.NaN : range.getAverage();
            columns[2][bin] = filled.isEmpty() ? Double.NaN : range.getMin();
            columns[3][bin] = filled.isEmpty() ? Double.NaN : range.getMax();
        }
        return Series.bars(label, columns[0], columns[1], columns[2], columns[3]);
    }
}
