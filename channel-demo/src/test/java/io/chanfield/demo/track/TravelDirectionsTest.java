package io.chanfield.demo.track;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TravelDirectionsTest {
    private static double[] headings(Point... rows) throws IOException {
        PointSource source = new PointSource("log.csv", rows.length, true, () -> {
            Iterator<Point> rest = List.of(rows).iterator();
            return most -> rest.hasNext() ? List.of(rest.next()) : List.of();
        });
        List<Point> turned = new ArrayList<>();
        TravelDirections.of(source).forEach(turned::add);
        return turned.stream().mapToDouble(row -> row.attributes().headingDeg()).toArray();
    }

    private static Point car(double time, double x, double y) {
        return new Point("car", time, x, y, 1.5);
    }

    @Test
    void aTerminalFacesItsFirstStepKeepsItsHeadingAtAStopAndTurnsWithinAMetre() throws IOException {
        assertArrayEquals(
                new double[] {180, Double.NaN, 180, 180, 180, 225, -90},
                headings(
                        car(0, 10, 0),
                        new Point("parked", 0, 5, 5, 1.5),
                        car(1, 10, 0),
                        car(2, 0, 0),
                        car(3, 0, 0),
                        car(4, 0, -0.5),
                        car(5, 0, -5)),
                1e-9);
    }

    @Test
    void rowsOutOfOrderAreRefused() {
        Expect.refused(() -> headings(car(1, 0, 0), car(0, 5, 0)), "log.csv", "'car'", "sort");
    }
}
