package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Oxygen;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Absolute delays and the absorption by oxygen, which both rest on the length of each path. */
class TimeOfFlightTest {
    private static final double C = Geometry.EXACT_SPEED_OF_LIGHT;
    private static final double DISTANCE = Math.hypot(100, 8.5);

    private static ModelBuilder street(Procedure procedure, StateChoice state) {
        return Models.at(Scenario.UMI, 60).procedure(procedure).state(state).detail(Detail.RAYS);
    }

    private static Link link(ModelBuilder builder) {
        return Models.origin(builder.build(), "site").link(100, 0, 1.5);
    }

    @ParameterizedTest
    @CsvSource({"28, 0", "52, 0", "52.5, 0.5", "57.25, 10.425", "60, 15", "63, 10.5", "67.5, 0.5", "68, 0", "100, 0"})
    void oxygenIsInterpolatedInItsTable(double ghz, double dbPerKm) {
        assertEquals(dbPerKm, 1000 * Oxygen.dbPerMetre(1e9 * ghz), 1e-9);
    }

    /** 100 m and 100 ns at 60 GHz cost 1.95 dB. With absolute delays, every path's length is in its delay. */
    @ParameterizedTest
    @CsvSource({"DROP, LOS", "DROP, NLOS", "ANCHORED, LOS", "ANCHORED, NLOS"})
    void eachPathLoses15DbForEachKilometreOfItsLength(Procedure procedure, StateChoice state) {
        assertEquals(1.95, Oxygen.dbPerMetre(60e9) * (100 + C * 100e-9), 0.001);
        Link free = link(street(procedure, state).absoluteDelays(true));
        Link absorbed = link(street(procedure, state).absoluteDelays(true).oxygen(true));
        for (int n = 0; n < free.clusters().size(); n++) {
            assertEquals(
                    0.015 * C * free.clusters().get(n).delaySeconds(),
                    Paths.raysDb(free, n) - Paths.raysDb(absorbed, n),
                    1e-9);
        }
        if (state == StateChoice.LOS) {
            assertEquals(0.015 * DISTANCE, Paths.directDb(free) - Paths.directDb(absorbed), 1e-9);
        }
        assertEquals(free.penetration(), absorbed.penetration());
    }

    /** The least of N exponential delays with the mean r DS has the mean r DS / N. UMi NLOS has r = 2.1 and N = 19. */
    @Test
    void withoutAbsoluteDelaysOxygenAddsTheDelayThatStep5TookOff() {
        List<Link> free = Models.independent(street(Procedure.DROP, StateChoice.NLOS), 100, 1.5, 300);
        List<Link> absorbed =
                Models.independent(street(Procedure.DROP, StateChoice.NLOS).oxygen(true), 100, 1.5, 300);
        Expect.mean(
                2.1 / 19,
                IntStream.range(0, 300)
                        .mapToDouble(i ->
                                ((Paths.raysDb(free.get(i), 0) - Paths.raysDb(absorbed.get(i), 0)) / 0.015 - DISTANCE)
                                        / (C * free.get(i).largeScale().dsSeconds()))
                        .toArray());
        ModelBuilder below = Models.at(Scenario.UMI, 28).detail(Detail.RAYS);
        assertEquals(link(below), link(below.oxygen(true)));
    }

    /** Table 7.6.9-1. */
    @ParameterizedTest
    @CsvSource({
        "UMI, -7.5, 0.5, 15",
        "UMA, -7.4, 0.2, 50",
        "RMA, -8.33, 0.26, 50",
        "SMA, -7.702, 0.4, 50",
        "INH_OPEN, -8.6, 0.1, 10",
        "INF_DL, -7.5, 0.4, 6",
        "INF_SH, -7.5, 0.4, 11"
    })
    void theExcessDelayIsALogNormalField(Scenario scenario, double mean, double deviation, double distance) {
        SiteModel site = Models.origin(
                Models.at(scenario, 6)
                        .state(StateChoice.NLOS)
                        .absoluteDelays(true)
                        .build(),
                "site");
        DoubleFunction<double[]> lgExcess = y -> IntStream.range(0, 400)
                .mapToDouble(i -> {
                    double x = 10 * distance * i;
                    double metres = Math.sqrt(x * x + y * y + Math.pow(scenario.siteHeight() - 1.5, 2));
                    return Math.log10(site.link(x, y, 1.5).clusters().get(0).delaySeconds() - metres / C) - mean;
                })
                .toArray();
        double[] here = lgExcess.apply(0);
        Expect.mean(0, here);
        Expect.deviation(deviation, 0, here);
        Expect.correlation(1 / Math.E, 0.03, here, lgExcess.apply(distance));
    }

    @Test
    void inAHallTheExcessIsCappedAtTwiceItsLength() {
        Link link = link(Models.at(Scenario.INF_SL, 6)
                .state(StateChoice.NLOS)
                .absoluteDelays(true)
                .override("mu_lgDT", -3));
        assertEquals(100 + 2 * 120, C * link.clusters().get(0).delaySeconds(), 1e-6);
    }

    /** Each tap is only delayed, so the response turns by the phase of that delay. */
    @ParameterizedTest
    @CsvSource({"DROP, LOS", "DROP, NLOS", "ANCHORED, LOS", "B, LOS"})
    void theTapsKeepTheirCoefficientsAndTheDirectRayArrivesAtTheSpeedOfLight(Procedure procedure, StateChoice state) {
        AntennaArray antenna = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
        Taps relative = Taps.of(link(street(procedure, state)), DISTANCE, 60e9, antenna, antenna);
        Taps absolute = Taps.of(link(street(procedure, state).absoluteDelays(true)), DISTANCE, 60e9, antenna, antenna);
        assertArrayEquals(relative.toArray(), absolute.toArray(), 1e-12f);
        double shift = absolute.delaySeconds(0);
        assertTrue(state == StateChoice.LOS ? Math.abs(C * shift - DISTANCE) < 1e-9 : C * shift > DISTANCE + 0.01);
        for (int tap = 0; tap < relative.count(); tap++) {
            assertEquals(relative.delaySeconds(tap) + shift, absolute.delaySeconds(tap), 1e-18);
        }
    }

    /** The excess delay is a rough field. Read at the terminal, it would move by decimetres in a centimetre. */
    @Test
    void anchoredPathsChangeTheirLengthNoFasterThanTheTerminalMoves() {
        SiteModel site = Models.origin(
                street(Procedure.ANCHORED, StateChoice.NLOS)
                        .detail(Detail.CLUSTERS)
                        .absoluteDelays(true)
                        .build(),
                "site");
        Map<Integer, Double> before = Map.of();
        int compared = 0;
        for (int step = 0; step < 500; step++) {
            Map<Integer, Double> now = site.link(100, 0.01 * step, 1.5).clusters().stream()
                    .collect(Collectors.toMap(Cluster::index, cluster -> C * cluster.delaySeconds()));
            for (int index : now.keySet().stream().filter(before::containsKey).toList()) {
                assertEquals(before.get(index), now.get(index), 0.01 + 1e-9);
                compared++;
            }
            before = now;
        }
        assertTrue(compared > 20_000);
    }
}
