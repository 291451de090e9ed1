package io.chanfield.demo.scene;

import io.chanfield.demo.geo.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/**
 * Finds the prisms near a point or a path without trying each.
 *
 * <p>Square cells, a little larger than the usual prism, list those whose bounding boxes reach into them. The table of cells
 * wraps round in both directions, so its size follows the number of prisms, however far apart they are. A cell's boxes lie
 * side by side in memory, and turn most candidates away before their corners are fetched.
 */
final class PrismGrid {
    private static final double MIN_CELL_METRES = 25;
    private static final double CELL_IN_PRISMS = 1.5;
    private static final int MAX_CELLS_FOR_A_PRISM = 8;

    /** A box is five floats, rounded outwards. Its sides are counted from the south-west corner of all the prisms. */
    private static final int WEST = 0;

    private static final int SOUTH = 1;
    private static final int EAST = 2;
    private static final int NORTH = 3;
    private static final int TOP = 4;
    private static final int BOX = 5;

    /** Of the tallest prism, or 0 if there are none. */
    final double top;

    private final Extent all;
    private final double cell;
    private final double cellsPerMetre;
    private final int lastColumn;
    private final int lastRow;
    private final int columns;
    private final int rows;

    /** Where each cell's entries start in the next two arrays. */
    private final int[] starts;

    private final Prism[] entries;
    private final float[] boxes;

    PrismGrid(List<Prism> prisms) {
        List<Extent> extents = prisms.stream()
                .map(prism -> Extent.of(prism.rings).widened(2 * Prism.ON_WALL))
                .toList();
        all = extents.stream().reduce(Extent::and).orElse(new Extent(0, 0, 0, 0));
        top = prisms.stream().mapToDouble(prism -> prism.top).max().orElse(0);
        double meanSquare = extents.stream()
                .mapToDouble(extent -> extent.longerSide() * extent.longerSide())
                .average()
                .orElse(0);
        cell = Math.max(MIN_CELL_METRES, CELL_IN_PRISMS * Math.sqrt(meanSquare));
        cellsPerMetre = 1 / cell;
        lastColumn = cellOf(all.east() - all.west());
        lastRow = cellOf(all.north() - all.south());
        int wide = Integer.highestOneBit(2 * lastColumn + 1);
        int high = Integer.highestOneBit(2 * lastRow + 1);
        while ((long) wide * high > MAX_CELLS_FOR_A_PRISM * (prisms.size() + 1L)) {
            if (wide > high) {
                wide /= 2;
            } else {
                high /= 2;
            }
        }
        columns = wide;
        rows = high;

        starts = new int[columns * rows + 1];
        extents.forEach(extent -> forEachSlot(extent, slot -> starts[slot]++));
        for (int slot = 1; slot < starts.length; slot++) {
            starts[slot] += starts[slot - 1];
        }
        entries = new Prism[starts[columns * rows]];
        boxes = new float[BOX * entries.length];
        for (int i = 0; i < prisms.size(); i++) {
            Prism prism = prisms.get(i);
            Extent extent = extents.get(i);
            forEachSlot(extent, slot -> enter(--starts[slot], prism, extent));
        }
    }

    /** The prisms whose boxes hold a point, or nearly. */
    List<Prism> around(double pointX, double pointY, double z) {
        double x = pointX - all.west();
        double y = pointY - all.south();
        List<Prism> found = List.of();
        int slot = slot(cellOf(x), cellOf(y));
        for (int entry = starts[slot]; entry < starts[slot + 1]; entry++) {
            int box = BOX * entry;
            if (Math.max(boxes[box + WEST] - x, x - boxes[box + EAST]) <= 0
                    && Math.max(boxes[box + SOUTH] - y, y - boxes[box + NORTH]) <= 0
                    && z < boxes[box + TOP]) {
                found = found.isEmpty() ? new ArrayList<>(2) : found;
                found.add(entries[entry]);
            }
        }
        return found;
    }

    /**
     * Tries the prisms that may come within a margin of a path, from its lower end, until one passes the test. A prism may be
     * tried more than once.
     */
    boolean anyAlong(Segment path, double margin, Predicate<Prism> test) {
        double share = path.shareBelow(top + margin);
        double x = path.x() - all.west();
        double y = path.y() - all.south();
        double dx = share * path.dx();
        double dy = share * path.dy();
        double perMetreEast = 1 / dx;
        int west = Math.max(0, cellOf(Math.min(x, x + dx) - margin));
        int east = Math.min(lastColumn, cellOf(Math.max(x, x + dx) + margin));
        for (int step = 0; step <= east - west; step++) {
            int column = dx < 0 ? east - step : west + step;
            // The stretch of the path that runs within the margin of this column.
            double near = (column * cell - margin - x) * perMetreEast;
            double far = near + (cell + 2 * margin) * perMetreEast;
            boolean upright = Math.abs(dx) < Prism.ON_WALL / 2;
            double from = upright ? 0 : Math.max(0, Math.min(near, far));
            double to = upright ? 1 : Math.min(1, Math.max(near, far));
            int south = Math.max(0, cellOf(y + dy * (dy < 0 ? to : from) - margin));
            int north = Math.min(lastRow, cellOf(y + dy * (dy < 0 ? from : to) + margin));
            double lowest = path.z() + from * share * path.dz() - margin;
            for (int row = 0; row <= north - south; row++) {
                int slot = slot(column, dy < 0 ? north - row : south + row);
                for (int entry = starts[slot]; entry < starts[slot + 1]; entry++) {
                    if (meets(BOX * entry, x, y, dx, dy, margin, lowest) && test.test(entries[entry])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A box and a segment meet unless x, y or the segment's normal parts them. All lengths here are doubled. */
    private boolean meets(int box, double x, double y, double dx, double dy, double margin, double lowest) {
        double width = (double) boxes[box + EAST] - boxes[box + WEST] + 2 * margin;
        double depth = (double) boxes[box + NORTH] - boxes[box + SOUTH] + 2 * margin;
        double toX = (double) boxes[box + EAST] + boxes[box + WEST] - 2 * x - dx;
        double toY = (double) boxes[box + NORTH] + boxes[box + SOUTH] - 2 * y - dy;
        return Math.abs(dx * toY - dy * toX) <= Math.abs(dx) * depth + Math.abs(dy) * width
                && Math.abs(toX) <= width + Math.abs(dx)
                && Math.abs(toY) <= depth + Math.abs(dy)
                && lowest < boxes[box + TOP];
    }

    private void forEachSlot(Extent extent, IntConsumer action) {
        int west = cellOf(extent.west() - all.west());
        int south = cellOf(extent.south() - all.south());
        int east = Math.min(west + columns - 1, cellOf(extent.east() - all.west()));
        int north = Math.min(south + rows - 1, cellOf(extent.north() - all.south()));
        for (int column = west; column <= east; column++) {
            for (int row = south; row <= north; row++) {
                action.accept(slot(column, row));
            }
        }
    }

    private void enter(int entry, Prism prism, Extent extent) {
        entries[entry] = prism;
        boxes[BOX * entry + WEST] = Math.nextDown((float) (extent.west() - all.west()));
        boxes[BOX * entry + SOUTH] = Math.nextDown((float) (extent.south() - all.south()));
        boxes[BOX * entry + EAST] = Math.nextUp((float) (extent.east() - all.west()));
        boxes[BOX * entry + NORTH] = Math.nextUp((float) (extent.north() - all.south()));
        boxes[BOX * entry + TOP] = Math.nextUp((float) prism.top);
    }

    /** Rounding towards 0 only widens the first cell to the west and south, where there is nothing. */
    private int cellOf(double metres) {
        return (int) (metres * cellsPerMetre);
    }

    private int slot(int column, int row) {
        return (column & (columns - 1)) * rows + (row & (rows - 1));
    }
}
