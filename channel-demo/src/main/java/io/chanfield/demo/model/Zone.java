package io.chanfield.demo.model;

import io.chanfield.api.Acf;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.demo.propagation.StateTable;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The fields and steps of one generator's links in one regime. */
final class Zone {
    final Setup setup;
    final FieldTree fields;

    /** What the links of all sites have in common. */
    final FieldTree allSites;

    final Condition.Source conditions;
    final Function<Layer, Additions> additions;

    /** The steps of a layer in any regime. */
    final Function<Layer, LayerSteps> allZones;

    final FieldTree.Field environmentHeight;

    /** Built when a link first needs them. They are the same whenever that is. */
    private final Map<Layer, LayerSteps> steps = new ConcurrentHashMap<>();

    Zone(
            Setup setup,
            FieldTree fields,
            FieldTree allSites,
            Condition.Source conditions,
            Function<Layer, Additions> additions,
            Function<Layer, LayerSteps> allZones) {
        this.setup = setup;
        this.fields = fields;
        this.allSites = allSites;
        this.conditions = conditions;
        this.additions = additions;
        this.allZones = allZones;
        environmentHeight =
                fields.named("environment height").field(setup.propagation().losCorrelationDistance(setup.table()));
    }

    LayerSteps steps(Layer layer) {
        LayerSteps built = steps.get(layer); // Unlike computeIfAbsent, this never takes a lock.
        return built != null ? built : steps.computeIfAbsent(layer, unused -> new LayerSteps(this, layer));
    }

    /**
     * The independent field of a state's shadowing. A part of it may be common to all sites. That part is one field in all states, so
     * that two sites correlate whatever their states, and it has the correlation distance of NLOS.
     */
    FieldTree.Field shadowing(StateTable column, FieldTree ofLayer) {
        FieldTree.Field own = ofLayer.named(Lsp.SF.name()).field(shadowingAcf(column));
        if (column.betweenSites == 0 || setup.kind() != LinkKind.SITE) {
            return own;
        }
        FieldTree.Field common =
                allSites.named("shadowing").field(shadowingAcf(setup.columns().getOrDefault(LinkState.NLOS, column)));
        return ends -> {
            double[] values = own.at(ends);
            double[] shared = common.at(ends);
            Arrays.setAll(
                    values,
                    i -> Math.sqrt(1 - column.betweenSites) * values[i] + Math.sqrt(column.betweenSites) * shared[i]);
            return values;
        };
    }

    private Acf shadowingAcf(StateTable column) {
        return setup.settings().shadowingAcf().orElseGet(() -> Acf.exponential(column.correlationDistance(Lsp.SF)));
    }
}
