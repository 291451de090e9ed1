package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.fields.Ends;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.Optional;

/**
 * The links of one site. It holds the site's fields, so keep it for as long as the site is in use. A link is a pure
 * function of the terminal's position, and instances are safe to share between threads.
 */
public final class SiteModel {
    private final Site site;
    private final Positions mast;
    private final LinkGenerator generator;
    private final Gains gains;

    static {
        ModelAccess.share(
                SiteModel.class,
                Known.class,
                Link.class,
                model -> new ModelSecrets(model.generator, model.gains, ends -> ends));
    }

    SiteModel(Site site, LinkGenerator generator, Gains gains) {
        this.gains = gains;
        this.site = site;
        mast = Ends.repeat(site.x(), site.y(), site.z(), 1);
        this.generator = generator;
    }

    /** {@return the site} */
    public Site site() {
        return site;
    }

    /** {@return the carrier frequency, in Hz} */
    public double frequencyHz() {
        return generator.settings().frequencyHz();
    }

    /**
     * Starts to follow a link.
     *
     * @return a new follower for one terminal, which moves by Procedure A
     * @throws IllegalArgumentException if the model has another carrier as its {@link ModelBuilder#referenceFrequency}
     */
    public Follower follower() {
        return new Follower(generator, Optional.of(site));
    }

    /**
     * Returns the link to one terminal. A batch is faster for each link.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @return the link
     */
    public Link link(double x, double y, double z) {
        return link(x, y, z, Known.NOTHING);
    }

    /**
     * Returns the link to one terminal, of which the simulator knows something.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param known what is not to be drawn
     * @return the link
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public Link link(double x, double y, double z, Known known) {
        return generator
                .links(to(x, y, z), List.of(Require.present("known", known)))
                .get(0);
    }

    /**
     * Returns the links to a batch of terminals. With rays a link takes about 35 kB, and an anchored one up to three times that.
     *
     * @param terminals with z the antenna's height above the ground
     * @return a link for each, in order
     */
    public List<Link> links(Positions terminals) {
        return links(terminals, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns the links to a batch of terminals, of which the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param known what is not to be drawn, for each link
     * @return a link for each, in order
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public List<Link> links(Positions terminals, List<Known> known) {
        return generator.links(to(terminals), known);
    }

    /**
     * Returns links from copies of this site at other places, which keep its fields, as wrap-around needs them. The fields
     * do not follow a copy, so one that moves gives its scattered rays no Doppler shift: for a moving site, use {@link ChannelModel#vehicles}.
     *
     * @param copies where the site stands for each terminal
     * @param terminals with z the antenna's height above the ground
     * @param known what is not to be drawn, for each link
     * @return a link for each terminal, in order
     */
    public List<Link> links(Positions copies, Positions terminals, List<Known> known) {
        return generator.links(Ends.checked(copies, terminals), known);
    }

    /**
     * Returns the mean gain to a terminal, between isotropic antennas. It has the bits of {@link Link#gainDb}, at any detail.
     * It is several times faster than a link, except under blockage or oxygen, whose losses need the clusters.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @return in dB
     * @since 0.4.0
     */
    public double gainDb(double x, double y, double z) {
        return gainDb(x, y, z, Known.NOTHING);
    }

    /**
     * Returns the mean gain of a link of which the simulator knows something.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param known what is not to be drawn
     * @return in dB
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double gainDb(double x, double y, double z, Known known) {
        return gains.meanDb(to(x, y, z), List.of(Require.present("known", known)))[0];
    }

    /**
     * Returns the mean gains of a batch of links.
     *
     * @param terminals with z the antenna's height above the ground
     * @return in dB, for each link in order
     * @since 0.4.0
     */
    public double[] gainDb(Positions terminals) {
        return gainDb(terminals, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns the mean gains of a batch of links, of which the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double[] gainDb(Positions terminals, List<Known> known) {
        return gains.meanDb(to(terminals), known);
    }

    /**
     * Returns the gain to a terminal with fast fading, as the mean power over a band. The fading is Chanfield's own. It follows the
     * link's K-factor and delay spread, but is not the draw that its rays give. It is a pure function of the terminal's
     * position, so motion gives it its Doppler spread.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @return in dB
     * @since 0.4.0
     */
    public double fadedGainDb(double x, double y, double z, double bandwidthHz) {
        return fadedGainDb(x, y, z, bandwidthHz, Known.NOTHING);
    }

    /**
     * Returns the faded gain of a link of which the simulator knows something.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn
     * @return in dB
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double fadedGainDb(double x, double y, double z, double bandwidthHz, Known known) {
        return gains.fadedDb(to(x, y, z), bandwidthHz, List.of(Require.present("known", known)))[0];
    }

    /**
     * Returns the faded gains of a batch of links.
     *
     * @param terminals with z the antenna's height above the ground
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @return in dB, for each link in order
     * @since 0.4.0
     */
    public double[] fadedGainDb(Positions terminals, double bandwidthHz) {
        return fadedGainDb(terminals, bandwidthHz, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns the faded gains of a batch of links, of which the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @throws IllegalArgumentException if the scenario has no such link
     * @since 0.4.0
     */
    public double[] fadedGainDb(Positions terminals, double bandwidthHz, List<Known> known) {
        return gains.fadedDb(to(terminals), bandwidthHz, known);
    }

    /**
     * Returns the mean gains from {@link #links(Positions, Positions, List) copies} of this site.
     *
     * @param copies where the site stands for each terminal
     * @param terminals with z the antenna's height above the ground
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @since 0.4.0
     */
    public double[] gainDb(Positions copies, Positions terminals, List<Known> known) {
        return gains.meanDb(Ends.checked(copies, terminals), known);
    }

    /**
     * Returns the faded gains from {@link #links(Positions, Positions, List) copies} of this site.
     *
     * @param copies where the site stands for each terminal
     * @param terminals with z the antenna's height above the ground
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @since 0.4.0
     */
    public double[] fadedGainDb(Positions copies, Positions terminals, double bandwidthHz, List<Known> known) {
        return gains.fadedDb(Ends.checked(copies, terminals), bandwidthHz, known);
    }

    private Ends to(double x, double y, double z) {
        return to(Ends.repeat(x, y, z, 1));
    }

    private Ends to(Positions terminals) {
        int count = Require.present("terminals", terminals).size();
        return new Ends(count == 1 ? mast : Ends.repeat(site.x(), site.y(), site.z(), count), terminals);
    }
}
