package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.propagation.Regime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs the steps of 7.5 in order, for the links of one site, of all pairs or of all satellites. */
final class LinkGenerator implements LinkSteps {
    /** Links at a time: enough to fill the providers' vector lanes, and few enough to hold all their variables. */
    private static final int BATCH = 256;

    private final List<Setup> setups;
    private final Settings settings;
    private final LinkKind kind;
    private final Optional<SurroundingsStep> surroundings;
    private final Optional<Blend> blend;
    private final Map<Regime, Supplier<Zone>> zones = new EnumMap<>(Regime.class);

    /** There is a setup for each regime. The zone of the first is built at once, and the others when a link needs them. */
    LinkGenerator(List<Setup> setups, BiFunction<Setup, Function<Layer, LayerSteps>, Zone> newZone) {
        this.setups = setups;
        settings = setups.get(0).settings();
        kind = setups.get(0).kind();
        surroundings = settings.surroundings().map(map -> new SurroundingsStep(map, settings, kind));
        blend = settings.blends() ? Optional.of(new Blend(settings)) : Optional.empty();
        setups.forEach(setup -> zones.put(setup.regime(), new Once<>(() -> newZone.apply(setup, this::steps))));
        zone(setups.get(0).regime());
    }

    Settings settings() {
        return settings;
    }

    int maxTaps(boolean level) {
        return Setup.maxTaps(setups, level);
    }

    LayerSteps steps(Layer layer) {
        return zone(layer.regime()).steps(layer);
    }

    List<Link> links(Ends ends, List<Known> told) {
        return links(ends, told, this);
    }

    List<Link> links(Ends ends, List<Known> told, LinkSteps way) {
        Link[] links = new Link[ends.size()];
        forEach(ends, told, way, (link, place) -> links[place] = link);
        return List.of(links);
    }

    /** Hands over each link with its place, and holds no more than a batch of them. */
    void forEach(Ends ends, List<Known> told, LinkSteps way, ObjIntConsumer<Link> user) {
        Batch all = new Batch(ends, Known.checked(told, ends.size(), settings.scenario()));
        for (int from = 0; from < all.size(); from += BATCH) {
            Batch batch = all.size() <= BATCH
                    ? all
                    : all.select(IntStream.range(from, Math.min(from + BATCH, all.size()))
                            .toArray());
            Arrays.setAll(batch.known(), i -> complete(batch, i));
            Link[] links = blend.isPresent() ? blended(batch, way) : draw(batch, way, Blend.Role.OPEN);
            for (int i = 0; i < links.length; i++) {
                KnownSight sight = batch.known()[i].sight;
                user.accept(
                        sight.weight().isPresent() ? links[i].withSoftLos(sight.softLos(links[i].softLos())) : links[i],
                        from + i);
            }
        }
    }

    /** What a link is told goes first, then the surroundings, and then a forced state. */
    private Known complete(Batch batch, int link) {
        Known known = batch.known()[link];
        if (surroundings.isPresent()) {
            known = surroundings.get().complete(known, batch.ends(), link);
        }
        known = known.with(known.sight.settled(settings.profile()));
        return switch (settings.stateChoice()) {
            case AUTO -> known;
            case LOS -> known.orSight(LinkState.LOS);
            case NLOS -> known.sight.clear() ? known : known.orSight(LinkState.NLOS);
        };
    }

    private Link[] blended(Batch batch, LinkSteps way) {
        return blend.orElseThrow()
                .links(batch, (some, role) -> draw(some, way, role), i -> zone(regime(batch, i)).setup, way);
    }

    private Link[] draw(Batch batch, LinkSteps way, Blend.Role role) {
        Condition[] drawn = batch.inGroups(
                i -> regime(batch, i),
                Condition[]::new,
                (regime, some, places) -> zone(regime).conditions.at(some.ends(), some.known()));
        return way.links(role, batch.ends(), drawn, batch.known());
    }

    private Regime regime(Batch batch, int link) {
        return kind.regime(settings, batch.ends(), link, batch.known()[link]);
    }

    private Zone zone(Regime regime) {
        return zones.get(regime).get();
    }

    @Override
    public Procedure procedure() {
        return settings.procedure();
    }

    @Override
    public Link[] links(Blend.Role role, Ends ends, Condition[] drawn, Known[] known) {
        return byLayer(ends, drawn, known, LayerSteps::links);
    }

    /** What is done to the links of one layer. */
    @FunctionalInterface
    interface InLayer {
        Link[] links(LayerSteps steps, Ends ends, Condition[] drawn, Known[] known);
    }

    Link[] byLayer(Ends ends, Condition[] drawn, Known[] known, InLayer step) {
        return new Batch(ends, known)
                .inGroups(
                        i -> drawn[i].layer(),
                        Link[]::new,
                        (layer, some, places) ->
                                step.links(steps(layer), some.ends(), Batch.pick(drawn, places), some.known()));
    }
}
