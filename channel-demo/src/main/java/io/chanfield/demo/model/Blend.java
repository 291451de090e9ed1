package io.chanfield.demo.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The parts of a link under soft LOS (7.6.3.3). Every step runs once for each part, in that part's state. The parts are then
 * added in their order, each to the blend of those before it.
 */
final class Blend {
    /** One channel of a blend. A {@link Follower} tells its channels apart by these. */
    enum Role {
        /** What a link is with nothing in its way, or in the state that it was told. A link without soft LOS has only this. */
        OPEN,
        /** What it is when its state is drawn to be blocked. */
        BLOCKED,
        /** What it fades into near a building of the surroundings. */
        SHADED
    }

    /** Steps 2 to 10 for one part of some links. */
    @FunctionalInterface
    interface Steps {
        Link[] draw(Batch batch, Role role);
    }

    /**
     * @param before the other states that come earlier, above whose indices this part numbers its clusters
     */
    private record Part(Role role, LinkState state, List<LinkState> before) {
        /** A link whose sight is told has no use for the blocked part, but a follower must carry it on until it has. */
        boolean isDrawnFor(KnownSight sight) {
            return switch (role) {
                case OPEN -> !sight.isCut();
                case BLOCKED -> sight.state().isEmpty() || sight.weight().isEmpty();
                case SHADED -> sight.weight().orElse(1) < 1;
            };
        }

        Known told(Known known) {
            return role == Role.SHADED ? known.sight(state) : known.orSight(state);
        }

        /** The amplitude that the parts before it keep. It is empty if this part is not added to them. */
        OptionalDouble weight(KnownSight sight, Link soFar) {
            return switch (role) {
                case OPEN -> OptionalDouble.empty();
                case BLOCKED -> sight.state().isEmpty() ? OptionalDouble.of(soFar.softLos()) : OptionalDouble.empty();
                case SHADED -> sight.weight();
            };
        }

        /** An indoor link has the clusters of O2I in each of its outdoor states. */
        int offset(Setup setup, Link link, Procedure procedure) {
            int offset = 0;
            for (LinkState earlier : before) {
                offset += setup.highestIndex(link.state() == LinkState.O2I ? LinkState.O2I : earlier, procedure);
            }
            return offset;
        }
    }

    private record Drawn(Part part, Link link) {}

    private final List<Part> parts = new ArrayList<>();

    Blend(Settings settings) {
        add(Role.OPEN, LinkState.LOS);
        add(Role.BLOCKED, settings.profile().blocked());
        if (settings.surroundings().isPresent() && settings.profile().has(LinkState.NLOS)) {
            add(Role.SHADED, LinkState.NLOS);
        }
    }

    /** The outdoor states that one link can have at once. */
    List<LinkState> states() {
        return parts.stream().map(Part::state).distinct().toList();
    }

    /** The setups are those of the links' regimes. */
    Link[] links(Batch batch, Steps steps, IntFunction<Setup> setups, LinkSteps way) {
        List<List<Drawn>> drawn =
                Stream.<List<Drawn>>generate(ArrayList::new).limit(batch.size()).toList();
        for (Part part : parts) {
            int[] places = batch.places(i -> part.isDrawnFor(batch.known()[i].sight));
            if (places.length > 0) {
                Link[] links = steps.draw(batch.select(places).telling(part::told), part.role);
                for (int i = 0; i < places.length; i++) {
                    drawn.get(places[i]).add(new Drawn(part, links[i]));
                }
            }
        }
        Link[] links = new Link[batch.size()];
        for (int i = 0; i < links.length; i++) {
            links[i] = sum(drawn.get(i), batch.known()[i].sight, setups.apply(i), way);
        }
        return links;
    }

    /** The state is the one that is drawn, or the one that the surroundings say. */
    private static Link sum(List<Drawn> drawn, KnownSight sight, Setup setup, LinkSteps way) {
        Link sum = drawn.get(0).link;
        for (Drawn each : drawn) {
            OptionalDouble weight = each.part.weight(sight, sum);
            if (weight.isPresent()) {
                boolean named = each.part.role == Role.BLOCKED && weight.getAsDouble() <= 0.5;
                int offset = each.part.offset(setup, each.link, way.procedure());
                sum = way.blend(each.part.role, sum, each.link, weight.getAsDouble(), named, offset);
            }
        }
        return sum;
    }

    private void add(Role role, LinkState state) {
        parts.add(new Part(
                role,
                state,
                states().stream().filter(earlier -> earlier != state).toList()));
    }
}
