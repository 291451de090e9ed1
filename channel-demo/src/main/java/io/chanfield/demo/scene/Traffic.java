package io.chanfield.demo.scene;

import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Surroundings;
import io.chanfield.internal.Require;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The vehicles on the road at one moment, which decide between LOS and NLOSv in the V2V scenarios. Immutable.
 *
 * <p>Make one for each time step, and tell the model what {@link #between} returns. A {@link BuildingMap} in the model still
 * decides which links are NLOS.
 *
 * <p>A vehicle is on a path that crosses it as seen from above, since the loss of TR 37.885 itself allows for the heights. A
 * path 3 m or more above its roof, as from a mast or a drone, is clear of it. A vehicle that carries an end never blocks that
 * link.
 *
 * @since 0.3.0
 */
public final class Traffic implements Surroundings {
    /** More than lies between the roofs of a car and a lorry. */
    private static final double HEADROOM_METRES = 3;

    private static final Known OPEN_ROAD = Known.NOTHING.behindVehicle(0);

    private final PrismGrid grid;

    private Traffic(PrismGrid grid) {
        this.grid = grid;
    }

    /**
     * Places the vehicles.
     *
     * @param vehicles in any order, with or without those at the ends of links
     * @return the traffic
     */
    public static Traffic of(List<Vehicle> vehicles) {
        return new Traffic(new PrismGrid(Require.present("vehicles", vehicles).stream()
                .map(vehicle -> box(Require.present("a vehicle", vehicle)))
                .toList()));
    }

    /** {@return the height of the tallest vehicle on the path, as {@link Known#behindVehicle}, and nothing else} */
    @Override
    public Known between(double x1, double y1, double z1, double x2, double y2, double z2) {
        BuildingMap.requirePosition(x1, y1, z1);
        BuildingMap.requirePosition(x2, y2, z2);
        // Lowering the path gives the boxes their headroom, and leaves their heights exact.
        double low1 = z1 - HEADROOM_METRES;
        double low2 = z2 - HEADROOM_METRES;
        Segment path = Segment.between(x1, y1, low1, x2, y2, low2);
        DoubleSummaryStatistics tops = new DoubleSummaryStatistics();
        grid.anyAlong(path, 0, box -> {
            if (box.top > tops.getMax()
                    && box.blocks(path)
                    && !carries(box, x1, y1, low1)
                    && !carries(box, x2, y2, low2)) {
                tops.accept(box.top);
            }
            return tops.getMax() == grid.top;
        });
        return tops.getCount() == 0 ? OPEN_ROAD : Known.NOTHING.behindVehicle(tops.getMax());
    }

    private static boolean carries(Prism box, double x, double y, double z) {
        return box.holds(x, y, z) || box.hasOnWall(x, y, z);
    }

    private static Prism box(Vehicle vehicle) {
        return new Prism(new double[][] {vehicle.outline()}, Prism.BEDROCK, vehicle.heightMetres());
    }
}
