package io.chanfield.demo.run.report;

import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.report.FirstMover.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The start of a link's track, up to any gap, which can be sampled at an even step. */
final class Stretch {
    private final double stepMetres;
    private final int mostSamples;

    private final List<Waypoint> waypoints = new ArrayList<>();

    Stretch(double stepMetres, int mostSamples) {
        this.stepMetres = stepMetres;
        this.mostSamples = mostSamples;
    }

    void add(Waypoint next) {
        double travel = waypoints.isEmpty()
                ? -stepMetres
                : waypoints.get(waypoints.size() - 1).travel();
        if (next.gaps() == 0 && travel < stepMetres * mostSamples && next.travel() >= travel + stepMetres / 2) {
            waypoints.add(next);
        }
    }

    /** Along the straight lines between the run's positions; none if no link moved. */
    List<Pair> samples() {
        List<Pair> samples = new ArrayList<>();
        for (int i = 1; i < waypoints.size(); i++) {
            Waypoint from = waypoints.get(i - 1);
            Waypoint to = waypoints.get(i);
            while (samples.size() < mostSamples && samples.size() * stepMetres <= to.travel()) {
                double share = (samples.size() * stepMetres - from.travel()) / (to.travel() - from.travel());
                double time = from.pair().terminal().time()
                        + share
                                * (to.pair().terminal().time()
                                        - from.pair().terminal().time());
                samples.add(from.pair()
                        .with(
                                from.pair().site().towards(to.pair().site(), share, time),
                                from.pair().terminal().towards(to.pair().terminal(), share, time)));
            }
        }
        return samples;
    }

    /** The longest step between two of the run's own positions, in metres. */
    double longestStep() {
        return IntStream.range(1, waypoints.size())
                .mapToDouble(
                        i -> waypoints.get(i).travel() - waypoints.get(i - 1).travel())
                .max()
                .orElse(0);
    }
}
