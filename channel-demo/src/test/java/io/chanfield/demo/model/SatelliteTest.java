package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.scene.Building;
import io.chanfield.demo.scene.BuildingMap;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected figures are those of TR 38.811 and TR 38.821, or follow from physics. */
class SatelliteTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos");

    private static ModelBuilder urban(double ghz) {
        return ChannelModel.builder(Scenario.NTN_URBAN, ghz * 1e9, SOS).detail(Detail.LSP);
    }

    /** 6.6-3, in the plane of an azimuth. */
    private static Vector at(double altitudeKm, double elevationDeg, double azimuthDeg) {
        double below = 6371 * Math.sin(Math.toRadians(elevationDeg));
        return Vector.towards(90 - elevationDeg, azimuthDeg)
                .times(1000 * (Math.sqrt(below * below + altitudeKm * altitudeKm + 2 * altitudeKm * 6371) - below));
    }

    private static Link link(SatelliteModel sky, int terminal, Vector to) {
        return sky.link(400.0 * (terminal % 64), 400 * Math.floor(terminal / 64.0), 1.5, to.x(), to.y(), to.z());
    }

    /** Table 6.1.3.3-1 of TR 38.821, which has the equator's scintillation. */
    @ParameterizedTest
    @CsvSource({
        "35786, 12.5, 20, 66.02, 15.86, 400, 0, 11.6",
        "35786, 12.5, 30, 46.20, 28, 400, 0, 0.5",
        "35786, 12.5, 2, 73.77, -31.62, 30, 3, 0.0",
        "600, 30, 20, 30.02, 15.86, 400, 0, 8.5",
        "600, 30, 30, 46.20, 13, 400, 0, 18.4",
        "600, 30, 2, 48.77, -31.62, 30, 3, 6.6",
        "600, 30, 2, -7, 1.1, 0.36, 3, 2.8",
        "1200, 30, 2, 54.77, -31.62, 30, 3, 7.2",
        "35786, 20, 20, 58.02, 15.86, 400, 0, 4.8",
        "1200, 30, 2, -7, -4.9, 0.36, 3, -8.6"
    })
    void theLinkBudgetsAreThePublishedOnes(
            double km,
            double elevation,
            double ghz,
            double eirpDbw,
            double gOverT,
            double mhz,
            double marginDb,
            double cnrDb) {
        double lossDb = link(
                        urban(ghz).origin(0, 10).state(StateChoice.LOS).build().satellites(), 0, at(km, elevation, 0))
                .pathLossDb();
        assertEquals(cnrDb, eirpDbw + gOverT + 228.6 - 10 * Math.log10(mhz * 1e6) - lossDb - marginDb, 0.1);
    }

    @Test
    void onlyTheMagneticEquatorScintillatesAndNlosAddsItsClutter() {
        Vector zenith = at(600, 90, 0);
        assertEquals(
                154.034 + 0.035,
                link(urban(2).origin(48, 11).state(StateChoice.LOS).build().satellites(), 0, zenith)
                        .pathLossDb(),
                0.002);
        assertEquals(
                154.034 + 0.035 + 25.5,
                link(urban(2).state(StateChoice.NLOS).build().satellites(), 0, zenith)
                        .pathLossDb(),
                0.002);
        assertEquals(
                183.576 + 0.244 + 0.12,
                link(urban(30).state(StateChoice.LOS).build().satellites(), 0, at(1200, 90, 0))
                        .pathLossDb(),
                0.002);
    }

    @ParameterizedTest
    @CsvSource({
        "NEAREST, 14.9, 0.246",
        "NEAREST, 15, 0.386",
        "SMOOTH, 15, 0.316",
        "NEAREST, 4, 0.246",
        "SMOOTH, 90, 0.992"
    })
    void theShareInLineOfSightIsTheTables(ElevationTables tables, double elevation, double share) {
        SatelliteModel sky = urban(2).elevationTables(tables).build().satellites();
        Expect.mean(
                share,
                IntStream.range(0, 4000)
                        .mapToDouble(i -> link(sky, i, at(600, elevation, 0)).los() ? 1 : 0)
                        .toArray());
        assertEquals(elevation >= 10, link(sky, 0, at(600, elevation, 0)).inRange());
    }

    /** At 30 degrees half of the links are clear, and two Gaussians of correlation r then have one sign with the probability 1 - acos(r) / π. */
    @ParameterizedTest
    @ValueSource(doubles = {9.24, 60, 180})
    void satellitesAgreeOnTheStateAsTheirDistanceInTheSkyImplies(double azimuthDeg) {
        double chord = 2 * Math.cos(Math.toRadians(30)) * Math.sin(Math.toRadians(azimuthDeg / 2));
        double[] agree = new double[24];
        for (int seed = 0; seed < agree.length; seed++) {
            SatelliteModel sky = urban(2).seed(seed).build().satellites();
            agree[seed] = IntStream.range(0, 200)
                            .filter(i -> link(sky, i, at(600, 30, 0)).los()
                                    == link(sky, i, at(1200, 30, azimuthDeg)).los())
                            .count()
                    / 200.0;
        }
        Expect.mean(1 - Math.acos(Math.exp(-chord * chord / 0.64)) / Math.PI, agree);
    }

    /** The medians of ITU-R P.2109 at 2 GHz and 30 degrees, worked out by hand. */
    @ParameterizedTest
    @CsvSource({"STANDARD, 20.49", "HIGH, 35.13"})
    void indoorTerminalsTakeTheEntryLoss(BuildingLoss buildings, double medianDb) {
        SatelliteModel sky =
                urban(2).buildingLoss(buildings).indoorShare(1).build().satellites();
        Expect.mean(
                0.5,
                IntStream.range(0, 2000)
                        .mapToDouble(i ->
                                link(sky, i, at(600, 30, 0)).penetration().lossDb() > medianDb ? 1 : 0)
                        .toArray());
    }

    @Test
    void aMapDecidesSightAndWhoIsIndoors() {
        BuildingMap map = BuildingMap.of(List.of(Building.of(21.5, new double[] {20, -50, 40, -50, 40, 50, 20, 50})));
        SatelliteModel sky = urban(2).surroundings(map).softLos(true).build().satellites();
        assertFalse(link(sky, 0, at(600, 44, 0)).los());
        assertEquals(1, link(sky, 0, at(35786, 50, 0)).softLos());
        assertTrue(link(sky, 0, at(600, 15, 180)).los());
        assertTrue(sky.link(30, 0, 1.5, 0, 0, 6e5).penetration().lossDb() > 0);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "NTN.*")
    void everyBandGivesFiniteRaysAlongTheDirectPathAndTheSameGainByAnyCall(Scenario scenario) {
        for (double ghz : new double[] {2, 20}) {
            for (Procedure procedure : List.of(Procedure.DROP, Procedure.ANCHORED)) {
                ChannelModel model = ChannelModel.builder(
                                scenario, ghz * 1e9, SpatialConsistency.provider("sos:sinusoids=128"))
                        .procedure(procedure)
                        .softLos(ghz > 2)
                        .detail(Detail.RAYS)
                        .build();
                SatelliteModel sky = model.satellites();
                for (int i = 0; i < 30; i++) {
                    Vector to = at(600, 3 * i + 3, 37.0 * i);
                    Link link = sky.link(90 * i, 5, 1.5 + i % 2, to.x(), to.y(), to.z());
                    assertEquals(link.gainDb(), sky.gainDb(90 * i, 5, 1.5 + i % 2, to.x(), to.y(), to.z()));
                    assertEquals(
                            link,
                            sky.links(
                                            Positions.of(new double[] {7, 90 * i}, new double[] {0, 5}, new double[] {
                                                1, 1.5 + i % 2
                                            }),
                                            Positions.of(
                                                    new double[] {1e5, to.x()},
                                                    new double[] {0, to.y()},
                                                    new double[] {5e5, to.z()}))
                                    .get(1));
                    assertEquals(
                            1,
                            link.clusters().stream()
                                    .mapToDouble(Cluster::powerWithDirectRay)
                                    .sum(),
                            0.01);
                    link.clusters().stream()
                            .flatMap(cluster -> cluster.rays().stream())
                            .forEach(ray -> {
                                assertEquals(
                                        link.direct().zodDeg(), ray.angles().zodDeg());
                                assertEquals(
                                        link.direct().aodDeg(), ray.angles().aodDeg());
                            });
                    AntennaArray one = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
                    assertTrue(Taps.of(sky, link, to.length(), one, one).count() <= model.maxTaps(i % 2 == 0));
                }
            }
        }
    }

    @Test
    void packetFadingKeepsTheMeanPower() {
        SatelliteModel sky = urban(2).build().satellites();
        Vector to = at(600, 40, 10);
        Expect.mean(
                1,
                IntStream.range(0, 4000)
                        .mapToDouble(i -> Math.pow(
                                10,
                                (sky.fadedGainDb(37.0 * i, 0, 1.5, to.x(), to.y(), to.z(), 1e6)
                                                - sky.gainDb(37.0 * i, 0, 1.5, to.x(), to.y(), to.z()))
                                        / 10))
                        .toArray());
    }

    @Test
    void whatCannotServeIsRefusedByName() {
        Expect.refused(() -> urban(2).procedure(Procedure.B).build(), "NTN-Urban", "drop and anchored");
        Expect.refused(() -> urban(2).oxygen(true).build(), "oxygen");
        Expect.refused(() -> urban(2).aerial(true).build(), "aerial");
        Expect.refused(() -> urban(2).blockage(Blockage.PORTRAIT).build(), "blockage");
        Expect.refused(() -> urban(20).referenceFrequency(2e9).build(), "reference frequency");
        Expect.refused(() -> urban(2).override("mu_lgASD", 1), "no parameter 'mu_lgASD'");
        Expect.refused(() -> urban(2).build().satellites().link(0, 0, 1.5, 2e6, 0, -1), "horizon");
        Expect.refused(() -> urban(2).build().satellites().link(0, 0, 1.5, 0.6, 0, 0.8), "true length");
        Expect.mentions(
                assertThrows(
                                UnsupportedOperationException.class,
                                () -> urban(2).build().vehicles())
                        .getMessage(),
                "satellites()");
        assertEquals(
                0,
                link(urban(2).override("sigma_SF", 0).build().satellites(), 3, at(600, 70, 0))
                        .largeScale()
                        .sfDb());
    }
}
