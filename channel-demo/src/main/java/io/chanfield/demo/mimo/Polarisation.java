package io.chanfield.demo.mimo;

/** The elements at each position of an array, by their slant ζ from the vertical (7.3.2) or by their hand. */
public enum Polarisation {
    /** One element, at 0 degrees. */
    VERTICAL,
    /** Two elements, at 0 and 90 degrees. */
    CROSSED,
    /** Two elements, at +45 and -45 degrees. */
    SLANTED,

    /**
     * One element that is circular in every direction. Its field turns clockwise for someone who looks along the wave that it
     * sends: (θ, φ) = (1, -j) / √2 in the array's own axes. On a direct path it takes all the power of its own hand, none of the
     * other, and half that of a linear antenna.
     *
     * @since 0.4.0
     */
    RIGHT_HAND,

    /**
     * Likewise, with (1, j) / √2.
     *
     * @since 0.4.0
     */
    LEFT_HAND;

    /** {@return the number of elements at each position} */
    public int count() {
        return this == CROSSED || this == SLANTED ? 2 : 1;
    }

    /** The sign of j in a circular field, and 0 for a linear one. */
    int hand() {
        return this == LEFT_HAND ? 1 : this == RIGHT_HAND ? -1 : 0;
    }

    /** In turns. */
    double[] slants() {
        return switch (this) {
            case VERTICAL, RIGHT_HAND, LEFT_HAND -> new double[] {0};
            case CROSSED -> new double[] {0, 0.25};
            case SLANTED -> new double[] {0.125, -0.125};
        };
    }
}
