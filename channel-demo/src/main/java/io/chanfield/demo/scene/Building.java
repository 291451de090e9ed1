package io.chanfield.demo.scene;

import io.chanfield.api.Positions;
import io.chanfield.demo.scene.files.Rings;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.List;

/**
 * A building with upright walls and a flat roof, on flat ground. Immutable.
 *
 * <pre>{@code
 * Building block = Building.of(18, new double[] {0, 0, 60, 0, 60, 40, 0, 40}, new double[] {15, 12, 45, 12, 45, 28, 15, 28});
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Building {
    final Prism prism;

    private Building(Prism prism) {
        this.prism = prism;
    }

    /**
     * Makes a building from its outline and any courtyards. A ring may run either way round, and need not repeat its first
     * corner. Where rings cross, the building is what an odd number of them go round.
     *
     * @param heightMetres of the roof above the ground, in metres
     * @param rings the outline and then the courtyards, each as x, y, x, y and so on, in metres. They are copied
     * @return the building
     * @throws IllegalArgumentException if the height is not positive, or a ring's corners are on one line
     */
    public static Building of(double heightMetres, double[]... rings) {
        Require.between("heightMetres", heightMetres, Double.MIN_VALUE, Positions.MAX_COORDINATE);
        Require.between("the number of rings", Require.present("rings", rings).length, 1, Integer.MAX_VALUE);
        double[][] closed = new double[rings.length][];
        Arrays.setAll(closed, i -> checked(Require.present("a ring", rings[i])));
        return new Building(new Prism(closed, Prism.BEDROCK, heightMetres));
    }

    /**
     * Lifts the underside, as for a bridge between two houses. The roof stays where it is.
     *
     * @param undersideMetres above the ground and below the roof, in metres; 0 stands on the ground
     * @return this building, with open air below that height
     */
    public Building openBelow(double undersideMetres) {
        Require.between("undersideMetres", undersideMetres, 0, Math.nextDown(prism.top));
        return new Building(new Prism(prism.rings, undersideMetres > 0 ? undersideMetres : Prism.BEDROCK, prism.top));
    }

    /** {@return the height of the roof above the ground, in metres} */
    public double heightMetres() {
        return prism.top;
    }

    /** {@return the height of the underside above the ground, in metres} */
    public double undersideMetres() {
        return Math.max(0, prism.bottom);
    }

    /** {@return copies of the outline and the courtyards, each as x, y, x, y and so on in metres, back to its first corner} */
    public List<double[]> rings() {
        return Arrays.stream(prism.rings).map(double[]::clone).toList();
    }

    @Override
    public String toString() {
        return "Building[" + prism.top + " m high, at " + prism.rings[0][0] + ", " + prism.rings[0][1] + "]";
    }

    private static double[] checked(double[] ring) {
        if (ring.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "a ring must have an x and a y for each corner, but has " + ring.length + " numbers");
        }
        for (double coordinate : ring) {
            Require.between("a corner's coordinate", coordinate, -Positions.MAX_COORDINATE, Positions.MAX_COORDINATE);
        }
        if (!Rings.enclosesAnArea(ring)) {
            throw new IllegalArgumentException(
                    "a ring must have three corners that are not on one line, but is " + Arrays.toString(ring));
        }
        return Rings.closed(ring);
    }
}
