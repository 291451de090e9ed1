package io.chanfield.demo.scene;

import io.chanfield.api.Positions;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Surroundings;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Buildings that decide which links are in line of sight, and which antennas are indoors. It traces no reflections. Immutable.
 *
 * <pre>{@code
 * BuildingMap map = MapReader.STANDARD.origin(60.2, 24.9).read(Path.of("city.osm"));
 * ChannelModel model = ChannelModel.builder(Scenario.UMI, 3.5e9, sos).surroundings(map).build();
 * }</pre>
 *
 * <ul>
 *   <li>A path is blocked if it touches a building below the roof, even at a corner, so none slips between two that touch.
 *   <li>An antenna within an outline and below its roof is indoors. Its depth is the horizontal length that the path runs
 *       within that building, which never blocks the link. Where buildings overlap, the greatest depth counts.
 *   <li>An antenna on a roof, or within 1 cm of an outer wall, is outdoors and sees what lies before it. One on a wall that
 *       two buildings share is in both.
 *   <li>Two antennas in one building have no wall between them, and count as outdoors.
 * </ul>
 *
 * @since 0.3.0
 */
public final class BuildingMap implements Surroundings {
    private static final Known OUTDOORS = Known.NOTHING.outdoors().firstOutdoors();
    private static final Known CLEAR = OUTDOORS.clear();
    private static final Known BLOCKED = OUTDOORS.sight(LinkState.NLOS);

    /** The most that {@link Known} takes. */
    private static final double MAX_DEPTH_METRES = 1000;

    /** Four steps of 2 cm at right angles, of which one leads off any wall. They are skew, so that none runs along a usual one. */
    private static final double[][] STEPS_OFF_A_WALL = {
        {0.019, 0.007}, {-0.007, 0.019}, {-0.019, -0.007}, {0.007, -0.019}
    };

    /** An end of a link, moved off any wall that it is on, and the buildings that it is in. */
    record End(double x, double y, List<Prism> holders) {
        boolean isIndoors() {
            return !holders.isEmpty();
        }

        double depthAlong(Segment path) {
            double depth = 0;
            for (Prism holder : holders) {
                depth = Math.max(depth, holder.lengthWithin(path));
            }
            return Math.min(depth, MAX_DEPTH_METRES);
        }
    }

    private final List<Building> buildings;
    private final PrismGrid grid;
    private final String description;

    BuildingMap(List<Building> buildings, String description) {
        this.buildings = buildings;
        this.description = description;
        grid = new PrismGrid(buildings.stream().map(building -> building.prism).toList());
    }

    /**
     * Makes a map from outlines in code. {@link MapReader} makes one from a file.
     *
     * @param buildings in any order; they may touch and overlap
     * @return the map
     */
    public static BuildingMap of(List<Building> buildings) {
        Require.present("buildings", buildings).forEach(building -> Require.present("a building", building));
        return new BuildingMap(List.copyOf(buildings), "buildings: " + buildings.size());
    }

    /** {@return the buildings, as a list that cannot be changed} */
    public List<Building> buildings() {
        return buildings;
    }

    /**
     * Says whether an antenna is in a building.
     *
     * @param x in metres
     * @param y in metres
     * @param z above the ground, in metres
     * @return whether it is within an outline and below its roof
     */
    public boolean isIndoors(double x, double y, double z) {
        return locate(x, y, z).isIndoors();
    }

    @Override
    public Known between(double x1, double y1, double z1, double x2, double y2, double z2) {
        End first = locate(x1, y1, z1);
        End second = locate(x2, y2, z2);
        Segment path = Segment.between(first.x(), first.y(), z1, second.x(), second.y(), z2);
        Known known =
                grid.anyAlong(path, 0, prism -> isOther(prism, first, second) && prism.blocks(path)) ? BLOCKED : CLEAR;
        if (first.isIndoors() && second.isIndoors() && !Collections.disjoint(first.holders(), second.holders())) {
            return known;
        }
        known = first.isIndoors() ? known.firstIndoors(first.depthAlong(path)) : known;
        return second.isIndoors() ? known.indoors(second.depthAlong(path)) : known;
    }

    /**
     * {@inheritDoc}
     *
     * <p>It is taken from the corners and roof edges, at which paths become blocked. An edge that lengthens the path by d has a
     * clearance of sqrt(2 d / wavelength). Buildings that hold an end do not count, nor does an edge that an end is on.
     */
    @Override
    public double clearance(double x1, double y1, double z1, double x2, double y2, double z2, double wavelengthMetres) {
        Require.between("wavelengthMetres", wavelengthMetres, 1e-9, 1e9);
        End first = locate(x1, y1, z1);
        End second = locate(x2, y2, z2);
        Segment path = Segment.between(x1, y1, z1, x2, y2, z2);
        double widestRadius = Math.sqrt(wavelengthMetres * (path.length() + wavelengthMetres / 4)) / 2;
        DoubleSummaryStatistics detours = new DoubleSummaryStatistics();
        grid.anyAlong(path, widestRadius, prism -> {
            if (isOther(prism, first, second)) {
                detours.accept(prism.leastDetour(path, widestRadius));
            }
            return false;
        });
        return Math.min(1, Math.sqrt(2 * detours.getMin() / wavelengthMetres));
    }

    /** {@return the number of buildings, and for a file how it was read: the heights that were guessed, and what was skipped} */
    @Override
    public String toString() {
        return description;
    }

    static void requirePosition(double x, double y, double z) {
        Require.between("x", x, -Positions.MAX_COORDINATE, Positions.MAX_COORDINATE);
        Require.between("y", y, -Positions.MAX_COORDINATE, Positions.MAX_COORDINATE);
        Require.between("z", z, -Positions.MAX_COORDINATE, Positions.MAX_COORDINATE);
    }

    private static boolean isOther(Prism prism, End first, End second) {
        return !first.holders().contains(prism) && !second.holders().contains(prism);
    }

    End locate(double x, double y, double z) {
        requirePosition(x, y, z);
        List<Prism> near = grid.around(x, y, z);
        for (Prism prism : near) {
            if (prism.hasOnWall(x, y, z)) {
                return offTheWall(x, y, z);
            }
        }
        return new End(x, y, holders(near, x, y, z));
    }

    private End offTheWall(double x, double y, double z) {
        List<Prism> onAllSides = new ArrayList<>();
        for (double[] step : STEPS_OFF_A_WALL) {
            double offX = x + step[0];
            double offY = y + step[1];
            List<Prism> holders = holders(grid.around(offX, offY, z), offX, offY, z);
            if (holders.isEmpty()) {
                return new End(offX, offY, holders);
            }
            onAllSides.addAll(holders);
        }
        return new End(x, y, onAllSides);
    }

    private static List<Prism> holders(List<Prism> near, double x, double y, double z) {
        if (!near.isEmpty()) {
            near.removeIf(prism -> !prism.holds(x, y, z));
        }
        return near;
    }
}
