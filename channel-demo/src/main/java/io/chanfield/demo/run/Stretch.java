package io.chanfield.demo.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The start of the first link of a run that moves, which can be sampled at any step. Travel is that of both ends together. */
final class Stretch {
    /** Links that are watched until one moves. A drop may have millions, which must not fill the heap. */
    private static final int WATCHED = 10_000;

    private record Names(String site, String terminal) {
        Names(Pair pair) {
            this(pair.site().id(), pair.terminal().id());
        }
    }

    private record Waypoint(Pair pair, double travel) {}

    private final double stepMetres;
    private final int mostSamples;
    private final Map<Names, Pair> still = new HashMap<>();
    private final List<Waypoint> waypoints = new ArrayList<>();

    Stretch(double stepMetres, int mostSamples) {
        this.stepMetres = stepMetres;
        this.mostSamples = mostSamples;
    }

    /** Takes the run's links in order. */
    void see(Pair pair) {
        if (waypoints.isEmpty()) {
            watch(pair);
        } else if (last().travel < stepMetres * mostSamples && new Names(pair).equals(new Names(last().pair))) {
            double step = travel(last().pair, pair);
            if (step >= stepMetres / 2) {
                waypoints.add(new Waypoint(pair, last().travel + step));
            }
        }
    }

    /** Along the straight lines between the run's positions; none if no link moved. */
    List<Pair> samples() {
        List<Pair> samples = new ArrayList<>();
        for (int i = 1; i < waypoints.size(); i++) {
            Waypoint from = waypoints.get(i - 1);
            Waypoint to = waypoints.get(i);
            while (samples.size() < mostSamples && samples.size() * stepMetres <= to.travel) {
                double share = (samples.size() * stepMetres - from.travel) / (to.travel - from.travel);
                double time = from.pair.terminal().time()
                        + share
                                * (to.pair.terminal().time()
                                        - from.pair.terminal().time());
                samples.add(new Pair(
                        from.pair.site().towards(to.pair.site(), share, time),
                        from.pair.terminal().towards(to.pair.terminal(), share, time)));
            }
        }
        return samples;
    }

    /** The longest step between two of the run's own positions, in metres. */
    double longestStep() {
        return IntStream.range(1, waypoints.size())
                .mapToDouble(i -> waypoints.get(i).travel - waypoints.get(i - 1).travel)
                .max()
                .orElse(0);
    }

    private void watch(Pair pair) {
        Names names = new Names(pair);
        Pair before = still.getOrDefault(names, pair);
        if (travel(before, pair) > 0) {
            waypoints.add(new Waypoint(before, 0));
            waypoints.add(new Waypoint(pair, travel(before, pair)));
            still.clear();
        } else if (still.size() < WATCHED || still.containsKey(names)) {
            still.put(names, pair);
        }
    }

    private Waypoint last() {
        return waypoints.get(waypoints.size() - 1);
    }

    private static double travel(Pair from, Pair to) {
        return from.site().distanceTo(to.site()) + from.terminal().distanceTo(to.terminal());
    }
}
