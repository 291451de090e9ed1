package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code gainDb} is the link's own gain, however it is asked for. */
class GainTest {
    /** A wall along y = 0, which shades the first metre before it, and rooms beyond x = 150. */
    private record Street(boolean rooms) implements Surroundings {
        @Override
        public Known between(double x1, double y1, double z1, double x2, double y2, double z2) {
            Known place = rooms && x2 > 150 ? Known.NOTHING.indoors(4) : Known.NOTHING.outdoors();
            return y2 < 0 ? place.sight(LinkState.NLOS) : place.clear();
        }

        @Override
        public double clearance(double x1, double y1, double z1, double x2, double y2, double z2, double wavelength) {
            return y2 / 100;
        }
    }

    private static final int COUNT = 30;
    private static final Positions FIRST = scatter(1, 20);
    private static final Positions SECOND = scatter(2, 200);

    static Positions scatter(long seed, double reach, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        return Positions.of(
                random.doubles(count, -reach, reach).toArray(),
                random.doubles(count, -reach, reach).toArray(),
                random.doubles(count).map(u -> u < 0.8 ? 1.5 : 50 * u - 10).toArray());
    }

    private static Positions scatter(long seed, double reach) {
        return scatter(seed, reach, COUNT);
    }

    @ParameterizedTest
    @EnumSource(value = Scenario.class, names = "NTN.*", mode = EnumSource.Mode.MATCH_NONE)
    void itHasTheBitsOfTheLinkUnderEveryOption(Scenario scenario) {
        Profile profile = scenario.profile;
        ModelBuilder builder = Models.at(scenario, 3.5).detail(Detail.LSP);
        check(builder, Known.NOTHING, true);
        check(builder, Known.NOTHING.sight(LinkState.LOS), true);
        builder.indoorShare(profile.has(LinkState.O2I) ? 0.4 : 0)
                .aerial(profile.facts().airspace().isPresent())
                .absoluteDelays(true)
                .referenceFrequency(2e9);
        check(builder.softLos(true), Known.NOTHING, true);
        if (profile.has(LinkState.NLOS)) {
            check(builder.surroundings(new Street(profile.has(LinkState.O2I))), Known.NOTHING, true);
        }
    }

    @Test
    void itCountsWhatBlockageAndOxygenTakeFromTheClusters() {
        ModelBuilder builder = Models.at(Scenario.UMI, 60).oxygen(true).softLos(true);
        check(builder, Known.NOTHING, true);
        check(builder.blockage(Blockage.PORTRAIT), Known.NOTHING.at(3).oriented(40, 0, 0), false);
    }

    @Test
    void threadsThatShareANewModelAgreeWithOneBatch() {
        Positions many = scatter(3, 300, 600);
        ChannelModel model = Models.at(Scenario.UMA, 3.5).softLos(true).build();
        SiteModel shared = Models.origin(model, "mast");
        assertArrayEquals(
                Models.origin(model, "mast").fadedGainDb(many, 5e6),
                IntStream.range(0, many.size())
                        .parallel()
                        .mapToDouble(i -> shared.fadedGainDb(many.x(i), many.y(i), many.z(i), 5e6))
                        .toArray());
    }

    @Test
    void whatCannotServeIsRefused() {
        SiteModel site = Models.origin(Models.at(Scenario.INH_OPEN, 3.5).build(), "mast");
        Expect.refused(() -> site.fadedGainDb(5, 5, 1, 0), "bandwidthHz");
        Expect.refused(() -> site.fadedGainDb(5, 5, 1, Double.NaN), "bandwidthHz");
        Expect.refused(() -> site.gainDb(5, Double.NaN, 1), "y must");
        Expect.refused(() -> site.gainDb(5, 5, 1, Known.NOTHING.indoors()), "no outdoor-to-indoor");
        Expect.refused(() -> site.gainDb(SECOND, List.of(Known.NOTHING)), "known");
        assertEquals(0, site.gainDb(Positions.of(new double[0], new double[0])).length);
    }

    private static void check(ModelBuilder builder, Known known, boolean pairsToo) {
        ChannelModel model = builder.build();
        List<Known> all = Collections.nCopies(COUNT, known);
        if (!model.scenario().isVehicular()) {
            SiteModel site = Models.origin(model, "mast");
            double[] gains = Models.values(site.links(SECOND, all), Link::gainDb);
            assertArrayEquals(gains, site.gainDb(SECOND, all));
            assertArrayEquals(gains, each(i -> site.gainDb(SECOND.x(i), SECOND.y(i), SECOND.z(i), known)));
            assertArrayEquals(
                    Models.values(site.links(FIRST, SECOND, all), Link::gainDb), site.gainDb(FIRST, SECOND, all));
            assertSameAndFinite(
                    site.fadedGainDb(SECOND, 1e7, all),
                    each(i -> site.fadedGainDb(SECOND.x(i), SECOND.y(i), SECOND.z(i), 1e7, known)));
        }
        if (pairsToo) {
            VehicleModel pairs = model.vehicles();
            double[] gains = Models.values(pairs.links(FIRST, SECOND, all), Link::gainDb);
            assertArrayEquals(gains, pairs.gainDb(FIRST, SECOND, all));
            assertArrayEquals(
                    gains,
                    each(i -> pairs.gainDb(
                            SECOND.x(i), SECOND.y(i), SECOND.z(i), FIRST.x(i), FIRST.y(i), FIRST.z(i), known)));
            assertSameAndFinite(
                    pairs.fadedGainDb(FIRST, SECOND, 1e7, all),
                    each(i -> pairs.fadedGainDb(
                            SECOND.x(i), SECOND.y(i), SECOND.z(i), FIRST.x(i), FIRST.y(i), FIRST.z(i), 1e7, known)));
        }
    }

    private static void assertSameAndFinite(double[] expected, double[] actual) {
        assertArrayEquals(expected, actual);
        assertTrue(Arrays.stream(actual).allMatch(Double::isFinite));
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, COUNT).mapToDouble(value).toArray();
    }
}
