package io.chanfield.bench;

import io.chanfield.demo.scene.Building;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A square town with a building on each plot of 36 m. The buildings have 4 to 14 corners, stand at any angle, are 6 to 24 m
 * high, and cover about a quarter of the ground.
 */
record Town(int count) {
    private static final double PLOT_METRES = 36;

    /** In metres, from 0. */
    double side() {
        return plotsInARow() * PLOT_METRES;
    }

    List<Building> buildings() {
        SplittableRandom random = new SplittableRandom(3);
        List<Building> buildings = new ArrayList<>();
        for (int plot = 0; plot < count; plot++) {
            int row = plot / plotsInARow();
            double x = (plot % plotsInARow() + random.nextDouble(0.35, 0.65)) * PLOT_METRES;
            double y = (row + random.nextDouble(0.35, 0.65)) * PLOT_METRES;
            double turn = random.nextDouble(2 * Math.PI);
            double[] ring = new double[2 * random.nextInt(4, 15)];
            for (int i = 0; i < ring.length; i += 2) {
                double radius = random.nextDouble(7, 15);
                ring[i] = x + radius * Math.cos(turn + 2 * Math.PI * i / ring.length);
                ring[i + 1] = y + radius * Math.sin(turn + 2 * Math.PI * i / ring.length);
            }
            buildings.add(Building.of(random.nextDouble(6, 24), ring));
        }
        return buildings;
    }

    private int plotsInARow() {
        return (int) Math.ceil(Math.sqrt(count));
    }
}
