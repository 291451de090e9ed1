package io.chanfield.demo.mimo;

import static io.chanfield.demo.mimo.Links.assertNear;
import static io.chanfield.demo.mimo.Links.at;
import static io.chanfield.demo.mimo.Links.turn;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Ray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Against values that QuaDRiGa 2.8.1 computed. It interpolates its stored sector pattern, hence the tolerance of 1e-3. */
class QuadrigaTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/step11/element_field.csv", numLinesToSkip = 1)
    void theFieldOfATurnedElement(
            String pattern,
            int model,
            int slant,
            double bearing,
            double downtilt,
            double roll,
            double zenith,
            double azimuth,
            double theta,
            double phi) {
        boolean sector = pattern.equals("38.901");
        AntennaArray element = AntennaArray.panel(
                        1,
                        1,
                        Math.abs(slant) == 45 ? Polarisation.SLANTED : Polarisation.CROSSED,
                        sector ? Element.SECTOR : Element.ISOTROPIC)
                .polarisationModel(PolarisationModel.valueOf("MODEL_" + model))
                .oriented(bearing, downtilt, roll);
        Taps taps = Links.taps(Links.oneRay(new Angles(azimuth, 0, zenith, 90)), element, Links.CROSSED);
        int p = slant == 0 || slant == 45 ? 0 : 1;
        assertNear(new Complex(theta, 0), at(taps, 0, p, 0), sector ? 1e-3 : 2e-6);
        assertNear(new Complex(phi, 0), at(taps, 1, p, 0), sector ? 1e-3 : 2e-6);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/step11/port_gain.csv", numLinesToSkip = 1)
    void theGainOfATiltedPort(
            int elements, double spacing, double tiltZenith, double zenith, double azimuth, double gain) {
        AntennaArray port = AntennaArray.panel(elements, 1, Polarisation.VERTICAL, Element.SECTOR)
                .spaced(spacing, 0.5)
                .ports(elements, 1, tiltZenith - 90, 0);
        assertEquals(gain, Math.pow(10, port.gainDbi(zenith, azimuth) / 10), 2e-6);
    }

    /** Its panel counts up the columns first, and has its phase centre at the first element, where ours has it in the middle. */
    @Test
    void theCoefficientOfEveryRayAndPairOfElementsAtEveryTime() throws IOException {
        double[] tx = numbers("link.csv", 1).get(0);
        double[] rx = numbers("link.csv", 1).get(1);
        AntennaArray panel = AntennaArray.panel(2, 2, Polarisation.SLANTED, Element.SECTOR)
                .spaced(0.8, 0.5)
                .oriented(tx[6], tx[7], tx[8]);
        AntennaArray phone = Links.CROSSED.oriented(rx[6], rx[7], rx[8]);
        double level = Math.hypot(rx[3] - tx[3], rx[4] - tx[4]);
        double aod = Math.toDegrees(Math.atan2(rx[4] - tx[4], rx[3] - tx[3]));
        double zod = Math.toDegrees(Math.atan2(level, rx[5] - tx[5]));
        Angles direct = new Angles(aod, aod - 180, zod, 180 - zod);
        // Each ray gets a tap of its own, after that of the direct ray.
        List<Ray> rays = numbers("rays.csv", 0).stream()
                .map(r -> new Ray(
                        (int) r[0],
                        1e-9 * r[0],
                        r[1],
                        new Angles(r[3], r[5], r[4], r[6]),
                        r[7],
                        Math.toRadians(r[8]),
                        Math.toRadians(r[9]),
                        Math.toRadians(r[10]),
                        Math.toRadians(r[11])))
                .toList();
        Taps start = Taps.of(
                Links.of(OptionalDouble.of(tx[2]), direct, rays),
                Math.hypot(level, rx[5] - tx[5]),
                tx[0],
                panel,
                phone);

        List<double[]> elements = numbers("elements.csv", 3);
        List<double[]> expected = numbers("coefficients.csv", 0);
        assertEquals(336, expected.size());
        for (double[] row : expected) {
            int ray = (int) row[1];
            double[] element = elements.get((int) row[3]);
            int ours = ((element[4] > 0 ? 2 : 0) + (element[3] > 0 ? 1 : 0)) * 2 + (element[1] > 0 ? 0 : 1);
            Angles angles = ray == 0 ? direct : rays.get(ray - 1).angles();
            PlainArray.Local local = new PlainArray.Local(tx[6], tx[7], tx[8], angles.zodDeg(), angles.aodDeg());
            Taps later = start.after(row[0], Velocity.ZERO, new Velocity(rx[9], rx[10], rx[11]));
            assertNear(
                    new Complex(row[4], row[5]),
                    at(later, (int) row[2], ours, ray).times(turn(local.along(0.25, 0.4))),
                    1e-3);
        }
    }

    private static List<double[]> numbers(String file, int firstColumn) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/step11", file)).stream()
                .skip(2)
                .map(line -> Stream.of(line.split(",", -1))
                        .skip(firstColumn)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
