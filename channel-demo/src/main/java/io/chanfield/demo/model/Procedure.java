package io.chanfield.demo.model;

/** How clusters depend on position. In each, a link is a function of its own ends and has no memory of a track. */
public enum Procedure {
    /** Clause 7.6.3.1, for static terminals. Between nearby points a cluster can jump: its signs flip, or it is dropped. */
    DROP,
    /**
     * Chanfield's own, for moving terminals: the spreads of {@link #DROP} without its jumps. Cluster 1 has delay zero,
     * signs and ray coupling are fixed, and no cluster is dropped.
     */
    CONTINUOUS,
    /** Procedure B of clause 7.6.3.2. It has no jumps, but its clusters have well under the drawn spreads. */
    B
}
