package io.chanfield.demo.scene;

import io.chanfield.demo.math.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Where one end of a link stands for its sight.
 *
 * @param holders the buildings that it is in, which never block its link
 */
record Spot(double x, double y, double z, List<Prism> holders) {
    /** Four steps of 2 cm at right angles, of which one leads off any wall. They are skew, so that none runs along a usual one. */
    private static final double[][] STEPS_OFF_A_WALL = {
        {0.019, 0.007}, {-0.007, 0.019}, {-0.019, -0.007}, {0.007, -0.019}
    };

    /** Within so many metres below a roof, a step off the wall would change what an antenna sees over the edge. */
    private static final double BELOW_THE_ROOF = 1;

    /** Of an antenna, which is moved off any wall that it is on. */
    static Spot of(PrismGrid grid, double x, double y, double z) {
        BuildingMap.requirePosition(x, y, z);
        List<Prism> near = grid.around(x, y, z);
        for (Prism prism : near) {
            boolean stays = z > prism.top - BELOW_THE_ROOF && !prism.holds(x, y, z);
            if (prism.hasOnWall(x, y, z, stays ? Segment.TOUCHING : Prism.ON_WALL)) {
                return offTheWall(grid, x, y, z);
            }
        }
        return new Spot(x, y, z, holders(near, x, y, z));
    }

    boolean isIndoors() {
        return !holders.isEmpty();
    }

    /** Itself, or if it is indoors the spot just outside the nearest outer wall. */
    Spot outdoors(PrismGrid grid) {
        if (!isIndoors()) {
            return this;
        }
        return new Solid(grid, List.of())
                .toNearestWall(new Vector(x, y, z))
                .filter(way -> way.length() > 0)
                .map(way -> way.times(1 + 2 * Prism.ON_WALL / way.length()))
                .map(way -> of(grid, x + way.x(), y + way.y(), z))
                .orElse(this);
    }

    Segment to(Spot other) {
        return Segment.between(x, y, z, other.x, other.y, other.z);
    }

    private static Spot offTheWall(PrismGrid grid, double x, double y, double z) {
        List<Prism> onAllSides = new ArrayList<>();
        for (double[] step : STEPS_OFF_A_WALL) {
            double offX = x + step[0];
            double offY = y + step[1];
            List<Prism> holders = holders(grid.around(offX, offY, z), offX, offY, z);
            if (holders.isEmpty()) {
                return new Spot(offX, offY, z, holders);
            }
            onAllSides.addAll(holders);
        }
        return new Spot(x, y, z, onAllSides);
    }

    private static List<Prism> holders(List<Prism> near, double x, double y, double z) {
        if (!near.isEmpty()) {
            near.removeIf(prism -> !prism.holds(x, y, z));
        }
        return near;
    }
}
