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
final class LinkGenerator implements LinkSteps {
    /** Links at a time: enough to fill the providers' vector lanes, and few enough to hold all their variables. */
    private static final int BATCH = 256;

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
        return links(ends, told, this);
    }

    List<Link> links(Ends ends, List<Known> told, LinkSteps way) {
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
                        case AUTO -> settings.blends() ? blended(batch, part, way) : draw(batch, part, way, 0);
                        case LOS -> draw(batch, orSight(part, LinkState.LOS), way, 0);
                        case NLOS -> draw(batch, orSight(part, LinkState.NLOS), way, 0);
                    });
        }
        return List.copyOf(links);
    }

    /** 7.6.3.3: every step runs twice. */
    private Link[] blended(Ends batch, Known[] known, LinkSteps way) {
        Link[] clear = draw(batch, orSight(known, LinkState.LOS), way, 0);
        Link[] blocked = draw(batch, orSight(known, setup.settings().profile().blocked()), way, 1);
        Arrays.setAll(
                clear,
                i -> known[i].sight.isPresent()
                        ? clear[i]
                        : SoftLos.blend(clear[i], blocked[i], setup.highestIndex(clear[i].state(), way.procedure())));
        return clear;
    }

    private static Known[] orSight(Known[] known, LinkState state) {
        return Arrays.stream(known).map(each -> each.orSight(state)).toArray(Known[]::new);
    }

    private Link[] draw(Ends batch, Known[] known, LinkSteps way, int channel) {
        return way.links(channel, batch, conditions.at(batch, known), known);
    }

    @Override
    public Procedure procedure() {
        return setup.settings().procedure();
    }

    @Override
    public Link[] links(int channel, Ends batch, Condition[] drawn, Known[] known) {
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
