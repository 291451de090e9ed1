package io.chanfield.demo.mimo;

import static io.chanfield.demo.mimo.Links.CROSSED;
import static io.chanfield.demo.mimo.Links.VERTICAL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.scene.Building;
import io.chanfield.demo.scene.BuildingMap;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link Taps#of} works in double precision and from the rays themselves, so it is the channel's plain twin. */
class LinkChannelTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");

    /** In UTM-sized coordinates. */
    private static final Site MAST = new Site("mast", 691_000.25, 5_334_000.5, 10);

    private static final AntennaArray PANEL =
            AntennaArray.panel(4, 4, Polarisation.SLANTED, Element.SECTOR).oriented(20, 8, 3);
    private static final AntennaArray PHONE =
            AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC).oriented(200, -20, 40);
    private static final AntennaArray BEAM = beam(PANEL, 1);
    private static final SiteModel STREET = anchored(Scenario.UMI, 28e9).build().site(MAST);
    private static final Known LOS = Known.NOTHING.sight(LinkState.LOS);
    private static final Known NLOS = Known.NOTHING.sight(LinkState.NLOS);

    private record Case(ModelBuilder model, Known known, double height) {}

    static Stream<Named<Case>> sites() {
        Known held = Known.NOTHING.oriented(70, 10, 0).at(1.5);
        return Stream.of(
                named("100 GHz", new Case(anchored(Scenario.UMA, 100e9), NLOS, 1.5)),
                named("between two levels", new Case(anchored(Scenario.UMI, 0.7e9), LOS, 2.2)),
                named(
                        "anchors far apart",
                        new Case(anchored(Scenario.UMI, 100e9).anchorSpacing(1000), LOS, 1.5)),
                named("soft LOS", new Case(anchored(Scenario.UMI, 3.5e9).softLos(true), Known.NOTHING, 1.5)),
                named("soft LOS indoors", new Case(anchored(Scenario.UMI, 3.5e9).softLos(true), held.indoors(), 4.5)),
                named(
                        "all additions",
                        new Case(
                                anchored(Scenario.UMI, 60e9)
                                        .softLos(true)
                                        .blockage(Blockage.PORTRAIT)
                                        .oxygen(true)
                                        .absoluteDelays(true),
                                held,
                                1.5)),
                named(
                        "a drone",
                        new Case(anchored(Scenario.UMA, 3.5e9).aerial(true).softLos(true), Known.NOTHING, 80)),
                named(
                        "a reference carrier",
                        new Case(anchored(Scenario.UMI, 28e9).referenceFrequency(3.5e9), NLOS, 1.5)),
                named("no cache", new Case(anchored(Scenario.UMI, 3.5e9).anchorCacheBytes(0), NLOS, 1.5)));
    }

    @ParameterizedTest
    @MethodSource("sites")
    void aTerminalOnATrackGetsTheModelsLinkAndItsTaps(Case given) {
        SiteModel site = given.model.build().site(MAST);
        LinkChannel channel = LinkChannel.of(site, BEAM, PHONE);
        for (double metres : new double[] {0, 0.005, 0.9, 2.3}) {
            Vector at = new Vector(MAST.x() + 60 + metres, MAST.y() + 25 - 0.4 * metres, given.height);
            Link link = site.link(at.x(), at.y(), at.z(), given.known);
            channel.moveTo(at.x(), at.y(), at.z(), given.known);
            assertEquals(link, channel.link());
            assertAgree(Taps.of(link, distance(at), site.frequencyHz(), BEAM, PHONE), channel);
        }
    }

    static Stream<Named<AntennaArray>> arrays() {
        AntennaArray panels = PANEL.panels(2, 2, 2.6, 3.1);
        return Stream.of(
                named("one element", VERTICAL),
                named("elements", PANEL.polarisationModel(PolarisationModel.MODEL_1)),
                named("a steered port", PANEL.ports(4, 4, 10, -25)),
                named("ports of panels", panels.ports(2, 4, 5, 0)),
                named("weights on panels", beam(panels.spaced(0.8, 0.5), 2)),
                named("weights on ports", beam(panels.ports(2, 1, 5, 0), 3)),
                named("the longest fast line", beam(line(256).spaced(0.5, 2), 4)),
                named("too wide for single precision", line(2).spaced(0.5, 1e6)));
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void anyArrayServesAtEitherEnd(AntennaArray array) {
        Vector at = new Vector(MAST.x() + 41, MAST.y() - 12, 1.5);
        Link link = STREET.link(at.x(), at.y(), at.z(), LOS);
        LinkChannel channel = LinkChannel.of(STREET, array, CROSSED).moveTo(at.x(), at.y(), at.z(), LOS);
        assertAgree(Taps.of(link, distance(at), 28e9, array, CROSSED), channel);
        assertAgree(Taps.of(link, distance(at), 28e9, PHONE, array), channel.antennas(PHONE, array));
    }

    @Test
    void aResponsesViewHasItsValuesAndCannotChangeThem() {
        FrequencyResponse h = LinkChannel.of(STREET, BEAM, PHONE)
                .moveTo(MAST.x() + 41, MAST.y(), 1.5)
                .response(1e8, 7);
        assertEquals(FloatBuffer.wrap(h.toArray()), h.asBuffer());
        assertTrue(h.asBuffer().isReadOnly());
    }

    @Test
    void aResponseMayHaveAnyNumberOfSubcarriers() {
        LinkChannel channel = LinkChannel.of(STREET, PANEL, PHONE).moveTo(MAST.x() + 41, MAST.y() - 12, 1.5, NLOS);
        for (int subcarriers : new int[] {1, 2, 13, 512, 1201}) {
            assertNear(
                    channel.taps().response(2e9, subcarriers).toArray(),
                    channel.response(2e9, subcarriers).toArray());
        }
    }

    /** The second end goes from clear sight through the blend at a corner into the shadow, and then into the building. */
    @ParameterizedTest
    @EnumSource(names = {"V2V_URBAN", "UMI"})
    void bothEndsOfAPairMovePastABuilding(Scenario scenario) {
        double x = MAST.x();
        double y = MAST.y();
        BuildingMap map = BuildingMap.of(
                List.of(Building.of(20, new double[] {x + 30, y + 1, x + 40, y + 1, x + 40, y + 20, x + 30, y + 20})));
        VehicleModel road =
                anchored(scenario, 63e9).softLos(true).surroundings(map).build().vehicles();
        LinkChannel channel = LinkChannel.of(road, BEAM, PHONE);
        List<Link> links = new ArrayList<>();
        for (double[] way : new double[][] {{70, 0}, {70, 1.5}, {70, 1.51}, {70, 6}, {35, 10}}) {
            Vector a = new Vector(x + way[1], y, 1.6);
            Vector b = new Vector(x + way[0], y + way[1], 3);
            Link link = road.link(a.x(), a.y(), a.z(), b.x(), b.y(), b.z());
            channel.moveTo(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), Known.NOTHING);
            assertEquals(link, channel.link());
            assertAgree(Taps.of(link, b.minus(a).length(), 63e9, BEAM, PHONE), channel);
            links.add(link);
        }
        assertTrue(links.get(1).clusters().size() > links.get(0).clusters().size(), "the corner adds clusters");
        assertEquals(LinkState.NLOS, links.get(3).state());
        assertThrows(UnsupportedOperationException.class, () -> channel.moveTo(0, 0, 1.5));
    }

    @ParameterizedTest
    @EnumSource(names = {"DROP", "B", "ANCHORED"})
    void aLinkAdvancesInTimeAsTapsDo(Procedure procedure) {
        SiteModel site = anchored(Scenario.UMI, 100e9)
                .procedure(procedure)
                .state(StateChoice.LOS)
                .build()
                .site(MAST);
        double x = MAST.x() + 50;
        Taps now = Taps.of(site, x, MAST.y(), 1.5, BEAM, PHONE);
        LinkChannel channel = LinkChannel.of(site, BEAM, PHONE).moveTo(x, MAST.y(), 1.5);
        assertEquals(site.link(x, MAST.y(), 1.5), channel.link());
        Velocity car = new Velocity(30, -7, 0.5);
        Velocity mast = new Velocity(-3, 11, 0);
        assertAgree(now.after(0.001, Velocity.ZERO, car), channel.advanceTo(0.001, Velocity.ZERO, car));
        for (double seconds : new double[] {0.049, -0.13, 3600}) {
            assertAgree(now.after(seconds, mast, car), channel.advanceTo(seconds, mast, car));
        }
        assertNear(now.toArray(), channel.taps().after(-3600, mast, car).toArray());
        assertAgree(now, channel.moveTo(x, MAST.y(), 1.5));
    }

    @Test
    void aNewChannelGivesTheSameBitsWhateverTheOldOneDidBefore() {
        SiteModel site = anchored(Scenario.UMI, 28e9).softLos(true).build().site(MAST);
        List<AntennaArray> arrays =
                List.of(BEAM, beam(PANEL, 2), PANEL.ports(4, 2, 5, 0), PANEL.ports(4, 4, 9, 30), BEAM.turned(50));
        List<Known> told = List.of(Known.NOTHING, Known.NOTHING.indoors(), LOS, NLOS);
        LinkChannel old = LinkChannel.of(site, BEAM, PHONE);
        Random random = new Random(1);
        for (int step = 0; step < 40; step++) {
            double x = MAST.x() + 70 + random.nextDouble(0.6);
            Known known = told.get(step / 5 % told.size());
            AntennaArray array = arrays.get(random.nextInt(arrays.size()));
            AntennaArray phone = random.nextBoolean() ? PHONE : beam(PHONE, step);
            Velocity both = new Velocity(random.nextInt(2) * random.nextDouble(8), 0, 0);
            old.moveTo(x, MAST.y(), 1.5, known).antennas(array, phone).advanceTo(1, both, both);
            LinkChannel fresh = LinkChannel.of(site, array, phone)
                    .moveTo(x, MAST.y(), 1.5, known)
                    .advanceTo(1, both, both);
            assertArrayEquals(
                    old.response(1e8, 31).toArray(), fresh.response(1e8, 31).toArray());
            assertArrayEquals(old.taps().toArray(), fresh.taps().toArray());
        }
    }

    /** The model is new and keeps few anchors, so the threads also build its fields and drop its anchors side by side. */
    @Test
    void threadsWithTheirOwnChannelsGetTheBitsOfOneThread() {
        SiteModel shared =
                anchored(Scenario.UMI, 28e9).anchorCacheBytes(200_000).build().site(MAST);
        assertEquals(
                IntStream.range(0, 8).mapToObj(car -> drive(STREET, car)).toList(),
                IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(car -> drive(shared, car))
                        .toList());
    }

    private static List<Integer> drive(SiteModel site, int car) {
        LinkChannel channel = LinkChannel.of(site, BEAM, PHONE);
        return IntStream.range(0, 10)
                .mapToObj(step -> channel.moveTo(MAST.x() + 80 + 0.1 * (step + car), MAST.y(), 1.5))
                .map(moved -> Arrays.hashCode(moved.response(98e6, 273).toArray()))
                .toList();
    }

    @Test
    void whatAChannelHasReturnedStaysWhenItMovesOn() {
        LinkChannel channel = LinkChannel.of(STREET, BEAM, PHONE).moveTo(MAST.x() + 41, MAST.y(), 1.5);
        Link link = channel.link();
        Taps taps = channel.taps();
        float[] values = taps.toArray();
        channel.moveTo(MAST.x() + 90, MAST.y(), 1.5).antennas(PANEL, VERTICAL).taps();
        assertEquals(STREET.link(MAST.x() + 41, MAST.y(), 1.5), link);
        assertArrayEquals(values, taps.toArray());
        assertNear(values, taps.after(0, Velocity.ZERO, Velocity.ZERO).toArray());
    }

    @Test
    void misuseIsRefusedAndLeavesTheChannelWhereItWas() {
        SiteModel bare =
                anchored(Scenario.UMI, 3.5e9).detail(Detail.CLUSTERS).build().site(MAST);
        Expect.refused(() -> LinkChannel.of(bare, BEAM, PHONE), "Detail.RAYS");
        Expect.refused(() -> anchored(Scenario.UMI, 3.5e9).anchorCacheBytes(-1), "anchorCacheBytes");
        LinkChannel channel = LinkChannel.of(STREET, BEAM, PHONE);
        Expect.mentions(assertThrows(IllegalStateException.class, channel::taps).getMessage(), "moveTo");
        float[] before = channel.moveTo(MAST.x() + 41, MAST.y(), 1.5).taps().toArray();
        Expect.refused(() -> channel.moveTo(Double.NaN, 0, 1.5), "x", "NaN");
        Expect.refused(() -> channel.moveTo(0, 0, 1.5, Known.NOTHING.sight(LinkState.NLOSV)), "NLOSv");
        Expect.refused(() -> channel.antennas(PANEL, null), "terminalArray");
        Expect.refused(() -> channel.advanceTo(Double.NaN, Velocity.ZERO, Velocity.ZERO), "seconds");
        Expect.refused(() -> channel.response(1e8, 0), "subcarriers");
        assertArrayEquals(before, channel.taps().toArray());
    }

    private static void assertAgree(Taps expected, LinkChannel channel) {
        Taps taps = channel.taps();
        assertArrayEquals(delays(expected), delays(taps));
        assertNear(expected.toArray(), taps.toArray());
        assertNear(
                expected.response(98e6, 273).toArray(),
                channel.response(98e6, 273).toArray());
    }

    /** The promised 1e-3 of the rms value. */
    private static void assertNear(float[] expected, float[] actual) {
        assertEquals(expected.length, actual.length);
        double error = 0;
        double power = 0;
        for (int i = 0; i < expected.length; i++) {
            error += Math.pow((double) expected[i] - actual[i], 2);
            power += Math.pow(expected[i], 2);
        }
        assertEquals(0, Math.sqrt(error / power), 1e-3);
    }

    private static double[] delays(Taps taps) {
        return IntStream.range(0, taps.count()).mapToDouble(taps::delaySeconds).toArray();
    }

    private static double distance(Vector terminal) {
        return terminal.minus(new Vector(MAST.x(), MAST.y(), MAST.z())).length();
    }

    private static AntennaArray line(int columns) {
        return AntennaArray.panel(1, columns, Polarisation.VERTICAL, Element.ISOTROPIC);
    }

    private static AntennaArray beam(AntennaArray array, long seed) {
        Random random = new Random(seed);
        return array.weighted(
                random.doubles(array.size(), -1, 1).toArray(),
                random.doubles(array.size(), -1, 1).toArray());
    }

    private static ModelBuilder anchored(Scenario scenario, double frequencyHz) {
        return ChannelModel.builder(scenario, frequencyHz, SOS)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED);
    }
}
