package io.chanfield.demo.model;

/**
 * How a satellite's link takes its values from the tables of TR 38.811, which have a column for every 10 degrees of elevation.
 *
 * @since 0.4.0
 */
public enum ElevationTables {
    /** From the nearest column, as the standard says. Along a pass, the losses and spreads then step at 15, 25, ... degrees. */
    NEAREST,
    /** Losses, probabilities, means and deviations are interpolated between two columns. This is Chanfield's own. */
    SMOOTH
}
