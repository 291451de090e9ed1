package io.chanfield.demo.study.paper;

import io.chanfield.api.Acf;
import io.chanfield.api.Discovery;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page, in the order of the paper's section V. */
public final class Paper {
    /** The ACF of the paper's examples. */
    static final Acf COMBINED = Acf.combined(10);

    private Paper() {}

    public static Page page(Discovery found, DoubleConsumer progress) throws IOException {
        Path folder = Files.createTempDirectory("chanfield");
        try {
            FitAccuracy accuracy = new FitAccuracy(fit(folder, progress));
            SpatialConsistencyProvider sos = found.provider("sos:table=" + accuracy.example(Fit.Method.PAPER).file);
            Page page = new Page("Efficient sum-of-sinusoids based spatial consistency, reproduced")
                    .paragraph(
                            "Every numeric result of S. Jaeckel, L. Raschkowski, F. Burkhardt and L. Thiele (2018), arXiv"
                                    + " 1808.04659, computed afresh. Figures that the paper prints stand beside ours.");
            addMaps(page, accuracy, sos);
            accuracy.addTo(page);
            new GeneratedValues(sos).addTo(page);
            CostTable.addTo(page, found, sos);
            return page;
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().deleteOnExit());
            }
        }
    }

    private static List<Fit> fit(Path folder, DoubleConsumer progress) throws IOException {
        folder.toFile().deleteOnExit();
        List<Fit.Request> requests = FitAccuracy.requests();
        double total = requests.stream().mapToDouble(FitAccuracy::effort).sum();
        DoubleAdder done = new DoubleAdder();
        try (Workers workers = new Workers()) {
            return workers.all(requests.stream()
                    .<Callable<Fit>>map(request -> () -> {
                        Fit fit = new Fit(request, folder);
                        done.add(FitAccuracy.effort(request));
                        progress.accept(done.sum() / total);
                        return fit;
                    })
                    .toList());
        }
    }

    private static void addMaps(Page page, FitAccuracy accuracy, SpatialConsistencyProvider sos) {
        Grid field = new Grid(0, 0, 250, 500);
        Fit paper = accuracy.example(Fit.Method.PAPER);
        Fit exact = accuracy.example(Fit.Method.EXACT);
        page.heading("The combined ACF, with 300 sinusoids")
                .charts(List.of(
                        acfMap("Desired 2-D ACF", (x, y) -> COMBINED.correlation(Math.hypot(x, y))),
                        acfMap("Achieved by the paper's method", (x, y) -> paper.correlation(0, 1, x, y)),
                        acfMap("Achieved by the exact fit", (x, y) -> exact.correlation(0, 1, x, y)),
                        Chart.map(
                                "A field at z = 0, every 0.5 m",
                                field,
                                sos.source(FieldSpec.spatial(COMBINED, 1)).normal(field.positions()),
                                "value",
                                -3,
                                3)));
    }

    private static Chart acfMap(String title, DoubleBinaryOperator correlation) {
        Grid lags = Grid.about(0, 0, 100, 125);
        double[] values = IntStream.range(0, lags.size())
                .mapToDouble(i -> correlation.applyAsDouble(lags.x(i), lags.y(i)))
                .toArray();
        return Chart.map(title, lags, values, "correlation (colours end at 0.4)", -0.4, 0.4);
    }
}
