package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.internal.Require;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Follows one link along a track by Procedure A of clause 7.6.3.2, whatever the model's {@link Procedure}.
 *
 * <pre>{@code
 * Follower car = site.follower();
 * for (int i = 0; i < 100; i++) {
 *     Link link = car.moveTo(100 + 0.01 * i, 20, 1.5);
 * }
 * }</pre>
 *
 * <p>The first position gives the link of a drop. From there its clusters move like mirror images of the other end, and
 * their phases follow the Doppler shift, so step 11 at time 0 gives the channel at each position. A long move is taken along a
 * straight line, in steps of at most 1 m. State, losses and shadow fading are those of each position. A change of state or
 * floor starts the link anew.
 *
 * <p>Unlike all else in the model, a link here depends on the positions before it. An instance belongs to one thread.
 */
public final class Follower {
    /** In metres. A longer move would take seconds, and is a mistake in a track. */
    private static final double LONGEST_MOVE = 100_000;

    private final LinkGenerator generator;
    private final Optional<Site> site;

    private final Channels channels = new Channels();

    private Optional<Ends> last = Optional.empty();

    Follower(LinkGenerator generator, Optional<Site> site) {
        if (generator.settings().sharesPaths()) {
            throw new IllegalArgumentException(
                    "procedure A cannot share the paths of a reference frequency; use drop or anchored");
        }
        this.generator = generator;
        this.site = site;
    }

    /**
     * Moves the terminal of a site's link.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @return the link there
     * @throws UnsupportedOperationException for a pair, which needs both positions
     */
    public Link moveTo(double x, double y, double z) {
        return moveTo(x, y, z, Known.NOTHING);
    }

    /**
     * Moves the terminal of a site's link, of which the simulator knows something.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param known what is not to be drawn
     * @return the link there
     * @throws UnsupportedOperationException for a pair, which needs both positions
     */
    public Link moveTo(double x, double y, double z, Known known) {
        Site mast = site.orElseThrow(
                () -> new UnsupportedOperationException("the link of a pair needs the positions of both"));
        return moveTo(mast.x(), mast.y(), mast.z(), x, y, z, known);
    }

    /**
     * Moves both ends: two vehicles, or a site and its terminal. A site keeps its fields wherever it is.
     *
     * @param x1 the x of the site or the first vehicle, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the x of the terminal or the second vehicle, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @param known what is not to be drawn, or {@link Known#NOTHING}
     * @return the link there
     * @throws IllegalArgumentException if an end moves by more than 100 km, or the scenario has no such link
     */
    public Link moveTo(double x1, double y1, double z1, double x2, double y2, double z2, Known known) {
        Ends ends = Ends.one(x1, y1, z1, x2, y2, z2);
        last.ifPresent(before -> {
            checkMove(before.departure(), ends.departure());
            checkMove(before.arrival(), ends.arrival());
        });
        Link link = generator
                .links(ends, List.of(Require.present("known", known)), channels)
                .get(0);
        last = Optional.of(ends);
        return fromFirstCluster(link); // After any blend, so that its drawn states have one origin.
    }

    /** 7.6-10a. */
    private Link fromFirstCluster(Link link) {
        double first = link.clusters().stream()
                .mapToDouble(Cluster::delaySeconds)
                .min()
                .orElse(0);
        return generator.settings().absoluteDelays() ? link : link.delayed(-first);
    }

    private static void checkMove(Positions from, Positions to) {
        double metres = new Ends(from, to).distance(0);
        if (metres > LONGEST_MOVE) {
            throw new IllegalArgumentException("procedure A cannot follow a move of " + Math.round(metres / 1000)
                    + " km, to (" + to.x(0) + ", " + to.y(0) + "); the limit is 100 km, so start a new track there");
        }
    }

    /** What a track must keep for its clusters to go on. An indoor link's zenith angles depend on its outdoor state. */
    private record State(Layer layer, boolean los) {}

    private record Track(State state, ProcedureA clusters) {}

    /** Soft LOS carries each of its channels along the whole track. */
    private final class Channels implements LinkSteps {
        private final Map<Blend.Role, Track> tracks = new EnumMap<>(Blend.Role.class);

        @Override
        public Procedure procedure() {
            return Procedure.DROP;
        }

        /** Each side of a shadow's edge has only its own channel, so in the fade each keeps its own origin of time. */
        @Override
        public Link blend(Blend.Role role, Link soFar, Link part, double weight, boolean namedAfterPart, int offset) {
            return role == Blend.Role.SHADED && weight > 0
                    ? LinkSteps.super.blend(
                            role, fromFirstCluster(soFar), fromFirstCluster(part), weight, namedAfterPart, offset)
                    : LinkSteps.super.blend(role, soFar, part, weight, namedAfterPart, offset);
        }

        @Override
        public Link[] links(Blend.Role role, Ends link, Condition[] drawn, Known[] known) {
            State state = new State(drawn[0].layer(), drawn[0].los());
            LayerSteps steps = generator.steps(state.layer);
            LayerSteps.Start here = steps.largeScale(link, drawn);
            Track track = tracks.get(role);
            if (track != null && track.state.equals(state)) {
                track.clusters.moveTo(link);
            } else {
                track = new Track(state, steps.startTrack(link, here.bases().get(0)));
                tracks.put(role, track);
            }
            Link[] links = {track.clusters.complete(here.links().get(0), link)};
            steps.additions().apply(links, link, known, new double[1]);
            return links;
        }
    }
}
