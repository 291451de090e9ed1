package io.chanfield.demo.model;

import io.chanfield.demo.fields.FieldTree;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The fields and steps of one site's links, or of all pairs, in one regime. */
final class Zone {
    final Setup setup;
    final Condition.Source conditions;

    private final FieldTree fields;
    private final Function<Layer, Additions> additions;
    private final FieldTree.Field environmentHeight;

    /** Built when a link first needs them. They are the same whenever that is. */
    private final Map<Layer, LayerSteps> steps = new ConcurrentHashMap<>();

    Zone(Setup setup, FieldTree fields, Condition.Source conditions, Function<Layer, Additions> additions) {
        this.setup = setup;
        this.fields = fields;
        this.conditions = conditions;
        this.additions = additions;
        environmentHeight =
                fields.named("environment height").field(setup.propagation().losCorrelationDistance(setup.table()));
    }

    LayerSteps steps(Layer layer) {
        LayerSteps built = steps.get(layer); // Unlike computeIfAbsent, this never takes a lock.
        return built != null
                ? built
                : steps.computeIfAbsent(
                        layer,
                        unused -> new LayerSteps(setup, layer, fields, additions.apply(layer), environmentHeight));
    }
}
