package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.fields.Ends;
import io.chanfield.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The links between two terminals that may both move: vehicles (TR 37.885), and in the other scenarios walkers, robots, drones
 * or relays. They have departure at the first and arrival at the second. Swapping the two
 * exchanges departure with arrival, and keeps all else to the bit. A link is a pure function of the two positions, and
 * instances are safe to share between threads.
 */
public final class VehicleModel {
    private final LinkGenerator generator;

    static {
        ModelAccess.shareOwnLinks(VehicleModel.class, Known.class, Link.class, model -> new OwnLink(model.generator));
    }

    VehicleModel(LinkGenerator generator) {
        this.generator = generator;
    }

    /** {@return the carrier frequency, in Hz} */
    public double frequencyHz() {
        return generator.settings().frequencyHz();
    }

    /**
     * Returns the most taps that a pair's link can have, for sizing arrays.
     *
     * @param level whether both ends are always at one of the {@link ChannelModel#usualHeights(Positions) usual heights}
     * @return a bound for all positions
     * @since 0.3.0
     */
    public int maxTaps(boolean level) {
        return generator.maxTaps(level);
    }

    /**
     * Starts to follow a link.
     *
     * @return a new follower for one pair of vehicles, which move by Procedure A
     * @throws IllegalArgumentException if the model has another carrier as its {@link ModelBuilder#referenceFrequency}
     */
    public Follower follower() {
        return new Follower(generator, Optional.empty());
    }

    /**
     * Returns the link between two vehicles. A batch is faster for each link.
     *
     * @param x1 the first vehicle's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the second vehicle's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @return the link
     */
    public Link link(double x1, double y1, double z1, double x2, double y2, double z2) {
        return link(x1, y1, z1, x2, y2, z2, Known.NOTHING);
    }

    /**
     * Returns the link between two vehicles, of which the simulator knows something.
     *
     * @param x1 the first vehicle's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the second vehicle's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @param known what is not to be drawn
     * @return the link
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public Link link(double x1, double y1, double z1, double x2, double y2, double z2, Known known) {
        return links(Ends.repeat(x1, y1, z1, 1), Ends.repeat(x2, y2, z2, 1), List.of(Require.present("known", known)))
                .get(0);
    }

    /**
     * Returns the links of a batch of pairs.
     *
     * @param first one vehicle of each pair, with z the antenna's height
     * @param second the other, as many
     * @return a link for each pair, in order
     */
    public List<Link> links(Positions first, Positions second) {
        Positions.checkEnds(first, second);
        return links(first, second, Collections.nCopies(first.size(), Known.NOTHING));
    }

    /**
     * Returns the links of a batch of pairs, of which the simulator knows something.
     *
     * @param first one vehicle of each pair, with z the antenna's height
     * @param second the other, as many
     * @param known what is not to be drawn, for each pair
     * @return a link for each pair, in order
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public List<Link> links(Positions first, Positions second, List<Known> known) {
        Positions.checkEnds(first, second);
        return generator.links(new Ends(first, second), known);
    }
}
