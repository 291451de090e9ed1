package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Runs the steps of 7.5 in order, for the links of one site or for all pairs. */
final class LinkGenerator implements LinkSteps {
    /** Links at a time: enough to fill the providers' vector lanes, and few enough to hold all their variables. */
    private static final int BATCH = 256;

    private final List<Setup> setups;
    private final Settings settings;
    private final LinkKind kind;
    private final Optional<SurroundingsStep> surroundings;
    private final Zone ground;
    private final Supplier<Zone> aloft;

    /** The setups are that of the ground, and any for aerial terminals. */
    LinkGenerator(List<Setup> setups, Function<Setup, Zone> zones) {
        this.setups = setups;
        settings = setups.get(0).settings();
        kind = setups.get(0).kind();
        surroundings = settings.surroundings().map(map -> new SurroundingsStep(map, settings, kind));
        ground = zones.apply(setups.get(0));
        aloft = new Once<>(() -> zones.apply(setups.get(1)));
    }

    Settings settings() {
        return settings;
    }

    int maxTaps(boolean level) {
        return Setup.maxTaps(setups, level);
    }

    LayerSteps steps(Layer layer) {
        return zone(layer.aloft()).steps(layer);
    }

    List<Link> links(Ends ends, List<Known> told) {
        return links(ends, told, this);
    }

    List<Link> links(Ends ends, List<Known> told, LinkSteps way) {
        Batch all = new Batch(ends, Known.checked(told, ends.size(), settings.scenario()));
        List<Link> links = new ArrayList<>(all.size());
        for (int from = 0; from < all.size(); from += BATCH) {
            Batch batch = all.size() <= BATCH
                    ? all
                    : all.select(IntStream.range(from, Math.min(from + BATCH, all.size()))
                            .toArray());
            Arrays.setAll(batch.known(), i -> complete(batch, i));
            Collections.addAll(links, settings.blends() ? blended(batch, way) : draw(batch, way, 0));
        }
        return List.copyOf(links);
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

    /**
     * 7.6.3.3: every step runs once for each state. A state that is drawn blends LOS with the scenario's blocked state. Near a building of
     * the surroundings, that open channel then fades into NLOS.
     */
    private Link[] blended(Batch batch, LinkSteps way) {
        Known[] known = batch.known();
        Profile profile = settings.profile();
        Link[] open = drawSome(batch, sight -> !sight.isCut(), each -> each.orSight(LinkState.LOS), way, 0);
        Link[] blocked = drawSome(
                batch,
                sight -> sight.state().isEmpty() || sight.weight().isEmpty(),
                each -> each.orSight(profile.blocked()),
                way,
                1);
        Link[] shaded =
                drawSome(batch, sight -> sight.weight().orElse(1) < 1, each -> each.sight(LinkState.NLOS), way, 2);
        for (int i = 0; i < open.length; i++) {
            Setup setup = zone(isAloft(batch, i)).setup;
            if (known[i].sight.state().isEmpty()) {
                open[i] =
                        SoftLos.ofDrawnState(open[i], blocked[i], setup.highestIndex(open[i].state(), way.procedure()));
            }
            if (shaded[i] != null) {
                int offset = setup.highestIndex(
                                shaded[i].state() == LinkState.O2I ? LinkState.O2I : LinkState.LOS, way.procedure())
                        + (profile.has(LinkState.NLOSV) ? setup.highestIndex(LinkState.NLOSV, way.procedure()) : 0);
                open[i] = SoftLos.pastBuilding(
                        known[i].sight.isCut() ? shaded[i] : open[i],
                        shaded[i],
                        known[i].sight.weight().orElseThrow(),
                        offset);
            }
        }
        return open;
    }

    /** The links that are not chosen stay null. */
    private Link[] drawSome(
            Batch batch, Predicate<KnownSight> chosen, UnaryOperator<Known> inState, LinkSteps way, int channel) {
        return batch.fill(
                new Link[batch.size()],
                i -> chosen.test(batch.known()[i].sight),
                (some, places) -> draw(some.telling(inState), way, channel));
    }

    private Link[] draw(Batch batch, LinkSteps way, int channel) {
        Condition[] drawn = new Condition[batch.size()];
        for (Setup setup : setups) {
            batch.fill(
                    drawn,
                    i -> isAloft(batch, i) == setup.aloft(),
                    (some, places) -> zone(setup.aloft()).conditions.at(some.ends(), some.known()));
        }
        return way.links(channel, batch.ends(), drawn, batch.known());
    }

    private boolean isAloft(Batch batch, int link) {
        Known known = batch.known()[link];
        return settings.flies(batch.ends().arrival().z(link), known.second)
                || (kind == LinkKind.PAIR
                        && settings.flies(batch.ends().departure().z(link), known.first));
    }

    private Zone zone(boolean isAloft) {
        return isAloft ? aloft.get() : ground;
    }

    @Override
    public Procedure procedure() {
        return settings.procedure();
    }

    /** Layer by layer. */
    @Override
    public Link[] links(int channel, Ends ends, Condition[] drawn, Known[] known) {
        Batch batch = new Batch(ends, known);
        Link[] links = new Link[drawn.length];
        for (int next = 0; next < links.length; next++) {
            if (links[next] == null) {
                Layer layer = drawn[next].layer();
                batch.fill(
                        links,
                        i -> drawn[i].layer().equals(layer),
                        (some, places) -> steps(layer).links(some.ends(), Batch.pick(drawn, places), some.known()));
            }
        }
        return links;
    }
}
