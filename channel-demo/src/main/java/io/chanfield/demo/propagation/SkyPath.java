package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.tables.ParameterTable;
import java.util.List;

/** The LOS probability and the path loss between a satellite and the ground (TR 38.811, 6.6). The satellite's height stands as hBS. */
public final class SkyPath implements Propagation {
    /** Just under the tangent of 10 degrees. */
    private static final double LOWEST_SLOPE = 0.17632698;

    private final double atOneMetreDb;
    private final double[] losProbabilities;
    private final double[] clutterDb;
    private final Atmosphere atmosphere;
    private final boolean smooth;

    /** There is a table for each elevation. Between them it takes the nearest, unless it is smooth. */
    public SkyPath(double frequencyGhz, List<ParameterTable> tables, Atmosphere atmosphere, boolean smooth) {
        atOneMetreDb = 32.45 + 20 * Logs.lg(frequencyGhz);
        losProbabilities =
                tables.stream().mapToDouble(table -> table.get("LOS", "p_LOS")).toArray();
        clutterDb =
                tables.stream().mapToDouble(table -> table.get("NLOS", "CL")).toArray();
        this.atmosphere = atmosphere;
        this.smooth = smooth;
    }

    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        double lowest = link.hUt() + LOWEST_SLOPE * link.d2D();
        return link.hBs() >= lowest ? link : Geometry.of(link.d2D(), lowest, link.hUt());
    }

    @Override
    public Geometry asFarAs(Geometry actual, Geometry valid) {
        return actual;
    }

    /** Table 6.6.1-1. */
    @Override
    public double losProbability(double outdoorDistance, Geometry link) {
        return Elevation.of(link).in(losProbabilities, smooth);
    }

    /** 6.6-1 without shadowing and building entry. */
    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        Elevation elevation = Elevation.of(link);
        return atOneMetreDb
                + 20 * Logs.lg(link.d3D())
                + (los ? 0 : elevation.in(clutterDb, smooth))
                + atmosphere.lossDb(link, elevation, smooth);
    }
}
