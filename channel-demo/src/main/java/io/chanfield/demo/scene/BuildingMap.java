package io.chanfield.demo.scene;

import io.chanfield.api.Positions;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Surroundings;
import io.chanfield.internal.Require;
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
 *   <li>An antenna within an outline and below its roof is indoors. Its depth is the larger of the horizontal and vertical
 *       lengths that the path runs within that building, which never blocks the link. Where buildings overlap, the greatest depth counts.
 *   <li>An antenna on a roof, or within 1 cm of an outer wall, is outdoors and sees what lies before it. One on a wall that
 *       two buildings share is in both.
 *   <li>Two terminals in one building are NLOS with no wall, if the path stays inside. Otherwise each has its own wall and depth.
 *   <li>A site ignores a building that it is in. A terminal in that building is indoors all the same.
 *   <li>A terminal that is known to be outdoors, but lies within an outline, stands just outside the nearest outer wall.
 * </ul>
 *
 * @since 0.3.0
 */
public final class BuildingMap implements Surroundings {
    private final List<Building> buildings;
    private final MapView forPairs;
    private final PrismGrid grid;
    private final String description;

    BuildingMap(List<Building> buildings, String description) {
        this.buildings = buildings;
        this.description = description;
        grid = new PrismGrid(buildings.stream().map(building -> building.prism).toList());
        forPairs = new MapView(grid, End.TERMINAL, End.TERMINAL);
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
        return Spot.of(grid, x, y, z).isIndoors();
    }

    @Override
    public Known between(double x1, double y1, double z1, double x2, double y2, double z2) {
        return forPairs.between(x1, y1, z1, x2, y2, z2);
    }

    /**
     * {@inheritDoc}
     *
     * <p>Without this call, both ends are terminals.
     *
     * @since 0.4.0
     */
    @Override
    public Surroundings forEnds(End first, End second) {
        return forPairs.forEnds(first, second);
    }

    /**
     * {@inheritDoc}
     *
     * <p>It is taken from the corners and roof edges, at which paths become blocked. An edge that lengthens the path by d has a
     * clearance of sqrt(2 d / wavelength). Buildings that hold an end do not count, and nor do flush joints and inner corners. An edge
     * counts less if it bends the wall by under 10 degrees, or lies within half a wavelength of an end.
     */
    @Override
    public double clearance(double x1, double y1, double z1, double x2, double y2, double z2, double wavelengthMetres) {
        return forPairs.clearance(x1, y1, z1, x2, y2, z2, wavelengthMetres);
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
}
