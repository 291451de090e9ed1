package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Lattice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Draws one link again and again by the model's own steps, for a {@code LinkChannel}. It holds the anchors that the link
 * used last, and its clusters have {@link HeldRays}, so a call does no work on single rays. The links are those that the model
 * gives anyone. An instance belongs to one thread.
 */
final class OwnLink implements BiFunction<Ends, Known, Link>, LinkSteps {
    private static final class Held {
        private final ClusterMethod method;
        private final Lattice.Anchor ends;
        private final boolean los;
        private final HeldSource source;
        private boolean used;

        Held(ClusterMethod method, Lattice.Anchor ends, boolean los, HeldSource source) {
            this.method = method;
            this.ends = ends;
            this.los = los;
            this.source = source;
        }
    }

    private final LinkGenerator generator;
    private final List<Held> held = new ArrayList<>();

    OwnLink(LinkGenerator generator) {
        if (generator.settings().detail() != Detail.RAYS) {
            throw new IllegalArgumentException(
                    "a channel needs links with rays: build the model with detail(Detail.RAYS)");
        }
        this.generator = generator;
    }

    @Override
    public Link apply(Ends ends, Known known) {
        held.forEach(each -> each.used = false);
        Link link = generator.links(ends, List.of(known), this).get(0);
        held.removeIf(each -> !each.used);
        return link;
    }

    @Override
    public Link[] links(Blend.Role role, Ends link, Condition[] drawn, Known[] known) {
        return generator
                .steps(drawn[0].layer())
                .links(link, drawn, known, method -> (ends, bases) -> List.of(method.held(ends, bases.get(0), this)));
    }

    @Override
    public Procedure procedure() {
        return generator.settings().procedure();
    }

    /** What a method draws at some ends, in one outdoor state. It is drawn only if it is not held already. */
    HeldSource source(ClusterMethod method, Lattice.Anchor ends, boolean los, Supplier<AnchorPaths> draw) {
        for (Held each : held) {
            if (each.method == method && each.los == los && each.ends.equals(ends)) {
                each.used = true;
                return each.source;
            }
        }
        held.add(new Held(method, ends, los, new HeldSource(draw)));
        return source(method, ends, los, draw);
    }
}
