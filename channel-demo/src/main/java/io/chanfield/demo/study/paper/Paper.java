package io.chanfield.demo.study.paper;

import io.chanfield.api.Discovery;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page, in the order of the paper's section V. */
public final class Paper {
    /** The ACF of the paper's examples. */
    private Paper() {}

    /**
     * Computes the page.
     *
     * @param quick whether to make it at a small size, as a check of an installation
     * @param progress receives the share of the whole time that has passed
     */
    public static Page page(Discovery found, boolean quick, DoubleConsumer progress) throws IOException {
        Effort effort = quick ? Effort.QUICK : Effort.FULL;
        int threads = Runtime.getRuntime().availableProcessors();
        WeightedProgress schedule = new WeightedProgress(threads, progress);
        DoubleConsumer rippleDone = schedule.alone(Ripple.seconds(effort));
        DoubleConsumer valuesDone = schedule.alone(GeneratedValues.seconds(effort));
        DoubleConsumer costsDone = schedule.alone(quick ? 0 : CostTable.SECONDS);
        Path folder = Files.createTempDirectory("chanfield");
        folder.toFile().deleteOnExit();
        try {
            FittedTables fits = fit(effort, folder, threads, schedule);
            SpatialConsistencyProvider sos = found.provider("sos:table=" + fits.example(FittedTable.Method.PAPER).file);
            Page page = new Page("Efficient sum-of-sinusoids based spatial consistency, reproduced");
            if (quick) {
                page.headline("This page was made at a small size, with --quick: up to " + effort.example()
                        + " sinusoids, one start of the paper's method, few points, and no Table I. Do not quote it.");
            }
            page.paragraph((quick ? "Numeric results" : "Every numeric result")
                    + " of S. Jaeckel, L. Raschkowski, F. Burkhardt and L. Thiele (2018), arXiv"
                    + " 1808.04659, computed afresh. Figures that the paper prints stand beside ours.");
            addMaps(page, fits, sos);
            new FitAccuracy(fits).addTo(page);
            new Ripple(fits).addTo(page, rippleDone);
            new GeneratedValues(sos, effort).addTo(page);
            valuesDone.accept(1);
            if (!quick) {
                CostTable.addTo(page, found, sos);
                costsDone.accept(1);
            }
            return page;
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().deleteOnExit());
            }
        }
    }

    private static FittedTables fit(Effort effort, Path folder, int threads, WeightedProgress schedule)
            throws IOException {
        List<Callable<FittedTable>> tasks = new ArrayList<>();
        for (FittedTable.Request request : FittedTables.requests(effort)) {
            DoubleConsumer done = schedule.pooled(request.seconds());
            tasks.add(() -> new FittedTable(request, folder, done));
        }
        try (Workers workers = new Workers(threads)) {
            return new FittedTables(effort, workers.all(tasks));
        }
    }

    private static void addMaps(Page page, FittedTables fits, SpatialConsistencyProvider sos) {
        Grid field = new Grid(0, 0, 0.5 * fits.effort().pixels(), fits.effort().pixels());
        FittedTable paper = fits.example(FittedTable.Method.PAPER);
        FittedTable exact = fits.example(FittedTable.Method.EXACT);
        FittedTable tapered = fits.example(FittedTable.Method.TAPERED);
        Stream.of(paper, exact, tapered)
                .forEach(fit -> page.figure(
                        Table.fixed(fit.aseDb, 1) + " dB",
                        "error of the ACF with " + fit.request.method().label + ", at "
                                + fits.effort().example() + " sinusoids"));
        page.lead(Chart.map(
                "A field at z = 0, every 0.5 m",
                field,
                sos.source(FieldSpec.spatial(FitTarget.COMBINED.acf, 1)).normal(field.positions()),
                "value",
                -3,
                3));
        page.heading("The combined ACF, with " + fits.effort().example() + " sinusoids")
                .charts(List.of(
                        acfMap("Desired 2-D ACF", (x, y) -> FitTarget.COMBINED.acf.correlation(Math.hypot(x, y))),
                        acfMap("Achieved by the paper's method", (x, y) -> paper.correlation(0, 1, x, y)),
                        acfMap("Achieved by the exact fit", (x, y) -> exact.correlation(0, 1, x, y)),
                        acfMap("Achieved by the tapered fit", (x, y) -> tapered.correlation(0, 1, x, y))));
    }

    private static Chart acfMap(String title, DoubleBinaryOperator correlation) {
        Grid lags = Grid.about(0, 0, 100, 125);
        double[] values = IntStream.range(0, lags.size())
                .mapToDouble(i -> correlation.applyAsDouble(lags.x(i), lags.y(i)))
                .toArray();
        return Chart.map(title, lags, values, "correlation (colours end at 0.4)", -0.4, 0.4);
    }
}
