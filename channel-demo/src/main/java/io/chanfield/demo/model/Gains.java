package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.PacketFading;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A link's gain alone, with or without {@link PacketFading}. It runs the link's own steps, and stops once it has what it needs. */
final class Gains {
    /** In Hz. */
    private static final double WIDEST_BAND = 1e11;

    private final LinkGenerator generator;
    private final Supplier<PacketFading> fading;
    private final LinkSteps forMean;
    private final LinkSteps forFading;

    Gains(LinkGenerator generator, Supplier<PacketFading> newFading) {
        this.generator = generator;
        fading = new Once<>(newFading);
        forMean = new AsFarAs(generator.settings().blends() ? Lsp.K : Lsp.SF);
        forFading = new AsFarAs(Lsp.DS);
    }

    double[] meanDb(Ends ends, List<Known> known) {
        double[] gains = new double[ends.size()];
        brief(ends, known, (link, i) -> gains[i] = link.gainDb());
        return gains;
    }

    void brief(Ends ends, List<Known> known, ObjIntConsumer<Link> user) {
        generator.forEach(ends, known, forMean, user);
    }

    double[] fadedDb(Ends ends, double bandwidthHz, List<Known> known) {
        Require.between("bandwidthHz", bandwidthHz, 1, WIDEST_BAND);
        double[] gains = new double[ends.size()];
        generator.forEach(ends, known, forFading, (link, i) -> {
            double power =
                    fading.get().power(ends, i, link.largeScale().directShare(), bandwidthHz * decaySeconds(link));
            gains[i] = link.gainDb() + 10 * Logs.lg(power);
        });
        return gains;
    }

    private static double decaySeconds(Link link) {
        return PacketFading.decaySeconds(
                link.largeScale().dsSeconds(), link.largeScale().directShare());
    }

    private final class AsFarAs implements LinkSteps {
        private final Lsp last;

        AsFarAs(Lsp last) {
            this.last = last;
        }

        /** Blockage and oxygen take their losses from the clusters, so with them no step can be left out. */
        @Override
        public Link[] links(Blend.Role role, Ends ends, Condition[] drawn, Known[] known) {
            return generator.settings().attenuatesClusters()
                    ? generator.links(role, ends, drawn, known)
                    : generator.byLayer(
                            ends, drawn, known, (steps, some, theirs, told) -> steps.asFarAs(last, some, theirs));
        }

        @Override
        public Procedure procedure() {
            return generator.procedure();
        }

        /** A blend has the delay spread of its named state, which steps. For fading it gets one that follows both. */
        @Override
        public Link blend(Blend.Role role, Link soFar, Link part, double weight, boolean namedAfterPart, int offset) {
            Link sum = LinkSteps.super.blend(role, soFar, part, weight, namedAfterPart, offset);
            if (last != Lsp.DS) {
                return sum;
            }
            double decay = new SoftLos(soFar, part, weight).meanOverScatteredPower(Gains::decaySeconds);
            double decayPerSpread =
                    PacketFading.decaySeconds(1, sum.largeScale().directShare());
            return sum.with(sum.largeScale().withDs(decay / decayPerSpread), List.of());
        }
    }
}
