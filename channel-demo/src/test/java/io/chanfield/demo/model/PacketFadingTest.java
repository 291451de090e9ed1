package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.report.Periodogram;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PacketFadingTest {
    private static final double WAVELENGTH = Geometry.EXACT_SPEED_OF_LIGHT / 3.5e9;
    private static final double NARROW = 1;

    /** Links of one length, a kilometre apart and so independent. A site's copies stand for the first ends. */
    record Row(ChannelModel model, Known known, int count) {
        Positions first() {
            return Journey.apart(0, 0, model.scenario().siteHeight(), count);
        }

        Positions second() {
            return Journey.apart(40, 30, model.scenario().terminalHeight(), count);
        }

        List<Link> links() {
            List<Known> all = Collections.nCopies(count, known);
            return model.scenario().isVehicular()
                    ? model.vehicles().links(first(), second(), all)
                    : Models.origin(model, "mast").links(first(), second(), all);
        }

        /** As multiples of the mean. */
        double[] powers(double bandwidthHz) {
            List<Known> all = Collections.nCopies(count, known);
            if (model.scenario().isVehicular()) {
                VehicleModel pairs = model.vehicles();
                return ratios(
                        pairs.fadedGainDb(first(), second(), bandwidthHz, all), pairs.gainDb(first(), second(), all));
            }
            SiteModel site = Models.origin(model, "mast");
            return ratios(site.fadedGainDb(first(), second(), bandwidthHz, all), site.gainDb(first(), second(), all));
        }
    }

    @ParameterizedTest
    @CsvSource({"UMI, 125e3", "UMI, 1e8", "V2V_URBAN, 125e3", "V2V_URBAN, 1e7"})
    void theMeanIsOne(Scenario scenario, double bandwidthHz) {
        Expect.mean(
                1, new Row(Models.at(scenario, 3.5).softLos(true).build(), Known.NOTHING, 10_000).powers(bandwidthHz));
    }

    /** At each of our percentiles, the share of the responses that is 1 dB lower or higher must lie on its own side. */
    @ParameterizedTest
    @CsvSource({"UMA, NLOS", "UMI, LOS", "RMA, NLOS", "INH_OPEN, NLOS", "INF_SH, LOS", "V2V_HIGHWAY, NLOSV"})
    void itsPercentilesAreWithinADecibelOfThoseOfAnchoredResponses(Scenario scenario, LinkState state) {
        ChannelModel model = Models.at(scenario, 3.5)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .build();
        List<Link> links = new Row(model, Known.NOTHING.sight(state), 300).links();
        for (double bandwidthHz : new double[] {125e3, 1e7, 1e8}) {
            double[] ours = new Row(model, Known.NOTHING.sight(state), 3000).powers(bandwidthHz);
            Arrays.sort(ours);
            double[] theirs = Models.values(links, link -> power(link, 3.5e9, bandwidthHz));
            for (double share : new double[] {0.1, 0.5, 0.9}) {
                double level = ours[(int) (share * ours.length)];
                double slack = Expect.STANDARD_ERRORS
                        * Math.sqrt(share * (1 - share) * (1.0 / theirs.length + 1.0 / ours.length));
                String where = bandwidthHz + " Hz, " + share;
                assertTrue(below(theirs, level * Logs.fromDb(-1)) < share + slack, where);
                assertTrue(below(theirs, level * Logs.fromDb(1)) > share - slack, where);
            }
        }
    }

    /** Clarke's law: the powers of a narrow band are correlated by J0² for each end that moves. J0(1) = 0.7652, and J0(2.405) = 0. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0.5855", "2.405, 0, 0", "1, 1, 0.3428"})
    void itDecorrelatesAsTheEndsMotionImplies(double secondRadians, double firstRadians, double expected) {
        ChannelModel model =
                Models.at(Scenario.UMI, 3.5).state(StateChoice.NLOS).build();
        VehicleModel pairs = model.vehicles();
        double metres = WAVELENGTH / (2 * Math.PI);
        Positions first = Journey.apart(0, 0, 1.5, 8000);
        Positions second = Journey.apart(40, 30, 1.5, 8000);
        Positions moved = Journey.apart(40, 30 + secondRadians * metres, 1.5, 8000);
        // A product of two exponential powers scatters about twice as much as one of two normal values, and 16 waves
        // are not endless.
        double allowance = 0.05;
        Expect.correlation(
                expected,
                allowance,
                swing(pairs.fadedGainDb(first, second, NARROW), pairs.gainDb(first, second)),
                swing(
                        pairs.fadedGainDb(Journey.apart(firstRadians * metres, 0, 1.5, 8000), moved, NARROW),
                        pairs.gainDb(first, moved)));
        SiteModel site = Models.origin(model, "mast");
        if (firstRadians == 0) {
            Expect.correlation(
                    expected,
                    allowance,
                    swing(site.fadedGainDb(second, NARROW), site.gainDb(second)),
                    swing(site.fadedGainDb(moved, NARROW), site.gainDb(moved)));
        }
    }

    /** The pair passes each other, and the walker the mast. Shifts are in units of the two ends' speeds together. */
    @ParameterizedTest
    @EnumSource(
            value = StateChoice.class,
            names = {"LOS", "NLOS"})
    void theSpectrumOfItsPowerEndsAtTwiceTheLargestDopplerShift(StateChoice state) {
        ChannelModel model = Models.at(Scenario.UMI, 3.5).state(state).build();
        SiteModel site = Models.origin(model, "mast");
        VehicleModel pairs = model.vehicles();
        Positions walker = track(-20, 8, 1);
        Positions east = track(-10, 0, 0.5);
        Positions west = track(10, 3, -0.5);
        for (double[] swing : List.of(
                swing(site.fadedGainDb(walker, 1e7), site.gainDb(walker)),
                swing(pairs.fadedGainDb(east, west, 1e7), pairs.gainDb(east, west)))) {
            Periodogram spectrum = new Periodogram().add(swing, new double[swing.length]);
            assertTrue(spectrum.beyond(2.03) < 0.005, "beyond: " + spectrum.beyond(2.03));
            assertTrue(spectrum.beyond(0.7) > 0.05, "within: " + spectrum.beyond(0.7));
        }
    }

    @Test
    void twoTerminalsAtOneSpotFadeAlikeAndTwoSitesDoNot() {
        ChannelModel model =
                Models.at(Scenario.UMI, 3.5).state(StateChoice.NLOS).build();
        Positions spots = Journey.apart(40, 30, 1.5, 4000);
        SiteModel west = Models.origin(model, "west");
        SiteModel east = Models.origin(model, "east");
        assertArrayEquals(
                west.fadedGainDb(spots, 1e6), Models.origin(model, "west").fadedGainDb(spots, 1e6));
        Expect.correlation(
                0,
                0,
                swing(west.fadedGainDb(spots, 1e6), west.gainDb(spots)),
                swing(east.fadedGainDb(spots, 1e6), east.gainDb(spots)));
    }

    /** The named state's delay spread steps where the weight passes a half, and the fading must not. */
    @Test
    void underSoftLosItHasNoStepWhereTheStateChanges() {
        SiteModel site = Models.origin(
                Models.at(Scenario.UMI, 3.5).softLos(true).detail(Detail.LSP).build(), "mast");
        double near = 5;
        double far = 2000;
        assertNotEquals(site.link(near, 0, 1.5).state(), site.link(far, 0, 1.5).state());
        while (far - near > 1e-9) {
            double middle = (near + far) / 2;
            if (site.link(middle, 0, 1.5).los()) {
                near = middle;
            } else {
                far = middle;
            }
        }
        assertEquals(site.fadedGainDb(near, 0, 1.5, 2e7), site.fadedGainDb(far, 0, 1.5, 2e7), 1e-3);
    }

    /** The mean power of a link's response over a band, as a multiple of its gain. */
    static double power(Link link, double frequencyHz, double bandwidthHz) {
        FrequencyResponse h =
                Taps.of(link, 50, frequencyHz, Journey.ONE, Journey.ONE).response(bandwidthHz, 128);
        float[] parts = h.toArray();
        return IntStream.range(0, parts.length)
                        .mapToDouble(i -> (double) parts[i] * parts[i])
                        .sum()
                / 128
                / Logs.fromDb(link.gainDb());
    }

    static double[] ratios(double[] fadedDb, double[] meanDb) {
        return IntStream.range(0, fadedDb.length)
                .mapToDouble(i -> Logs.fromDb(fadedDb[i] - meanDb[i]))
                .toArray();
    }

    private static double[] swing(double[] fadedDb, double[] meanDb) {
        return Arrays.stream(ratios(fadedDb, meanDb)).map(power -> power - 1).toArray();
    }

    private static double below(double[] values, double level) {
        return (double) Arrays.stream(values).filter(value -> value < level).count() / values.length;
    }

    private static Positions track(double x, double y, double speed) {
        int count = 8 * Periodogram.LENGTH;
        return Positions.of(
                IntStream.range(0, count)
                        .mapToDouble(i -> x + speed * Journey.STEP * i)
                        .toArray(),
                IntStream.range(0, count).mapToDouble(i -> y).toArray(),
                IntStream.range(0, count).mapToDouble(i -> 1.5).toArray());
    }
}
