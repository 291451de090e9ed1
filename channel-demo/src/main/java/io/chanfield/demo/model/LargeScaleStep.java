package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.propagation.Elevation;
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

    private static final Lsp[] ORDER = Lsp.values();

    private final StateTable column;
    private final List<FieldTree.Field> fields;

    /** A satellite's columns at all elevations, if its values are interpolated between them; otherwise none. */
    private final List<StateTable> bands;

    LargeScaleStep(StateTable column, List<StateTable> bands, FieldTree names, FieldTree.Field shadowing) {
        this.column = column;
        this.bands = bands;
        fields = Arrays.stream(Lsp.values())
                .map(lsp -> lsp == Lsp.SF ? shadowing : field(column, lsp, names.named(lsp.name())))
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
        Arrays.setAll(
                all,
                i -> scale(
                        bands.isEmpty()
                                ? values(column, independent, i, conditions[i])
                                : interpolated(independent, i, conditions[i])));
        return all;
    }

    /** In dB for SF and K, and as logarithms for the spreads. */
    private static double[] values(StateTable table, double[][] independent, int link, Condition condition) {
        double[] s = table.crossCorrelation.mix(independent, link);
        for (int i = 0; i < s.length; i++) {
            s[i] = table.mean(ORDER[i], condition) + table.deviation(ORDER[i], condition) * s[i];
        }
        return s;
    }

    /** Both columns take the same fields, so this interpolates their means, deviations and cross-correlations at once. */
    private double[] interpolated(double[][] independent, int link, Condition condition) {
        Elevation elevation = Elevation.of(condition.valid());
        double[] lower = values(bands.get(elevation.below()), independent, link, condition);
        double[] upper = values(bands.get(elevation.below() + 1), independent, link, condition);
        Arrays.setAll(lower, i -> elevation.between(lower[i], upper[i]));
        return lower;
    }

    private LargeScale scale(double[] values) {
        return new LargeScale(
                values[0],
                column.has(Lsp.K) && values.length > 1 ? OptionalDouble.of(values[1]) : OptionalDouble.empty(),
                spread(Lsp.DS, values),
                Math.min(spread(Lsp.ASD, values), column.maxAzimuthSpreadDeg),
                Math.min(spread(Lsp.ASA, values), column.maxAzimuthSpreadDeg),
                Math.min(spread(Lsp.ZSD, values), column.maxZenithSpreadDeg),
                Math.min(spread(Lsp.ZSA, values), column.maxZenithSpreadDeg));
    }

    @SuppressWarnings("EnumOrdinal") // As above.
    private double spread(Lsp lsp, double[] values) {
        return lsp.ordinal() < values.length && column.has(lsp) ? Logs.tenTo(values[lsp.ordinal()]) : 0;
    }

    private static FieldTree.Field field(StateTable column, Lsp lsp, FieldTree name) {
        if (!column.has(lsp)) {
            return ends -> new double[ends.size()];
        }
        double distance = column.correlationDistance(lsp);
        return column.crossCorrelation.isDifference(lsp) ? name.oddField(distance) : name.field(distance);
    }
}
