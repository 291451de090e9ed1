package io.chanfield.demo.mimo;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.TapWaves;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * The channel of one link between two arrays, for a simulator that asks for it in every slot.
 *
 * <pre>{@code
 * LinkChannel channel = LinkChannel.of(site, panel.weighted(real, imaginary), phone);
 * for (int slot = 0; slot < 2000; slot++) {
 *     FrequencyResponse h = channel.moveTo(100 + 0.005 * slot, 20, 1.5).response(98e6, 273);
 * }
 * }</pre>
 *
 * <p>It gives what {@link Taps#of(SiteModel, double, double, double, AntennaArray, AntennaArray) Taps.of} gives, within
 * 1e-3 of the rms value, and much sooner. It holds the link's own anchors with their rays already taken through both
 * antennas, so a small move or a new beam costs little. Under {@link io.chanfield.demo.model.Procedure#ANCHORED} move it;
 * under the other procedures, which draw all rays anew at each position, {@link #advanceTo advance it in time}.
 *
 * <p>It is a cache and not a memory: a new one gives the same bits, on any JVM. An instance belongs to one thread at a time.
 * What it returns is immutable.
 *
 * @since 0.3.0
 */
public final class LinkChannel {
    /**
     * Tells where a site stands as seen from a terminal, as wrap-around needs it.
     *
     * @since 0.3.0
     */
    @FunctionalInterface
    public interface Copies {
        /**
         * Chooses a copy of the site.
         *
         * @param x the terminal's, in metres
         * @param y the terminal's, in metres
         * @return the copy, of which only the position is used
         */
        Site nearest(double x, double y);
    }

    /** Where the link is. */
    private record Place(Vector departure, Vector arrival, Known known) {
        Ends ends() {
            return new Ends(
                    Ends.repeat(departure.x(), departure.y(), departure.z(), 1),
                    Ends.repeat(arrival.x(), arrival.y(), arrival.z(), 1));
        }

        double distance() {
            return arrival.minus(departure).length();
        }
    }

    /** The model's links with this link's own anchors, and as anyone gets them from any thread. */
    private final BiFunction<Ends, Known, Link> ownLink;

    private final BiFunction<Ends, Known, Link> sharedLink;
    private final double frequencyHz;
    private final Optional<Copies> copies;
    private final double bearingDeg;
    private final MovingRays rays;

    private Antennas antennas;
    private Optional<Place> place = Optional.empty();
    private Moves advance = Moves.NONE;

    private LinkChannel(
            BiFunction<Ends, Known, Link> ownLink,
            BiFunction<Ends, Known, Link> sharedLink,
            double frequencyHz,
            Optional<Copies> copies,
            double bearingDeg,
            Antennas given) {
        this.ownLink = ownLink;
        this.sharedLink = sharedLink;
        this.frequencyHz = frequencyHz;
        this.copies = copies;
        this.bearingDeg = bearingDeg;
        rays = new MovingRays(frequencyHz);
        antennas = mounted(given);
    }

    /**
     * Returns a channel from a site to one terminal, which is nowhere until it is moved.
     *
     * @param site of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param siteArray the site's antennas
     * @param terminalArray the terminal's
     * @return the channel
     * @throws IllegalArgumentException if the model has no rays
     */
    public static LinkChannel of(SiteModel site, AntennaArray siteArray, AntennaArray terminalArray) {
        return of(site, 0, (x, y) -> site.site(), siteArray, terminalArray);
    }

    /**
     * Returns a channel from one sector of a site that may have copies. A {@code Network} gives these for its own sectors.
     *
     * @param site of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param bearingDeg by which the site's array is {@link AntennaArray#turned turned}, and so is any later one
     * @param copies asked at each move of the terminal
     * @param siteArray the antennas of a sector that faces +x
     * @param terminalArray the terminal's
     * @return the channel
     * @throws IllegalArgumentException if the model has no rays
     */
    public static LinkChannel of(
            SiteModel site, double bearingDeg, Copies copies, AntennaArray siteArray, AntennaArray terminalArray) {
        return new LinkChannel(
                ModelAccess.ownLink(Require.present("site", site), Known.class, Link.class),
                (ends, known) -> site.links(ends.departure(), ends.arrival(), List.of(known))
                        .get(0),
                site.frequencyHz(),
                Optional.of(Require.present("copies", copies)),
                bearingDeg,
                new Antennas(siteArray, terminalArray));
    }

    /**
     * Returns a channel between the two ends of a pair. The first takes the place of the site.
     *
     * @param pairs of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param firstArray the antennas of the first, which transmits
     * @param secondArray those of the second
     * @return the channel
     * @throws IllegalArgumentException if the model has no rays
     */
    public static LinkChannel of(VehicleModel pairs, AntennaArray firstArray, AntennaArray secondArray) {
        return new LinkChannel(
                ModelAccess.ownLink(Require.present("pairs", pairs), Known.class, Link.class),
                (ends, known) -> pairs.links(ends.departure(), ends.arrival(), List.of(known))
                        .get(0),
                pairs.frequencyHz(),
                Optional.empty(),
                0,
                new Antennas(firstArray, secondArray));
    }

    /**
     * Puts the terminal of a site's link anywhere, in any order.
     *
     * @param x in metres
     * @param y in metres
     * @param z the height of its array above the ground, in metres
     * @return this channel
     * @throws UnsupportedOperationException for a pair, which needs both positions
     */
    public LinkChannel moveTo(double x, double y, double z) {
        return moveTo(x, y, z, Known.NOTHING);
    }

    /**
     * Moves the terminal of a site's link, of which the simulator knows something.
     *
     * @param x in metres
     * @param y in metres
     * @param z the height of its array above the ground, in metres
     * @param known what is not to be drawn
     * @return this channel
     * @throws UnsupportedOperationException for a pair, which needs both positions
     */
    public LinkChannel moveTo(double x, double y, double z, Known known) {
        Positions.check(x, y, z);
        Site site = copies.orElseThrow(
                        () -> new UnsupportedOperationException("the channel of a pair needs the positions of both"))
                .nearest(x, y);
        return moveTo(site.x(), site.y(), site.z(), x, y, z, known);
    }

    /**
     * Moves both ends: those of a pair, or a site and its terminal. A site keeps its fields wherever it is.
     *
     * @param x1 the x of the site or of the pair's first, in metres
     * @param y1 its y, in metres
     * @param z1 the height of its array, in metres
     * @param x2 the x of the terminal or of the pair's second, in metres
     * @param y2 its y, in metres
     * @param z2 the height of its array, in metres
     * @param known what is not to be drawn, or {@link Known#NOTHING}
     * @return this channel
     * @throws IllegalArgumentException if the scenario has no such link. The channel then stays where it was
     */
    public LinkChannel moveTo(double x1, double y1, double z1, double x2, double y2, double z2, Known known) {
        Place next = new Place(new Vector(x1, y1, z1), new Vector(x2, y2, z2), Require.present("known", known));
        rays.take(ownLink.apply(next.ends(), known), next.distance());
        place = Optional.of(next);
        advance = Moves.NONE;
        return this;
    }

    /**
     * Sets the time since the last move, as {@link Taps#after} does: each ray turns by its Doppler shift, and delays, powers
     * and angles stay. Calls do not add up, and a move sets the time to 0.
     *
     * @param seconds after the link was at its position; negative for before
     * @param siteVelocity that of the transmitting end
     * @param terminalVelocity that of the receiving end
     * @return this channel
     * @throws IllegalStateException before the first move
     */
    public LinkChannel advanceTo(double seconds, Velocity siteVelocity, Velocity terminalVelocity) {
        place();
        advance = Moves.NONE.after(seconds, siteVelocity, terminalVelocity);
        return this;
    }

    /**
     * Sets other antennas. Other {@link AntennaArray#weighted weights} or {@link AntennaArray#ports ports} on the same
     * elements cost little. Any other change, such as a turn, takes every ray through the elements' patterns again.
     *
     * @param siteArray at the site, or at the first of a pair
     * @param terminalArray at the other end
     * @return this channel
     */
    public LinkChannel antennas(AntennaArray siteArray, AntennaArray terminalArray) {
        Antennas next = mounted(new Antennas(siteArray, terminalArray));
        if (!next.haveTheElementsOf(antennas)) {
            antennas = next;
        } else if (!next.haveTheBeamsOf(antennas)) {
            antennas = next;
            rays.expectNewBeams();
        }
        return this;
    }

    /**
     * Returns the frequency response about the carrier.
     *
     * @param bandwidthHz the number of subcarriers times their spacing, in Hz
     * @param subcarriers from 1 to 1,048,576
     * @return the response
     * @throws IllegalStateException before the first move
     */
    public FrequencyResponse response(double bandwidthHz, int subcarriers) {
        return antennas.suitSinglePrecision()
                ? new FrequencyResponse(sum(), rays.delays(), bandwidthHz, subcarriers, TapWaves.Precision.SINGLE)
                : taps().response(bandwidthHz, subcarriers);
    }

    /**
     * Returns the impulse response.
     *
     * @return the taps, by rising delay
     * @throws IllegalStateException before the first move
     */
    public Taps taps() {
        Place here = place();
        if (!antennas.suitSinglePrecision()) {
            return Taps.of(Waves.of(link(), here.distance(), frequencyHz), antennas, advance);
        }
        return Taps.merged(sum(), rays.delays(), laterWaves(sharedLink, here, frequencyHz), antennas, advance);
    }

    /**
     * Returns the link at the position of the last move, as the model gives it. Its rays are worked out only when they are
     * read, so its state, losses and clusters cost about as much as the move did.
     *
     * @return the link
     * @throws IllegalStateException before the first move
     */
    public Link link() {
        return ownLink.apply(place().ends(), place().known);
    }

    private Coefficients sum() {
        return rays.sum(place().departure, place().arrival, advance, antennas);
    }

    /** Static, so that taps do not hold on to their channel. */
    private static Supplier<Waves> laterWaves(BiFunction<Ends, Known, Link> links, Place place, double frequencyHz) {
        return () -> Waves.of(links.apply(place.ends(), place.known), place.distance(), frequencyHz);
    }

    private Antennas mounted(Antennas given) {
        return new Antennas(given.site().turned(bearingDeg), given.terminal());
    }

    private Place place() {
        return place.orElseThrow(() -> new IllegalStateException("the channel has no position yet: call moveTo first"));
    }
}
