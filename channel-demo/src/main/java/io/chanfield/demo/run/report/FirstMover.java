package io.chanfield.demo.run.report;

import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Pair.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds the first link of a run that moves, and passes on its rows. The distance travelled is that of the terminal, and
 * for a pair that of both ends.
 */
final class FirstMover {
    /** Links that are watched until one moves. A drop may have millions, which must not fill the heap. */
    private static final int WATCHED = 10_000;

    /** A step of so many times the one before it is a gap in the log, or a time out of range. */
    private static final double GAP = 5;

    /**
     * A row of that link.
     *
     * @param travel since its first, in metres
     * @param gaps how many there were since then
     */
    record Waypoint(Pair pair, double travel, int gaps) {}

    private final boolean bothEnds;
    private final Consumer<Waypoint> follower;
    private final Map<Names, Pair> still = new HashMap<>();
    private Optional<Waypoint> last = Optional.empty();
    private double lastStep = Double.POSITIVE_INFINITY;

    FirstMover(boolean bothEnds, Consumer<Waypoint> follower) {
        this.bothEnds = bothEnds;
        this.follower = follower;
    }

    /** Takes the run's links in order. */
    void see(Pair pair) {
        if (pair.sector() > 1) {
            return;
        }
        if (last.isEmpty()) {
            Names names = pair.names();
            Pair before = still.getOrDefault(names, pair);
            if (pair.travelFrom(before, bothEnds) == 0) {
                if (still.size() < WATCHED || still.containsKey(names)) {
                    still.put(names, pair);
                }
                return;
            }
            still.clear();
            pass(new Waypoint(before, 0, 0));
        }
        Waypoint before = last.get();
        if (pair.terminal().id().equals(before.pair.terminal().id())
                && pair.site().id().equals(before.pair.site().id())) {
            double metres = pair.travelFrom(before.pair, bothEnds);
            double seconds =
                    Math.abs(pair.terminal().time() - before.pair.terminal().time());
            double step = Double.isNaN(seconds) ? metres : seconds;
            // Under wrap-around, the change to another copy of the site is a break too.
            boolean gap = step > GAP * lastStep
                    || (!bothEnds && pair.look().isEmpty() && !pair.site().isAt(before.pair.site()));
            lastStep = step > 0 ? step : lastStep;
            pass(new Waypoint(pair, before.travel + metres, before.gaps + (gap ? 1 : 0)));
        }
    }

    private void pass(Waypoint waypoint) {
        last = Optional.of(waypoint);
        follower.accept(waypoint);
    }
}
