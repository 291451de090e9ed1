package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.Told;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Every two vehicles that are within range of each other at one time, once, with the earlier row first. */
final class VehiclePairing extends Pairing {
    private record Cell(long column, long row) {}

    private final ChannelModel model;

    private final PointSource track;
    private final Cursor cursor;
    private final double range;
    private final Deque<Point> ahead = new ArrayDeque<>();

    /** The vehicles of the time step in hand, and a grid of them, so that finding neighbours takes linear time. */
    private final List<Point> step = new ArrayList<>();

    private final Map<Cell, List<Integer>> grid = new HashMap<>();
    private int nextInStep;

    private long alone;

    VehiclePairing(ChannelModel model, PointSource track, double range) throws IOException {
        this.model = model;
        this.track = track;
        cursor = track.cursor();
        this.range = range;

        if (!track.inTimeOrder()) {
            // A file that goes vehicle by vehicle has to be held whole.
            withHeights(model, cursor.next(Integer.MAX_VALUE)).stream()
                    .sorted(Comparator.comparingDouble(Point::time))
                    .forEachOrdered(ahead::add);
        }
    }

    @Override
    List<Pair> nextWindow() throws IOException {
        List<Pair> window = new ArrayList<>();
        while (window.size() < WINDOW && (nextInStep < step.size() || loadStep())) {
            int index = nextInStep++;
            Point first = step.get(index);
            Cell home = cell(first);
            IntStream.range(0, 9)
                    .mapToObj(i -> new Cell(home.column() + i / 3 - 1, home.row() + i % 3 - 1))
                    .flatMap(cell -> grid.getOrDefault(cell, List.of()).stream())
                    .filter(other -> other > index && inRange(first, step.get(other)))
                    .sorted()
                    .forEachOrdered(other -> window.add(new Pair(first, step.get(other))));
        }
        return window;
    }

    @Override
    List<int[]> groups(List<Pair> window) {
        return List.of(IntStream.range(0, window.size()).toArray());
    }

    @Override
    List<Link> links(ChannelModel model, List<Pair> pairs) {
        return model.vehicles()
                .links(
                        Point.positions(pairs.stream().map(Pair::site).toList()),
                        Point.positions(pairs.stream().map(Pair::terminal).toList()),
                        pairs.stream()
                                .map(pair -> known(
                                        model,
                                        moreBlocked(
                                                pair.site().told(),
                                                pair.terminal().told())))
                                .toList());
    }

    /** A link is as blocked as the worse of its two rows says. */
    private static Told moreBlocked(Told a, Told b) {
        return a.sight().compareTo(b.sight()) >= 0 ? a : b;
    }

    private boolean loadStep() throws IOException {
        step.clear();
        grid.clear();
        nextInStep = 0;
        Set<String> ids = new HashSet<>();
        while ((!ahead.isEmpty() || ahead.addAll(withHeights(model, cursor.next(4096))))
                && (step.isEmpty()
                        || Double.compare(ahead.element().time(), step.get(0).time()) == 0)) {
            Point vehicle = ahead.remove();
            if (!ids.add(vehicle.id())) {
                throw new IllegalArgumentException(track.name() + ": vehicle '" + vehicle.id() + "' has two positions "
                        + (Double.isNaN(vehicle.time()) ? "and no times" : "at time " + vehicle.time())
                        + "; links between vehicles need the columns id and time");
            }
            grid.computeIfAbsent(cell(vehicle), unused -> new ArrayList<>()).add(step.size());
            step.add(vehicle);
        }
        alone += step.size() == 1 ? 1 : 0;
        return !step.isEmpty();
    }

    @Override
    long alone() {
        return alone;
    }

    private Cell cell(Point vehicle) {
        return new Cell((long) Math.floor(vehicle.x() / range), (long) Math.floor(vehicle.y() / range));
    }

    private boolean inRange(Point a, Point b) {
        return (a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()) <= range * range;
    }
}
