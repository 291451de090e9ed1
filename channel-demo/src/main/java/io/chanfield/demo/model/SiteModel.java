package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.internal.Require;
import java.util.List;

/**
 * The links of one site. It holds the site's fields, so keep it for as long as the site is in use. A link is a pure
 * function of the terminal's position, and instances are safe to share between threads.
 */
public final class SiteModel {
    private final Site site;
    private final LinkGenerator generator;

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
        return generator.frequencyHz();
    }

    /**
     * Returns the link to one terminal. A batch is several times faster for each link.
     *
     * @param x in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @return the link
     */
    public Link link(double x, double y, double z) {
        return links(Ends.repeat(x, y, z, 1)).get(0);
    }

    /**
     * Returns the links to a batch of terminals. With rays a link takes about 50 kB, and an anchored one up to three times that.
     *
     * @param terminals with z the antenna's height above the ground
     * @return a link for each, in order
     */
    public List<Link> links(Positions terminals) {
        int count = Require.present("terminals", terminals).size();
        return generator.links(new Ends(Ends.repeat(site.x(), site.y(), site.z(), count), terminals));
    }
}
