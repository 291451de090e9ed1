package io.chanfield.demo.model;

/**
 * The propagation condition of a link (7.5 step 2). The components are those of {@link Link}.
 *
 * @param valid the geometry that the formulas take
 */
record Condition(LinkState state, boolean los, double softLos, Penetration penetration, Geometry valid) {

    /** Draws the conditions of a batch of links. */
    @FunctionalInterface
    interface Source {
        Condition[] at(Ends ends);
    }
}
