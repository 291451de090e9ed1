package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Blocker;

/** Blockage model A (7.6.4.1), by the way that the user holds the terminal. */
public enum Blockage {
    /** No blockage. */
    NONE,
    /** The body takes 120 by 80 degrees about the terminal's own azimuth 260 and zenith 100, and there are other blockers. */
    PORTRAIT,
    /** The body takes 160 by 75 degrees about the terminal's own azimuth 40 and zenith 110, and there are other blockers. */
    LANDSCAPE;

    /** Table 7.6.4.1-1. */
    Blocker body() {
        return this == PORTRAIT ? new Blocker(260, 120, 100, 80) : new Blocker(40, 160, 110, 75);
    }
}
