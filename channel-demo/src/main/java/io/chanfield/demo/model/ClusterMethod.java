package io.chanfield.demo.model;

import java.util.List;

/** A way of doing 7.5 steps 5 to 7. */
@FunctionalInterface
interface ClusterMethod {

    /** What the earlier steps have drawn for a link. Its clusters scatter about the centre. */
    record Basis(Condition condition, LargeScale spreads, Angles centre) {}

    /** The clusters of each link of a batch. */
    List<List<Cluster>> clusters(Ends ends, List<Basis> links);
}
