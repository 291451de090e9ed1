package io.chanfield.demo.study.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * Makes drive tests with known values, and shares no code with the model or the fit. A car turns at random in a grid of streets, and
 * the shadowing comes from an exact factor of its covariance.
 */
final class Route {
    static final double INTERCEPT = 30;
    static final double SLOPE = 35;
    static final double SIGMA = 7;
    static final double DISTANCE = 30;
    static final double NOISE = 3;

    private final double[][] places;
    private final double[][] factor;

    /** With a position every 8 m, from 60 m east of the first site. */
    Route(int count) {
        Random random = new Random(1);
        places = new double[count][];
        int way = 0;
        double x = 60;
        double y = 0;
        for (int i = 0; i < count; i++) {
            way = i % 20 == 19 ? (way + 3 + random.nextInt(3)) % 4 : way;
            x += 8 * Math.cos(way * Math.PI / 2);
            y += 8 * Math.sin(way * Math.PI / 2);
            places[i] = new double[] {x + random.nextGaussian(), y + random.nextGaussian()};
        }
        factor = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                double rest =
                        Math.exp(-Math.hypot(places[i][0] - places[j][0], places[i][1] - places[j][1]) / DISTANCE);
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
            }
        }
    }

    /** From sites that stand 200 m apart, whose shadowing has some correlation. */
    List<Measurement> drive(long seed, int sites, double betweenSites) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] common =
                DoubleStream.generate(random::nextGaussian).limit(places.length).toArray();
        List<Measurement> rows = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            double[] white = Arrays.stream(common)
                    .map(shared ->
                            Math.sqrt(betweenSites) * shared + Math.sqrt(1 - betweenSites) * random.nextGaussian())
                    .toArray();
            for (int i = 0; i < places.length; i++) {
                double shadowing = 0;
                for (int k = 0; k <= i; k++) {
                    shadowing += SIGMA * factor[i][k] * white[k];
                }
                double east = places[i][0];
                double north = places[i][1] - 200 * site;
                double metres = Math.hypot(Math.hypot(east, north), 25);
                rows.add(new Measurement(
                        "site " + site,
                        Estimation.ANY_STATE,
                        places[i][0],
                        places[i][1],
                        metres,
                        Math.toDegrees(Math.atan2(north, east)),
                        INTERCEPT + SLOPE * Math.log10(metres) + shadowing + NOISE * random.nextGaussian(),
                        0,
                        0));
            }
        }
        return rows;
    }
}
