package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.demo.propagation.StateTable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * 7.5 step 4: independent fields first, and their cross-correlation after. Each parameter has a source of its own,
 * because the variables of one bank share their frequencies and are slightly correlated over a drop.
 */
final class LargeScaleStep {

    private final StateTable column;
    private final List<FieldTree.Field> fields;

    LargeScaleStep(StateTable column, FieldTree names) {
        this.column = column;
        fields = Arrays.stream(Lsp.values())
                .map(lsp -> field(column, lsp, names.named(lsp.name())))
                .toList();
    }

    LargeScale[] at(Ends ends, Condition[] conditions) {
        return at(ends, conditions, Lsp.ZSA);
    }

    /** No parameter depends on a later one, so those after the last that is wanted are not drawn. They are then empty or 0. */
    @SuppressWarnings("EnumOrdinal") // The order of the constants is that of the standard's vector s.
    LargeScale[] at(Ends ends, Condition[] conditions, Lsp last) {
        double[][] independent = new double[last.ordinal() + 1][];
        Arrays.setAll(independent, lsp -> fields.get(lsp).at(ends));
        LargeScale[] all = new LargeScale[ends.size()];
        Arrays.setAll(all, i -> scale(column.crossCorrelation.mix(independent, i), conditions[i]));
        return all;
    }

    private LargeScale scale(double[] s, Condition link) {
        return new LargeScale(
                value(Lsp.SF, s, link),
                column.has(Lsp.K) && s.length > 1 ? OptionalDouble.of(value(Lsp.K, s, link)) : OptionalDouble.empty(),
                spread(Lsp.DS, s, link),
                Math.min(spread(Lsp.ASD, s, link), column.maxAzimuthSpreadDeg),
                Math.min(spread(Lsp.ASA, s, link), column.maxAzimuthSpreadDeg),
                Math.min(spread(Lsp.ZSD, s, link), column.maxZenithSpreadDeg),
                Math.min(spread(Lsp.ZSA, s, link), column.maxZenithSpreadDeg));
    }

    @SuppressWarnings("EnumOrdinal") // As above.
    private double spread(Lsp lsp, double[] s, Condition link) {
        return lsp.ordinal() < s.length ? Logs.tenTo(value(lsp, s, link)) : 0;
    }

    @SuppressWarnings("EnumOrdinal") // As above.
    private double value(Lsp lsp, double[] s, Condition link) {
        return column.mean(lsp, link) + column.deviation(lsp, link) * s[lsp.ordinal()];
    }

    private static FieldTree.Field field(StateTable column, Lsp lsp, FieldTree name) {
        if (!column.has(lsp)) {
            return ends -> new double[ends.size()];
        }
        double distance = column.correlationDistance(lsp);
        return column.crossCorrelation.isDifference(lsp) ? name.oddField(distance) : name.field(distance);
    }
}
