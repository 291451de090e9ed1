package io.chanfield.demo.mimo;

import static io.chanfield.demo.mimo.Links.CROSSED;
import static io.chanfield.demo.mimo.Links.assertNear;
import static io.chanfield.demo.mimo.Links.at;
import static io.chanfield.demo.mimo.Links.power;
import static io.chanfield.demo.mimo.Links.taps;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WeightsTest {
    private final Random random = new Random(1);

    /** Each ray is a tap of its own, so the taps' powers add up to the mean power. */
    private final Link link = Links.of(
            OptionalDouble.empty(),
            angles(),
            IntStream.rangeClosed(1, 12)
                    .mapToObj(m -> new Ray(m, m * 1e-8, 1.0 / 12, angles(), 3, phase(), phase(), phase(), phase()))
                    .toList());

    @ParameterizedTest
    @EnumSource(PolarisationModel.class)
    void aBeamIsThePlainSumOfItsElementsOrPortsAtEitherEnd(PolarisationModel model) {
        AntennaArray panel = AntennaArray.panel(4, 3, Polarisation.SLANTED, Element.SECTOR)
                .panels(1, 2, 0, 2.2)
                .ports(2, 1, 8, 0)
                .oriented(20, 10, 5)
                .polarisationModel(model);
        AntennaArray phone = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC)
                .polarisationModel(model);
        double[][] w = weights(panel);
        double[][] v = weights(phone);
        AntennaArray beam = panel.weighted(w[0], w[1]);
        AntennaArray combiner = phone.weighted(v[0], v[1]);
        Taps elements = taps(link, panel, phone);
        Taps beams = taps(link, beam, combiner);
        assertEquals(1, beams.siteElements() * beams.terminalElements());
        double meanPower = 0;
        for (int tap = 0; tap < elements.count(); tap++) {
            Complex sum = new Complex(0, 0);
            for (int u = 0; u < phone.size(); u++) {
                for (int s = 0; s < panel.size(); s++) {
                    Complex weight = new Complex(w[0][s], w[1][s]).times(new Complex(v[0][u], v[1][u]));
                    sum = sum.plus(weight.times(at(elements, u, s, tap)));
                }
            }
            assertNear(sum, at(beams, 0, 0, tap), 2e-5);
            meanPower += power(sum);
        }
        assertEquals(10 * Math.log10(meanPower), Coupling.of(link, combiner).gainDb(beam), 1e-4);
    }

    @ParameterizedTest
    @EnumSource(PolarisationModel.class)
    void aBeamsGainIsThePowerOfBothFieldComponents(PolarisationModel model) {
        AntennaArray panel =
                AntennaArray.panel(2, 2, Polarisation.SLANTED, Element.SECTOR).polarisationModel(model);
        double[][] w = weights(panel);
        AntennaArray beam = panel.weighted(w[0], w[1]).turned(15);
        Taps taps = taps(Links.oneRay(new Angles(50, 0, 120, 90)), beam, CROSSED);
        double power = power(at(taps, 0, 0, 0)) + power(at(taps, 1, 0, 0));
        assertEquals(10 * Math.log10(power), beam.gainDbi(120, 50), 1e-5);
    }

    @Test
    void weightsAreCopiedAndASecondWeightScalesTheBeam() {
        double[] real = {0.5, 0.5, 0.5, 0.5};
        AntennaArray beam = AntennaArray.panel(2, 2, Polarisation.VERTICAL, Element.ISOTROPIC)
                .weighted(real, new double[4]);
        real[0] = 100;
        assertEquals(10 * Math.log10(4), beam.gainDbi(90, 0), 1e-9);
        assertEquals(20, beam.weighted(new double[] {3}, new double[] {4}).gainDbi(90, 0), 1e-9);
    }

    @Test
    void badWeightsAreRefusedByName() {
        double[] two = {1, 0};
        Expect.refused(() -> CROSSED.weighted(new double[3], two), "real must have length 2", "element", "has 3");
        Expect.refused(() -> CROSSED.weighted(two, null), "imaginary");
        Expect.refused(() -> CROSSED.weighted(two, new double[] {0, Double.NaN}), "imaginary[1]", "NaN");
        Expect.refused(() -> CROSSED.weighted(new double[] {1e30, 0}, two), "real[0]", "1.0E30");
        AntennaArray beam = CROSSED.weighted(two, two);
        Expect.refused(() -> beam.weighted(two, two), "already weighted");
        Expect.refused(() -> beam.ports(1, 1, 0, 0), "ports before weighted");
        Expect.refused(() -> beam.panels(2, 1, 1, 1), "panels before weighted");
    }

    private double[][] weights(AntennaArray array) {
        return new double[][] {
            random.doubles(array.size(), -1, 1).toArray(),
            random.doubles(array.size(), -1, 1).toArray()
        };
    }

    private Angles angles() {
        return new Angles(
                random.nextDouble(-80, 80),
                random.nextDouble(-180, 180),
                random.nextDouble(60, 130),
                random.nextDouble(10, 170));
    }

    private double phase() {
        return random.nextDouble(-Math.PI, Math.PI);
    }
}
