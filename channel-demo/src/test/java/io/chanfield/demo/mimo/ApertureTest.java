package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import io.chanfield.demo.math.Bessel;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dishes, and circular polarisation. */
class ApertureTest {
    private static final Angles DIRECT = new Angles(25, -155, 130, 50);
    private static final Link LOS = Links.of(OptionalDouble.of(Double.POSITIVE_INFINITY), DIRECT, List.of());

    /** Bessel's integral converges fast under the midpoint rule, since its integrand is periodic. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 3.83, 12.99, 13.01, 40, 900})
    void theBesselFunctionIsItsIntegral(double x) {
        double j1 = IntStream.range(0, 2000)
                        .mapToDouble(i -> Math.PI * (i + 0.5) / 2000)
                        .map(t -> Math.cos(t - x * Math.sin(t)))
                        .sum()
                / 2000;
        assertEquals(2 * j1 / x, Bessel.jinc(x), 1e-10);
    }

    /** The peaks and widths are those of TR 38.821. */
    @ParameterizedTest
    @CsvSource({"2, 2e9, 30, 4.4127", "22, 2e9, 51, 0.4011", "0.5, 20e9, 38.5, 1.7647", "2, 20e9, 50.5, 0.4412"})
    void theStandardsAntennasHaveTheirPeaksAndWidths(double metres, double hertz, double peakDbi, double widthDeg) {
        Aperture dish = Aperture.of(metres, hertz);
        assertEquals(peakDbi, dish.gainDbi(90, 0), 0.35);
        assertEquals(widthDeg, dish.beamwidthDeg(), 0.002 * widthDeg);
        assertEquals(peakDbi - 3.01, dish.withPeakGainDbi(peakDbi).gainDbi(90 + widthDeg / 2, 0), 0.02);
    }

    /** The values are those of ns-3's test of its circular aperture. */
    @Test
    void theSideLobesAreTheSameAllRoundAndNothingStepsAtTheRim() {
        Aperture dish = Aperture.of(2 * 0.10707, 28e9).withPeakGainDbi(0);
        assertEquals(-30.5363, dish.gainDbi(90, 10), 0.05);
        assertEquals(-44.6437, dish.gainDbi(50, 0), 0.05);
        assertEquals(dish.gainDbi(90, 89.999), dish.gainDbi(90, 180), 1e-3);
        AntennaArray pointed =
                AntennaArray.panel(1, 1, Polarisation.VERTICAL, dish).pointedAt(-1, 1, Math.sqrt(2));
        assertEquals(0, pointed.gainDbi(45, 135), 1e-9);
        assertEquals(-30.5363, pointed.gainDbi(35, 135), 0.05);
        Expect.refused(() -> dish.withPeakGainDbi(37), "peak gain", "35.97");
        Expect.refused(() -> Aperture.of(0.01, 2e9), "wavelengths");
        Expect.refused(() -> pointed.pointedAt(0, 0, 0), "length");
    }

    @ParameterizedTest
    @CsvSource({
        "RIGHT_HAND, RIGHT_HAND, 1",
        "LEFT_HAND, LEFT_HAND, 1",
        "RIGHT_HAND, LEFT_HAND, 0",
        "LEFT_HAND, VERTICAL, 0.5",
        "SLANTED, RIGHT_HAND, 0.5"
    })
    void onADirectPathTheHandsDecideThePowerHoweverTheAntennasAreTurned(
            Polarisation from, Polarisation to, double share) {
        AntennaArray site = AntennaArray.panel(1, 1, from, Element.ISOTROPIC).oriented(10, 35, 20);
        AntennaArray terminal = AntennaArray.panel(1, 1, to, Element.ISOTROPIC).oriented(-70, -15, 50);
        assertEquals(share, Links.power(Links.at(Links.taps(LOS, site, terminal), 0, 0, 0)), 1e-6);
        assertEquals(share, Math.pow(10, Coupling.of(LOS, terminal).gainDb(site) / 10), 1e-9);
    }

    /** Along +x, a right hand's field turns from -z (θ) to +y (φ), so its φ part lags. */
    @Test
    void aRightHandIsTwoCrossedElementsOfWhichTheSecondLags() {
        Link link = Links.of(OptionalDouble.empty(), DIRECT, List.of(new Ray(1, 0, 1, DIRECT, 5, 0.1, 0.7, 1.9, 2.3)));
        double r = Math.sqrt(0.5);
        AntennaArray fed = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.SECTOR)
                .weighted(new double[] {r, 0, 0, r}, new double[] {0, -r, r, 0});
        AntennaArray beam = AntennaArray.panel(1, 2, Polarisation.RIGHT_HAND, Element.SECTOR)
                .weighted(new double[] {1, 0}, new double[] {0, 1});
        Links.assertNear(
                Links.at(Links.taps(link, fed, Links.VERTICAL), 0, 0, 0),
                Links.at(Links.taps(link, beam, Links.VERTICAL), 0, 0, 0),
                1e-6);
        assertEquals(fed.gainDbi(100, 20), beam.gainDbi(100, 20), 1e-9);
    }

    /** The hash pins our own stream. */
    @Test
    void aChannelWithDishesGivesTheTapsAndTheirBitsStay() {
        SiteModel site = ChannelModel.builder(Scenario.UMI, 3.5e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .state(StateChoice.LOS)
                .build()
                .site(new Site("mast", 0, 0, 10));
        AntennaArray dish = AntennaArray.panel(1, 1, Polarisation.RIGHT_HAND, Aperture.of(0.5, 3.5e9))
                .pointedAt(60, 20, -8.5);
        AntennaArray pair = AntennaArray.panel(1, 2, Polarisation.LEFT_HAND, Element.ISOTROPIC);
        float[] exact = Taps.of(site, 60, 20, 1.5, dish, pair).response(20e6, 8).toArray();
        float[] held = LinkChannel.of(site, dish, pair)
                .moveTo(60, 20, 1.5)
                .response(20e6, 8)
                .toArray();
        double rms = Math.sqrt(IntStream.range(0, exact.length)
                .mapToDouble(i -> exact[i] * exact[i])
                .average()
                .orElseThrow());
        assertArrayEquals(exact, held, (float) (1e-3 * rms));
        assertEquals(-848192819, Arrays.hashCode(exact));
    }
}
