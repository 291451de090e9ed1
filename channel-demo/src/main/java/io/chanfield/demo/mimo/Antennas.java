package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.Line;
import io.chanfield.demo.math.Vector;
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

    boolean haveTheElementsOf(Antennas other) {
        return site.hasTheElementsOf(other.site) && terminal.hasTheElementsOf(other.terminal);
    }

    boolean haveTheBeamsOf(Antennas other) {
        return site.hasTheBeamsOf(other.site) && terminal.hasTheBeamsOf(other.terminal);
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

    private static boolean isShort(Line line) {
        return line.panels() * line.elements() <= MOST_IN_LINE && -2 * line.offset(0) <= MOST_WAVELENGTHS;
    }
}
