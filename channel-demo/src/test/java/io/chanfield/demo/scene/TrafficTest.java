package io.chanfield.demo.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.model.Known;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrafficTest {
    private static Known behind(double heightMetres) {
        return Known.NOTHING.behindVehicle(heightMetres);
    }

    private static Vehicle car(double x, double y, double headingDeg) {
        return new Vehicle(x, y, headingDeg, 5, 1.8, 1.5);
    }

    @Test
    void theTallestVehicleOnThePathCountsButNotThoseAtItsEnds() {
        Traffic queue = Traffic.of(List.of(
                car(0, 0, 0), car(10, 0, 0), new Vehicle(20, 0, 0, 6.5, 2.16, 2.86), car(30, 0, 0), car(40, 0, 0)));
        assertEquals(behind(0), queue.between(0, 0, 1.5, 10, 0, 1.5));
        assertEquals(behind(1.5), queue.between(0, 0, 1.5, 20, 0, 2.86));
        assertEquals(behind(2.86), queue.between(40, 0, 1.5, 0, 0, 1.5));
    }

    @Test
    void aVehicleLiesBehindItsFrontBumper() {
        Traffic northbound = Traffic.of(List.of(car(0, 0, 90)));
        assertEquals(behind(0), northbound.between(-10, 0.1, 1.5, 10, 0.1, 1.5));
        assertEquals(behind(1.5), northbound.between(-10, -4.9, 1.5, 10, -4.9, 1.5));
        assertEquals(behind(0), northbound.between(-10, -5.1, 1.5, 10, -5.1, 1.5));
        assertEquals(behind(0), northbound.between(1, -20, 1.5, 1, 20, 1.5));
    }

    @Test
    void aPathHighAboveAVehicleIsClearOfIt() {
        Traffic one = Traffic.of(List.of(car(0, 0, 0)));
        assertEquals(behind(1.5), one.between(-20, 0, 4, 20, 0, 4));
        assertEquals(behind(0), one.between(-20, 0, 10, 20, 0, 1.5));
        assertEquals(behind(0), Traffic.of(List.of()).between(-20, 0, 1.5, 20, 0, 1.5));
        Expect.refused(() -> new Vehicle(0, 0, 0, 0, 1.8, 1.5), "lengthMetres");
    }

    @Test
    void randomTrafficAgreesWithTryingEachVehicle() {
        SplittableRandom random = new SplittableRandom(3);
        List<Vehicle> vehicles = Stream.generate(() -> new Vehicle(
                        random.nextDouble(600),
                        random.nextDouble(600),
                        random.nextDouble(-360, 360),
                        random.nextDouble(2, 17),
                        random.nextDouble(1, 2.6),
                        random.nextDouble(1.4, 4)))
                .limit(200)
                .toList();
        Traffic traffic = Traffic.of(vehicles);
        int hidden = 0;
        for (int i = 0; i < 2000; i++) {
            Vehicle a = vehicles.get(random.nextInt(vehicles.size()));
            Vehicle b = vehicles.get(random.nextInt(vehicles.size()));
            double tallest = vehicles.stream()
                    .filter(other -> isBetween(other, a, b))
                    .mapToDouble(Vehicle::heightMetres)
                    .max()
                    .orElse(0);
            assertEquals(
                    behind(tallest), traffic.between(a.x(), a.y(), a.heightMetres(), b.x(), b.y(), b.heightMetres()));
            hidden += tallest > 0 ? 1 : 0;
        }
        assertTrue(hidden > 200 && hidden < 1800, "hidden: " + hidden);
    }

    /** In the other's own axes. */
    private static boolean isBetween(Vehicle other, Vehicle a, Vehicle b) {
        AffineTransform turn = AffineTransform.getRotateInstance(-Math.toRadians(other.headingDeg()));
        Point2D from = turn.transform(new Point2D.Double(a.x() - other.x(), a.y() - other.y()), null);
        Point2D to = turn.transform(new Point2D.Double(b.x() - other.x(), b.y() - other.y()), null);
        Rectangle2D box = new Rectangle2D.Double(
                -other.lengthMetres(), -other.widthMetres() / 2, other.lengthMetres(), other.widthMetres());
        return !other.equals(a)
                && !other.equals(b)
                && !box.contains(from)
                && !box.contains(to)
                && box.intersectsLine(from.getX(), from.getY(), to.getX(), to.getY());
    }
}
