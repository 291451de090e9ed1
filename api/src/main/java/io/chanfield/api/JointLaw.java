package io.chanfield.api;

/** How the correlation of a link falls when both of its ends move, with ρt and ρr the ACFs of the two movements. */
public enum JointLaw {
    /** ρt ρr: moving either end far enough gives an independent link. This is what measurements show. */
    PRODUCT,
    /**
     * (ρt + ρr) / 2, from adding a field for each end, as QuaDRiGa does: half the correlation remains however far one
     * end moves. Every provider can do this.
     */
    SUM
}
