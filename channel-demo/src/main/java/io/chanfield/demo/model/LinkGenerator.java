package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the steps of 7.5 in order, for the links of one site or for pairs of vehicles. */
final class LinkGenerator {
    /** Links at a time: enough to fill the providers' vector lanes, and few enough to hold all their variables. */
    private static final int BATCH = 256;

    /** A way from links' conditions to the links. */
    @FunctionalInterface
    interface Drawer {
        Link[] links(Ends ends, Condition[] drawn, Known[] known);
    }

    /**
     * How the links are drawn.
     *
     * @param second serves only the blocked channel of soft LOS
     * @param procedure by which their clusters are numbered
     */
    record Drawers(Drawer first, Drawer second, Procedure procedure) {}

    private final Setup setup;
    private final Fields fields;
    private final Function<Layer, Additions> additions;
    private final Condition.Source conditions;
    private final Fields.Field environmentHeight;

    /** Built when a link first needs them. They are the same whenever that is. */
    private final Map<Layer, LayerSteps> steps = new ConcurrentHashMap<>();

    LinkGenerator(Setup setup, Fields fields, Function<Layer, Additions> additions, Condition.Source conditions) {
        this.setup = setup;
        this.fields = fields;
        this.additions = additions;
        this.conditions = conditions;
        environmentHeight =
                fields.named("environment height").field(setup.propagation().losCorrelationDistance(setup.table()));
    }

    Settings settings() {
        return setup.settings();
    }

    LayerSteps steps(Layer layer) {
        return steps.computeIfAbsent(
                layer, unused -> new LayerSteps(setup, layer, fields, additions.apply(layer), environmentHeight));
    }

    List<Link> links(Ends ends, List<Known> told) {
        return links(
                ends,
                told,
                new Drawers(this::byLayer, this::byLayer, setup.settings().procedure()));
    }

    List<Link> links(Ends ends, List<Known> told, Drawers drawers) {
        Drawer first = drawers.first;
        Settings settings = setup.settings();
        Known[] known = Known.checked(told, ends.size(), settings.scenario());
        List<Link> links = new ArrayList<>(ends.size());
        for (int from = 0; from < ends.size(); from += BATCH) {
            int to = Math.min(from + BATCH, ends.size());
            Ends batch = ends.select(IntStream.range(from, to).toArray());
            Known[] part = Arrays.copyOfRange(known, from, to);
            Collections.addAll(
                    links,
                    switch (settings.stateChoice()) {
                        case AUTO -> settings.blends() ? blended(batch, part, drawers) : draw(batch, part, first);
                        case LOS -> draw(batch, orSight(part, LinkState.LOS), first);
                        case NLOS -> draw(batch, orSight(part, LinkState.NLOS), first);
                    });
        }
        return List.copyOf(links);
    }

    /** 7.6.3.3: every step runs twice. */
    private Link[] blended(Ends batch, Known[] known, Drawers drawers) {
        Link[] clear = draw(batch, orSight(known, LinkState.LOS), drawers.first);
        Link[] blocked = draw(batch, orSight(known, setup.settings().scenario().blocked()), drawers.second);
        Arrays.setAll(
                clear,
                i -> known[i].sight.isPresent()
                        ? clear[i]
                        : SoftLos.blend(clear[i], blocked[i], setup.highestIndex(clear[i].state(), drawers.procedure)));
        return clear;
    }

    private static Known[] orSight(Known[] known, LinkState state) {
        return Arrays.stream(known).map(each -> each.orSight(state)).toArray(Known[]::new);
    }

    private Link[] draw(Ends batch, Known[] known, Drawer drawer) {
        return drawer.links(batch, conditions.at(batch, known), known);
    }

    private Link[] byLayer(Ends batch, Condition[] drawn, Known[] known) {
        Map<Layer, IntStream.Builder> members = new LinkedHashMap<>();
        for (int i = 0; i < drawn.length; i++) {
            members.computeIfAbsent(Layer.of(drawn[i]), unused -> IntStream.builder())
                    .add(i);
        }
        Link[] links = new Link[drawn.length];
        members.forEach((layer, places) -> {
            int[] chosen = places.build().toArray();
            Link[] done = steps(layer)
                    .links(
                            batch.select(chosen),
                            Arrays.stream(chosen).mapToObj(i -> drawn[i]).toArray(Condition[]::new),
                            Arrays.stream(chosen).mapToObj(i -> known[i]).toArray(Known[]::new));
            for (int i = 0; i < chosen.length; i++) {
                links[chosen[i]] = done[i];
            }
        });
        return links;
    }
}
