package io.chanfield.demo.study.paper;

import io.chanfield.api.Acf;
import io.chanfield.demo.study.paper.Fit.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** All tables of the page: each method at each number of sinusoids, for three cases. */
record Fits(Size size, List<Fit> all) {
    enum Case {
        COMBINED("combined ACF, 3-D", Paper.COMBINED, 3),
        PLANAR("exponential ACF, 2-D", Acf.exponential(10), 2),
        SPATIAL("exponential ACF, 3-D", Acf.exponential(10), 3);

        final String title;
        final int dimensions;

        @SuppressWarnings("ImmutableEnumChecker") // An Acf is immutable.
        final Acf acf;

        Case(String title, Acf acf, int dimensions) {
            this.title = title;
            this.acf = acf;
            this.dimensions = dimensions;
        }

        List<Integer> sinusoids(Size size) {
            return this == COMBINED ? size.combined() : size.exponential();
        }
    }

    /** The longest first, so that the threads end together. */
    static List<Fit.Request> requests(Size size) {
        List<Fit.Request> requests = new ArrayList<>();
        for (Case each : Case.values()) {
            for (int sinusoids : each.sinusoids(size)) {
                for (Method method : Method.values()) {
                    for (int seed = 1; seed <= (method == Method.MONTE_CARLO ? size.draws() : 1); seed++) {
                        requests.add(new Fit.Request(each, sinusoids, method, seed, size));
                    }
                }
            }
        }
        requests.sort(Comparator.comparingDouble(Fit.Request::seconds).reversed());
        return requests;
    }

    /** The table of the paper's examples, for the combined ACF in space. */
    Fit example(Method method) {
        return matching(Case.COMBINED, method, size.example()).get(0);
    }

    /** One table, or each of Monte Carlo's draws. */
    List<Fit> matching(Case each, Method method, int sinusoids) {
        return all.stream()
                .filter(fit -> fit.request.equals(new Fit.Request(each, sinusoids, method, fit.request.seed(), size)))
                .toList();
    }

    /** A score in dB. Over several draws, the squared errors are averaged. */
    double score(Case each, Method method, int sinusoids, ToDoubleFunction<Fit> by) {
        return 10
                * Math.log10(matching(each, method, sinusoids).stream()
                        .mapToDouble(by)
                        .map(db -> Math.pow(10, db / 10))
                        .average()
                        .orElseThrow());
    }
}
