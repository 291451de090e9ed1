package io.chanfield.demo.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");
    private static final AntennaArray PORT =
            AntennaArray.panel(10, 1, Polarisation.VERTICAL, Element.SECTOR).ports(10, 1, 12, 0);

    @ParameterizedTest
    @CsvSource({"0, 1, 0", "1, 7, 12", "2, 19, 42", "3, 37, 90"})
    void ringsHaveTheirNumberOfSitesAndOfNeighbours(int rings, int sites, int neighbours) {
        List<Site> all = HexagonalLayout.of(rings, 500).sites(25);
        double[] distances = all.stream()
                .flatMapToDouble(
                        a -> all.stream().filter(b -> !b.equals(a)).mapToDouble(b -> distance(a, b.x(), b.y())))
                .toArray();
        assertEquals(sites, all.size());
        assertEquals(
                2L * neighbours,
                Arrays.stream(distances)
                        .filter(metres -> Math.abs(metres - 500) < 0.002)
                        .count());
        assertTrue(Arrays.stream(distances).allMatch(metres -> metres > 499));
    }

    /** A cell has the area sqrt(3)/2 spacing². */
    @Test
    void aDropIsUniformOverTheCellsAndKeepsItsDistance() {
        HexagonalLayout layout = HexagonalLayout.of(1, 500);
        List<Site> sites = layout.sites(25);
        Positions drop = layout.drop(20_000, 35, 1.5, 1);
        double[] nearest = IntStream.range(0, drop.size())
                .mapToDouble(i -> sites.stream()
                        .mapToDouble(site -> distance(site, drop.x(i), drop.y(i)))
                        .min()
                        .orElseThrow())
                .toArray();
        assertTrue(Arrays.stream(nearest).allMatch(metres -> metres >= 35 && metres <= 500 / Math.sqrt(3)));
        double share = Math.PI * (200 * 200 - 35 * 35) / (Math.sqrt(0.75) * 500 * 500 - Math.PI * 35 * 35);
        Expect.mean(
                share,
                Arrays.stream(nearest).map(metres -> metres < 200 ? 1 : 0).toArray());
        Expect.mean(
                share / 7,
                IntStream.range(0, drop.size())
                        .mapToDouble(i -> distance(sites.get(3), drop.x(i), drop.y(i)) < 200 ? 1 : 0)
                        .toArray());
        assertEquals(drop.x(9), layout.drop(10, 35, 1.5, 1).x(9));
        assertNotEquals(drop.x(9), layout.drop(10, 35, 1.5, 2).x(9));
    }

    /** The layout is turned, moved, shuffled and rounded to metres, as in a user's file. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void fromEverySiteTheCopiesLieAsTheOthersDoFromTheMiddle(int rings) {
        List<Site> sites = HexagonalLayout.of(rings, 500).sites(25).stream()
                .map(site -> new Site(
                        site.id(),
                        Math.rint(5e5 + 0.8 * site.x() - 0.6 * site.y()),
                        Math.rint(0.6 * site.x() + 0.8 * site.y()),
                        25))
                .toList();
        WrapAround tiling = WrapAround.of(
                sites.stream().sorted(Comparator.comparingDouble(Site::y)).toList());
        double[] fromMiddle = sites.stream()
                .mapToDouble(site -> distance(site, 5e5, 0))
                .sorted()
                .toArray();
        for (Site at : sites) {
            assertArrayEquals(
                    fromMiddle,
                    sites.stream()
                            .mapToDouble(site -> distance(tiling.nearestCopy(site, at.x(), at.y()), at.x(), at.y()))
                            .sorted()
                            .toArray(),
                    4);
            assertSame(at, tiling.nearestCopy(at, 5e5, 0));
        }
    }

    /** Each seed is one sample: the mean SIR of terminals about the outer ring, less that of terminals about the middle site. */
    @Test
    void wrapAroundGivesTheEdgeTheSirOfTheMiddle() {
        List<Site> sites = HexagonalLayout.of(1, 200).sites(10);
        double[][] excess = new double[2][40];
        for (int seed = 0; seed < 40; seed++) {
            Network open = Network.of(
                    ChannelModel.builder(Scenario.UMI, 3.5e9, SOS)
                            .detail(Detail.LSP)
                            .seed(seed)
                            .build(),
                    Sector.around(sites, 3),
                    PORT);
            Positions middle = HexagonalLayout.of(0, 200).drop(100, 10, 1.5, seed);
            Positions edge = Point.positions(IntStream.range(0, 100)
                    .mapToObj(i -> new Point(
                            "",
                            0,
                            middle.x(i) + sites.get(1 + i % 6).x(),
                            middle.y(i) + sites.get(1 + i % 6).y(),
                            1.5))
                    .toList());
            excess[0][seed] = meanSir(open.wrappedAround(), edge) - meanSir(open.wrappedAround(), middle);
            excess[1][seed] = meanSir(open, edge) - meanSir(open, middle);
        }
        Expect.mean(0, excess[0]);
        assertThrows(AssertionError.class, () -> Expect.mean(0, excess[1]));
    }

    @Test
    void otherLayoutsAreRefusedWithTheCause() {
        List<Site> sites = new ArrayList<>(HexagonalLayout.of(1, 500).sites(25));
        Expect.refused(() -> WrapAround.of(sites.subList(0, 6)), "7 or 19", "there are 6");
        sites.set(4, new Site("stray", sites.get(4).x() - 30, sites.get(4).y(), 25));
        Expect.refused(() -> WrapAround.of(sites), "'stray'", "500 m");
        Expect.refused(
                () -> WrapAround.of(IntStream.range(0, 7)
                        .mapToObj(i -> new Site("s" + i, 500.0 * i, 0, 25))
                        .toList()),
                "hexagonal rings");
        Expect.refused(() -> WrapAround.of(Collections.nCopies(7, sites.get(0))), "hexagonal rings");
    }

    /** 20 MHz and a noise figure of 9 dB make -91.99 dBm, which is as much as each interferer brings here. */
    @Test
    void theSinrAddsTheOtherSectorsAndTheNoise() {
        Reception reception = Reception.of(-137.99, -117.99, -137.99);
        assertEquals(1, reception.serving());
        assertEquals(20 - 10 * Math.log10(2), reception.sirDb(), 1e-9);
        assertEquals(20 - 10 * Math.log10(3), reception.sinrDb(46, 20e6, 9), 1e-3);
        assertEquals(Double.POSITIVE_INFINITY, Reception.of(-100).sirDb());
    }

    @Test
    void theSectorsOfASiteShareItsFieldsAndFaceTheirBearings() {
        SpatialConsistencyProvider watched = mock(SpatialConsistencyProvider.class, delegatesTo(SOS));
        ChannelModel model = ChannelModel.builder(Scenario.UMA, 3.5e9, watched)
                .detail(Detail.LSP)
                .state(StateChoice.LOS)
                .build();
        Site site = new Site("mast", 0, 0, 25);
        double reach = 23.5 / Math.tan(Math.toRadians(12));
        Link link = model.site(site).link(0, -reach, 1.5);
        clearInvocations(watched);
        model.site(site).link(0, -reach, 1.5);
        int fieldsOfOneSite = mockingDetails(watched).getInvocations().size();
        clearInvocations(watched);
        Reception reception = Network.of(model, Sector.around(List.of(site), 3), PORT)
                .receive(Positions.of(new double[] {0}, new double[] {-reach}, new double[] {1.5}))
                .get(0);
        assertEquals(fieldsOfOneSite, mockingDetails(watched).getInvocations().size());
        assertEquals(2, reception.serving());
        // 8 dBi, less 12 (12/65)² for the element, plus 10 dB for the column. The other sectors are at the element's
        // floor.
        assertEquals(link.gainDb() + 17.591, reception.couplingGainDb(), 1e-3);
        assertEquals(link.gainDb() - 12, reception.gainDb(0), 1e-3);
    }

    /** Step 11 is the reference: the taps' power over many links, with polarisation kept out of it. */
    @Test
    void theGainOverTheRaysIsTheMeanPowerOfThePortsCoefficients() {
        ModelBuilder builder = ChannelModel.builder(Scenario.UMI, 3.5e9, SOS)
                .detail(Detail.RAYS)
                .override("weak_cluster_db", 1000);
        AntennaArray phone = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
        Expect.mean(
                1,
                IntStream.range(0, 400)
                        .mapToDouble(seed -> {
                            Link link = builder.seed(seed)
                                    .build()
                                    .site(new Site("mast", 0, 0, 10))
                                    .link(30, 40, 1.5);
                            float[] taps = Taps.of(link, 50, 3.5e9, PORT.turned(150), phone)
                                    .toArray();
                            return IntStream.range(0, taps.length)
                                            .mapToDouble(i -> taps[i] * taps[i])
                                            .sum()
                                    / Math.pow(
                                            10,
                                            (link.gainDb() + PORT.turned(150).gainDbi(link)) / 10);
                        })
                        .toArray());
    }

    @Test
    void turningKeepsTheTilt() {
        assertEquals(
                PORT.oriented(70, 9, 20).gainDbi(97, 85),
                PORT.oriented(30, 9, 20).turned(40).gainDbi(97, 85),
                1e-9);
    }

    private static double meanSir(Network network, Positions terminals) {
        return network.receive(terminals).stream()
                .mapToDouble(Reception::sirDb)
                .average()
                .orElseThrow();
    }

    private static double distance(Site site, double x, double y) {
        return Math.hypot(site.x() - x, site.y() - y);
    }
}
