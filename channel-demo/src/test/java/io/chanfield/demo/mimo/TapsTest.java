package io.chanfield.demo.mimo;

import static io.chanfield.demo.mimo.Links.CROSSED;
import static io.chanfield.demo.mimo.Links.FREQUENCY_HZ;
import static io.chanfield.demo.mimo.Links.VERTICAL;
import static io.chanfield.demo.mimo.Links.WAVELENGTH;
import static io.chanfield.demo.mimo.Links.assertNear;
import static io.chanfield.demo.mimo.Links.at;
import static io.chanfield.demo.mimo.Links.power;
import static io.chanfield.demo.mimo.Links.taps;
import static io.chanfield.demo.mimo.Links.turn;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.study.measure.Scatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TapsTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");
    private static final Site MAST = new Site("mast", 0, 0, 10);

    /** Single precision rounds each of some hundred terms by 6e-8 of its size, which two sector elements raise by up to 6.3. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, VERTICAL, MODEL_2, NLOS, DROP",
        "3, 5, SLANTED, MODEL_1, LOS, DROP",
        "4, 8, CROSSED, MODEL_2, NLOS, DROP",
        "13, 1, SLANTED, MODEL_2, LOS, ANCHORED"
    })
    void theFastPathAgreesWithItsPlainTwin(
            int rows,
            int columns,
            Polarisation polarisation,
            PolarisationModel model,
            StateChoice state,
            Procedure procedure) {
        PlainArray site = new PlainArray(rows, columns, polarisation, model, 25, 12, -7);
        PlainArray terminal = new PlainArray(1, 1, Polarisation.CROSSED, model, -140, -30, 50);
        SiteModel mast = umi().state(state).procedure(procedure).build().site(MAST);
        Link link = mast.link(60, 25, 2);
        Taps taps = Taps.of(mast, 60, 25, 2, site.fast(), terminal.fast());
        double distance = Math.sqrt(60 * 60 + 25 * 25 + 8 * 8);
        for (int u = 0; u < taps.terminalElements(); u++) {
            for (int s = 0; s < taps.siteElements(); s++) {
                Map<Double, Complex> expected = plainTaps(link, distance, site, s, terminal, u);
                assertEquals(expected.size(), taps.count());
                for (int tap = 0; tap < taps.count(); tap++) {
                    assertNear(
                            expected.get(taps.delaySeconds(tap)),
                            at(taps, u, s, tap),
                            6.3e-6 * Math.pow(10, link.gainDb() / 20));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13, 207, 256, 513, 4098})
    void theResponseIsTheSumOfTheDelayedTaps(int subcarriers) {
        SiteModel mast = umi().procedure(Procedure.ANCHORED).build().site(MAST);
        Taps taps =
                Taps.of(mast, 60, 25, 1.5, AntennaArray.panel(1, 11, Polarisation.VERTICAL, Element.SECTOR), VERTICAL);
        FrequencyResponse response = taps.response(100e6, subcarriers);
        for (int k = 0; k < subcarriers; k++) {
            double offsetHz = (k - Math.floor(subcarriers / 2.0)) * 100e6 / subcarriers;
            assertEquals(offsetHz, response.offsetHz(k), 1e-6);
            for (int s = 0; s < 11; s++) {
                Complex sum = new Complex(0, 0);
                for (int tap = 0; tap < taps.count(); tap++) {
                    sum = sum.plus(at(taps, 0, s, tap).times(turn(-offsetHz * taps.delaySeconds(tap))));
                }
                assertNear(
                        sum,
                        at(response, 0, s, k),
                        4e-6 * Math.pow(10, mast.link(60, 25, 1.5).gainDb() / 20));
            }
        }
    }

    /** c_DS is 11 ns. */
    @Test
    void theTwoStrongestClustersMakeThreeTapsWithHalfThreeTenthsAndAFifthOfTheirPower() {
        double[][] shares = new double[3][600];
        for (int i = 0; i < 600; i++) {
            Link link = independent(umi().state(StateChoice.NLOS), i);
            Taps taps = taps(link, VERTICAL, VERTICAL);
            assertEquals(link.clusters().size() + 4, taps.count());
            Cluster strongest = Collections.max(link.clusters(), Comparator.comparingDouble(Cluster::power));
            for (int part = 0; part < 3; part++) {
                double delay = strongest.delaySeconds() + part * 1.28 * 11e-9;
                int tap = IntStream.range(0, taps.count())
                        .filter(t -> Math.abs(taps.delaySeconds(t) - delay) < 1e-18)
                        .findFirst()
                        .orElseThrow();
                shares[part][i] = power(at(taps, 0, 0, tap)) / strongest.power() / Math.pow(10, link.gainDb() / 10);
            }
        }
        Expect.mean(0.5, shares[0]);
        Expect.mean(0.3, shares[1]);
        Expect.mean(0.2, shares[2]);
    }

    /** With K = 3 dB the direct ray has 0.666 of the power. With an XPR of 6 dB, 0.251 of the rest crosses over. */
    @ParameterizedTest
    @EnumSource(names = {"DROP", "B", "ANCHORED"})
    void theKFactorCountsOnceAndTheTotalPowerIsTheLinksGain(Procedure procedure) {
        ModelBuilder builder = umi().state(StateChoice.LOS)
                .procedure(procedure)
                .override("mu_K", 3)
                .override("sigma_K", 0)
                .override("mu_XPR", 6)
                .override("sigma_XPR", 0)
                .override("weak_cluster_db", 1000);
        double[][] samples = new double[3][600];
        for (int i = 0; i < 600; i++) {
            Link link = independent(builder, i);
            Taps taps = taps(link, VERTICAL, CROSSED);
            double gain = Math.pow(10, link.gainDb() / 10);
            samples[0][i] = at(taps, 0, 0, 0).times(turn(100 / WAVELENGTH)).real() / Math.sqrt(gain);
            for (int tap = 0; tap < taps.count(); tap++) {
                samples[1][i] += power(at(taps, 0, 0, tap)) / gain;
                samples[2][i] += power(at(taps, 1, 0, tap)) / gain;
            }
        }
        Expect.mean(Math.sqrt(0.6661), samples[0]);
        Expect.mean(1, samples[1]);
        Expect.mean(0.3339 * 0.2512, samples[2]);
    }

    /** The ray leaves along +y and arrives from above. */
    @Test
    void eachEndShiftsARayByItsSpeedAlongIt() {
        Taps taps = taps(Links.oneRay(new Angles(90, 0, 90, 0)), VERTICAL, VERTICAL);
        Velocity site = new Velocity(7, 3, 0);
        Velocity terminal = new Velocity(5, 0, -1);
        assertNear(turn(3 * 0.01 / WAVELENGTH), at(taps.after(0.01, site, Velocity.ZERO), 0, 0, 0), 1e-6);
        assertNear(
                turn(2 * 0.03 / WAVELENGTH),
                at(taps.after(0.01, site, terminal).after(0.02, site, terminal), 0, 0, 0),
                1e-6);
    }

    /** Over half a wavelength the shares of the anchors change by a few percent, and a wrong phase would by all. */
    @Test
    void movingBothVehiclesGivesWhatTheDopplerTermPredicts() {
        VehicleModel road = ChannelModel.builder(Scenario.V2V_URBAN, FREQUENCY_HZ, SOS)
                .detail(Detail.RAYS)
                .state(StateChoice.LOS)
                .procedure(Procedure.ANCHORED)
                .anchorSpacing(20)
                .override("sigma_SF", 0)
                .override("sigma_K", 0)
                .override("mu_K", 0)
                .build()
                .vehicles();
        List<Taps> taps = Taps.of(
                road,
                Positions.of(new double[] {0, 0.03}, new double[] {0, 0.02}, new double[] {1.6, 1.6}),
                Positions.of(new double[] {90, 89.96}, new double[] {40, 40}, new double[] {1.6, 1.61}),
                VERTICAL,
                VERTICAL);
        Taps predicted = taps.get(0).after(0.01, new Velocity(3, 2, 0), new Velocity(-4, 0, 1));
        assertNear(
                at(predicted.response(1, 1), 0, 0, 0),
                at(taps.get(1).response(1, 1), 0, 0, 0),
                0.03 * Math.pow(10, road.link(0, 0, 1.6, 90, 40, 1.6).gainDb() / 20));
    }

    @Test
    void theOtherDirectionBetweenVehiclesIsTheTranspose() {
        VehicleModel road = ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, SOS)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .softLos(true)
                .build()
                .vehicles();
        Positions a = Scatter.inBox("a", 1, 100, 3);
        Positions b = Scatter.inBox("b", 1, 100, 3);
        AntennaArray first =
                AntennaArray.panel(2, 1, Polarisation.SLANTED, Element.SECTOR).oriented(40, 5, 10);
        Taps there = Taps.of(road, a, b, first, CROSSED).get(0);
        Taps back = Taps.of(road, b, a, CROSSED, first).get(0);
        for (int i = 0; i < 8 * there.count(); i++) {
            assertNear(
                    at(there, i % 2, i / 2 % 4, i / 8),
                    at(back, i / 2 % 4, i % 2, i / 8),
                    1e-6 * Math.pow(10, road.links(a, b).get(0).gainDb() / 20));
        }
    }

    @Test
    void aPortIsTheWeightedSumOfItsElements() {
        Link link = independent(umi(), 0);
        AntennaArray panel = AntennaArray.panel(6, 2, Polarisation.SLANTED, Element.SECTOR)
                .spaced(0.7, 0.5)
                .panels(2, 1, 5, 0)
                .oriented(10, 4, 0);
        FrequencyResponse elements = taps(link, panel, VERTICAL).response(1, 1);
        FrequencyResponse ports =
                taps(link, panel.ports(3, 2, 12, 20), VERTICAL).response(1, 1);
        assertEquals(8, ports.siteElements());
        double zenith = Math.toRadians(102);
        for (int port = 0; port < 8; port++) {
            Complex sum = new Complex(0, 0);
            for (int i = 0; i < 6; i++) {
                int row = i / 2;
                Complex weight = turn(-0.7 * row * Math.cos(zenith)
                        - 0.5 * (i % 2) * Math.sin(zenith) * Math.sin(Math.toRadians(20)));
                sum = sum.plus(weight.times(at(elements, 0, (port / 2 * 6 + i) * 2 + port % 2, 0)));
            }
            assertNear(sum.times(1 / Math.sqrt(6)), at(ports, 0, port, 0), 1e-5 * Math.pow(10, link.gainDb() / 20));
        }
    }

    @Test
    void aUsersPatternIsReadInTheArraysOwnAxes() {
        AntennaArray own = AntennaArray.panel(
                        1,
                        1,
                        Polarisation.VERTICAL,
                        (zenith, azimuth) -> azimuth < 0 ? Double.NEGATIVE_INFINITY : zenith / 10)
                .oriented(90, 0, 0);
        assertEquals(6, own.gainDbi(60, 100), 1e-9);
        assertEquals(0, power(at(taps(Links.oneRay(new Angles(80, 0, 60, 90)), own, VERTICAL), 0, 0, 0)));
    }

    @Test
    void aTerminalRightUnderTheSiteHasItsDirectRay() {
        Link down = Links.of(OptionalDouble.of(Double.POSITIVE_INFINITY), new Angles(0, 0, 180, 0), List.of());
        assertNear(turn(-100 / WAVELENGTH), at(taps(down, VERTICAL, VERTICAL), 0, 0, 0), 1e-6);
    }

    @Test
    void whatCannotGiveCoefficientsIsRefusedByName() {
        Link link = Links.oneRay(new Angles(0, 0, 90, 90));
        AntennaArray panel = AntennaArray.panel(4, 4, Polarisation.SLANTED, Element.SECTOR);
        Expect.refused(() -> taps(independent(umi().detail(Detail.CLUSTERS), 0), panel, panel), "Detail.RAYS");
        Expect.refused(() -> taps(independent(umi().detail(Detail.LSP), 0), panel, panel), "Detail.RAYS");
        Expect.refused(
                () -> taps(Links.oneRay(new Angles(Double.NaN, 0, 90, 90)), panel, panel), "ray 1", "not finite");
        Expect.refused(() -> Taps.of(link, 100, 3.5, panel, panel), "frequencyHz");
        Expect.refused(
                () -> taps(link, AntennaArray.panel(1, 1, Polarisation.VERTICAL, (z, a) -> Double.NaN), panel),
                "gain",
                "NaN");
        Expect.refused(() -> taps(link, panel, panel).response(1e6, 0), "subcarriers");
        Expect.refused(() -> taps(link, panel, panel).response(1e6, 1 << 20), "coefficients");
        Expect.refused(() -> taps(link, panel, panel).real(0, 32, 0), "siteElement");
        Expect.refused(() -> panel.ports(3, 1, 0, 0), "4 rows", "ports of 3");
        Expect.refused(() -> panel.panels(1, 2, 0, 1.5), "overlap");
        Expect.refused(() -> panel.panels(1000, 1000, 9, 9), "65536 elements");
        Expect.refused(() -> panel.spaced(0, 0.5), "verticalWavelengths");
        Expect.refused(() -> new Velocity(0, Double.NaN, 0), "velocity's y");
    }

    /** 7.5-22 and 7.5-29 for one pair of elements, by delay. */
    private static Map<Double, Complex> plainTaps(
            Link link, double distance, PlainArray site, int s, PlainArray terminal, int u) {
        double gain = Math.pow(10, link.gainDb() / 10);
        double k = link.largeScale().kDb().stream()
                .map(db -> Math.pow(10, db / 10))
                .sum();
        Map<Double, Complex> taps = new HashMap<>();
        if (k > 0) {
            PlainArray.Field tx =
                    site.field(s, link.direct().zodDeg(), link.direct().aodDeg());
            PlainArray.Field rx =
                    terminal.field(u, link.direct().zoaDeg(), link.direct().aoaDeg());
            taps.put(
                    0.0,
                    rx.theta()
                            .times(tx.theta())
                            .plus(rx.phi().times(tx.phi()).times(-1))
                            .times(turn(-distance / WAVELENGTH))
                            .times(Math.sqrt(gain * k / (k + 1))));
        }
        for (Cluster cluster : link.clusters()) {
            for (Ray ray : cluster.rays()) {
                PlainArray.Field tx =
                        site.field(s, ray.angles().zodDeg(), ray.angles().aodDeg());
                PlainArray.Field rx =
                        terminal.field(u, ray.angles().zoaDeg(), ray.angles().aoaDeg());
                double cross = Math.pow(10, -ray.xprDb() / 20);
                Complex theta = phase(ray.phaseThetaThetaRad())
                        .times(tx.theta())
                        .plus(phase(ray.phaseThetaPhiRad()).times(tx.phi()).times(cross));
                Complex phi = phase(ray.phasePhiThetaRad())
                        .times(tx.theta())
                        .times(cross)
                        .plus(phase(ray.phasePhiPhiRad()).times(tx.phi()));
                taps.merge(
                        ray.delaySeconds(),
                        rx.theta()
                                .times(theta)
                                .plus(rx.phi().times(phi))
                                .times(Math.sqrt(gain * ray.power() / (k + 1))),
                        Complex::plus);
            }
        }
        return taps;
    }

    private static Complex phase(double radians) {
        return turn(radians / (2 * Math.PI));
    }

    private static ModelBuilder umi() {
        return ChannelModel.builder(Scenario.UMI, FREQUENCY_HZ, SOS).detail(Detail.RAYS);
    }

    private static Link independent(ModelBuilder builder, int seed) {
        return builder.seed(seed).build().site(MAST).link(99.6, 0, 1.5);
    }
}
