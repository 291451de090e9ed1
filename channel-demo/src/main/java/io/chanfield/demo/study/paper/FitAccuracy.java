package io.chanfield.demo.study.paper;

import io.chanfield.api.Acf;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.paper.Fit.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ASE against the number of sinusoids, beside the figures that the paper prints. */
record FitAccuracy(List<Fit> fits) {
    private static final int DRAWS = 4;
    private static final List<Integer> PRINTED_SIZES = List.of(100, 500, 2000);
    private static final double[] PRINTED_PAPER = {-29, -36.8, -42.7};
    private static final double[] PRINTED_MONTE_CARLO = {-23, -30, -36};

    private record Case(String title, Acf acf, int dimensions, List<Integer> sizes) {}

    private static final Case COMBINED =
            new Case("combined ACF, 3-D", Paper.COMBINED, 3, List.of(50, 100, 200, 300, 500, 1000));
    private static final Case PLANAR =
            new Case("exponential ACF, 2-D", Acf.exponential(10), 2, List.of(100, 200, 500, 1000, 2000));
    private static final Case SPATIAL = new Case("exponential ACF, 3-D", PLANAR.acf(), 3, PLANAR.sizes());
    private static final List<Case> CASES = List.of(COMBINED, PLANAR, SPATIAL);

    /** The longest first, so that the threads end together. */
    static List<Fit.Request> requests() {
        List<Fit.Request> requests = new ArrayList<>();
        for (Case each : CASES) {
            for (int size : each.sizes()) {
                for (Method method : Method.values()) {
                    IntStream.rangeClosed(1, method == Method.MONTE_CARLO ? DRAWS : 1)
                            .forEach(seed ->
                                    requests.add(new Fit.Request(each.acf(), each.dimensions(), size, method, seed)));
                }
            }
        }
        requests.sort(Comparator.comparingDouble(FitAccuracy::effort).reversed());
        return requests;
    }

    /** Roughly in proportion to the time that a request takes. */
    static double effort(Fit.Request request) {
        return request.method() == Method.MONTE_CARLO ? 50 : request.sinusoids();
    }

    /** The table of the paper's examples: the combined ACF in space, with 300 sinusoids. */
    Fit example(Method method) {
        return matching(COMBINED, method, 300).findFirst().orElseThrow();
    }

    void addTo(Page page) {
        page.heading("ASE against the number of sinusoids")
                .paragraph(
                        "The paper scores a table on the 28 directions that it was fitted on, which flatters it. Both scores"
                                + " are shown. Its method here is the best of 8 starts, where the paper took 5,000; Monte Carlo is the"
                                + " mean of " + DRAWS + " draws.")
                .headline(printedFigures())
                .charts(CASES.stream()
                        .map(each -> chart(each, "all directions", fit -> fit.aseDb))
                        .toList());
        double[] sizes = sizes(PRINTED_SIZES);
        page.charts(List.of(
                chart(COMBINED, "28 directions", fit -> fit.aseDbOn28Directions)
                        .add(Series.dashed(
                                "the paper's method, scored on three planes",
                                sizes(COMBINED.sizes()),
                                scores(COMBINED, Method.PAPER, Fit::aseDbOnPlanes))),
                chart(PLANAR, "28 directions", fit -> fit.aseDbOn28Directions)
                        .add(Series.markers("printed for the paper's method", sizes, PRINTED_PAPER))
                        .add(Series.markers("printed for Monte Carlo", sizes, PRINTED_MONTE_CARLO)),
                chart(SPATIAL, "28 directions", fit -> fit.aseDbOn28Directions)));
    }

    private Table printedFigures() {
        Table table = new Table(
                "The paper's figures in dB",
                "result",
                "printed",
                "here, 28 directions",
                "here, all directions",
                "against the paper");
        for (Method method : Method.values()) {
            for (int i = 0; i < PRINTED_SIZES.size(); i++) {
                int size = PRINTED_SIZES.get(i);
                double printed = method == Method.MONTE_CARLO ? PRINTED_MONTE_CARLO[i] : PRINTED_PAPER[i];
                row(
                        table,
                        "ASE, 2-D exponential, N = " + size + ", " + method.label,
                        printed,
                        true,
                        by -> score(PLANAR, method, size, by));
            }
        }
        row(
                table,
                "gain of the paper's method over Monte Carlo",
                6.5,
                false,
                by -> meanGap(PLANAR, Method.MONTE_CARLO, by));
        row(table, "loss of the paper's method from 2-D to 3-D", 2.7, false, by -> meanGap(SPATIAL, Method.PAPER, by));
        row(
                table,
                "gain for twice the sinusoids, combined ACF",
                3,
                false,
                by -> (score(COMBINED, Method.PAPER, 50, by) - score(COMBINED, Method.PAPER, 1000, by))
                        * Math.log(2)
                        / Math.log(20));
        return table;
    }

    private static void row(
            Table table,
            String result,
            double printed,
            boolean lowerIsBetter,
            ToDoubleFunction<ToDoubleFunction<Fit>> figure) {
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
                verdict);
    }

    /** Above the paper's method on the 2-D exponential, at the sizes that the paper prints. */
    private double meanGap(Case other, Method method, ToDoubleFunction<Fit> by) {
        return PRINTED_SIZES.stream()
                .mapToDouble(size -> score(other, method, size, by) - score(PLANAR, Method.PAPER, size, by))
                .average()
                .orElseThrow();
    }

    private Chart chart(Case each, String scoring, ToDoubleFunction<Fit> by) {
        Chart chart = Chart.of("ASE, " + each.title() + ", " + scoring, "number of sinusoids", "ASE (dB)")
                .logX();
        for (Method method : Method.values()) {
            chart.add(Series.line(method.label, sizes(each.sizes()), scores(each, method, by)));
        }
        return chart;
    }

    private double[] scores(Case each, Method method, ToDoubleFunction<Fit> by) {
        return each.sizes().stream()
                .mapToDouble(size -> score(each, method, size, by))
                .toArray();
    }

    private double score(Case each, Method method, int size, ToDoubleFunction<Fit> by) {
        return 10
                * Math.log10(matching(each, method, size)
                        .mapToDouble(by)
                        .map(db -> Math.pow(10, db / 10))
                        .average()
                        .orElseThrow());
    }

    private Stream<Fit> matching(Case each, Method method, int size) {
        return fits.stream()
                .filter(fit -> fit.request.equals(
                        new Fit.Request(each.acf(), each.dimensions(), size, method, fit.request.seed())));
    }

    private static double[] sizes(List<Integer> sizes) {
        return sizes.stream().mapToDouble(Integer::doubleValue).toArray();
    }
}
