package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Penetration;
import io.chanfield.demo.model.Ray;
import java.util.List;
import java.util.OptionalDouble;

/** Links built by hand, with a gain of 1. */
final class Links {
    static final double FREQUENCY_HZ = 3.5e9;
    static final double WAVELENGTH = 299_792_458 / FREQUENCY_HZ;
    static final AntennaArray VERTICAL = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
    static final AntennaArray CROSSED = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);

    private Links() {}

    static Link of(OptionalDouble kDb, Angles direct, List<Ray> rays) {
        List<Cluster> clusters = rays.stream()
                .map(ray -> new Cluster(
                        ray.index(), ray.delaySeconds(), ray.power(), ray.power(), false, ray.angles(), List.of(ray)))
                .toList();
        return new Link(
                kDb.isPresent() ? LinkState.LOS : LinkState.NLOS,
                kDb.isPresent(),
                0,
                true,
                0,
                new Penetration(0, 0, 0),
                new LargeScale(0, kDb, 1e-7, 1, 1, 1, 1),
                direct,
                clusters);
    }

    /** One ray that keeps both components of the field as they are. */
    static Link oneRay(Angles angles) {
        return of(
                OptionalDouble.empty(),
                angles,
                List.of(new Ray(1, 0, 1, angles, Double.POSITIVE_INFINITY, 0, 0, 0, 0)));
    }

    static Taps taps(Link link, AntennaArray site, AntennaArray terminal) {
        return Taps.of(link, 100, FREQUENCY_HZ, site, terminal);
    }

    static Complex at(Taps taps, int terminalElement, int siteElement, int tap) {
        return new Complex(
                taps.real(terminalElement, siteElement, tap), taps.imaginary(terminalElement, siteElement, tap));
    }

    static Complex at(FrequencyResponse response, int terminalElement, int siteElement, int subcarrier) {
        return new Complex(
                response.real(terminalElement, siteElement, subcarrier),
                response.imaginary(terminalElement, siteElement, subcarrier));
    }

    static Complex turn(double turns) {
        return new Complex(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
    }

    static double power(Complex value) {
        return value.real() * value.real() + value.imaginary() * value.imaginary();
    }

    static void assertNear(Complex expected, Complex actual, double tolerance) {
        assertEquals(
                0, Math.sqrt(power(expected.plus(actual.times(-1)))), tolerance, () -> expected + " against " + actual);
    }
}
