package io.chanfield.demo.run;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;

/** The array at one end of a run's links. It faces +x. */
public record Antenna(int rows, int columns, Polarisation polarisation, Element element, double downtiltDeg) {
    public AntennaArray array() {
        return AntennaArray.panel(rows, columns, polarisation, element).oriented(0, downtiltDeg, 0);
    }

    public int size() {
        return rows * columns * polarisation.count();
    }

    /** One position of it. */
    Antenna single() {
        return new Antenna(1, 1, polarisation, element, downtiltDeg);
    }
}
