package io.chanfield.demo.track;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Samples each terminal's track along the straight lines between its rows, at the whole multiples of an interval. All
 * terminals so have the same times, and none depends on another.
 */
public final class Resampler {
    private static final long MAX_SAMPLES = 1_000_000_000;

    /** Fixes that share a second of a coarse clock lie no further apart than a fast car goes in it. */
    private static final double SAME_MOMENT_METRES = StepStatistics.FAST;

    /** The first and the last row of one terminal, and their places among the waypoints. */
    private record Span(int number, Point first, long firstPlace, Point last, long lastPlace) {}

    private final SampleTimes ticks;
    private final double usualHeight;
    private final Waypoints waypoints;
    private final Map<String, Span> spans = new LinkedHashMap<>();
    private long leftOut;

    /** Between a row with a height and one without, the latter has the usual height. */
    public Resampler(BigDecimal intervalSeconds, double usualHeight, Waypoints waypoints) {
        this.waypoints = waypoints;
        ticks = new SampleTimes(intervalSeconds);
        this.usualHeight = usualHeight;
    }

    /** Reads the rows, once. The samples go time by time if the rows do or the caller insists, and else terminal by terminal. */
    public PointSource resample(PointSource rows, boolean needsTimeOrder, Consumer<Message> warnings)
            throws IOException {
        Cursor cursor = rows.cursor();
        for (List<Point> some = cursor.next(4096); !some.isEmpty(); some = cursor.next(4096)) {
            for (Point row : some) {
                add(rows.name(), row);
            }
        }
        double samples = spans.values().stream().mapToDouble(this::samples).sum();
        if (samples == 0 || samples > MAX_SAMPLES) {
            throw new IllegalArgumentException("--interval gives " + Decimals.exact(samples) + " samples of "
                    + rows.name() + ", and a run takes from 1 to " + MAX_SAMPLES
                    + "; samples are at the whole multiples of the interval");
        }
        List<String> lost = spans.values().stream()
                .filter(span -> samples(span) == 0)
                .map(span -> span.first.id())
                .toList();
        if (!lost.isEmpty()) {
            warnings.accept(Message.warning(lost.size() + " terminals of " + rows.name()
                    + " have no sample, because no multiple of --interval lies within their times; the first is '"
                    + lost.get(0) + "'"));
        }
        if (leftOut > 0) {
            warnings.accept(Message.warning("where a terminal of " + rows.name()
                    + " has several positions at one time, --interval takes the first; that leaves out " + leftOut));
        }
        boolean byTime = needsTimeOrder || rows.inTimeOrder();
        return new PointSource(rows.name(), (long) samples, byTime, () -> cursor(byTime));
    }

    private void add(String file, Point row) throws IOException {
        if (!ticks.reaches(row.time())) {
            throw new IllegalArgumentException(file + ": terminal '" + row.id() + "' has "
                    + (Double.isNaN(row.time())
                            ? "a position without a time, and --interval needs timed tracks"
                            : "the time " + Decimals.exact(row.time())
                                    + " s, which is too large for so short an --interval"));
        }
        Span span = spans.get(row.id());
        if (span == null) {
            long place = waypoints.add(row, Waypoints.NONE);
            spans.put(row.id(), new Span(spans.size(), row, place, row, place));
        } else if (row.time() > span.last.time()) {
            spans.put(
                    row.id(),
                    new Span(span.number, span.first, span.firstPlace, row, waypoints.add(row, span.lastPlace)));
        } else if (row.time() == span.last.time()
                && Coordinates.METRES.roughMetres(row, span.last) <= SAME_MOMENT_METRES) {
            leftOut += row.isAt(span.last) ? 0 : 1;
        } else {
            throw new IllegalArgumentException(file + ": terminal '" + row.id() + "' has a row at "
                    + Decimals.exact(row.time()) + " s after one at " + Decimals.exact(span.last.time())
                    + " s, and --interval needs each terminal's times to rise");
        }
    }

    private double samples(Span span) {
        return (double) (ticks.atOrBefore(span.last.time()) - ticks.atOrAfter(span.first.time()) + 1);
    }

    private Cursor cursor(boolean byTime) throws IOException {
        Queue<Walker> walkers = new PriorityQueue<>(Comparator.<Walker>comparingLong(walker -> byTime ? walker.tick : 0)
                .thenComparingInt(walker -> walker.span.number));
        for (Span span : spans.values()) {
            if (samples(span) > 0) {
                walkers.add(new Walker(span));
            }
        }
        return most -> {
            List<Point> points = new ArrayList<>();
            while (points.size() < most && !walkers.isEmpty()) {
                Walker walker = walkers.remove();
                points.add(walker.step());
                if (ticks.time(walker.tick) <= walker.span.last.time()) {
                    walkers.add(walker);
                }
            }
            return points;
        };
    }

    /** One terminal, between the two rows around its next sample. */
    private final class Walker {
        private final Span span;
        private long tick;
        private Point behind;
        private Waypoints.Waypoint ahead;

        Walker(Span span) throws IOException {
            this.span = span;
            tick = ticks.atOrAfter(span.first.time());
            behind = span.first;
            ahead = waypoints.read(behind.id(), span.firstPlace);
        }

        /** A sample at a row's own time is that row. */
        Point step() throws IOException {
            double time = ticks.time(tick++);
            while (ahead.point().time() < time) {
                behind = ahead.point();
                ahead = waypoints.read(behind.id(), ahead.next());
            }
            Point to = ahead.point();
            if (to.time() == time) {
                return to;
            }
            double share = (time - behind.time()) / (to.time() - behind.time());
            return Double.isNaN(behind.z()) && Double.isNaN(to.z())
                    ? behind.towards(to, share, time)
                    : behind.withHeightIfMissing(usualHeight).towards(to.withHeightIfMissing(usualHeight), share, time);
        }
    }
}
