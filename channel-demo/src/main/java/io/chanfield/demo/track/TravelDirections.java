package io.chanfield.demo.track;

import io.chanfield.demo.geo.Coordinates;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Turns each terminal the way that it travels. It starts facing its first step, and keeps its heading while it stands. At a
 * bend it turns no faster than {@value #MAX_DEGREES_A_METRE} degrees a metre, so that its channel has no jump, however finely
 * the track is sampled.
 */
public final class TravelDirections {
    private static final double MAX_DEGREES_A_METRE = 90;

    private TravelDirections() {}

    /** A terminal that never moves is left as it is. */
    public static PointSource of(PointSource positions) throws IOException {
        Map<String, Point> lastRows = new HashMap<>();
        Map<String, Double> firstSteps = new HashMap<>();
        positions.forEach(row -> {
            Point before = lastRows.put(row.id(), row);
            if (before != null && row.time() < before.time()) {
                throw new IllegalArgumentException(
                        positions.name() + ": the time of '" + row.id() + "' runs backwards, at " + row.time()
                                + " s, so it has no direction of travel; sort its rows by time");
            }
            if (before != null && step(before, row) > 0) {
                firstSteps.putIfAbsent(row.id(), directionDeg(before, row));
            }
        });
        return positions.mapped(() -> {
            Map<String, Point> turned = new HashMap<>();
            return row -> !firstSteps.containsKey(row.id())
                    ? row
                    : turned.compute(
                            row.id(),
                            (id, before) -> row.with(row.attributes()
                                    .heading(before == null ? firstSteps.get(id) : headingDeg(before, row))));
        });
    }

    private static double headingDeg(Point before, Point row) {
        double direction = directionDeg(before, row);
        double turn = Math.IEEEremainder(direction - before.attributes().headingDeg(), 360);
        double most = MAX_DEGREES_A_METRE * step(before, row);
        return Math.abs(turn) < most ? direction : before.attributes().headingDeg() + Math.copySign(most, turn);
    }

    private static double directionDeg(Point from, Point to) {
        return Math.toDegrees(StrictMath.atan2(to.y() - from.y(), to.x() - from.x()));
    }

    private static double step(Point from, Point to) {
        return Coordinates.METRES.roughMetres(from, to);
    }
}
