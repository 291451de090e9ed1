package io.chanfield.bench;

import io.chanfield.demo.scene.Building;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** As OSM XML, about latitude 50 and longitude 10. */
    void writeOsm(Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("<osm>\n");
            long node = 0;
            for (Building building : buildings()) {
                double[] ring = building.rings().get(0);
                long first = node;
                StringBuilder way = new StringBuilder("<way id='" + first + "'>");
                for (int i = 2; i < ring.length; i += 2, node++) {
                    out.write("<node id='" + node + "' lat='" + degrees(50, ring[i + 1], 111_229) + "' lon='"
                            + degrees(10, ring[i], 71_696) + "'/>\n");
                    way.append("<nd ref='").append(node).append("'/>");
                }
                out.write(way + "<nd ref='" + first + "'/><tag k='building' v='yes'/><tag k='height' v='"
                        + Math.round(building.heightMetres()) + "'/></way>\n");
            }
            out.write("</osm>\n");
        }
    }

    private double degrees(double ofTheCentre, double metres, double metresInADegree) {
        return Math.rint(1e7 * (ofTheCentre + (metres - side() / 2) / metresInADegree)) / 1e7;
    }

    private int plotsInARow() {
        return (int) Math.ceil(Math.sqrt(count));
    }
}
