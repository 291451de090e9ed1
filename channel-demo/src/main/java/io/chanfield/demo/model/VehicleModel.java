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
    private final Gains gains;

    static {
        ModelAccess.share(
                VehicleModel.class,
                Known.class,
                Link.class,
                model -> new ModelSecrets(model.generator, model.gains, ends -> ends));
    }

    VehicleModel(LinkGenerator generator, Gains gains) {
        this.gains = gains;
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
        return generator
                .links(Ends.one(x1, y1, z1, x2, y2, z2), List.of(Require.present("known", known)))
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
        return generator.links(Ends.checked(first, second), known);
    }

    /**
     * Returns the mean gain of a pair, between isotropic antennas. It has the bits of {@link Link#gainDb}, at any detail.
     * It is several times faster than a link, except under blockage or oxygen, whose losses need the clusters.
     *
     * @param x1 the first end's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the second end's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @return in dB
     * @since 0.4.0
     */
    public double gainDb(double x1, double y1, double z1, double x2, double y2, double z2) {
        return gainDb(x1, y1, z1, x2, y2, z2, Known.NOTHING);
    }

    /**
     * Returns the mean gain of a link of which the simulator knows something.
     *
     * @param x1 the first end's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the second end's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @param known what is not to be drawn
     * @return in dB
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double gainDb(double x1, double y1, double z1, double x2, double y2, double z2, Known known) {
        return gains.meanDb(Ends.one(x1, y1, z1, x2, y2, z2), List.of(Require.present("known", known)))[0];
    }

    /**
     * Returns the mean gains of a batch of links.
     *
     * @param first one end of each pair, with z the antenna's height
     * @param second the other, as many
     * @return in dB, for each link in order
     * @since 0.4.0
     */
    public double[] gainDb(Positions first, Positions second) {
        return gainDb(first, second, Known.nothingOf(Require.present("first", first)));
    }

    /**
     * Returns the mean gains of a batch of links, of which the simulator knows something.
     *
     * @param first one end of each pair, with z the antenna's height
     * @param second the other, as many
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double[] gainDb(Positions first, Positions second, List<Known> known) {
        return gains.meanDb(Ends.checked(first, second), known);
    }

    /**
     * Returns the gain of a pair with fast fading, as the mean power over a band. The fading is Chanfield's own. It follows the
     * link's K-factor and delay spread, but is not the draw that its rays give. It is a pure function of the two
     * positions, so motion gives it its Doppler spread, and a swap keeps its bits.
     *
     * @param x1 the first end's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the second end's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @return in dB
     * @since 0.4.0
     */
    public double fadedGainDb(double x1, double y1, double z1, double x2, double y2, double z2, double bandwidthHz) {
        return fadedGainDb(x1, y1, z1, x2, y2, z2, bandwidthHz, Known.NOTHING);
    }

    /**
     * Returns the faded gain of a link of which the simulator knows something.
     *
     * @param x1 the first end's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height, in metres
     * @param x2 the second end's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height, in metres
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn
     * @return in dB
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double fadedGainDb(
            double x1, double y1, double z1, double x2, double y2, double z2, double bandwidthHz, Known known) {
        return gains.fadedDb(Ends.one(x1, y1, z1, x2, y2, z2), bandwidthHz, List.of(Require.present("known", known)))[
                0];
    }

    /**
     * Returns the faded gains of a batch of links.
     *
     * @param first one end of each pair, with z the antenna's height
     * @param second the other, as many
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @return in dB, for each link in order
     * @since 0.4.0
     */
    public double[] fadedGainDb(Positions first, Positions second, double bandwidthHz) {
        return fadedGainDb(first, second, bandwidthHz, Known.nothingOf(Require.present("first", first)));
    }

    /**
     * Returns the faded gains of a batch of links, of which the simulator knows something.
     *
     * @param first one end of each pair, with z the antenna's height
     * @param second the other, as many
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double[] fadedGainDb(Positions first, Positions second, double bandwidthHz, List<Known> known) {
        return gains.fadedDb(Ends.checked(first, second), bandwidthHz, known);
    }
}
