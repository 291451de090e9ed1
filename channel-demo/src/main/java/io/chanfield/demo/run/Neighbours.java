package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Points in a grid of cells as wide as a range, so that finding those near a place takes no longer as others are added far off. */
final class Neighbours {
    private record Cell(long column, long row) {}

    private record Member(int number, Point point) {}

    private final double range;
    private final Map<Cell, List<Member>> grid = new HashMap<>();

    /** The range is horizontal, in metres. */
    Neighbours(double range) {
        this.range = range;
    }

    void add(int number, Point point) {
        grid.computeIfAbsent(cell(point), unused -> new ArrayList<>()).add(new Member(number, point));
    }

    /** The numbers of the points within range of a place, in no order. */
    IntStream near(Point place) {
        Cell home = cell(place);
        IntStream.Builder numbers = IntStream.builder();
        for (int i = 0; i < 9; i++) {
            for (Member member :
                    grid.getOrDefault(new Cell(home.column + i / 3 - 1, home.row + i % 3 - 1), List.of())) {
                if (inRange(place, member.point)) {
                    numbers.add(member.number);
                }
            }
        }
        return numbers.build();
    }

    boolean inRange(Point a, Point b) {
        return (a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()) <= range * range;
    }

    private Cell cell(Point point) {
        return new Cell((long) Math.floor(point.x() / range), (long) Math.floor(point.y() / range));
    }
}
