package io.chanfield.demo.study.paper;

import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.paper.FittedTable.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** One field's error against the lag, far beyond the lags that the paper scores. */
record Ripple(FittedTables fits) {
    /** In decorrelation distances. */
    private static final double STEP = 0.1;

    private static final int LAGS = 301;

    /** Five lags, or half a decorrelation distance. */
    private static final int WINDOW = 5;

    /** As {@link FittedTable.Request#seconds}. */
    static double seconds(Effort effort) {
        int tables = FitTarget.values().length * (Method.values().length - 1 + effort.draws());
        return 5.5e-10 * tables * effort.directions() * effort.example() * LAGS;
    }

    void addTo(Page page, DoubleConsumer progress) {
        int sinusoids = fits.effort().example();
        Table table = new Table(
                "One field's error with " + sinusoids + " sinusoids",
                "target",
                "method",
                "ASE, 0 to 5 d (dB)",
                "ASE, 0 to 10 d (dB)",
                "largest ripple",
                "at lag (d)");
        double[] lags = IntStream.rangeClosed(0, LAGS - WINDOW)
                .mapToDouble(s -> STEP * (s + (WINDOW - 1) / 2.0))
                .toArray();
        List<Chart> charts = new ArrayList<>();
        int curves = 0;
        for (FitTarget each : FitTarget.values()) {
            Chart chart = Chart.of("Error against lag, " + each.title, "lag (d)", "rms error times sqrt(2N)");
            for (Method method : Method.values()) {
                double[] ripple = ripple(fits.matching(each, method, sinusoids));
                int peak = IntStream.range(0, ripple.length)
                        .boxed()
                        .max(Comparator.comparingDouble(s -> ripple[s]))
                        .orElseThrow();
                chart.add(Series.line(method.label, lags, ripple));
                table.row(
                        each.title,
                        method.label,
                        Table.fixed(fits.score(each, method, sinusoids, fit -> fit.aseDb), 1),
                        Table.fixed(fits.score(each, method, sinusoids, fit -> fit.aseDbTo10), 1),
                        Table.fixed(ripple[peak], 2),
                        Table.fixed(lags[peak], 1));
                progress.accept((double) ++curves / (FitTarget.values().length * Method.values().length));
            }
            charts.add(chart.against(Series.target("1/sqrt(2N)", 0, STEP * (LAGS - 1), lag -> 1)));
        }
        page.heading("Error against lag")
                .paragraph("The ripple is the rms error of one field's ACF at a lag, over "
                        + fits.effort().directions()
                        + " directions and 0.5 d of lags, in units of 1/sqrt(2N). Unfitted frequencies have 1 at long"
                        + " lags. A fit that is scored only up to 5 d can pile its error into a hump just beyond; the"
                        + " tapered fit counts every lag.")
                .headline(table)
                .charts(charts);
    }

    private double[] ripple(List<FittedTable> draws) {
        double[] squares = new double[LAGS];
        int directions = fits.effort().directions();
        for (FittedTable fit : draws) {
            FitTarget target = fit.request.target();
            double[] wanted = IntStream.range(0, LAGS)
                    .mapToDouble(s -> target.acf.correlation(s * STEP * target.acf.decorrelationDistance()))
                    .toArray();
            for (int i = 0; i < directions; i++) {
                double[] achieved = fit.correlationsAlong(direction(target.dimensions, i, directions), STEP, LAGS);
                for (int s = 0; s < LAGS; s++) {
                    squares[s] += (achieved[s] - wanted[s]) * (achieved[s] - wanted[s]);
                }
            }
        }
        double scale = 2.0 * fits.effort().example() / directions / draws.size() / WINDOW;
        return IntStream.rangeClosed(0, LAGS - WINDOW)
                .mapToDouble(s ->
                        Math.sqrt(scale * Arrays.stream(squares, s, s + WINDOW).sum()))
                .toArray();
    }

    /** An ACF is even, so they cover half a circle evenly, or half a sphere by steps of the golden angle. */
    private static double[] direction(int dimensions, int index, int count) {
        double share = (index + 0.5) / count;
        double z = dimensions == 3 ? share : 0;
        double azimuth = Math.PI * (dimensions == 3 ? index * (3 - Math.sqrt(5)) : share);
        double radius = Math.sqrt(1 - z * z);
        return new double[] {radius * Math.cos(azimuth), radius * Math.sin(azimuth), z};
    }
}
