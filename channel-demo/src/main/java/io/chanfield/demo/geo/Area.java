package io.chanfield.demo.geo;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Steps;
import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;
import java.util.stream.IntStream;

/** Square cells over a rectangle, in metres. They count row by row from the south-west corner. */
public record Area(double west, double south, double cell, int columns, int rows) {
    private static final int MOST_IN_LINE = 10_000_000;

    /** The last cells may reach a little beyond the east and the north. */
    public static Area over(Extent extent, double cell) {
        if (!(extent.east() > extent.west() && extent.north() > extent.south())) {
            throw new IllegalArgumentException(
                    "an area is XMIN,YMIN,XMAX,YMAX with each minimum below its maximum, but this is "
                            + extent.inWords(Coordinates.METRES));
        }
        Require.between("the size of a cell in metres", cell, 1e-4, 1e7);
        return new Area(
                extent.west(),
                extent.south(),
                cell,
                count(extent.east() - extent.west(), cell),
                count(extent.north() - extent.south(), cell));
    }

    /** With a round size of cell that gives at most so many along the longer side. */
    public static Area withAtMost(Extent extent, int cells) {
        return over(extent, Steps.roundAtLeast(extent.longerSide() / cells));
    }

    public long size() {
        return (long) columns * rows;
    }

    public double x(long place) {
        return west + ((double) (place % columns) + 0.5) * cell;
    }

    public double y(long place) {
        long row = place / columns;
        return south + ((double) row + 0.5) * cell;
    }

    /** The centres of the columns. */
    public double[] xs() {
        return IntStream.range(0, columns).mapToDouble(this::x).toArray();
    }

    public double[] ys() {
        return IntStream.range(0, rows)
                .mapToDouble(row -> y((long) row * columns))
                .toArray();
    }

    public Extent extent() {
        return new Extent(west, south, west + columns * cell, south + rows * cell);
    }

    /** The centres of some cells that follow each other, at one height. */
    public Positions centres(long from, int count, double z) {
        return Vector.positions(count, i -> new Vector(x(from + i), y(from + i), z));
    }

    private static int count(double metres, double cell) {
        return (int) Require.between(
                "the number of cells along a side", Math.max(1, Math.ceil(metres / cell - 1e-9)), 1, MOST_IN_LINE);
    }
}
