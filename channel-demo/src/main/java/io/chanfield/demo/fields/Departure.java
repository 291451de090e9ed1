package io.chanfield.demo.fields;

/** How the departure of a link counts in a {@link Lattice}. Where it moves, it has axes of its own beside the three of the arrival. */
public enum Departure {
    /** A site stays where it is. */
    FIXED(0),
    /** The first end of a pair moves as the second does. */
    MOVING(3),
    /** A satellite counts by its direction. */
    IN_THE_SKY(2);

    final int axes;

    Departure(int axes) {
        this.axes = axes;
    }
}
