package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Fields;
import io.chanfield.demo.propagation.Column;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Runs the steps of 7.5 in order, for the links of one site or for pairs of vehicles. */
final class LinkGenerator {
    /** Links at a time: enough to fill the providers' vector lanes, and few enough to hold all their variables. */
    private static final int BATCH = 256;

    /** Links of different states or floors share no fields (Table 7.6.3.4-2). */
    private record Layer(LinkState state, int floor) {}

    private final Setup setup;
    private final Fields fields;
    private final Condition.Source conditions;
    private final Fields.Field environmentHeight;

    /** Built when a link first needs them. They are the same whenever that is. */
    private final Map<Layer, Steps> steps = new ConcurrentHashMap<>();

    LinkGenerator(Setup setup, Fields fields, Condition.Source conditions) {
        this.setup = setup;
        this.fields = fields;
        this.conditions = conditions;
        environmentHeight =
                fields.named("environment height").field(setup.propagation().losCorrelationDistance(setup.table()));
    }

    double frequencyHz() {
        return setup.settings().frequencyHz();
    }

    List<Link> links(Ends ends, List<Known> told) {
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
                        case AUTO -> settings.blends() ? blended(batch, part) : links(batch, part);
                        case LOS -> links(batch, orSight(part, LinkState.LOS));
                        case NLOS -> links(batch, orSight(part, LinkState.NLOS));
                    });
        }
        return List.copyOf(links);
    }

    /** 7.6.3.3: every step runs twice. */
    private Link[] blended(Ends batch, Known[] known) {
        Link[] clear = links(batch, orSight(known, LinkState.LOS));
        Link[] blocked = links(batch, orSight(known, setup.settings().scenario().blocked()));
        Arrays.setAll(
                clear,
                i -> known[i].sight.isPresent()
                        ? clear[i]
                        : SoftLos.blend(clear[i], blocked[i], setup.highestIndex(clear[i].state())));
        return clear;
    }

    private static Known[] orSight(Known[] known, LinkState state) {
        return Arrays.stream(known).map(each -> each.orSight(state)).toArray(Known[]::new);
    }

    private Link[] links(Ends batch, Known[] known) {
        Link[] links = new Link[batch.size()];
        Condition[] drawn = conditions.at(batch, known);
        byLayer(drawn).forEach((layer, members) -> {
            int[] chosen = members.build().toArray();
            Link[] done = steps.computeIfAbsent(layer, Steps::new)
                    .links(
                            batch.select(chosen),
                            Arrays.stream(chosen).mapToObj(i -> drawn[i]).toArray(Condition[]::new));
            for (int i = 0; i < chosen.length; i++) {
                links[chosen[i]] = done[i];
            }
        });
        return links;
    }

    private static Map<Layer, IntStream.Builder> byLayer(Condition[] drawn) {
        Map<Layer, IntStream.Builder> members = new LinkedHashMap<>();
        for (int i = 0; i < drawn.length; i++) {
            Layer layer = new Layer(drawn[i].state(), drawn[i].penetration().floor());
            members.computeIfAbsent(layer, unused -> IntStream.builder()).add(i);
        }
        return members;
    }

    /** Steps 3 to 10 in one layer, as far as the detail asks. */
    private final class Steps {
        private final Column column;
        private final LargeScaleStep largeScale;
        private final ClusterMethod clusters;

        Steps(Layer layer) {
            Fields own = fields.named(layer.state().label()).named("floor " + layer.floor());
            column = setup.columns().get(layer.state());
            largeScale = new LargeScaleStep(column, own);
            clusters = setup.settings().detail() == Detail.LSP
                    ? (ends, links) -> Collections.nCopies(links.size(), List.of())
                    : clusters(own);
        }

        Link[] links(Ends ends, Condition[] drawn) {
            Propagation propagation = setup.propagation();
            double[] environment = Arrays.stream(drawn).anyMatch(c -> propagation.drawsEnvironmentHeight(c.valid()))
                    ? environmentHeight.at(ends)
                    : new double[drawn.length];
            LargeScale[] spreads = largeScale.at(ends, drawn);
            Angles[] direct = IntStream.range(0, drawn.length)
                    .mapToObj(i -> Angles.direct(ends, i))
                    .toArray(Angles[]::new);
            List<List<Cluster>> scattered = clusters.clusters(
                    ends,
                    IntStream.range(0, drawn.length)
                            .mapToObj(i -> ClusterMethod.Basis.about(direct[i], column, drawn[i], spreads[i]))
                            .toList());
            Link[] links = new Link[drawn.length];
            for (int i = 0; i < links.length; i++) {
                Condition condition = drawn[i];
                Geometry actual = Condition.geometry(ends, i);

                boolean losFormula = condition.los() || condition.state() == LinkState.NLOSV;
                links[i] = new Link(
                        condition.state(),
                        condition.los(),
                        condition.softLos(),
                        condition.valid().equals(actual),
                        propagation.pathLossDb(
                                propagation.asFarAs(actual, condition.valid()),
                                losFormula,
                                StandardNormal.toUniform(environment[i])),
                        condition.penetration(),
                        spreads[i],
                        direct[i],
                        scattered.get(i));
            }
            return links;
        }

        @SuppressWarnings("deprecation") // Its values are kept.
        private ClusterMethod clusters(Fields own) {
            return switch (setup.settings().procedure()) {
                case DROP -> withRays(new StandardClusters(column, false, own), false, own);
                case CONTINUOUS -> withRays(new StandardClusters(column, true, own), true, own);
                case B -> withRays(new ProcedureB(column, own), true, own);
                case ANCHORED ->
                    new AnchoredClusters(
                            setup,
                            column,
                            largeScale,
                            withRays(new StandardClusters(column, false, own), false, own),
                            own);
            };
        }

        private ClusterMethod withRays(ClusterMethod bare, boolean splitAll, Fields own) {
            return setup.settings().detail() == Detail.RAYS ? new RayStep(bare, column, splitAll, own) : bare;
        }
    }
}
