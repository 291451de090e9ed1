package io.chanfield.demo.mimo;

import io.chanfield.api.Positions;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.DelayOrder;
import io.chanfield.demo.antenna.sum.TapWaves;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The impulse response of a link between two arrays (7.5 steps 11 and 12), as [terminal element][site element][tap].
 *
 * <pre>{@code
 * Taps taps = Taps.of(site, 120, 35, 1.5, panel, phone);
 * FrequencyResponse h = taps.response(100e6, 256);
 * }</pre>
 *
 * <p>The rays of one delay make a tap, and taps come by rising delay. The direct ray has {@link Link#directDelaySeconds}. Path loss, penetration
 * loss and shadowing are included, so the squares are shares of the transmitted power. Coefficients have single precision.
 *
 * <p>Under {@link io.chanfield.demo.model.Procedure#ANCHORED}, the taps of each position along a track are already the
 * moving terminal's channel. Their number changes as paths come and go, so a tap's place in the order does not identify it.
 */
public final class Taps {
    private final double[] delays;
    private final Coefficients coefficients;

    /** The taps after both ends have moved on by some metres. */
    private final Function<Moves, Taps> moved;

    private final Moves moves;

    private Taps(double[] delays, Coefficients coefficients, Moves moves, Function<Moves, Taps> moved) {
        this.delays = delays;
        this.coefficients = coefficients;
        this.moves = moves;
        this.moved = moved;
    }

    /** Sums the waves after both ends have moved by some metres. */
    static Taps of(Waves waves, Antennas antennas, Moves moves) {
        Coefficients taps = antennas.newTaps(waves.order.delays.length);
        new RaySum(waves, moves, antennas).sum(waves.order, taps);
        return new Taps(waves.order.delays, taps, moves, later -> of(waves, antennas, later));
    }

    /** Sorts taps that come in any order, and adds up those of one delay. Only {@link #after} asks for their waves. */
    static Taps merged(Coefficients unsorted, double[] delays, Supplier<Waves> waves, Antennas antennas, Moves moves) {
        DelayOrder order = new DelayOrder(delays);
        Coefficients taps = antennas.newTaps(order.delays.length);
        for (int pair = 0; pair < taps.terminalElements * taps.siteElements; pair++) {
            for (int tap = 0; tap < taps.length; tap++) {
                int to = 2 * (pair * taps.length + tap);
                for (int i = order.starts[tap]; i < order.starts[tap + 1]; i++) {
                    int from = 2 * (pair * unsorted.length + order.rays[i]);
                    taps.values[to] += unsorted.values[from];
                    taps.values[to + 1] += unsorted.values[from + 1];
                }
            }
        }
        return new Taps(order.delays, taps, moves, later -> of(waves.get(), antennas, later));
    }

    /** These taps from a satellite's ideal ports, as its own ports give them. */
    Taps from(SatelliteEnd satellite) {
        return new Taps(
                delays,
                satellite.apply(coefficients),
                moves,
                later -> moved.apply(later).from(satellite));
    }

    /**
     * Returns the taps of a satellite's link, with the ionosphere's Faraday rotation. Both arrays are oriented in the terminal's axes
     * east, north and up, so a satellite's dish points down.
     *
     * @param sky of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param link one of its links
     * @param rangeMetres the length of that link's vector to the satellite, in metres
     * @param satelliteArray the satellite's antennas, which take the place of the site's
     * @param terminalArray the terminal's
     * @return the taps
     * @since 0.4.0
     */
    public static Taps of(
            SatelliteModel sky,
            Link link,
            double rangeMetres,
            AntennaArray satelliteArray,
            AntennaArray terminalArray) {
        double frequencyHz = Require.present("sky", sky).frequencyHz();
        return of(
                        link,
                        SatelliteEnd.phaseDistance(sky, Require.notNegative("rangeMetres", rangeMetres)),
                        frequencyHz,
                        SatelliteEnd.IDEAL,
                        terminalArray)
                .from(new SatelliteEnd(Require.present("satelliteArray", satelliteArray), link.direct(), frequencyHz));
    }

    /**
     * Returns the taps of any link with rays, also one that was built by hand.
     *
     * @param link whose rays' powers are without the K-factor. It may lack clusters only if that is infinite
     * @param distanceMetres the straight line between the arrays' centres, in metres, which sets the direct ray's phase
     * @param frequencyHz the carrier, in Hz
     * @param siteArray at the departure end
     * @param terminalArray at the arrival end
     * @return the taps at time 0
     * @throws IllegalArgumentException if the link has no rays, or one with a value that no ray can have
     */
    public static Taps of(
            Link link, double distanceMetres, double frequencyHz, AntennaArray siteArray, AntennaArray terminalArray) {
        Waves waves = Waves.of(
                Require.present("link", link),
                Require.notNegative("distanceMetres", distanceMetres),
                Require.between("frequencyHz", frequencyHz, 1e6, 1e13));
        return of(waves, new Antennas(siteArray, terminalArray), Moves.NONE);
    }

    /**
     * Returns the taps from a site to one terminal.
     *
     * @param site of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param x in metres
     * @param y in metres
     * @param z the height of the terminal's array, in metres
     * @param siteArray the site's antennas
     * @param terminalArray the terminal's
     * @return the taps
     */
    public static Taps of(
            SiteModel site, double x, double y, double z, AntennaArray siteArray, AntennaArray terminalArray) {
        return of(site, Ends.repeat(x, y, z, 1), siteArray, terminalArray).get(0);
    }

    /**
     * Returns the taps from a site to a batch of terminals. Each keeps its rays, about 100 kB and for an anchored link three
     * times that, so take a long track in pieces.
     *
     * @param site of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param terminals with z the height of the array
     * @param siteArray the site's antennas
     * @param terminalArray those of every terminal
     * @return the taps of each, in order
     */
    public static List<Taps> of(
            SiteModel site, Positions terminals, AntennaArray siteArray, AntennaArray terminalArray) {
        List<Link> links = Require.present("site", site).links(terminals);
        Positions mast =
                Ends.repeat(site.site().x(), site.site().y(), site.site().z(), links.size());
        return of(links, new Ends(mast, terminals), site.frequencyHz(), siteArray, terminalArray);
    }

    /**
     * Returns the taps between pairs of vehicles. The first of each pair takes the place of the site.
     *
     * @param vehicles of a model with {@link io.chanfield.demo.model.Detail#RAYS}
     * @param first one vehicle of each pair, with z the height of its array
     * @param second the other, as many
     * @param firstArray the antennas of the first, which transmits
     * @param secondArray those of the second
     * @return the taps of each pair, in order
     */
    public static List<Taps> of(
            VehicleModel vehicles,
            Positions first,
            Positions second,
            AntennaArray firstArray,
            AntennaArray secondArray) {
        return of(
                Require.present("vehicles", vehicles).links(first, second),
                new Ends(first, second),
                vehicles.frequencyHz(),
                firstArray,
                secondArray);
    }

    private static List<Taps> of(
            List<Link> links, Ends ends, double frequencyHz, AntennaArray siteArray, AntennaArray terminalArray) {
        return IntStream.range(0, links.size())
                .mapToObj(i -> of(links.get(i), ends.distance(i), frequencyHz, siteArray, terminalArray))
                .toList();
    }

    /**
     * Returns the taps some time later, with each ray turned by its Doppler shift (7.5-25 and 7.6-45). Delays, powers and
     * angles stay, which holds over a metre or so. For longer tracks, take an anchored link at each position instead.
     *
     * @param seconds after these taps, in seconds; negative for before
     * @param siteVelocity that of the transmitting end
     * @param terminalVelocity that of the receiving end
     * @return the later taps
     */
    public Taps after(double seconds, Velocity siteVelocity, Velocity terminalVelocity) {
        return moved.apply(moves.after(seconds, siteVelocity, terminalVelocity));
    }

    /**
     * Returns the frequency response about the carrier.
     *
     * @param bandwidthHz the number of subcarriers times their spacing, in Hz
     * @param subcarriers from 1 to 1,048,576
     * @return the response
     */
    public FrequencyResponse response(double bandwidthHz, int subcarriers) {
        return new FrequencyResponse(coefficients, delays, bandwidthHz, subcarriers, TapWaves.Precision.DOUBLE);
    }

    /** {@return the number of taps, which is the third axis} */
    public int count() {
        return coefficients.length;
    }

    /**
     * Returns a tap's delay, which all pairs of elements share.
     *
     * @param tap from 0
     * @return in seconds. With {@link io.chanfield.demo.model.ModelBuilder#absoluteDelays absolute delays} it is the time of
     *     flight, and otherwise it lacks the travel time of the direct path
     */
    public double delaySeconds(int tap) {
        return delays[Require.between("tap", tap, 0, count() - 1)];
    }

    /** {@return the number of the terminal's elements or ports, which is the first axis} */
    public int terminalElements() {
        return coefficients.terminalElements;
    }

    /** {@return the number of the site's elements or ports, which is the second axis} */
    public int siteElements() {
        return coefficients.siteElements;
    }

    /**
     * Returns the real part of a coefficient.
     *
     * @param terminalElement from 0
     * @param siteElement from 0
     * @param tap from 0
     * @return an amplitude, without a unit
     */
    public double real(int terminalElement, int siteElement, int tap) {
        return coefficients.values[coefficients.place(terminalElement, siteElement, tap)];
    }

    /**
     * Returns the imaginary part of a coefficient.
     *
     * @param terminalElement from 0
     * @param siteElement from 0
     * @param tap from 0
     * @return an amplitude, without a unit
     */
    public double imaginary(int terminalElement, int siteElement, int tap) {
        return coefficients.values[coefficients.place(terminalElement, siteElement, tap) + 1];
    }

    /** {@return a copy of all coefficients, with the tap running fastest, and real and imaginary parts in turn} */
    public float[] toArray() {
        return coefficients.values.clone();
    }
}
