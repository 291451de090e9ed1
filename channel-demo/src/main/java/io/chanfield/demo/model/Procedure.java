package io.chanfield.demo.model;

/** How clusters depend on position. In each, a link is a function of its own ends and has no memory of a track. Procedure A has, and is a {@link Follower}. */
public enum Procedure {
    /**
     * Clause 7.6.3.1, for static terminals. Along a track its clusters jump, its delays move faster than a real path can,
     * and its summed rays have no fast fading.
     */
    DROP,
    /**
     * Chanfield's own: {@link #DROP} with cluster 1 at delay zero, fixed signs and ray coupling, and no cluster dropped.
     *
     * @deprecated Use {@link #ANCHORED} for moving terminals, and {@link #DROP} for static ones. This procedure keeps its
     *     values, and with them its faults. Its delays move tens of metres of path for each metre, and its summed rays have
     *     no fast fading. All terminals of a site share one pattern of signs, which biases their angles. Between vehicles,
     *     departure and arrival are correlated. And it splits every cluster, which widens short delay spreads.
     */
    @Deprecated(since = "0.2.0")
    CONTINUOUS,
    /**
     * Procedure B of clause 7.6.3.2. It has no jumps, but its clusters have well under the drawn spreads, and its summed
     * rays have no fast fading.
     */
    B,
    /**
     * Chanfield's own, not 3GPP's, for moving terminals. The clusters of {@link #DROP} are drawn at a lattice of anchors,
     * and reach the terminal from the nearest ones as plane waves that fade in and out. Step 11 at time 0 then gives the
     * channel at each position, with fast fading and the right Doppler shift: do not add a Doppler term along a track.
     * State, losses and large-scale parameters are those of {@link #DROP}, to the bit. For satellites that takes the same {@link ElevationTables}.
     */
    ANCHORED
}
