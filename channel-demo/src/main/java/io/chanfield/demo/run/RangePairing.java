package io.chanfield.demo.run;

import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Every two vehicles that are within range of each other at one time, once, with the earlier row first. */
final class RangePairing extends Pairing {
    private record Cell(long column, long row) {}

    private final PointSource track;
    private final Cursor cursor;
    private final double range;
    private final Deque<Point> ahead = new ArrayDeque<>();

    /** The vehicles of the time step in hand, and a grid of them, so that finding neighbours takes linear time. */
    private final List<Point> step = new ArrayList<>();

    private final Map<Cell, List<Integer>> grid = new HashMap<>();
    private final Map<String, Point> byId = new HashMap<>();
    private int nextInStep;

    private long alone;

    /** The positions come by rising time. */
    RangePairing(LinkSupplier supplier, PointSource track, double range) throws IOException {
        super(supplier);
        this.track = track;
        cursor = track.cursor();
        this.range = range;
    }

    @Override
    void fill(Window window) throws IOException {
        while (window.size() < WINDOW && (nextInStep < step.size() || loadStep())) {
            int index = nextInStep++;
            Point first = step.get(index);
            Cell home = cell(first);
            IntStream.range(0, 9)
                    .mapToObj(i -> new Cell(home.column() + i / 3 - 1, home.row() + i % 3 - 1))
                    .flatMap(cell -> grid.getOrDefault(cell, List.of()).stream())
                    .filter(other -> other > index && inRange(first, step.get(other)))
                    .sorted()
                    .forEachOrdered(other -> window.add(pair(first, step.get(other))));
        }
    }

    private Pair pair(Point first, Point second) {
        return courses.map(all -> all.between(first, second)).orElseGet(() -> new Pair(first, second));
    }

    private boolean loadStep() throws IOException {
        courses.ifPresent(all -> all.part(byId, this::inRange));
        step.clear();
        byId.clear();
        grid.clear();
        nextInStep = 0;
        while ((!ahead.isEmpty() || ahead.addAll(supplier.withHeights(cursor.next(4096))))
                && (step.isEmpty()
                        || Double.compare(ahead.element().time(), step.get(0).time()) == 0)) {
            Point vehicle = ahead.remove();
            if (byId.put(vehicle.id(), vehicle) != null) {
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
