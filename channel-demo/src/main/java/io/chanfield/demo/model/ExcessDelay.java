package io.chanfield.demo.model;

import io.chanfield.api.Distribution;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Δτ of 7.6.9: how much later than the straight line's the first path arrives, where there is no direct ray. */
final class ExcessDelay {
    private final Distribution lgSeconds;
    private final double longestSeconds;
    private final FieldTree.Field field;

    ExcessDelay(ParameterTable table, String state, FieldTree fields) {
        lgSeconds = Distribution.normal(table.get(state, "mu_lgDT"), table.get(state, "sigma_lgDT"));
        double hall = Stream.of("hall_length", "hall_width", "hall_height")
                .flatMapToDouble(name -> table.find(name).stream())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        longestSeconds = 2 * hall / Geometry.EXACT_SPEED_OF_LIGHT;
        field = fields.named("excess delay").field(table.get(state, "dcor_DT"));
    }

    /** 7.6-43, in seconds. */
    double[] at(Ends ends) {
        return Arrays.stream(field.at(ends))
                .map(normal -> Math.min(Logs.tenTo(lgSeconds.fromNormal(normal)), longestSeconds))
                .toArray();
    }

    /** It is read where the clusters are. Under the anchored procedure it so belongs to an anchor, and moves as a path does. */
    ClusterMethod addedTo(ClusterMethod method) {
        return (ends, links) -> {
            double[] seconds = at(ends);
            List<List<Cluster>> drawn = method.clusters(ends, links);
            return IntStream.range(0, seconds.length)
                    .mapToObj(i -> drawn.get(i).stream()
                            .map(cluster -> cluster.delayed(seconds[i]))
                            .toList())
                    .toList();
        };
    }
}
