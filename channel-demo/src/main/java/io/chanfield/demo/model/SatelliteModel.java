package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import java.util.List;

/**
 * The links between satellites and terminals on the ground (TR 38.811). Safe to share between threads.
 *
 * <pre>{@code
 * SatelliteModel sky = ChannelModel.builder(Scenario.NTN_URBAN, 2e9, sos).build().satellites();
 * Link link = sky.link(20, 35, 1.5, 0, -900e3, 520e3);   // to the south, 30 degrees up
 * }</pre>
 *
 * <p>A link is a pure function of the terminal's position and the vector to the satellite, which the package {@code orbit} gives.
 * All satellites share the fields, so two that are close in the sky have nearly one channel. Departure is at the satellite. Delays and
 * phases count from the direct path, unless the model has {@link ModelBuilder#absoluteDelays absolute delays}.
 *
 * @since 0.4.0
 */
public final class SatelliteModel {
    private final LinkGenerator generator;
    private final Gains gains;

    static {
        ModelAccess.share(
                SatelliteModel.class,
                Known.class,
                Link.class,
                model -> new ModelSecrets(model.generator, model.gains, SatelliteModel::aboveTheHorizon));
    }

    SatelliteModel(LinkGenerator generator, Gains gains) {
        this.generator = generator;
        this.gains = gains;
    }

    /** {@return the carrier frequency, in Hz} */
    public double frequencyHz() {
        return generator.settings().frequencyHz();
    }

    /** {@return whether delays and phases include those of the direct path} */
    public boolean hasAbsoluteDelays() {
        return generator.settings().absoluteDelays();
    }

    /**
     * Returns one link.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @return the link
     * @throws IllegalArgumentException if a satellite is not above the horizon
     */
    public Link link(double x, double y, double z, double east, double north, double up) {
        return link(x, y, z, east, north, up, Known.NOTHING);
    }

    /**
     * Returns one link, of which the simulator knows something.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @param known what is not to be drawn
     * @return the link
     */
    public Link link(double x, double y, double z, double east, double north, double up, Known known) {
        return generator
                .links(one(x, y, z, east, north, up), List.of(Require.present("known", known)))
                .get(0);
    }

    /**
     * Returns a batch of links.
     *
     * @param terminals with z the antenna's height above the ground
     * @param toSatellites for each terminal, the vector to its satellite as east, north and up, in metres
     * @return a link for each, in order
     */
    public List<Link> links(Positions terminals, Positions toSatellites) {
        return links(terminals, toSatellites, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns a batch of links, of which the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param toSatellites for each terminal, the vector to its satellite as east, north and up, in metres
     * @param known what is not to be drawn
     * @return a link for each, in order
     */
    public List<Link> links(Positions terminals, Positions toSatellites, List<Known> known) {
        return generator.links(many(terminals, toSatellites), known);
    }

    /**
     * Returns the mean gain of a link, between isotropic antennas. It has the bits of {@link Link#gainDb}, at any detail.
     * It is several times faster than a link.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @return in dB
     */
    public double gainDb(double x, double y, double z, double east, double north, double up) {
        return gainDb(x, y, z, east, north, up, Known.NOTHING);
    }

    /**
     * Returns the mean gain of a link of which the simulator knows something.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @param known what is not to be drawn
     * @return in dB
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public double gainDb(double x, double y, double z, double east, double north, double up, Known known) {
        return gains.meanDb(one(x, y, z, east, north, up), List.of(Require.present("known", known)))[0];
    }

    /**
     * Returns the mean gains of a batch of links.
     *
     * @param terminals with z the antenna's height above the ground
     * @param toSatellites for each terminal, the vector to its satellite as east, north and up, in metres
     * @return in dB, for each link in order
     */
    public double[] gainDb(Positions terminals, Positions toSatellites) {
        return gainDb(terminals, toSatellites, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns the mean gains of a batch of links, of which the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param toSatellites for each terminal, the vector to its satellite as east, north and up, in metres
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public double[] gainDb(Positions terminals, Positions toSatellites, List<Known> known) {
        return gains.meanDb(many(terminals, toSatellites), known);
    }

    /**
     * Returns the gain of a link with fast fading, as the mean power over a band. The fading is Chanfield's own. It follows the
     * link's K-factor and delay spread, but is not the draw that its rays give. It varies with the terminal's position,
     * and slowly with the direction.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @return in dB
     */
    public double fadedGainDb(double x, double y, double z, double east, double north, double up, double bandwidthHz) {
        return fadedGainDb(x, y, z, east, north, up, bandwidthHz, Known.NOTHING);
    }

    /**
     * Returns the faded gain of a link of which the simulator knows something.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn
     * @return in dB
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public double fadedGainDb(
            double x, double y, double z, double east, double north, double up, double bandwidthHz, Known known) {
        return gains.fadedDb(one(x, y, z, east, north, up), bandwidthHz, List.of(Require.present("known", known)))[0];
    }

    /**
     * Returns the faded gains of a batch of links.
     *
     * @param terminals with z the antenna's height above the ground
     * @param toSatellites for each terminal, the vector to its satellite as east, north and up, in metres
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @return in dB, for each link in order
     */
    public double[] fadedGainDb(Positions terminals, Positions toSatellites, double bandwidthHz) {
        return fadedGainDb(
                terminals, toSatellites, bandwidthHz, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns the faded gains of a batch of links, of which the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param toSatellites for each terminal, the vector to its satellite as east, north and up, in metres
     * @param bandwidthHz the band about the carrier, from 1 Hz to 100 GHz, in Hz
     * @param known what is not to be drawn, for each link
     * @return in dB, for each link in order
     * @throws IllegalArgumentException if the scenario has no such link
     */
    public double[] fadedGainDb(Positions terminals, Positions toSatellites, double bandwidthHz, List<Known> known) {
        return gains.fadedDb(many(terminals, toSatellites), bandwidthHz, known);
    }

    private static Ends one(double x, double y, double z, double east, double north, double up) {
        return aboveTheHorizon(Ends.one(x + east, y + north, z + up, x, y, z));
    }

    private static Ends many(Positions terminals, Positions toSatellites) {
        Positions.checkEnds(toSatellites, terminals);
        return aboveTheHorizon(new Ends(
                Vector.positions(terminals.size(), i -> Vector.at(terminals, i).plus(Vector.at(toSatellites, i))),
                terminals));
    }

    private static Ends aboveTheHorizon(Ends ends) {
        for (int i = 0; i < ends.size(); i++) {
            double up = ends.departure().z(i) - ends.arrival().z(i);
            if (!(up > 0)) {
                throw new IllegalArgumentException(
                        "a satellite must be above the terminal's horizon, but the vector to it has up = " + up + " m");
            }
            if (ends.distance(i) < 1000) {
                throw new IllegalArgumentException(
                        "the vector to a satellite must have its true length in metres, but has "
                                + Decimals.rough(ends.distance(i)));
            }
        }
        return ends;
    }
}
