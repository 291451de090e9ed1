package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.orbit.Constellation;
import io.chanfield.demo.orbit.Ground;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.orbit.Satellite;
import java.time.Instant;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A satellite's channel as a receiver consumes it: the rays summed along a pass. */
class SatellitePassTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos");
    private static final double CARRIER_HZ = 2e9;
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    /** It is at its highest, 86 degrees, at about time 0. */
    private static final Satellite LEO =
            Constellation.walker(53, 1, 1, 0, 600e3, START).satellites().get(0);

    private static ModelBuilder anchored() {
        return ChannelModel.builder(Scenario.NTN_URBAN, CARRIER_HZ, SOS)
                .procedure(Procedure.ANCHORED)
                .detail(Detail.RAYS);
    }

    private static AntennaArray one(Polarisation polarisation) {
        return AntennaArray.panel(1, 1, polarisation, Element.ISOTROPIC);
    }

    private static Look look(double seconds, double x) {
        return Ground.at(0.3, -0.2)
                .look(LEO, START.plusNanos(Math.round(seconds * 1e9)), x, 0, 1.5)
                .orElseThrow();
    }

    private static LinkChannel at(LinkChannel channel, double seconds, double x) {
        Look look = look(seconds, x);
        return channel.lookAt(x, 0, 1.5, look.east(), look.north(), look.up(), Known.NOTHING);
    }

    private static float[] carrier(LinkChannel channel, double seconds, double x) {
        return at(channel, seconds, x).response(1e3, 1).toArray();
    }

    /** Halving the largest step of the pass again and again would end at a jump, if there were one. */
    @ParameterizedTest
    @CsvSource({"LOS, false", "NLOS, false", "AUTO, true"})
    void nothingStepsAlongAPass(StateChoice state, boolean soft) {
        LinkChannel channel = LinkChannel.of(
                anchored().state(state).softLos(soft).build().satellites(),
                one(Polarisation.RIGHT_HAND),
                one(Polarisation.VERTICAL));
        DoubleFunction<double[]> values = t -> {
            float[] h = carrier(channel, t, 0);
            Link link = channel.link();
            double unit = Math.pow(10, link.gainDb() / 20);
            LargeScale large = link.largeScale();
            return new double[] {
                h[0] / unit,
                h[1] / unit,
                link.gainDb(),
                soft ? 0 : large.kDb().orElse(0),
                soft ? 0 : 10 * Math.log10(large.dsSeconds() * large.asaDeg())
            };
        };
        for (double start = -240; start < 240; start += 6) {
            double from = start;
            double to = start + 6;
            while (to - from > 1e-5) {
                double middle = (from + to) / 2;
                double[] here = values.apply(middle);
                boolean first = distance(values.apply(from), here) > distance(here, values.apply(to));
                from = first ? from : middle;
                to = first ? middle : to;
            }
            assertEquals(0, distance(values.apply(from), values.apply(to)), 0.01, "at " + from + " s");
        }
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .sum();
    }

    /** The receiver is locked to the direct path, so the walker's own limits are shifted by that path's Doppler shift. */
    @ParameterizedTest
    @ValueSource(doubles = {-200, -30, 100})
    void aWalkersSpectrumKeepsWithinItsLimits(double start) {
        LinkChannel channel = LinkChannel.of(
                anchored().state(StateChoice.NLOS).build().satellites(),
                one(Polarisation.VERTICAL),
                one(Polarisation.VERTICAL));
        int count = 512;
        double step = 0.01;
        double limitHz = 1.4 * CARRIER_HZ / 299_792_458;
        Look middle = look(start + step * count / 2, 0);
        double directHz = limitHz * middle.east() / middle.rangeMetres();
        List<float[]> h = IntStream.range(0, count)
                .mapToObj(i -> carrier(channel, start + step * i, 1.4 * step * i))
                .toList();
        double all = 0;
        double beyond = 0;
        for (int bin = -count / 2; bin < count / 2; bin++) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < count; i++) {
                double window = 1 - Math.cos(2 * Math.PI * i / count);
                double turn = -2 * Math.PI * bin * i / count;
                real += window * (h.get(i)[0] * Math.cos(turn) - h.get(i)[1] * Math.sin(turn));
                imaginary += window * (h.get(i)[0] * Math.sin(turn) + h.get(i)[1] * Math.cos(turn));
            }
            all += real * real + imaginary * imaginary;
            beyond +=
                    Math.abs(bin / (step * count) + directHz) > 1.1 * limitHz ? real * real + imaginary * imaginary : 0;
        }
        assertEquals(0, beyond / all, 0.005);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    void withAbsoluteDelaysThePhaseTurnsAtTheDopplerShift(StateChoice state) {
        LinkChannel channel = LinkChannel.of(
                anchored().state(state).absoluteDelays(true).build().satellites(),
                one(Polarisation.RIGHT_HAND),
                one(Polarisation.VERTICAL));
        for (double t = -200; t < 200; t += 70) {
            float[] a = carrier(channel, t - 5e-6, 0);
            float[] b = carrier(channel, t + 5e-6, 0);
            double turned = Math.atan2(
                    (double) b[1] * a[0] - (double) b[0] * a[1], (double) b[0] * a[0] + (double) b[1] * a[1]);
            assertEquals(look(t, 0).dopplerHz(CARRIER_HZ), turned / (2 * Math.PI * 1e-5), 5);
            assertEquals(look(t, 0).rangeMetres() / 299_792_458, channel.taps().delaySeconds(0), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHeldChannelGivesTheTapsOfItsLink(boolean absolute) {
        SatelliteModel sky =
                anchored().softLos(true).absoluteDelays(absolute).build().satellites();
        AntennaArray phone = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC)
                .turned(40);
        LinkChannel channel = LinkChannel.of(sky, phone, phone);
        for (double t = -200; t < 200; t += 13) {
            Look look = look(t, t);
            AntennaArray dishes = AntennaArray.panel(2, 1, Polarisation.LEFT_HAND, Aperture.of(2, CARRIER_HZ))
                    .pointedAt(look.beam()[0] + 9e3, look.beam()[1], look.beam()[2]);
            float[] held =
                    at(channel.antennas(dishes, phone), t, t).response(30e6, 8).toArray();
            float[] plain = Taps.of(
                            sky,
                            sky.link(t, 0, 1.5, look.east(), look.north(), look.up()),
                            look.rangeMetres(),
                            dishes,
                            phone)
                    .response(30e6, 8)
                    .toArray();
            assertArrayEquals(plain, held, (float) (1e-3 * Math.sqrt(power(plain) / 64)));
        }
    }

    /** Faraday rotation is 27 degrees at 2 GHz. */
    @ParameterizedTest
    @CsvSource({
        "RIGHT_HAND, RIGHT_HAND, 1",
        "LEFT_HAND, LEFT_HAND, 1",
        "RIGHT_HAND, LEFT_HAND, 0",
        "RIGHT_HAND, VERTICAL, 0.5",
        "VERTICAL, VERTICAL, 0.793893"
    })
    void theDirectPathCouplesByPolarisation(Polarisation satellite, Polarisation terminal, double share) {
        SatelliteModel sky = anchored()
                .state(StateChoice.LOS)
                .override("mu_K", 100)
                .override("sigma_K", 0)
                .build()
                .satellites();
        Link link = sky.link(0, 0, 1.5, 5e5, 2e5, 4e5);
        Taps taps = Taps.of(
                sky,
                link,
                670_820,
                one(satellite).pointedAt(-5, -2, -4),
                one(terminal).pointedAt(5, 2, 4));
        assertEquals(share, power(taps.toArray()) / Math.pow(10, link.gainDb() / 10), 1e-4);
    }

    /** Anchors that are neighbours in the sky have nearly the same fields, and must still add up in power. */
    @Test
    void theSummedRaysHaveTheLinksMeanPower() {
        SatelliteModel sky = anchored()
                .state(StateChoice.NLOS)
                .override("mu_XPR", 100)
                .build()
                .satellites();
        Expect.mean(
                1,
                0.005,
                IntStream.range(0, 600)
                        .mapToDouble(i -> {
                            Look look = look(0.7 * i - 210, 0);
                            Link link = sky.link(173.3 * i, 0, 1.5, look.east(), look.north(), look.up());
                            return power(Taps.of(
                                                    sky,
                                                    link,
                                                    1e6,
                                                    one(Polarisation.RIGHT_HAND),
                                                    one(Polarisation.RIGHT_HAND))
                                            .response(1e3, 1)
                                            .toArray())
                                    * 2
                                    / Math.pow(10, link.gainDb() / 10);
                        })
                        .toArray());
    }

    private static double power(float[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> (double) values[i] * values[i])
                .sum();
    }
}
