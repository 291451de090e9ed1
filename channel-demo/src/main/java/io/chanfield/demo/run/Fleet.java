package io.chanfield.demo.run;

import io.chanfield.demo.scene.Traffic;
import io.chanfield.demo.scene.Vehicle;
import io.chanfield.demo.scene.files.VehicleTypes.Size;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The bodies of a run's terminals.
 *
 * @param sizes by the name of each type that is a vehicle's, and not a person's
 */
public record Fleet(Map<String, Size> sizes) {
    /** Puts a vehicle's antenna at the height of its roof, unless its row has a height. */
    public Point onRoof(Point terminal) {
        return sizeOf(terminal)
                .map(size -> terminal.withHeightIfMissing(size.height()))
                .orElse(terminal);
    }

    /** The vehicles among the terminals of one time. */
    Traffic traffic(List<Point> terminals) {
        return Traffic.of(terminals.stream()
                .flatMap(terminal -> sizeOf(terminal).map(size -> vehicle(terminal, size)).stream())
                .toList());
    }

    private Optional<Size> sizeOf(Point terminal) {
        return Optional.ofNullable(sizes.get(terminal.attributes().vehicleType()));
    }

    /** A bearing may turn an array away from its vehicle's heading, so it counts only where there is none. */
    private static Vehicle vehicle(Point terminal, Size size) {
        Attributes row = terminal.attributes();
        double headingDeg = Double.isNaN(row.headingDeg()) ? row.facingDeg() : row.headingDeg();
        return new Vehicle(terminal.x(), terminal.y(), headingDeg, size.length(), size.width(), size.height());
    }
}
