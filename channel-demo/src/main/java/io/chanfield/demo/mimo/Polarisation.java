package io.chanfield.demo.mimo;

/** The elements at each position of an array, by their slant ζ from the vertical (7.3.2). */
public enum Polarisation {
    /** One element, at 0 degrees. */
    VERTICAL,
    /** Two elements, at 0 and 90 degrees. */
    CROSSED,
    /** Two elements, at +45 and -45 degrees. */
    SLANTED;

    /** {@return the number of elements at each position} */
    public int count() {
        return this == VERTICAL ? 1 : 2;
    }

    /** In turns. */
    double[] slants() {
        return switch (this) {
            case VERTICAL -> new double[] {0};
            case CROSSED -> new double[] {0, 0.25};
            case SLANTED -> new double[] {0.125, -0.125};
        };
    }
}
