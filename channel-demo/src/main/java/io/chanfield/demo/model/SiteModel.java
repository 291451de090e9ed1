package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.fields.Ends;
import io.chanfield.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The links of one site. It holds the site's fields, so keep it for as long as the site is in use. A link is a pure
 * function of the terminal's position, and instances are safe to share between threads.
 */
public final class SiteModel {
    private final Site site;
    private final LinkGenerator generator;

    static {
        ModelAccess.shareOwnLinks(SiteModel.class, Known.class, Link.class, model -> new OwnLink(model.generator));
    }

    SiteModel(Site site, LinkGenerator generator) {
        this.site = site;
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
        return links(Ends.repeat(x, y, z, 1), List.of(Require.present("known", known)))
                .get(0);
    }

    /**
     * Returns the links to a batch of terminals. With rays a link takes about 35 kB, and an anchored one up to three times that.
     *
     * @param terminals with z the antenna's height above the ground
     * @return a link for each, in order
     */
    public List<Link> links(Positions terminals) {
        return links(
                terminals,
                Collections.nCopies(Require.present("terminals", terminals).size(), Known.NOTHING));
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
        int count = Require.present("terminals", terminals).size();
        return links(Ends.repeat(site.x(), site.y(), site.z(), count), terminals, known);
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
        Positions.checkEnds(copies, terminals);
        return generator.links(new Ends(copies, terminals), known);
    }
}
