package io.chanfield.demo.scene;

import static io.chanfield.demo.scene.BuildingMapTest.box;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Penetration;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.propagation.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of a map, as the links of a model show them. */
class MapRulesTest {
    private static final Known OUTDOORS = Known.NOTHING.outdoors();
    private static final Building BLOCK = Building.of(20, box(0, 0, 100, 40));

    @Test
    void aFixInsideTheFarWallStaysBehindTheBuilding() {
        SiteModel site = model(3.5, BLOCK).build().site(new Site("mast", -30, 20, 10));
        assertEquals(LinkState.NLOS, site.link(99.5, 20, 1.5, OUTDOORS).state());
        assertEquals(LinkState.LOS, site.link(0.5, 20, 1.5, OUTDOORS).state());
        VehicleModel pairs = model(3.5, BLOCK).build().vehicles();
        assertEquals(
                LinkState.NLOS,
                pairs.link(99.5, 20, 1.5, -30, 20, 1.5, Known.NOTHING.firstOutdoors())
                        .state());
        assertEquals(
                LinkState.LOS,
                pairs.link(99.5, 20, 1.5, 130, 20, 1.5, Known.NOTHING.firstOutdoors())
                        .state());
    }

    @Test
    void aSharedWallIsNoWayOut() {
        SiteModel south =
                model(3.5, BLOCK, Building.of(20, box(100, 0, 200, 40))).build().site(new Site("mast", 100, -30, 10));
        assertEquals(LinkState.LOS, south.link(99.5, 15, 1.5, OUTDOORS).state());
        assertEquals(LinkState.NLOS, south.link(99.5, 25, 1.5, OUTDOORS).state());
    }

    @Test
    void aSiteInAnOutlineLeavesItsTerminalsTheirWalls() {
        ChannelModel model = model(3.5, BLOCK).build();
        Link inside = model.site(new Site("mast", 5, 20, 10)).link(95, 20, 1.5);
        assertEquals(LinkState.O2I, inside.state());
        assertEquals(20 + 0.5 * 90, inside.penetration().lossDb(), 1e-9);
        assertEquals(
                LinkState.LOS,
                model.site(new Site("mast", 5, 20, 10)).link(150, 20, 1.5).state());
    }

    @Test
    void aPairInOneBuildingHasNoWallAndNoDrone() {
        Building tower = Building.of(60, box(0, 0, 40, 40));
        Link link = model(3.5, tower).aerial(true).build().vehicles().link(5, 5, 1.5, 15, 5, 41.5);
        assertEquals(List.of(LinkState.NLOS, new Penetration(20, 0, 40)), List.of(link.state(), link.penetration()));
        assertEquals(model(3.5, tower).build().vehicles().link(5, 5, 1.5, 15, 5, 41.5), link);
    }

    @Test
    void aPairAcrossACourtHasTheWallsOfSeparateWings() {
        Building u = Building.of(20, new double[] {0, 0, 64, 0, 64, 50, 48, 50, 48, 10, 16, 10, 16, 50, 0, 50});
        Building[] wings = {
            Building.of(20, box(0, 0, 16, 50)), Building.of(20, box(16, 0, 48, 10)), Building.of(20, box(48, 0, 64, 50))
        };
        for (double[] ends : new double[][] {{4, 52}, {60, 12}}) {
            Link link = model(3.5, u).build().vehicles().link(ends[0], 30, 1.5, ends[1], 30, 1.5);
            assertEquals(16, link.penetration().indoorDistance(), 1e-9);
            assertEquals(
                    model(3.5, wings).build().vehicles().gainDb(ends[0], 30, 1.5, ends[1], 30, 1.5),
                    link.gainDb(),
                    1e-9);
        }
    }

    @Test
    void aDroneAboveATowerHasItsFloorsInTheWay() {
        VehicleModel pairs = model(3.5, Building.of(60, box(0, 0, 40, 40)))
                .aerial(true)
                .build()
                .vehicles();
        for (double x : new double[] {20, 21}) {
            assertEquals(58.5, pairs.link(20, 20, 1.5, x, 20, 120).penetration().indoorDistance(), 1e-9);
        }
    }

    @Test
    void theFadeTakesTheLastThreeTenthsOfTheFresnelRadius() {
        Building wedge = Building.of(50, new double[] {0, 0, -20, -30, 20, -30});
        VehicleModel pairs = model(3.5, wedge).softLos(true).build().vehicles();
        double radius = Math.sqrt(Geometry.EXACT_SPEED_OF_LIGHT / 3.5e9 * 50);
        assertEquals(
                1, pairs.link(-100, 0.31 * radius, 5, 100, 0.31 * radius, 5).softLos());
        assertEquals(
                0.5, pairs.link(-100, 0.15 * radius, 5, 100, 0.15 * radius, 5).softLos(), 1e-4);
    }

    @Test
    void aFlushJointIsNoEdgeButAStepIs() {
        Building next = Building.of(15, box(100, 0, 200, 40));
        assertEquals(1, BuildingMap.of(List.of(BLOCK, next)).clearance(20, -0.2, 1.5, 180, -0.2, 1.5, 0.4));
        assertTrue(BuildingMap.of(List.of(BLOCK, next)).clearance(20, -0.2, 17, 180, -0.2, 17, 0.4) < 0.1);
    }

    /** One end rises past the roof's edge, or flies over it. The weight of LOS may be steep there, but has no step. */
    @ParameterizedTest
    @CsvSource({
        "-0.005, 19.95, 0, 1, -50, 1.5",
        "-0.012, 19.95, 0, 1, 150, 60",
        "-0.005, 19.95, 0, 1, 150, 60",
        "-0.05, 20.005, 1, 0, -50, 1.5"
    })
    void nothingJumpsAtARoofsHeight(double x, double z, double east, double up, double otherX, double otherZ) {
        VehicleModel pairs = model(0.7, BLOCK).softLos(true).build().vehicles();
        double[] weights = IntStream.rangeClosed(0, 2000)
                .mapToDouble(i -> pairs.link(x + 5e-5 * i * east, 20, z + 5e-5 * i * up, otherX, 20, otherZ)
                        .softLos())
                .toArray();
        assertEquals(1, Arrays.stream(weights).max().orElseThrow());
        for (int i = 1; i < weights.length; i++) {
            assertEquals(weights[i - 1], weights[i], 0.3, "step " + i);
        }
    }

    @Test
    void usualHeightsLeaveTheStreetAloneAndStayBelowTheRoof() {
        Building row = Building.of(8, box(0, 0, 30_000, 40));
        double[] xs = IntStream.range(0, 300).mapToDouble(i -> 100.0 * i + 5).toArray();
        Positions street = Positions.of(xs, Arrays.stream(xs).map(x -> -5).toArray());
        Positions rooms = Positions.of(xs, Arrays.stream(xs).map(x -> 5).toArray());
        ChannelModel model = model(3.5, row).indoorShare(0.8).build();
        assertArrayEquals(
                new double[] {1.5},
                Arrays.stream(model.usualHeights(street)).distinct().toArray());
        assertArrayEquals(
                new double[] {1.5, 4.5, 7.5},
                Arrays.stream(model.usualHeights(rooms)).distinct().sorted().toArray());
    }

    /** A turned block is cut across, at a slant, and into two levels. Some ends are fixes inside it that are known to be outdoors. */
    @Test
    void splittingABuildingIntoTouchingPiecesChangesNoOutdoorLink() {
        SplittableRandom random = new SplittableRandom(24);
        int faded = 0;
        for (int town = 0; town < 12; town++) {
            double turn = random.nextDouble(2 * Math.PI);
            double south = random.nextDouble(10, 25);
            double north = random.nextDouble(10, 25);
            double level = random.nextDouble(3, 9);
            double[] west = turned(turn, 0, 0, south, 0, north, 20, 0, 20);
            double[] wing = turned(turn, 40, 0, 60, 0, 60, 45, 40, 45);
            VehicleModel whole = model(0.7, Building.of(12, turned(turn, 0, 0, 60, 0, 60, 45, 40, 45, 40, 20, 0, 20)))
                    .softLos(true)
                    .build()
                    .vehicles();
            VehicleModel pieces = model(
                            0.7,
                            Building.of(level, west),
                            Building.of(12, west).openBelow(level),
                            Building.of(12, turned(turn, south, 0, 40, 0, 40, 20, north, 20)),
                            Building.of(12, wing))
                    .softLos(true)
                    .build()
                    .vehicles();
            for (int i = 0; i < 250; i++) {
                // A third of the paths run along the front, and a third skim the roof.
                double[] ends = turned(turn, random.doubles(4, -15, 70).toArray());
                double[] zs = random.doubles(2, 1, 20).toArray();
                if (i % 3 == 1) {
                    ends = turned(
                            turn,
                            random.nextDouble(-9, 70),
                            random.nextDouble(-1, 0.5),
                            random.nextDouble(-9, 70),
                            random.nextDouble(-1, 0.5));
                } else if (i % 3 == 2) {
                    zs = random.doubles(2, 12, 13).toArray();
                }
                Known both = OUTDOORS.firstOutdoors();
                Link expected = whole.link(ends[0], ends[1], zs[0], ends[2], ends[3], zs[1], both);
                Link actual = pieces.link(ends[0], ends[1], zs[0], ends[2], ends[3], zs[1], both);
                String where = "town " + town + ", link " + i;
                assertEquals(expected.state(), actual.state(), where);
                assertEquals(expected.gainDb(), actual.gainDb(), 1e-3, where);
                faded += expected.softLos() > 0 && expected.softLos() < 1 ? 1 : 0;
            }
        }
        assertTrue(faded > 200, "links in the fade: " + faded);
    }

    private static double[] turned(double radians, double... points) {
        double[] turned = new double[points.length];
        for (int i = 0; i < points.length; i += 2) {
            turned[i] = points[i] * StrictMath.cos(radians) - points[i + 1] * StrictMath.sin(radians);
            turned[i + 1] = points[i] * StrictMath.sin(radians) + points[i + 1] * StrictMath.cos(radians);
        }
        return turned;
    }

    private static ModelBuilder model(double ghz, Building... buildings) {
        return ChannelModel.builder(Scenario.UMI, ghz * 1e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .detail(Detail.LSP)
                .surroundings(BuildingMap.of(List.of(buildings)));
    }
}
