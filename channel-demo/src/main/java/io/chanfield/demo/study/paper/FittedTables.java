package io.chanfield.demo.study.paper;

import io.chanfield.demo.study.paper.FittedTable.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** All tables of the page: each method at each number of sinusoids, for three cases. */
record FittedTables(Effort effort, List<FittedTable> all) {
    /** The longest first, so that the threads end together. */
    static List<FittedTable.Request> requests(Effort effort) {
        List<FittedTable.Request> requests = new ArrayList<>();
        for (FitTarget each : FitTarget.values()) {
            for (int sinusoids : each.sinusoids(effort)) {
                for (Method method : Method.values()) {
                    for (int seed = 1; seed <= (method == Method.MONTE_CARLO ? effort.draws() : 1); seed++) {
                        requests.add(new FittedTable.Request(each, sinusoids, method, seed, effort));
                    }
                }
            }
        }
        requests.sort(Comparator.comparingDouble(FittedTable.Request::seconds).reversed());
        return requests;
    }

    /** The table of the paper's examples, for the combined ACF in space. */
    FittedTable example(Method method) {
        return matching(FitTarget.COMBINED, method, effort.example()).get(0);
    }

    /** One table, or each of Monte Carlo's draws. */
    List<FittedTable> matching(FitTarget each, Method method, int sinusoids) {
        return all.stream()
                .filter(fit -> fit.request.equals(
                        new FittedTable.Request(each, sinusoids, method, fit.request.seed(), effort)))
                .toList();
    }

    /** A score in dB. Over several draws, the squared errors are averaged. */
    double score(FitTarget each, Method method, int sinusoids, ToDoubleFunction<FittedTable> by) {
        return 10
                * Math.log10(matching(each, method, sinusoids).stream()
                        .mapToDouble(by)
                        .map(db -> Math.pow(10, db / 10))
                        .average()
                        .orElseThrow());
    }
}
