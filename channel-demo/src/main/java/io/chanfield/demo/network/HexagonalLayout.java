package io.chanfield.demo.network;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.demo.model.Site;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.List;

/**
 * Sites in rings about one at the origin (7.2). A site's neighbours lie at 30, 90, 150, ... degrees, and its cell is the
 * hexagon of the points that are nearest to it. Coordinates are whole millimetres, so that files hold them exactly.
 */
public final class HexagonalLayout {
    /** The sine of 60 degrees. */
    private static final double SINE = Math.sqrt(0.75);

    private final int rings;
    private final double spacing;

    private HexagonalLayout(int rings, double spacing) {
        this.rings = rings;
        this.spacing = spacing;
    }

    /**
     * Returns a layout.
     *
     * @param rings from 0 to 100: 1 gives 7 sites, and 2 gives 19
     * @param spacingMetres between neighbouring sites, from 1 to 100,000 m
     * @return the layout
     */
    public static HexagonalLayout of(int rings, double spacingMetres) {
        return new HexagonalLayout(
                Require.between("rings", rings, 0, 100), Require.between("the spacing", spacingMetres, 1, 1e5));
    }

    /**
     * Returns the sites, ring by ring from the middle, with the ids 1, 2, 3, and so on.
     *
     * @param heightMetres of their antennas
     * @return 1 + 3 rings (rings + 1) sites
     */
    public List<Site> sites(double heightMetres) {
        List<Site> sites = new ArrayList<>(List.of(new Site("1", 0, 0, heightMetres)));
        double[][] sides = {{-SINE, 0.5}, {-SINE, -0.5}, {0, -1}, {SINE, -0.5}, {SINE, 0.5}, {0, 1}};
        for (int ring = 1; ring <= rings; ring++) {
            double x = ring * SINE;
            double y = ring * 0.5;
            for (int step = 0; step < 6 * ring; step++) {
                sites.add(new Site(
                        Integer.toString(sites.size() + 1),
                        millimetres(spacing * x),
                        millimetres(spacing * y),
                        heightMetres));
                x += sides[step / ring][0];
                y += sides[step / ring][1];
            }
        }
        return List.copyOf(sites);
    }

    /**
     * Drops terminals uniformly over all cells. A larger drop with the same seed begins with a smaller one.
     *
     * @param count from 0 to 10,000,000
     * @param minDistanceMetres the least horizontal distance from any site, at most half the spacing
     * @param heightMetres of every terminal
     * @param seed any number
     * @return their positions
     */
    public Positions drop(int count, double minDistanceMetres, double heightMetres, long seed) {
        Require.between("the number of terminals", count, 0, 10_000_000);
        Require.between("the minimum distance", minDistanceMetres, 0, spacing / 2);
        List<Site> sites = sites(0);
        RandomStream random = FieldSpec.planar(Acf.exponential(1), seed).random("hexagonal drop");
        double[][] axes = new double[3][count];
        for (int i = 0; i < count; ) {
            Site site = sites.get(random.nextInt(sites.size()));
            double x = millimetres(spacing / SINE * (random.nextUniform() - 0.5));
            double y = millimetres(spacing * (random.nextUniform() - 0.5));
            if (SINE * Math.abs(x) + Math.abs(y) / 2 <= spacing / 2
                    && x * x + y * y > minDistanceMetres * minDistanceMetres) {
                axes[0][i] = millimetres(site.x() + x);
                axes[1][i] = millimetres(site.y() + y);
                axes[2][i++] = heightMetres;
            }
        }
        return Positions.of(axes[0], axes[1], axes[2]);
    }

    /** Adding 0 turns -0 into 0. */
    private static double millimetres(double metres) {
        return Math.rint(metres * 1000) / 1000 + 0.0;
    }
}
