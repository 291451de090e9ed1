package io.chanfield.demo.model;

import java.util.List;

/** A way of doing 7.5 steps 5 to 7. */
@FunctionalInterface
interface ClusterMethod {

    /** Reads the fields for a batch of links. */
    Batch draw(Ends ends);

    @FunctionalInterface
    interface Batch {
        /** The clusters of one link of the batch, scattered about a centre, without rays. */
        List<Cluster> clusters(int link, Condition condition, LargeScale spreads, Angles centre);
    }
}
