package io.chanfield.demo.model;

import io.chanfield.demo.fields.Draws;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.StateTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The clusters of a reference carrier, at another one (7.6.5). Their indices, delays and angles are the reference's to the bit, and within
 * its band so are their powers. Further off, each cluster's shadowing is drawn anew, and the powers get a {@link PowerTilt}.
 */
final class SharedClusters implements ClusterMethod {
    private final StandardClusters standard;
    private final StateTable reference;
    private final LargeScaleStep referenceSpreads;
    private final Optional<FieldTree.Bank> ownShadowing;

    /** The standard's steps are those of the reference's column. The carrier has fields of its own if it is outside that band. */
    SharedClusters(
            StandardClusters standard,
            StateTable reference,
            LargeScaleStep referenceSpreads,
            Optional<FieldTree> ofCarrier) {
        this.standard = standard;
        this.reference = reference;
        this.referenceSpreads = referenceSpreads;
        ownShadowing = ofCarrier.map(fields -> fields.named("cluster shadowing")
                .bank(reference.clusterDistance, new FieldTree.Layout(reference.clusters, 1, 0)));
    }

    @Override
    public List<List<Cluster>> clusters(Ends ends, List<Basis> links) {
        Condition[] conditions = links.stream().map(Basis::condition).toArray(Condition[]::new);
        LargeScale[] spreads = referenceSpreads.at(ends, conditions);
        List<List<Cluster>> shared = standard.clusters(
                ends,
                IntStream.range(0, spreads.length)
                        .mapToObj(i -> Basis.about(Angles.direct(ends, i), reference, conditions[i], spreads[i]))
                        .toList());
        if (ownShadowing.isEmpty()) {
            return shared;
        }
        double[][] before = standard.logShadowing(ends);
        Draws after = ownShadowing.get().at(ends);
        return IntStream.range(0, spreads.length)
                .mapToObj(i -> new PowerTilt(
                                shared.get(i), spreads[i], links.get(i).spreads())
                        .clusters(n -> ClusterPowers.logShadowing(reference, after.shared(i, n, 0)) - before[i][n]))
                .toList();
    }
}
