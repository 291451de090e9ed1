package io.chanfield.demo.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Surroundings.End;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BuildingMapTest {
    private static final Known CLEAR = Known.NOTHING.outdoors().firstOutdoors().clear();
    private static final Known BLOCKED =
            Known.NOTHING.outdoors().firstOutdoors().sight(LinkState.NLOS);
    private static final Building HOUSE = Building.of(10, box(0, 0, 20, 20));
    private static final BuildingMap ONE = BuildingMap.of(List.of(HOUSE));

    static double[] box(double west, double south, double east, double north) {
        return new double[] {west, south, east, south, east, north, west, north};
    }

    @Test
    void aMastAndADroneSeeOverARoof() {
        assertEquals(BLOCKED, ONE.between(-20, 10, 9, 40, 10, 9));
        assertEquals(CLEAR, ONE.between(-20, 10, 10, 40, 10, 10));
        // From 3 m above the middle of the roof, the shadow ends 10 m x 8.5 / 3 beyond the wall.
        assertEquals(BLOCKED, ONE.between(10, 10, 13, 48.3, 10, 1.5));
        assertEquals(CLEAR, ONE.between(10, 10, 13, 48.4, 10, 1.5));
        assertEquals(CLEAR, ONE.between(10, 10, 100, 10, 10, 10));
    }

    @Test
    void aCourtyardIsOutdoorsAndOpenToTheSky() {
        BuildingMap block = BuildingMap.of(List.of(Building.of(10, box(0, 0, 40, 40), box(10, 10, 30, 30))));
        assertEquals(CLEAR, block.between(12, 12, 1.5, 28, 28, 1.5));
        assertEquals(CLEAR, block.between(20, 20, 1.5, 60, 20, 100));
        assertEquals(BLOCKED, block.between(20, 20, 1.5, 60, 20, 1.5));
        assertEquals(CLEAR.indoors(10 + 2), block.between(-32, 20, 1.5, 32, 20, 1.5));
    }

    @Test
    void anIndoorEndHasItsDepthAndOnlyOtherBuildingsBlockIt() {
        assertEquals(CLEAR.indoors(8), ONE.between(-56, 10, 1.5, 8, 10, 1.5));
        assertEquals(CLEAR.firstIndoors(8), ONE.between(8, 10, 1.5, -56, 10, 1.5));
        assertEquals(CLEAR.indoors(8), ONE.between(-56, 10, 130, 8, 10, 2));
        assertEquals(CLEAR.indoors(8), ONE.between(8, 10, 130, 8, 10, 2));
        assertEquals(Known.NOTHING.inOneBuilding(10), ONE.between(2, 2, 1.5, 8, 10, 7));
        BuildingMap two = BuildingMap.of(List.of(HOUSE, Building.of(10, box(-32, 0, -16, 20))));
        assertEquals(BLOCKED.indoors(8), two.between(-56, 10, 1.5, 8, 10, 1.5));
        assertEquals(CLEAR.firstIndoors(8).indoors(8), two.between(-24, 10, 1.5, 8, 10, 1.5));
    }

    @Test
    void anAntennaOnAWallSeesWhatLiesBeforeIt() {
        for (double x : new double[] {-0.009, 0, 0.009}) {
            assertFalse(ONE.isIndoors(x, 10, 5));
            assertEquals(CLEAR, ONE.between(x, 10, 5, -30, 0, 1.5));
            assertEquals(BLOCKED, ONE.between(x, 10, 5, 50, 10, 1.5));
            assertEquals(BLOCKED, ONE.between(x, 10, 5, 20, 10, 5));
            assertEquals(BLOCKED, ONE.between(x, 10, 5, 5, 10, 100));
        }
        assertEquals(CLEAR, ONE.between(0, 5, 5, 0, 15, 5));
        assertEquals(1, ONE.clearance(0, 10, 5, -30, 0, 1.5, 0.1));
        assertEquals(CLEAR, ONE.between(20, 20, 5, 50, 0, 1.5));
        assertEquals(1, ONE.clearance(20, 20, 5, 50, 0, 1.5, 0.1));
        assertTrue(ONE.isIndoors(0.011, 10, 5));
    }

    @Test
    void noPathSlipsBetweenBuildingsThatTouch() {
        BuildingMap terrace = BuildingMap.of(List.of(HOUSE, Building.of(10, box(20, 0, 40, 20))));
        assertEquals(BLOCKED, terrace.between(20, -10, 1.5, 20, 30, 1.5));
        assertTrue(terrace.isIndoors(20, 10, 1.5));
        assertEquals(CLEAR.indoors(16), terrace.between(20, -16, 1.5, 20, 16, 1.5));
        BuildingMap cornerToCorner = BuildingMap.of(List.of(HOUSE, Building.of(10, box(20, 20, 40, 40))));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            double east = random.nextDouble(1, 50);
            double north = random.nextDouble(1, 50);
            assertEquals(BLOCKED, cornerToCorner.between(20 - east, 20 + north, 1.5, 20 + east, 20 - north, 1.5));
        }
    }

    @Test
    void aPathGoesUnderABridgeButNotThroughItsFloor() {
        BuildingMap bridge = BuildingMap.of(List.of(HOUSE.openBelow(6)));
        assertEquals(CLEAR, bridge.between(-10, 10, 1.5, 10, 10, 1.5));
        assertEquals(BLOCKED, bridge.between(-10, 10, 8, 30, 10, 8));
        assertEquals(BLOCKED, bridge.between(10, 10, 1.5, 11, 10, 100));
    }

    @Test
    void clearanceIsInRadiiOfTheFirstFresnelZone() {
        double wavelength = 0.05;
        double radius = Math.sqrt(wavelength * 100 * 300 / 400);
        BuildingMap wedge = BuildingMap.of(List.of(Building.of(50, new double[] {0, 0, -20, -30, 20, -30})));
        for (double radii : new double[] {0.01, 0.5, 0.99, 1.5}) {
            double y = radii * radius;
            assertEquals(Math.min(1, radii), wedge.clearance(-100, y, 20, 300, y, 20, wavelength), 1e-4);
        }
        assertEquals(1, ONE.clearance(-50, 0.05, 1.5, 10, 0.05, 1.5, wavelength));
    }

    @Test
    void badOutlinesAreRefusedAndOddOnesAreNot() {
        Expect.refused(() -> Building.of(0, box(0, 0, 1, 1)), "heightMetres");
        Expect.refused(() -> Building.of(10), "rings");
        Expect.refused(() -> Building.of(10, new double[] {0, 0, 1, 1, 2}), "an x and a y");
        Expect.refused(() -> Building.of(10, new double[] {0, 0, 1, 1, 3, 3, 0, 0}), "not on one line");
        Expect.refused(() -> Building.of(10, box(0, 0, Double.NaN, 1)), "NaN");
        Expect.refused(() -> HOUSE.openBelow(10), "undersideMetres");
        Expect.refused(() -> ONE.between(0, 0, 0, Double.NaN, 0, 0), "x must");
        BuildingMap bowTie =
                BuildingMap.of(List.of(Building.of(10, new double[] {0, 0, 20, 20, 20, 20, 20, 0, 0, 20})));
        assertTrue(bowTie.isIndoors(2, 10, 1.5));
        assertFalse(bowTie.isIndoors(10, 2, 1.5));
        assertEquals(CLEAR, BuildingMap.of(List.of()).between(0, 0, 1, 5, 5, 1));
        assertEquals(CLEAR, ONE.between(-5, -5, 1, -5, -5, 1));
    }

    @Test
    void randomCitiesAgreeWithThePlainTwin() {
        SplittableRandom random = new SplittableRandom(2);
        int[] blockedIndoorsAndGrazing = new int[4];
        for (int city = 0; city < 8; city++) {
            double centre = city % 3 == 0 ? 6_671_000 : 0;
            List<Building> buildings = city(random, centre, city % 2 == 0 ? 120 : 13);
            if (city % 4 == 0) {
                // A far suburb makes the index's table wrap round.
                buildings.addAll(city(random, centre + 50_000, 3));
            }
            BuildingMap map = BuildingMap.of(buildings);
            PlainMap twin = new PlainMap(buildings);
            for (int i = 0; i < 200; i++) {
                double[] a = end(random, centre);
                double[] b = end(random, centre);
                int axis = i % 10;
                if (axis < 3) {
                    b[axis] = a[axis];
                }
                if (!twin.isNearAWall(a) && !twin.isNearAWall(b)) {
                    compare(map, twin, a, b, blockedIndoorsAndGrazing);
                }
            }
        }
        assertTrue(
                blockedIndoorsAndGrazing[3] < blockedIndoorsAndGrazing[2] / 4,
                "hidden edges: " + blockedIndoorsAndGrazing[3]);
        for (int count : Arrays.copyOf(blockedIndoorsAndGrazing, 3)) {
            assertTrue(count > 50 && count < 1400, "cases of one kind: " + count);
        }
    }

    private static void compare(BuildingMap map, PlainMap twin, double[] a, double[] b, int[] kinds) {
        boolean blocked = twin.isBlocked(a, b);
        Known expected = blocked ? BLOCKED : CLEAR;
        // The first end is a site, so that two ends in one building have the twin's rule too.
        expected = twin.holders(b).isEmpty() ? expected : expected.indoors(depth(map, twin, b, a));
        assertEquals(expected, map.forEnds(End.SITE, End.TERMINAL).between(a[0], a[1], a[2], b[0], b[1], b[2]));
        kinds[0] += blocked ? 1 : 0;
        kinds[1] += map.isIndoors(a[0], a[1], a[2]) ? 1 : 0;
        if (!blocked) {
            double clearance = map.clearance(a[0], a[1], a[2], b[0], b[1], b[2], 0.6);
            // The twin takes every corner for an edge. The nearest usually is one.
            assertTrue(clearance > twin.clearance(a, b, 0.6) - 1e-4);
            assertEquals(clearance, map.clearance(b[0], b[1], b[2], a[0], a[1], a[2], 0.6));
            kinds[2] += clearance < Math.min(1, twin.clearance(a, b, 0.6) + 1e-4) ? 1 : 0;
            kinds[3] += clearance > twin.clearance(a, b, 0.6) + 1e-4 ? 1 : 0;
        }
    }

    /** The map's own bits, once the twin has confirmed them. */
    private static double depth(BuildingMap map, PlainMap twin, double[] end, double[] other) {
        PrismGrid grid = new PrismGrid(
                map.buildings().stream().map(building -> building.prism).toList());
        double depth = MapView.depth(
                Spot.of(grid, end[0], end[1], end[2]),
                Segment.between(end[0], end[1], end[2], other[0], other[1], other[2]));
        assertEquals(twin.depth(end, other), depth, 1e-5);
        return depth;
    }

    private static double[] end(SplittableRandom random, double centre) {
        return new double[] {
            centre + random.nextDouble(-260, 260),
            centre + random.nextDouble(-260, 260),
            random.nextDouble(1, random.nextBoolean() ? 12 : 80)
        };
    }

    /** Ragged stars that may overlap. Some have a courtyard, some are lifted, and a few are large. */
    private static List<Building> city(SplittableRandom random, double centre, int count) {
        List<Building> buildings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = centre + random.nextDouble(-200, 200);
            double y = centre + random.nextDouble(-200, 200);
            double radius = random.nextDouble(4, i % 12 == 0 ? 90 : 25);
            double height = random.nextDouble(3, 40);
            Building building = i % 3 == 0
                    ? Building.of(height, star(random, x, y, radius), star(random, x, y, radius / 3))
                    : Building.of(height, star(random, x, y, radius));
            buildings.add(i % 7 == 1 ? building.openBelow(height / 2) : building);
        }
        return buildings;
    }

    private static double[] star(SplittableRandom random, double x, double y, double radius) {
        double[] ring = new double[2 * random.nextInt(3, 10)];
        double turn = random.nextBoolean() ? 2 * Math.PI : -2 * Math.PI;
        for (int i = 0; i < ring.length; i += 2) {
            double distance = radius * random.nextDouble(0.4, 1);
            ring[i] = x + distance * StrictMath.cos(turn * i / ring.length);
            ring[i + 1] = y + distance * StrictMath.sin(turn * i / ring.length);
        }
        return ring;
    }
}
