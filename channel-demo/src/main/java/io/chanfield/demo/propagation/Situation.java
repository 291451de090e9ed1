package io.chanfield.demo.propagation;

/** What the formulas ask of a link. */
public interface Situation {
    /** The nearest geometry for which they hold. */
    Geometry valid();

    /** Whether the path is in line of sight, out of doors for an indoor terminal. */
    boolean los();

    /** Whether the path enters a building. */
    boolean indoors();
}
