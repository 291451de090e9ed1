package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Lattice;
import io.chanfield.demo.propagation.StateTable;
import java.util.List;

/** A way of doing 7.5 steps 5 to 7. */
@FunctionalInterface
interface ClusterMethod {

    /** What the earlier steps have drawn for a link. Its clusters scatter about the centre. */
    record Basis(Condition condition, LargeScale spreads, Angles centre) {
        /** The centre is the direct path, but see 7.5-16 and 7.5-19. */
        static Basis about(Angles direct, StateTable column, Condition condition, LargeScale spreads) {
            return new Basis(
                    condition,
                    spreads,
                    new Angles(
                            direct.aodDeg(),
                            direct.aoaDeg(),
                            condition.layer().departsIndoors() ? 90 : direct.zodDeg() + column.zodOffsetDeg(condition),
                            condition.layer().arrivesIndoors() ? 90 : direct.zoaDeg()));
        }
    }

    /** The clusters of each link of a batch. */
    List<List<Cluster>> clusters(Ends ends, List<Basis> links);

    /** The same for one link that holds what it has drawn, with {@link HeldRays}. */
    default List<Cluster> held(Ends link, Basis basis, OwnLink holder) {
        return holder.source(
                        this,
                        Lattice.Anchor.at(link, 0),
                        basis.condition().los(),
                        () -> new AnchorPaths(
                                link, 0, clusters(link, List.of(basis)).get(0), false))
                .inPlace();
    }
}
