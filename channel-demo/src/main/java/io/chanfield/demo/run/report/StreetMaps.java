package io.chanfield.demo.run.report;

import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Footprints;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.scene.Building;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.track.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The report's maps of a run among buildings: what one antenna sees, and its gain. */
record StreetMaps(BuildingMap map) {
    /** Enough to show the shadow of a house. */
    private static final int PIXELS = 240;

    private static final int ROWS_A_BATCH = 8;

    /** The colours leave out this share of the pixels at each end of their scale. */
    private static final double OUTLIERS = 0.01;

    /** From an antenna to a terminal of some height, in metres, at each pixel of an area. */
    List<Chart> charts(Grid area, Point from, double height, LinkSupplier largeScale) {
        Grid grid = new Grid(area.west(), area.south(), area.side(), PIXELS);
        Known outdoors = Known.NOTHING.firstOutdoors();
        Known known = largeScale.vehiclesBlock() ? outdoors.behindVehicle(0) : outdoors;
        double[] sight = new double[grid.size()];
        double[] gainDb = new double[grid.size()];
        for (int start = 0; start < grid.size(); start += ROWS_A_BATCH * PIXELS) {
            List<Link> links = largeScale.links(IntStream.range(start, start + ROWS_A_BATCH * PIXELS)
                    .mapToObj(i -> new Pair(from, new Point("", 0, grid.x(i), grid.y(i), height)).knowing(known))
                    .toList());
            for (int i = 0; i < links.size(); i++) {
                sight[start + i] = links.get(i).los() ? 1 : 0;
                gainDb[start + i] = links.get(i).gainDb();
            }
        }
        double[] sorted = Arrays.stream(gainDb).sorted().toArray();
        double low = Math.floor(sorted[(int) (OUTLIERS * sorted.length)]);
        double high = Math.floor(sorted[(int) ((1 - OUTLIERS) * sorted.length)]) + 1;
        Footprints buildings = within(grid);
        return List.of(
                MapReport.sight(grid, sight).with(buildings),
                Chart.map("Gain", grid, gainDb, "gain (dB)", low, high).with(buildings));
    }

    Footprints within(Grid area) {
        Extent shown = new Extent(area.west(), area.south(), area.west() + area.side(), area.south() + area.side());
        return new Footprints(map.buildings().stream()
                .map(Building::rings)
                .filter(rings -> Extent.of(rings.get(0)).overlaps(shown))
                .toList());
    }
}
