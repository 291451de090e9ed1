package io.chanfield.demo.mimo;

import io.chanfield.demo.propagation.Vector;
import io.chanfield.internal.Require;

/** The arrays at the two ends of a link. */
record Antennas(AntennaArray site, AntennaArray terminal) {
    /** Across a longer line of elements, single precision would lose more than 3e-4 of a coefficient. */
    private static final int MOST_IN_LINE = 256;

    private static final double MOST_WAVELENGTHS = 512;

    Antennas {
        Require.present("siteArray", site);
        Require.present("terminalArray", terminal);
    }

    Coefficients newTaps(int count) {
        return new Coefficients(terminal.size(), site.size(), count, "tap");
    }

    /** Whether the two differ at most in their ports and weights. */
    boolean haveTheElementsOf(Antennas other) {
        return sameElements(site, other.site) && sameElements(terminal, other.terminal);
    }

    /** Whether arrays with the same elements also have the same ports and weights. */
    boolean haveTheBeamsOf(Antennas other) {
        return sameBeams(site, other.site) && sameBeams(terminal, other.terminal);
    }

    boolean suitSinglePrecision() {
        return isShort(site.rows) && isShort(site.columns) && isShort(terminal.rows) && isShort(terminal.columns);
    }

    /** From an array's centre to its first position, in wavelengths and in the global axes. */
    static Vector corner(AntennaArray array) {
        return array.orientation
                .up()
                .times(array.rows.offset(0))
                .plus(array.orientation.left().times(array.columns.offset(0)));
    }

    private static boolean sameElements(AntennaArray a, AntennaArray b) {
        return a.polarisation == b.polarisation
                && a.model == b.model
                && a.element.equals(b.element)
                && a.orientation.equals(b.orientation)
                && a.rows.inPorts(1, 0).equals(b.rows.inPorts(1, 0))
                && a.columns.inPorts(1, 0).equals(b.columns.inPorts(1, 0));
    }

    private static boolean sameBeams(AntennaArray a, AntennaArray b) {
        return a.rows.equals(b.rows) && a.columns.equals(b.columns) && a.weights.equals(b.weights);
    }

    private static boolean isShort(Line line) {
        return line.panels() * line.elements() <= MOST_IN_LINE && -2 * line.offset(0) <= MOST_WAVELENGTHS;
    }
}
