package io.chanfield.demo.run;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;

/**
 * The array at one end of a run's links, facing +x.
 *
 * @param downtiltDeg mechanical
 * @param electricalTiltDeg of its port
 */
public record Antenna(
        int rows,
        int columns,
        Polarisation polarisation,
        Element element,
        double downtiltDeg,
        double electricalTiltDeg) {
    /** Whether its port has the same gain in every direction. */
    public boolean isIsotropic() {
        return rows * columns == 1 && element == Element.ISOTROPIC;
    }

    AntennaArray array() {
        return AntennaArray.panel(rows, columns, polarisation, element).oriented(0, downtiltDeg, 0);
    }

    /** All its elements of one polarisation, as one steered port. */
    public AntennaArray port() {
        return array().ports(rows, columns, electricalTiltDeg, 0);
    }

    int size() {
        return rows * columns * polarisation.count();
    }

    /** One position of it. */
    Antenna single() {
        return new Antenna(1, 1, polarisation, element, downtiltDeg, 0);
    }
}
