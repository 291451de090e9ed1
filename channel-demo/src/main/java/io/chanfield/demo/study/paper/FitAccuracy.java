package io.chanfield.demo.study.paper;

import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.paper.FittedTable.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The ASE against the number of sinusoids, beside the figures that the paper prints. */
record FitAccuracy(FittedTables fits) {
    private static final List<Integer> PRINTED_SIZES = List.of(100, 500, 2000);
    private static final double[] PRINTED_PAPER = {-29, -36.8, -42.7};
    private static final double[] PRINTED_MONTE_CARLO = {-23, -30, -36};

    void addTo(Page page) {
        page.heading("ASE against the number of sinusoids")
                .paragraph(
                        "The paper scores a table on the 28 directions that it was fitted on, which flatters it. Both scores"
                                + " are shown, on its lags from 0 to 5 d, and so is the score from 0 to 10 d. The paper took the best of"
                                + " 5,000 starts of its method, and this page takes "
                                + fits.effort().starts() + ". Monte Carlo is the mean"
                                + " over " + fits.effort().draws()
                                + (fits.effort().draws() == 1 ? " draw." : " draws."))
                .headline(printedFigures())
                .charts(charts("all directions", fit -> fit.aseDb))
                .charts(charts("all directions, 0 to 10 d", fit -> fit.aseDbTo10));
        double[] sizes = sizes(PRINTED_SIZES);
        Series onPlanes = Series.dashed(
                "the paper's method, scored on three planes",
                sizes(fits.effort().combined()),
                scores(FitTarget.COMBINED, Method.PAPER, FittedTable::aseDbOnPlanes));
        Map<Method, Series> printed = Map.of(
                Method.PAPER, Series.dashed("printed for the paper's method", sizes, PRINTED_PAPER),
                Method.MONTE_CARLO, Series.dashed("printed for Monte Carlo", sizes, PRINTED_MONTE_CARLO));
        page.charts(List.of(
                chart(
                        FitTarget.COMBINED,
                        "28 directions",
                        fit -> fit.aseDbOn28Directions,
                        Map.of(Method.PAPER, onPlanes)),
                chart(FitTarget.PLANAR, "28 directions", fit -> fit.aseDbOn28Directions, printed),
                chart(FitTarget.SPATIAL, "28 directions", fit -> fit.aseDbOn28Directions, Map.of())));
    }

    private Table printedFigures() {
        Table table = new Table(
                "The paper's figures in dB",
                "result",
                "printed",
                "here, 28 directions",
                "here, all directions",
                "against the paper",
                "here, all directions, 0 to 10 d");
        for (Method method : Method.values()) {
            for (int sinusoids : printedSizes()) {
                int i = PRINTED_SIZES.indexOf(sinusoids);
                double printed = method == Method.MONTE_CARLO ? PRINTED_MONTE_CARLO[i] : PRINTED_PAPER[i];
                row(
                        table,
                        "ASE, 2-D exponential, N = " + sinusoids + ", " + method.label,
                        printed,
                        true,
                        by -> fits.score(FitTarget.PLANAR, method, sinusoids, by));
            }
        }
        row(
                table,
                "gain of the paper's method over Monte Carlo",
                6.5,
                false,
                by -> meanGap(FitTarget.PLANAR, Method.MONTE_CARLO, by));
        row(
                table,
                "loss of the paper's method from 2-D to 3-D",
                2.7,
                false,
                by -> meanGap(FitTarget.SPATIAL, Method.PAPER, by));
        int fewest = Collections.min(fits.effort().combined());
        int most = Collections.max(fits.effort().combined());
        row(
                table,
                "gain for twice the sinusoids, combined ACF",
                3,
                false,
                by -> (fits.score(FitTarget.COMBINED, Method.PAPER, fewest, by)
                                - fits.score(FitTarget.COMBINED, Method.PAPER, most, by))
                        * Math.log(2)
                        / Math.log((double) most / fewest));
        return table;
    }

    private static void row(
            Table table,
            String result,
            double printed,
            boolean lowerIsBetter,
            ToDoubleFunction<ToDoubleFunction<FittedTable>> figure) {
        double here = figure.applyAsDouble(fit -> fit.aseDbOn28Directions);
        String gap = Table.fixed(Math.abs(here - printed), 1) + " dB";
        String verdict = Math.abs(here - printed) <= 1
                ? "within 1 dB"
                : lowerIsBetter && here < printed
                        ? "better by " + gap
                        : (lowerIsBetter ? "MISSED by " : "DIFFERS by ") + gap;
        table.row(
                result,
                Table.fixed(printed, 1),
                Table.fixed(here, 1),
                Table.fixed(figure.applyAsDouble(fit -> fit.aseDb), 1),
                verdict,
                Table.fixed(figure.applyAsDouble(fit -> fit.aseDbTo10), 1));
    }

    /** Above the paper's method on the 2-D exponential, at the sizes that the paper prints. */
    private double meanGap(FitTarget other, Method method, ToDoubleFunction<FittedTable> by) {
        return printedSizes().stream()
                .mapToDouble(sinusoids -> fits.score(other, method, sinusoids, by)
                        - fits.score(FitTarget.PLANAR, Method.PAPER, sinusoids, by))
                .average()
                .orElseThrow();
    }

    private List<Chart> charts(String scoring, ToDoubleFunction<FittedTable> by) {
        return Stream.of(FitTarget.values())
                .map(each -> chart(each, scoring, by, Map.of()))
                .toList();
    }

    private Chart chart(
            FitTarget each, String scoring, ToDoubleFunction<FittedTable> by, Map<Method, Series> references) {
        Chart chart = Chart.of("ASE, " + each.title + ", " + scoring, "number of sinusoids", "ASE (dB)")
                .logX();
        for (Method method : Method.values()) {
            chart.add(
                    Series.line(method.label, sizes(each.sinusoids(fits.effort())), scores(each, method, by)),
                    Stream.ofNullable(references.get(method)).toArray(Series[]::new));
        }
        return chart;
    }

    private double[] scores(FitTarget each, Method method, ToDoubleFunction<FittedTable> by) {
        return each.sinusoids(fits.effort()).stream()
                .mapToDouble(sinusoids -> fits.score(each, method, sinusoids, by))
                .toArray();
    }

    /** Those of the paper's sizes that were fitted here. */
    private List<Integer> printedSizes() {
        return PRINTED_SIZES.stream()
                .filter(fits.effort().exponential()::contains)
                .toList();
    }

    private static double[] sizes(List<Integer> sizes) {
        return sizes.stream().mapToDouble(Integer::doubleValue).toArray();
    }
}
