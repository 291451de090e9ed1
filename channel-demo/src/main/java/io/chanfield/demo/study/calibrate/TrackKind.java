package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Capability;
import io.chanfield.api.JointLaw;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A kind of straight track at 3.5 GHz. Each track of the kind has a site, a place and a heading of its own.
 *
 * @param distance from the site or the other vehicle to the start of the track, in metres
 * @param climb the sine of the track's slope
 */
record TrackKind(Scenario scenario, StateChoice state, double distance, double climb) {
    static final double FREQUENCY_HZ = 3.5e9;
    static final double WAVELENGTH = Geometry.EXACT_SPEED_OF_LIGHT / FREQUENCY_HZ;

    private static final AntennaArray VERTICAL = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);

    /** Links at a time, which bounds the memory. */
    private static final int BATCH = 128;

    String name() {
        return scenario.label()
                + (state == StateChoice.AUTO ? "" : " " + state)
                + (climb == 0 ? "" : climb == 1 ? ", straight up" : ", climbing");
    }

    boolean joinsVehicles() {
        return Deployment.of(scenario).pairs();
    }

    /** The most power that may lie beyond 1.1 times the largest Doppler shift. */
    double aimPercent() {
        return climb == 0 && !joinsVehicles() ? 0.1 : 0.5;
    }

    ModelBuilder builder(SpatialConsistencyProvider provider, Procedure procedure) {
        return builder(scenario, provider).procedure(procedure).state(state);
    }

    /** With rays, and between vehicles with the sum law if the provider has no other. */
    static ModelBuilder builder(Scenario scenario, SpatialConsistencyProvider provider) {
        return ChannelModel.builder(scenario, FREQUENCY_HZ, provider)
                .detail(Detail.RAYS)
                .law(provider.capabilities().contains(Capability.PRODUCT_LINKS) ? JointLaw.PRODUCT : JointLaw.SUM);
    }

    /** Under a site the terminal moves alone. Two vehicles share the distance, each with a heading of its own. */
    Track track(ChannelModel model, int number) {
        RandomStream random = Scatter.stream("drive " + number);
        Site mast = site(number);
        Vector departure = new Vector(mast.x(), mast.y(), mast.z());
        Vector arrival = new Vector(departure.x(), 0, scenario.terminalHeight())
                .plus(heading(random, 0).times(distance));
        Vector pace = heading(random, climb);
        if (joinsVehicles()) {
            VehicleModel vehicles = model.vehicles();
            return new Track(
                    ends -> vehicles.links(ends.departure(), ends.arrival()),
                    departure,
                    arrival,
                    heading(random, climb).times(0.5),
                    pace.times(0.5));
        }
        SiteModel site = model.site(site(number));
        return new Track(ends -> site.links(ends.arrival()), departure, arrival, Vector.ZERO, pace);
    }

    /** The same track under a site, by Procedure A. It must be taken once, in order. */
    Track followed(ChannelModel model, int number) {
        Track track = track(model, number);
        Follower follower = model.site(site(number)).follower();
        return new Track(
                ends -> IntStream.range(0, ends.size())
                        .mapToObj(i -> follower.moveTo(
                                ends.arrival().x(i),
                                ends.arrival().y(i),
                                ends.arrival().z(i)))
                        .toList(),
                track.departure,
                track.arrival,
                track.departurePace,
                track.arrivalPace);
    }

    /** That track's channel between two vertical isotropic antennas, as a simulator would hold it from slot to slot. */
    LinkChannel channel(ChannelModel model, int number) {
        return joinsVehicles()
                ? LinkChannel.of(model.vehicles(), VERTICAL, VERTICAL)
                : LinkChannel.of(model.site(site(number)), VERTICAL, VERTICAL);
    }

    private Site site(int number) {
        return new Site("site " + number, 1000.0 * number, 0, scenario.siteHeight());
    }

    private static Vector heading(RandomStream random, double climb) {
        double azimuth = 2 * Math.PI * random.nextUniform();
        double level = Math.sqrt(1 - climb * climb);
        return new Vector(level * StrictMath.cos(azimuth), level * StrictMath.sin(azimuth), climb);
    }

    /** A link on a track. */
    record Sample(Link link, double distance) {
        /** Between two vertical isotropic antennas. */
        Taps taps() {
            return Taps.of(link, distance, FREQUENCY_HZ, VERTICAL, VERTICAL);
        }

        /** At the carrier. */
        FrequencyResponse channel() {
            return taps().response(1, 1);
        }
    }

    /** One track: where both ends start, and how each moves for a metre of travel. */
    record Track(
            Function<Ends, List<Link>> model,
            Vector departure,
            Vector arrival,
            Vector departurePace,
            Vector arrivalPace) {
        /** Visits evenly spaced samples in order, each with its number. */
        void follow(int samples, double stepMetres, ObjIntConsumer<Sample> visitor) {
            for (int from = 0; from < samples; from += BATCH) {
                Ends ends = at(IntStream.range(from, Math.min(from + BATCH, samples))
                        .mapToDouble(i -> i * stepMetres)
                        .toArray());
                List<Link> links = model.apply(ends);
                for (int i = 0; i < links.size(); i++) {
                    visitor.accept(new Sample(links.get(i), ends.distance(i)), from + i);
                }
            }
        }

        LinkChannel move(LinkChannel channel, double metres) {
            Vector a = departure.plus(departurePace.times(metres));
            Vector b = arrival.plus(arrivalPace.times(metres));
            return channel.moveTo(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), Known.NOTHING);
        }

        Ends at(double... metres) {
            return new Ends(along(departure, departurePace, metres), along(arrival, arrivalPace, metres));
        }

        /** The Doppler shift of a path by 7.6-45, over the largest possible one. */
        double shift(Angles path) {
            return Vector.towards(path.zodDeg(), path.aodDeg()).dot(departurePace)
                    + Vector.towards(path.zoaDeg(), path.aoaDeg()).dot(arrivalPace);
        }

        private static Positions along(Vector start, Vector pace, double[] metres) {
            return Positions.of(
                    Arrays.stream(metres).map(s -> start.x() + s * pace.x()).toArray(),
                    Arrays.stream(metres).map(s -> start.y() + s * pace.y()).toArray(),
                    Arrays.stream(metres).map(s -> start.z() + s * pace.z()).toArray());
        }
    }
}
