package io.chanfield.demo.mimo;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.TapWaves;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.SatelliteModel;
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

        /** The distance that sets the direct ray's phase. */
        double distance(Optional<SatelliteModel> sky) {
            double metres = arrival.minus(departure).length();
            return sky.isPresent() ? SatelliteEnd.phaseDistance(sky.get(), metres) : metres;
        }
    }

    /** The model's links with this link's own anchors, and as anyone gets them from any thread. */
    private final BiFunction<Ends, Known, Link> ownLink;

    private final BiFunction<Ends, Known, Link> sharedLink;
    private final double frequencyHz;
    private final Optional<Copies> copies;
    private final double bearingDeg;
    private final Optional<SatelliteModel> sky;
    private final MovingRays rays;

    /** Those that the rays are taken through. A satellite's own array comes after the sum. */
    private Antennas antennas;

    private AntennaArray siteArray;
    private Angles direct = new Angles(0, 0, 0, 0);
    private Optional<Place> place = Optional.empty();
    private Moves advance = Moves.NONE;

    private LinkChannel(
            BiFunction<Ends, Known, Link> ownLink,
            BiFunction<Ends, Known, Link> sharedLink,
            double frequencyHz,
            Optional<Copies> copies,
            double bearingDeg,
            Optional<SatelliteModel> sky,
            Antennas given) {
        this.sky = sky;
        siteArray = given.site();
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
                ModelAccess.of(Require.present("site", site), Known.class, Link.class)
                        .ownLink(),
                (ends, known) -> site.links(ends.departure(), ends.arrival(), List.of(known))
                        .get(0),
                site.frequencyHz(),
                Optional.of(Require.present("copies", copies)),
                bearingDeg,
                Optional.empty(),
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
                ModelAccess.of(Require.present("pairs", pairs), Known.class, Link.class)
                        .ownLink(),
                (ends, known) -> pairs.links(ends.departure(), ends.arrival(), List.of(known))
                        .get(0),
                pairs.frequencyHz(),
                Optional.empty(),
                0,
                Optional.empty(),
                new Antennas(firstArray, secondArray));
    }

    /**
     * Returns a channel from a satellite to one terminal, which {@link #lookAt} places. It costs little to point the satellite's array anew
     * in every slot.
     *
     * @param sky of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param satelliteArray the satellite's antennas, oriented in the terminal's axes east, north and up
     * @param terminalArray the terminal's
     * @return the channel
     * @throws IllegalArgumentException if the model has no rays
     * @since 0.4.0
     */
    public static LinkChannel of(SatelliteModel sky, AntennaArray satelliteArray, AntennaArray terminalArray) {
        return new LinkChannel(
                ModelAccess.of(Require.present("sky", sky), Known.class, Link.class)
                        .ownLink(),
                (ends, known) -> {
                    Vector at = Vector.at(ends.arrival(), 0);
                    Vector to = Vector.at(ends.departure(), 0).minus(at);
                    return sky.link(at.x(), at.y(), at.z(), to.x(), to.y(), to.z(), known);
                },
                sky.frequencyHz(),
                Optional.empty(),
                0,
                Optional.of(sky),
                new Antennas(satelliteArray, terminalArray));
    }

    /**
     * Puts a satellite's terminal anywhere, and the satellite anywhere above its horizon.
     *
     * @param x the terminal's, in metres
     * @param y in metres
     * @param z the antenna's height above the ground, in metres
     * @param east of the vector from the terminal to the satellite, in metres
     * @param north in metres
     * @param up along the terminal's vertical, in metres; above 0
     * @param known what is not to be drawn, or {@link Known#NOTHING}
     * @return this channel
     * @throws UnsupportedOperationException unless this is a satellite's channel
     * @since 0.4.0
     */
    public LinkChannel lookAt(double x, double y, double z, double east, double north, double up, Known known) {
        if (sky.isEmpty()) {
            throw new UnsupportedOperationException("only the channel of a satellite can look at one; call moveTo");
        }
        return moveTo(x + east, y + north, z + up, x, y, z, known);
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
        Site site = copies.orElseThrow(() -> new UnsupportedOperationException(
                        sky.isPresent()
                                ? "the channel of a satellite needs the vector to it; call lookAt"
                                : "the channel of a pair needs the positions of both"))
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
        Link link = ownLink.apply(next.ends(), known);
        rays.take(link, next.distance(sky));
        direct = link.direct();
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
        if (sky.isPresent()) {
            throw new UnsupportedOperationException(
                    "the channel of a satellite moves by lookAt alone, since its phases count from the direct path");
        }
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
        this.siteArray = siteArray;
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
                ? new FrequencyResponse(
                        sky.isPresent() ? satelliteEnd().apply(sum()) : sum(),
                        rays.delays(),
                        bandwidthHz,
                        subcarriers,
                        TapWaves.Precision.SINGLE)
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
        Taps taps = antennas.suitSinglePrecision()
                ? Taps.merged(
                        sum(),
                        rays.delays(),
                        laterWaves(sharedLink, here, here.distance(sky), frequencyHz),
                        antennas,
                        advance)
                : Taps.of(Waves.of(link(), here.distance(sky), frequencyHz), antennas, advance);
        return sky.isPresent() ? taps.from(satelliteEnd()) : taps;
    }

    /**
     * Returns the link at the position of the last move, as the model gives it. Its rays are worked out only when they are
     * read, so its state, losses and clusters cost about as much as the move did.
     *
     * @return the link
     * @throws IllegalStateException before the first move
     */
    public Link link() {
        return (sky.isPresent() ? sharedLink : ownLink).apply(place().ends(), place().known);
    }

    private SatelliteEnd satelliteEnd() {
        return new SatelliteEnd(siteArray, direct, frequencyHz);
    }

    private Coefficients sum() {
        return rays.sum(
                sky.isPresent() ? Optional.empty() : Optional.of(place().departure),
                place().arrival,
                advance,
                antennas);
    }

    /** Static, so that taps do not hold on to their channel. */
    private static Supplier<Waves> laterWaves(
            BiFunction<Ends, Known, Link> links, Place place, double distance, double frequencyHz) {
        return () -> Waves.of(links.apply(place.ends(), place.known), distance, frequencyHz);
    }

    private Antennas mounted(Antennas given) {
        return new Antennas(sky.isPresent() ? SatelliteEnd.IDEAL : given.site().turned(bearingDeg), given.terminal());
    }

    private Place place() {
        return place.orElseThrow(() -> new IllegalStateException("the channel has no position yet: call moveTo first"));
    }
}
