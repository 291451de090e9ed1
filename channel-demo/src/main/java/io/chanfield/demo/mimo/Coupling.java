package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.mimo.ArrayResponse.Field;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.propagation.Directions;
import io.chanfield.internal.Require;
import java.util.Arrays;

/**
 * The mean power that a terminal's array receives over one link, for any antenna at the site. It is the sum over the rays of
 * their powers in step 11, so it has both ends' patterns and polarisations, and no fast fading. 3GPP's calibration picks the
 * serving cell by it. Immutable.
 *
 * <pre>{@code
 * double db = Coupling.of(link, phone).gainDb(panel.ports(4, 8, 12, 0));
 * }</pre>
 */
public final class Coupling {
    private final Directions departures;

    // A ray's power is a quadratic form in the site's field. The last term is for components that differ in phase.
    private final double[] thetaTheta;
    private final double[] thetaPhi;
    private final double[] phiPhi;
    private final double[] elliptical;

    private Coupling(Waves waves, AntennaArray terminalArray) {
        departures = waves.departures.directions();
        thetaTheta = new double[departures.size()];
        thetaPhi = new double[departures.size()];
        phiPhi = new double[departures.size()];
        elliptical = new double[departures.size()];
        ArrayResponse terminal = new ArrayResponse(terminalArray, waves.arrivals.directions());
        Matrices matrices = waves.after(Moves.NONE);
        int polarisations = terminal.fields.length;
        double[] ones = new double[departures.size()];
        double[] zeros = new double[departures.size()];
        Arrays.fill(ones, 1);
        for (int p = 0; p < polarisations; p++) {
            Matrices.Products fromTheta = matrices.between(terminal, p, new Field(ones, zeros));
            Matrices.Products fromPhi = matrices.between(terminal, p, new Field(zeros, ones));
            for (int ray = 0; ray < departures.size(); ray++) {
                Complex a = fromTheta.get(ray);
                Complex b = fromPhi.get(ray);
                double weight = terminal.patternPower(ray) / polarisations;
                thetaTheta[ray] += weight * dot(a, a);
                thetaPhi[ray] += weight * 2 * dot(a, b);
                phiPhi[ray] += weight * dot(b, b);
                elliptical[ray] += weight * 2 * dot(a, b.timesJ());
            }
        }
    }

    /**
     * Prepares a link, once for all the antennas of its site.
     *
     * @param link with rays
     * @param terminalArray over whose elements or ports the power is averaged
     * @return the coupling
     * @throws IllegalArgumentException if the link has no rays
     */
    public static Coupling of(Link link, AntennaArray terminalArray) {
        // Distance and frequency set only the direct ray's phase, on which no power depends.
        return new Coupling(
                Waves.of(Require.present("link", link), 0, 1), Require.present("terminalArray", terminalArray));
    }

    /**
     * Returns the gain from the first element or port of a site's array.
     *
     * @param siteArray the site's antenna
     * @return in dB, with path loss, penetration loss and shadowing
     */
    public double gainDb(AntennaArray siteArray) {
        ArrayResponse site = new ArrayResponse(Require.present("siteArray", siteArray), departures);
        double sum = 0;
        for (int ray = 0; ray < departures.size(); ray++) {
            double power = power(site.fields[0], ray);
            if (site.quadrature.isPresent()) {
                Field real = site.fields[0];
                Field imaginary = site.quadrature.get();
                double area =
                        real.theta()[ray] * imaginary.phi()[ray] - imaginary.theta()[ray] * real.phi()[ray];
                power += power(imaginary, ray) + elliptical[ray] * area;
            }
            sum += site.patternPower(ray) * power;
        }
        // A direct ray alone, between crossed antennas, can round to nothing or less.
        return 10 * Logs.lg(Math.max(sum, Double.MIN_NORMAL));
    }

    private double power(Field field, int ray) {
        double theta = field.theta()[ray];
        double phi = field.phi()[ray];
        return thetaTheta[ray] * theta * theta + thetaPhi[ray] * theta * phi + phiPhi[ray] * phi * phi;
    }

    /** The real part of a times the conjugate of b. */
    private static double dot(Complex a, Complex b) {
        return a.real() * b.real() + a.imaginary() * b.imaginary();
    }
}
